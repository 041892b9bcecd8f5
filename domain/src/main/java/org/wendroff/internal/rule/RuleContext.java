package org.wendroff.internal.rule;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.context.SizeLimits;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.port.OrderedField;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Remedy;
import org.wendroff.value.Scaled;

/**
 * The arithmetic in which one run builds a rule.
 *
 * @param rounded the same arithmetic, if it rounds
 * @param perturbs whether this is the second of two runs at one precision, whose data is moved by rounding errors
 */
public record RuleContext<S>(
        NumericContext<S> numbers, Optional<RoundedContext<S>> rounded, SizeLimits limits, boolean perturbs) {
    static <S> RuleContext<S> exact(NumericContext<S> numbers, SizeLimits limits) {
        return new RuleContext<>(numbers, Optional.empty(), limits, false);
    }

    static <S> RuleContext<S> of(RoundedContext<S> context) {
        return of(context, false);
    }

    static <S> RuleContext<S> of(RoundedContext<S> context, boolean perturbs) {
        return new RuleContext<>(context, Optional.of(context), SizeLimits.LIFTED, perturbs);
    }

    /** Whether an arithmetic has the precision of doubles, and no other. */
    public static boolean hasDoublePrecision(RoundedContext<?> context) {
        return !context.confirmsDigits()
                && context.bits() == Math.getExponent(1 / Math.ulp(1.0))
                && context.wide.isBounded();
    }

    public ExtendedRangeArithmetic<S> wide() {
        return numbers.wide;
    }

    /** The point e^(iθ). */
    public Complex<Scaled<S>> point(Real angle) {
        return angle.pointOnCircle()
                .map(z -> z.<Scaled<S>>map(wide()::from))
                .or(() -> rounded.map(context -> Complexes.polar(context.real, context.principalAngle(angle))
                        .map(wide()::of)))
                .orElseThrow(() -> new InvalidInputException(
                        "the angle " + angle.toLiteral() + " is that of no rational point, as an exact rule needs",
                        new Remedy.Rounding()));
    }

    /** The values, each moved by a rounding error if this run perturbs. */
    List<Scaled<S>> perturbed(List<Scaled<S>> values) {
        if (!perturbs) {
            return values;
        }
        Scaled<S> epsilon = wide().of(rounded.orElseThrow().real.epsilon());
        List<Scaled<S>> factors = List.of(wide().add(wide().one(), epsilon), wide().subtract(wide().one(), epsilon));
        return Views.of(
                values.size(), i -> wide().multiply(values.get(i), factors.get(new SplittableRandom(i).nextInt(2))));
    }

    /** A power of two near the root of |square|, which exact arithmetic has too; 0 for 0. */
    public Scaled<S> rootSize(Scaled<S> square) {
        if (wide().isZero(square)) {
            return square;
        }
        long power = wide().exponent(square) / 2;
        return rounded.map(context -> scaled(context, wide().one(), power))
                .orElseGet(() -> wide().from(Rational.ONE.scale(Math.toIntExact(power))));
    }

    /** The largest magnitude among some values; 0 among none. */
    public static <V> V largest(OrderedField<V> field, List<V> values) {
        return values.stream().map(field::abs).reduce(field.zero(), field::max);
    }

    /** The value times 2^power. */
    public static <S> Scaled<S> scaled(RoundedContext<S> context, Scaled<S> value, long power) {
        return context.wide.isBounded()
                ? context.wide.of(value.mantissa(), value.exponent() + power)
                : context.wide.of(context.real.scale(value.mantissa(), power));
    }

    /** A value of the domain's own arithmetic, rounded once. Its exponent may be far too large for a fraction. */
    public static <S> Scaled<S> converted(RoundedContext<S> context, BigFloat value) {
        int length = value.mantissa().bitLength();
        Scaled<S> mantissa =
                context.wide.from(Rational.of(value.mantissa(), BigInteger.ONE).scale(-length));
        return scaled(context, mantissa, value.exponent() + length);
    }

    /** Passes a checkpoint, and refuses exact work of so many steps on numbers as long as this one. */
    public void afford(long steps, Scaled<S> sample) {
        numbers.parallelism.checkpoint();
        if (rounded.isEmpty()) {
            Rational value = wide().toRational(sample);
            limits.requireExactRule(
                    steps, value.numerator().bitLength() + value.denominator().bitLength());
        }
    }

    /** Gives a verdict unless the value is positive. */
    public void requirePositive(Scaled<S> value, String reason) {
        requireNonZero(value, reason);
        if (wide().signum(value) < 0) {
            throw new NoRule(reason, rounded.isPresent() ? wide().toRational(value) : null);
        }
    }

    /** Gives a verdict if the value is 0, which only exact arithmetic can show. */
    public void requireNonZero(Scaled<S> value, String reason) {
        if (!wide().isFinite(value) || wide().signum(value) == 0) {
            throw rounded.isPresent() ? undecided() : new NoRule(reason);
        }
    }

    PrecisionException undecided() {
        return numbers.shortfall("rounding hides the sign of a value that decides whether the rule exists", 0);
    }
}
