package org.wendroff.io.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** Places exact numbers of any size, however close together, along an axis from 0 to 1. */
sealed interface Scale {
    /** A labelled place on the axis. */
    record Tick(double place, String label) {}

    double place(Real value);

    /** At most about so many ticks. */
    List<Tick> ticks(int most);

    /** What the ticks' numbers measure, if the values measure this. */
    String caption(String quantity);

    /**
     * The scale for these values: logarithmic if they are positive and graded over decades.
     *
     * @param leastSpan keeps the rounding errors of a constant from filling the axis
     */
    static Scale of(List<? extends Real> values, Rational leastSpan) {
        Real low = Collections.min(values);
        Real high = Collections.max(values);
        Scale linear = between(low, high, leastSpan);
        if (low.signum() <= 0 || Logarithmic.log10(high) - Logarithmic.log10(low) < 3) {
            return linear;
        }
        double floor = linear.place(low) + 0.02;
        long crowded =
                values.stream().filter(value -> linear.place(value) < floor).count();
        return 2 * crowded >= values.size() ? Logarithmic.between(low, high) : linear;
    }

    /** The linear scale that holds these two values, with a margin. */
    static Scale between(Real low, Real high, Rational leastSpan) {
        int bits = bitsToPart(low, high);
        Rational from = low.approximate(bits);
        Rational to = high.approximate(bits);
        Rational middle = from.add(to).scale(-1);
        Rational span = Collections.max(List.of(to.subtract(from), leastSpan));
        if (span.signum() == 0) {
            span = middle.signum() == 0 ? Rational.ONE : middle.abs();
        }
        return Linear.around(middle.toDecimal(bits / 3), span.toDecimal(Linear.DIGITS), bits);
    }

    /** The bits at which the difference of two numbers is known to a double's precision. */
    static int bitsToPart(Real a, Real b) {
        int bits = 128;
        while (!a.equals(b) && a.signum() != 0) {
            Rational near = a.approximate(bits);
            Rational gap = near.subtract(b.approximate(bits));
            if (gap.signum() != 0 && gap.exponent() > near.exponent() - bits + 64) {
                break;
            }
            bits *= 2;
        }
        return bits;
    }

    private static String signed(String number) {
        return number.replace('-', '−');
    }

    /** The multiples, between two numbers, of the first of 1, 2, 5, 10, 20 … times a power of ten that has few enough. */
    private static List<BigDecimal> roundNumbers(double from, double to, int most, double leastStep) {
        double rough = Math.max((to - from) / most, leastStep);
        int power = (int) Math.floor(Math.log10(rough));
        BigDecimal step = IntStream.of(1, 2, 5, 10)
                .mapToObj(digit -> BigDecimal.valueOf(digit, -power).stripTrailingZeros())
                .filter(candidate -> candidate.doubleValue() >= rough * (1 - 1e-9))
                .findFirst()
                .orElseThrow();
        return LongStream.rangeClosed(
                        (long) Math.ceil(from / step.doubleValue()), (long) Math.floor(to / step.doubleValue()))
                .mapToObj(multiple -> step.multiply(BigDecimal.valueOf(multiple)))
                .toList();
    }

    /**
     * The axis shows (value − origin) / 10^power, from {@code from} to {@code to}.
     *
     * @param bits the precision that tells the values apart
     * @param leastStep 1 if the ticks must be whole numbers, else 0
     */
    record Linear(BigDecimal origin, int power, double from, double to, int bits, double leastStep) implements Scale {
        static final int DIGITS = 20;
        private static final double MARGIN = 0.05;
        private static final int LONG_ORIGIN = 22;

        /** For the whole numbers from first to last. */
        static Linear counting(int first, int last) {
            double margin = Math.max(0.5, 0.02 * (last - first));
            return new Linear(BigDecimal.ZERO, 0, first - margin, last + margin, 64, 1);
        }

        static Linear around(BigDecimal middle, BigDecimal span, int bits) {
            boolean narrow = middle.signum() != 0 && magnitude(middle) - magnitude(span) > 4;
            BigDecimal origin = narrow
                    ? middle.setScale(-magnitude(span) - 1, RoundingMode.HALF_EVEN)
                            .stripTrailingZeros()
                    : BigDecimal.ZERO;
            BigDecimal centre = middle.subtract(origin);
            int size = magnitude(centre.abs().max(span));
            int power = size < -2 || size > 4 ? size : 0;
            double mid = centre.scaleByPowerOfTen(-power).doubleValue();
            double reach = span.scaleByPowerOfTen(-power).doubleValue() * (0.5 + MARGIN);
            return new Linear(origin, power, mid - reach, mid + reach, bits, 0);
        }

        private static int magnitude(BigDecimal value) {
            return value.precision() - value.scale() - 1;
        }

        @Override
        public double place(Real value) {
            if (origin.signum() == 0 && Math.abs(power) < 280) {
                return place(value.doubleValue() / Math.pow(10, power));
            }
            BigDecimal shifted = value.approximate(bits).toDecimal(bits / 3).subtract(origin);
            return place(shifted.scaleByPowerOfTen(-power).doubleValue());
        }

        double place(double shown) {
            return (shown - from) / (to - from);
        }

        @Override
        public List<Tick> ticks(int most) {
            return roundNumbers(from, to, most, leastStep).stream()
                    .map(number -> new Tick(
                            place(number.doubleValue()), number.signum() == 0 ? "0" : signed(number.toPlainString())))
                    .toList();
        }

        @Override
        public String caption(String quantity) {
            String divisor = power == 0 ? "" : " / 10^{" + signed(Integer.toString(power)) + "}";
            if (origin.signum() == 0) {
                return quantity + divisor;
            }
            String shifted = quantity + (origin.signum() < 0 ? " + " : " − ") + spell(origin.abs());
            return power == 0 ? shifted : "(" + shifted + ")" + divisor;
        }

        private static String spell(BigDecimal positive) {
            int size = magnitude(positive);
            int power = Math.abs(size) > 6 ? size : 0;
            String digits = positive.scaleByPowerOfTen(-power).toPlainString();
            String brief = digits.length() <= LONG_ORIGIN
                    ? digits
                    : digits.substring(0, 12) + "…" + digits.substring(digits.length() - 4);
            return power == 0 ? brief : brief + "·10^{" + signed(Integer.toString(power)) + "}";
        }
    }

    /** The axis runs from 10^from to 10^to. */
    record Logarithmic(double from, double to) implements Scale {
        static Logarithmic between(Real low, Real high) {
            double margin = Linear.MARGIN * (log10(high) - log10(low));
            return new Logarithmic(log10(low) - margin, log10(high) + margin);
        }

        static double log10(Real positive) {
            double nearest = positive.doubleValue();
            if (nearest >= Double.MIN_NORMAL && nearest <= Double.MAX_VALUE) {
                return Math.log10(nearest);
            }
            Rational value = positive.approximate(64);
            return Math.log10(value.scale(-value.exponent()).doubleValue()) + value.exponent() * Math.log10(2);
        }

        @Override
        public double place(Real value) {
            return (log10(value) - from) / (to - from);
        }

        @Override
        public List<Tick> ticks(int most) {
            return roundNumbers(from, to, most, 1).stream()
                    .map(power -> new Tick(
                            (power.doubleValue() - from) / (to - from), "10^{" + signed(power.toPlainString()) + "}"))
                    .toList();
        }

        @Override
        public String caption(String quantity) {
            return quantity;
        }
    }
}
