package org.wendroff.internal.context;

import java.util.List;
import java.util.Optional;
import org.wendroff.internal.number.Fractions;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.port.Backend;
import org.wendroff.port.OrderedField;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Remedy;
import org.wendroff.value.Scaled;

/** Arithmetic without rounding. Its numbers are fractions, and grow with the work. */
public sealed class ExactContext<T> extends NumericContext<T> permits SymbolicContext, AlgebraicContext {
    final String name;
    final SizeLimits limits;

    public ExactContext(Backend<T> backend, OrderedField<T> field, Parallelism parallelism, SizeLimits limits) {
        super(backend, field, parallelism);
        this.name = backend.name();
        this.limits = limits;
    }

    /** The domain's own fractions, for a proof that a run's numbers cannot give. */
    public static ExactContext<Rational> ofFractions(Parallelism parallelism, SizeLimits limits) {
        return new ExactContext<>(new ExactProvider().create(), RationalField.INSTANCE, parallelism, limits);
    }

    @Override
    final Scaled<T> fromIrrational(Real value) {
        throw cannotHold(value.toString());
    }

    @Override
    public final Scaled<T> size(Real value) {
        return from(value.approximate(32));
    }

    /** The refusal of an irrational value. */
    public final InvalidInputException cannotHold(String value) {
        return new InvalidInputException(
                value + " is irrational, which " + name + " arithmetic cannot hold", new Remedy.Rounding());
    }

    @Override
    public final Rational toLiteral(Scaled<T> value) {
        return wide.toRational(value);
    }

    @Override
    public final Optional<List<Scaled<T>>> squareRoots(List<Scaled<T>> values) {
        return Optional.empty();
    }

    @Override
    public final Scaled<T> squareRoot(Scaled<T> value, String name) {
        return from(wide.rationalRoot(value).orElseThrow(() -> cannotHold(name)));
    }

    @Override
    public final Optional<List<Scaled<T>>> logWeights(List<Scaled<T>> weights) {
        return Optional.empty();
    }

    @Override
    public final boolean hasLostSign(Scaled<T> positive) {
        return false;
    }

    @Override
    public final boolean isLostInRounding(Scaled<T> eigenvalue, Scaled<T> largest) {
        return false;
    }

    @Override
    public PolynomialValues<T> polynomialValues(List<T> points, List<T> weights) {
        return new IntegerMoments<>(field, parallelism, limits, points, weights);
    }

    /** Refuses a recurrence on n nodes that cannot finish, given one of its numbers. */
    public void requireAffordable(int n, Scaled<T> sample) {
        limits.requireExactRecurrence(n, length(sample.mantissa()));
    }

    /** The bits of a number, as far as they measure the work on it. */
    int length(T number) {
        Rational value = field.toRational(number);
        return Math.max(value.numerator().bitLength(), value.denominator().bitLength());
    }

    /** What brings numerators and their denominator, which is the last, to lowest terms. */
    T commonFactor(List<T> values) {
        return field.from(Fractions.content(Lists.map(values, field::toRational)));
    }

    /** ±e^(iθ/2), if this arithmetic has it. */
    public Complex<T> halfAngle(Real angle) {
        throw cannotHold("the sine of half an angle");
    }

    @Override
    final int digitsTried() {
        return 0;
    }
}
