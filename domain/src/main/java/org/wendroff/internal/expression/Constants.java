package org.wendroff.internal.expression;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.wendroff.internal.digits.Decimals;
import org.wendroff.internal.digits.Integers;
import org.wendroff.internal.number.Lazy;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;

/** The operations on constants. Each refuses a result past the limits of size. */
final class Constants {
    static final Constant ZERO = of(Rational.ZERO);
    static final Constant ONE = of(Rational.ONE);
    static final Constant PI = new PiPower(Rational.ONE, 1);

    private Constants() {}

    /** The result of an operation, which may keep the text that it was given as. */
    private static final class Result extends Constant {
        private final IntFunction<Interval> intervals;
        private final Supplier<Optional<Height>> height;
        private final int size;
        private final Optional<String> spelling;

        Result(
                IntFunction<Interval> intervals,
                Supplier<Optional<Height>> height,
                int size,
                Optional<String> spelling) {
            this.intervals = intervals;
            this.height = new Lazy<>(height);
            this.size = size;
            this.spelling = spelling;
        }

        @Override
        Interval compute(int bits) {
            return intervals.apply(bits).rounded(bits + 8);
        }

        @Override
        Optional<Height> height() {
            return height.get();
        }

        @Override
        int size() {
            return size;
        }

        @Override
        public Optional<String> spelling() {
            return spelling;
        }
    }

    private static Constant result(
            IntFunction<Interval> intervals, Supplier<Optional<Height>> height, Constant... operands) {
        int size = 1 + Arrays.stream(operands).mapToInt(Constant::size).max().orElse(0);
        ExpressionLimits.requireOperations(size);
        var result = new Result(intervals, height, size, Optional.empty());
        ExpressionLimits.requireBits(
                Math.abs((double) result.enclose(64).magnitude().exponent()));
        return result;
    }

    static Constant spelled(Constant value, String text) {
        return value instanceof PiPower simple && (simple.power == 0 || simple.power == 1)
                ? value
                : new Result(value::enclose, value::height, value.size(), Optional.of(text));
    }

    static Constant of(Rational value) {
        return piPower(value, 0);
    }

    private static Constant piPower(Rational factor, int power) {
        ExpressionLimits.requireBits(
                Math.max(factor.numerator().bitLength(), factor.denominator().bitLength()));
        ExpressionLimits.requireOperations(Math.abs(power));
        return new PiPower(factor, power);
    }

    private static boolean isPlainZero(Constant a) {
        return a instanceof PiPower simple && simple.signum() == 0;
    }

    static Constant add(Constant a, Constant b) {
        if (isPlainZero(a) || isPlainZero(b)) {
            return isPlainZero(a) ? b : a;
        }
        if (a instanceof PiPower x && b instanceof PiPower y && x.power == y.power) {
            return piPower(x.factor.add(y.factor), x.power);
        }
        return result(bits -> a.enclose(bits).plus(b.enclose(bits)), () -> both(a, b, Height::plus), a, b);
    }

    static Constant negate(Constant a) {
        return multiply(of(Rational.of(-1)), a);
    }

    static Constant subtract(Constant a, Constant b) {
        return add(a, negate(b));
    }

    static Constant multiply(Constant a, Constant b) {
        if (isPlainZero(a) || isPlainZero(b)) {
            return ZERO;
        }
        if (a instanceof PiPower x && b instanceof PiPower y) {
            return piPower(x.factor.multiply(y.factor), x.power + y.power);
        }
        return result(bits -> a.enclose(bits).times(b.enclose(bits)), () -> both(a, b, Height::times), a, b);
    }

    private static Optional<Height> both(Constant a, Constant b, BinaryOperator<Height> operation) {
        return a.height().flatMap(first -> b.height().map(second -> operation.apply(first, second)));
    }

    static Constant divide(Constant a, Constant b) {
        if (b.signum() == 0) {
            throw new InvalidInputException("it divides by zero");
        }
        return multiply(
                a,
                b instanceof PiPower y
                        ? piPower(Rational.ONE.divide(y.factor), -y.power)
                        : result(
                                bits -> b.encloseApartFromZero(bits).inverse(),
                                () -> b.height().map(Height::inverse),
                                b));
    }

    /** Of a number that is not negative. */
    static Constant sqrt(Constant a) {
        if (a.signum() == 0) {
            return ZERO;
        }
        Optional<Rational> square = a instanceof PiPower ? a.rational() : Optional.empty();
        Object radicand = square.isPresent() ? square.get() : a;
        return square.flatMap(q -> Integers.exactRoot(q.numerator().multiply(q.denominator()))
                        .map(root -> of(Rational.of(root, q.denominator()))))
                .orElseGet(() -> result(
                        bits -> a.encloseApartFromZero(bits).root(bits),
                        () -> a.height().map(height -> height.root(radicand)),
                        a));
    }

    /** cos(qπ). */
    static Constant cosine(Rational overPi) {
        Rational q = overPi.subtract(Rational.of(Interval.floor(overPi, -1).shiftLeft(1), BigInteger.ONE));
        if (q.denominator().compareTo(BigInteger.valueOf(3)) <= 0) {
            return of(Rational.of(Math.round(2 * Math.cos(Math.PI * q.doubleValue())), 2));
        }
        return result(
                bits -> {
                    var digits = new MathContext(bits * 31 / 100 + 8);
                    BigDecimal angle = Decimals.pi(digits).multiply(q.toDecimal(digits.getPrecision()), digits);
                    return Interval.around(Decimals.cos(angle, digits), digits.getPrecision() - 3);
                },
                () -> Optional.of(Height.ofCosine(q)));
    }

    /** sin(qπ). */
    static Constant sine(Rational overPi) {
        return cosine(Rational.of(1, 2).subtract(overPi));
    }
}
