package org.wendroff.internal.context;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.BigFloatArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.AdjustableBackend;
import org.wendroff.port.Backend;
import org.wendroff.port.LinearAlgebra;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.port.kernel.TunedBackend;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** Floating-point arithmetic at one working precision. */
public final class RoundedContext<T> extends NumericContext<T> {
    /** Rounding moves an eigenvalue by some ε times the largest, so one below this many has hardly a digit. */
    private static final int CLEARANCE = 1024;

    public final RealArithmetic<T> real;

    private final Backend<T> backend;

    /** The digits to which results will be rounded; 0 if they keep the backend's own. */
    private final int promisedDigits;

    private final boolean perturbs;

    private RoundedContext(
            Backend<T> backend, RealArithmetic<T> real, Parallelism parallelism, int promisedDigits, boolean perturbs) {
        super(backend, real, parallelism);
        this.backend = backend;
        this.real = real;
        this.promisedDigits = promisedDigits;
        this.perturbs = perturbs;
    }

    /** A backend whose results have the digits that it works with. */
    public static <T> RoundedContext<T> of(Backend<T> backend, RealArithmetic<T> real, Parallelism parallelism) {
        return new RoundedContext<>(backend, real, parallelism, 0, false);
    }

    /** A backend at so many more digits than its results are to have. */
    public static <T> RoundedContext<T> guarded(
            AdjustableBackend<T> backend, int guardDigits, Parallelism parallelism) {
        AdjustableBackend<T> raised = guardDigits == 0 ? backend : backend.withDigits(backend.digits() + guardDigits);
        return new RoundedContext<>(raised, raised.arithmetic(), parallelism, backend.digits(), false);
    }

    /** The domain's own arithmetic at so many digits, to guide exact work or to give a second opinion. */
    public static RoundedContext<BigFloat> auxiliary(int digits, Parallelism parallelism) {
        var real = new BigFloatArithmetic(digits);
        return of(new PlainBackend<>("auxiliary:" + digits, real), real, parallelism.quietly());
    }

    /** The same, without progress reports from the loops. */
    public RoundedContext<T> quietly() {
        return new RoundedContext<>(backend, real, parallelism.quietly(), promisedDigits, perturbs);
    }

    /**
     * The same, for one of the runs that confirm each other's digits. Short decimals can cancel without any noise, so that
     * two precisions lose the same term and agree on a wrong value. Moving each {@link #point} by a rounding error makes
     * them differ by what is truly in doubt. On the circle the sines do that.
     */
    public RoundedContext<T> perturbed() {
        return new RoundedContext<>(backend, real, parallelism, promisedDigits, confirmsDigits());
    }

    /** The perturbation is less than ε times the scale, and the same for equal points. */
    @Override
    public Scaled<T> point(Real value, Scaled<T> scale) {
        if (!perturbs || value.signum() == 0) {
            return from(value);
        }
        T share = from(new SplittableRandom(value.hashCode()).nextDouble(-1, 1));
        return wide.add(from(value), wide.multiply(scale, wide.of(real.multiply(share, real.epsilon()))));
    }

    public Optional<LinearAlgebra<T>> ownLinearAlgebra() {
        return backend.linearAlgebra();
    }

    public boolean hasTunedLoops() {
        return backend instanceof TunedBackend;
    }

    /** The working precision in bits. */
    public int bits() {
        return (int) -real.exponent(real.epsilon());
    }

    /** The working precision in decimal digits: 16 for doubles. */
    public int digits() {
        return (int) Math.ceil(bits() * Math.log10(2));
    }

    /** Whether results are confirmed at several precisions, and then rounded to fewer digits than these. */
    public boolean confirmsDigits() {
        return promisedDigits > 0;
    }

    /** The digits that results have. */
    public int resultDigits() {
        return confirmsDigits() ? promisedDigits : digits();
    }

    /** The relative spacing of results. */
    public T resultEpsilon() {
        return confirmsDigits() ? powerOfTen(1 - promisedDigits) : real.epsilon();
    }

    public T powerOfTen(int exponent) {
        return real.from(Rational.of(BigDecimal.ONE.scaleByPowerOfTen(exponent)));
    }

    /** About ε²: below any rounding error of a quantity near 1. */
    public T tiny() {
        return real.scale(real.one(), 4 - 2L * bits());
    }

    /** The number nearest to a finite double. */
    public T from(double value) {
        return real.fromDouble(value);
    }

    /** An angle in [0, 4π), reduced exactly to [−π, π] and then rounded. */
    public T principalAngle(Real angle) {
        long turns = Math.round(angle.doubleValue() / (2 * Math.PI));
        return wide.narrow(from(angle.plusTurns(-turns)));
    }

    @Override
    Scaled<T> fromIrrational(Real value) {
        return wide.from(value.approximate(bits() + 16));
    }

    @Override
    public Rational toLiteral(Scaled<T> value) {
        return Rational.of(new BigDecimal(wide.format(value)));
    }

    public List<Scaled<T>> roots(List<Scaled<T>> values) {
        return Lists.map(values, value -> wide.sqrt(real, value));
    }

    @Override
    public Optional<List<Scaled<T>>> squareRoots(List<Scaled<T>> values) {
        return Optional.of(roots(values));
    }

    @Override
    public Scaled<T> squareRoot(Scaled<T> value, String name) {
        return wide.sqrt(real, value);
    }

    /** A weight near 1 has its digits in the sum r of the others: log(1 − r) = −r · log(u) / (u − 1), for u = 1 − r rounded. */
    @Override
    public Optional<List<Scaled<T>>> logWeights(List<Scaled<T>> weights) {
        List<Scaled<T>> logs = new ArrayList<>(Lists.map(weights, w -> wide.of(wide.log(real, w))));
        List<Scaled<T>> others = new ArrayList<>(weights);
        int top = weights.indexOf(Collections.max(weights, wide::compare));
        Scaled<T> u = others.remove(top);
        Scaled<T> r = wide.sum(others);
        if (wide.compare(r, u) < 0) {
            Scaled<T> step = wide.subtract(u, wide.one());
            logs.set(top, wide.negate(wide.isZero(step) ? r : wide.multiply(r, wide.divide(logs.get(top), step))));
        }
        return Optional.of(logs);
    }

    @Override
    public <V> V idealised(V computed, Supplier<V> ideal) {
        return ideal.get();
    }

    @Override
    public boolean agree(Scaled<T> a, Scaled<T> b, Scaled<T> scale) {
        return wide.compare(
                        wide.abs(wide.subtract(a, b)),
                        wide.product(List.of(scale, wide.of(resultEpsilon()), wide.from(16))))
                <= 0;
    }

    @Override
    public boolean hasLostSign(Scaled<T> positive) {
        return !wide.isPositive(positive);
    }

    @Override
    public boolean hasMerged(Supplier<List<T>> ascending) {
        List<T> points = ascending.get();
        return IntStream.range(1, points.size()).anyMatch(i -> real.compare(points.get(i - 1), points.get(i)) >= 0);
    }

    @Override
    public boolean isLostInRounding(Scaled<T> eigenvalue, Scaled<T> largest) {
        Scaled<T> noise = wide.product(List.of(largest, wide.of(real.epsilon()), wide.from(CLEARANCE)));
        return wide.compare(wide.abs(eigenvalue), noise) <= 0;
    }

    @Override
    int digitsTried() {
        return resultDigits();
    }
}
