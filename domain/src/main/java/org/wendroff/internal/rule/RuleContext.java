package org.wendroff.internal.rule;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.port.OrderedField;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** The arithmetic in which one run builds a rule. A step that takes this type serves both routes. */
public sealed interface RuleContext<S> permits ExactRun, RoundedRun {
    NumericContext<S> numbers();

    default ExtendedRangeArithmetic<S> wide() {
        return numbers().wide;
    }

    /** The point e^(iθ). */
    default Complex<Scaled<S>> point(Real angle) {
        return angle.pointOnCircle().map(z -> z.<Scaled<S>>map(wide()::from)).orElseGet(() -> irrationalPoint(angle));
    }

    Complex<Scaled<S>> irrationalPoint(Real angle);

    Scaled<S> powerOfTwo(long power);

    /** So many values of a table, whose nearest doubles are known. */
    List<Scaled<S>> column(int size, double[] nearest, IntFunction<Scaled<S>> value);

    /** Passes a checkpoint, and refuses exact work of so many steps on numbers as long as this one. */
    void afford(long steps, Scaled<S> sample);

    /** What follows from a value that is not positive: the verdict, or that this precision cannot tell. */
    RuntimeException faultOfSign(Scaled<S> notPositive, String reason);

    default void requirePositive(Scaled<S> value, String reason) {
        requireNonZero(value, reason);
        if (wide().signum(value) < 0) {
            throw faultOfSign(value, reason);
        }
    }

    default void requireNonZero(Scaled<S> value, String reason) {
        if (!wide().isFinite(value) || wide().signum(value) == 0) {
            throw faultOfSign(value, reason);
        }
    }

    /** A power of two near the root of |square|, which exact arithmetic has too; 0 for 0. */
    default Scaled<S> rootSize(Scaled<S> square) {
        return wide().isZero(square) ? square : powerOfTwo(wide().exponent(square) / 2);
    }

    /** The largest magnitude among some values; 0 among none. */
    static <V> V largest(OrderedField<V> field, List<V> values) {
        return values.stream().map(field::abs).reduce(field.zero(), field::max);
    }

    /** The value times 2^power. */
    static <S> Scaled<S> scaled(RoundedContext<S> context, Scaled<S> value, long power) {
        return context.wide.isBounded()
                ? context.wide.of(value.mantissa(), value.exponent() + power)
                : context.wide.of(context.real.scale(value.mantissa(), power));
    }

    /** A value of the domain's own arithmetic, rounded once. Its exponent may be far too large for a fraction. */
    static <S> Scaled<S> converted(RoundedContext<S> context, BigFloat value) {
        int length = value.mantissa().bitLength();
        Scaled<S> mantissa =
                context.wide.from(Rational.of(value.mantissa(), BigInteger.ONE).scale(-length));
        return scaled(context, mantissa, value.exponent() + length);
    }
}
