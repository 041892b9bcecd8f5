package org.wendroff.internal.rule;

import java.util.List;
import java.util.function.IntFunction;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.context.SizeLimits;
import org.wendroff.internal.number.Lists;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Remedy;
import org.wendroff.value.Scaled;

/** A run in a field, where a sign is certain and the numbers grow. */
public record ExactRun<S>(NumericContext<S> numbers, SizeLimits limits) implements RuleContext<S> {
    @Override
    public Complex<Scaled<S>> irrationalPoint(Real angle) {
        throw new InvalidInputException(
                "the angle " + angle.toLiteral() + " is that of no rational point, as an exact rule needs",
                new Remedy.Rounding());
    }

    @Override
    public Scaled<S> powerOfTwo(long power) {
        return wide().from(Rational.ONE.scale(Math.toIntExact(power)));
    }

    @Override
    public List<Scaled<S>> column(int size, double[] nearest, IntFunction<Scaled<S>> value) {
        return Lists.tabulate(size, value);
    }

    @Override
    public void afford(long steps, Scaled<S> sample) {
        numbers.parallelism.checkpoint();
        Rational value = wide().toRational(sample);
        limits.requireExactRule(
                steps, value.numerator().bitLength() + value.denominator().bitLength());
    }

    @Override
    public RuntimeException faultOfSign(Scaled<S> notPositive, String reason) {
        return new NoRule(reason);
    }
}
