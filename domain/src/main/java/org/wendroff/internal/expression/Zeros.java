package org.wendroff.internal.expression;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wendroff.internal.digits.Integers;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.BigFloatArithmetic;
import org.wendroff.internal.number.Fractions;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Polynomials;
import org.wendroff.internal.number.RationalField;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.value.Rational;

/** The zeros of the last polynomial of a recurrence with positive γ's, which are real and simple. */
final class Zeros {
    /** Newton's method is safe from a point whose error is below the gap over this many times n. */
    private static final int CLEARANCE_BITS = 4;

    final int n;
    final JacobiCoefficients<Rational> recurrence;
    /** At least the magnitude of every zero. */
    final Rational radius;

    private final Supplier<List<Rational>> polynomial;

    private final Map<Integer, JacobiCoefficients<BigFloat>> rounded = new ConcurrentHashMap<>();
    private final Map<Zeros, List<Rational>> commonFactors = new ConcurrentHashMap<>();

    /** The polynomial is the monic one with these zeros. It is asked for only to prove a zero equal to some other number. */
    Zeros(JacobiCoefficients<Rational> recurrence, Supplier<List<Rational>> polynomial) {
        this.n = recurrence.order();
        this.recurrence = recurrence;
        this.polynomial = new Lazy<>(polynomial);

        int size = Stream.concat(
                        recurrence.beta().stream()
                                .filter(beta -> beta.signum() != 0)
                                .map(Rational::exponent),
                        recurrence.gamma().stream().map(gamma -> gamma.exponent() / 2))
                .max(Comparator.naturalOrder())
                .orElse(0);
        this.radius = Rational.ONE.scale(size + 3);
    }

    /** Ascending. */
    List<Constant> all() {
        if (n == 1) {
            return List.of(Constants.of(recurrence.beta().get(0)));
        }
        for (int bits = 52; ; bits *= 2) {
            List<Rational> found =
                    bits == 52 ? Bisections.inDoubles(recurrence, radius) : Bisections.inBits(recurrence, radius, bits);
            Rational error = radius.scale(3 - bits);
            List<Rational> gaps = Lists.tabulate(
                    n + 1, j -> j % n == 0 ? radius : found.get(j).subtract(found.get(j - 1)));
            if (Collections.min(gaps).compareTo(error.multiply(Rational.of(n)).scale(CLEARANCE_BITS)) > 0) {
                Optional<CompensatedNewton> newton = Optional.of(bits)
                        .filter(first -> first == 52)
                        .map(first -> new CompensatedNewton(recurrence, radius));
                return Lists.tabulate(
                        n, j -> zero(j, found.get(j), error, RationalField.min(gaps.get(j), gaps.get(j + 1)), newton));
            }
            ExpressionLimits.requireWork(10.0 * n * n * bits, 2.0 * bits);
        }
    }

    /** The slope in doubles errs about as much as the zero does, so a step d leaves n d (d + error) / gap. */
    private Constant zero(int index, Rational found, Rational error, Rational gap, Optional<CompensatedNewton> newton) {
        Optional<Rational> step = newton.flatMap(quick -> quick.step(found));
        Rational centre = step.map(found::subtract).orElse(found);
        Rational left = step.map(Rational::abs)
                .map(d -> d.multiply(d.add(error.scale(-2)))
                        .multiply(Rational.of(2L * n))
                        .divide(gap)
                        .add(error.scale(-46)))
                .map(bound -> Rational.ONE.scale(bound.exponent() + 1))
                .orElse(error);
        return Fractions.recognised(centre, left)
                .filter(this::vanishesAt)
                .map(Constants::of)
                .orElseGet(() -> new Zero(this, index, centre, left, gap));
    }

    /** P(x) / P′(x), at about so many bits. */
    Rational newtonStep(Rational at, int bits) {
        int digits = (bits * 31 / 100 / 10 + 1) * 10;
        var real = new BigFloatArithmetic(digits);
        JacobiCoefficients<BigFloat> c = rounded.computeIfAbsent(digits, any -> recurrence.map(real::from));
        BigFloat x = real.from(at);
        BigFloat value = real.subtract(x, c.beta().get(0));
        BigFloat valueBefore = real.one();
        BigFloat slope = real.one();
        BigFloat slopeBefore = real.zero();
        for (int k = 1; k < n; k++) {
            BigFloat shifted = real.subtract(x, c.beta().get(k));
            BigFloat gamma = c.gamma().get(k - 1);
            BigFloat nextValue = real.subtract(real.multiply(shifted, value), real.multiply(gamma, valueBefore));
            BigFloat nextSlope =
                    real.add(value, real.subtract(real.multiply(shifted, slope), real.multiply(gamma, slopeBefore)));
            valueBefore = value;
            slopeBefore = slope;
            value = nextValue;
            slope = nextSlope;
        }
        return real.toRational(real.divide(value, slope));
    }

    private boolean vanishesAt(Rational x) {
        Rational before = Rational.ZERO;
        Rational value = Rational.ONE;
        for (int k = 0; k < n; k++) {
            Rational gamma = k == 0 ? Rational.ZERO : recurrence.gamma().get(k - 1);
            Rational next = x.subtract(recurrence.beta().get(k)).multiply(value).subtract(gamma.multiply(before));
            before = value;
            value = next;
        }
        return value.signum() == 0;
    }

    /** Each zero times the common denominator of the coefficients is an algebraic integer. */
    Height height(Object zero) {
        int bottom =
                Integers.lcm(Lists.map(polynomial.get(), Rational::denominator)).bitLength();
        return new Height(bottom + Math.max(0, radius.exponent() + 1), bottom, Map.of(zero, n), BigInteger.ONE);
    }

    /** Whether the other polynomial shares the one zero that this has in the interval. */
    boolean shares(Zeros other, Interval isolating) {
        if (recurrence.equals(other.recurrence)) {
            return true;
        }
        var polynomials = new Polynomials<>(RationalField.INSTANCE);
        List<Rational> common =
                commonFactors.computeIfAbsent(other, any -> polynomials.gcd(polynomial.get(), other.polynomial.get()));
        return polynomials.valueAt(common, isolating.low()).signum()
                != polynomials.valueAt(common, isolating.high()).signum();
    }
}
