package org.wendroff.internal.rule;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.Lists;
import org.wendroff.value.Complex;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/**
 * A run at one working precision, where a sign counts only if another run agrees.
 *
 * @param perturbs whether this is the second of two runs at one precision, whose data is moved by rounding errors
 */
public record RoundedRun<S>(RoundedContext<S> numbers, boolean perturbs) implements RuleContext<S> {
    public RoundedRun(RoundedContext<S> numbers) {
        this(numbers, false);
    }

    /** Whether its results are doubles, and no other numbers. */
    public boolean isInDoubles() {
        return !numbers.confirmsDigits() && numbers.bits() == Math.getExponent(1 / Math.ulp(1.0)) && wide().isBounded();
    }

    @Override
    public Complex<Scaled<S>> irrationalPoint(Real angle) {
        return Complexes.polar(numbers.real, numbers.principalAngle(angle)).map(wide()::of);
    }

    @Override
    public Scaled<S> powerOfTwo(long power) {
        return RuleContext.scaled(numbers, wide().one(), power);
    }

    /** Doubles take the nearest values as they are, where those have their full precision. */
    @Override
    public List<Scaled<S>> column(int size, double[] nearest, IntFunction<Scaled<S>> value) {
        return isInDoubles()
                ? Views.of(
                        size,
                        i -> Double.isFinite(nearest[i]) && Math.abs(nearest[i]) >= Double.MIN_NORMAL
                                ? wide().of(numbers.from(nearest[i]))
                                : value.apply(i))
                : Lists.tabulate(size, value);
    }

    /** The values, each moved by a rounding error if this run perturbs. */
    List<Scaled<S>> perturbed(List<Scaled<S>> values) {
        if (!perturbs) {
            return values;
        }
        Scaled<S> epsilon = wide().of(numbers.real.epsilon());
        List<Scaled<S>> factors = List.of(wide().add(wide().one(), epsilon), wide().subtract(wide().one(), epsilon));
        return Views.of(
                values.size(), i -> wide().multiply(values.get(i), factors.get(new SplittableRandom(i).nextInt(2))));
    }

    @Override
    public void afford(long steps, Scaled<S> sample) {
        numbers.parallelism.checkpoint();
    }

    @Override
    public RuntimeException faultOfSign(Scaled<S> notPositive, String reason) {
        return wide().isFinite(notPositive) && wide().signum(notPositive) < 0
                ? new NoRule(reason, wide().toRational(notPositive))
                : undecided();
    }

    PrecisionException undecided() {
        return numbers.shortfall("rounding hides the sign of a value that decides whether the rule exists", 0);
    }
}
