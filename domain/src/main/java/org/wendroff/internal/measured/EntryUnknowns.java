package org.wendroff.internal.measured;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.spectral.JacobiOperator;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.problem.Model;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** The changes of a symmetric Jacobi matrix's entries, over its norm. */
final class EntryUnknowns<T> implements Unknowns<T> {
    /** An off-diagonal entry stays above this much of the norm, or of half its value if that is less. */
    private static final double WEAKEST = 1e-6;

    private final RoundedContext<T> context;
    private final ExtendedRangeArithmetic<T> wide;
    private final int n;
    private final List<Scaled<T>> given;
    private final Scaled<T> norm;

    EntryUnknowns(RoundedContext<T> context, Model.Jacobi matrix) {
        this.context = context;
        this.wide = context.wide;
        this.n = matrix.order();
        this.given = Lists.concat(
                Lists.map(matrix.beta(), wide::from), context.roots(Lists.map(matrix.gamma(), wide::from)));
        Scaled<T> largest = Collections.max(
                Lists.map(new JacobiOperator<>(context, matrix(given)).values(), wide::abs), wide::compare);
        this.norm = wide.isZero(largest) ? wide.one() : largest;
    }

    @Override
    public List<Scaled<T>> parts(List<T> theta) {
        return Lists.zip(given, theta, (entry, change) -> wide.add(entry, wide.multiply(norm, wide.of(change))));
    }

    @Override
    public List<Scaled<T>> slopes(List<Scaled<T>> parts) {
        return Collections.nCopies(size(), norm);
    }

    @Override
    public T coordinate(int part, Rational value) {
        return wide.narrow(wide.divide(wide.subtract(wide.from(value), given.get(part)), norm));
    }

    @Override
    public Optional<T> floor(int part) {
        double own = wide.toDouble(wide.divide(given.get(part), norm));
        return part < n
                ? Optional.empty()
                : Optional.of(context.from((own > 0 ? Math.min(WEAKEST, own / 2) : WEAKEST) - own));
    }

    @Override
    public JacobiCoefficients<Scaled<T>> matrix(List<Scaled<T>> parts) {
        return new JacobiCoefficients<>(
                parts.subList(0, n), Lists.map(parts.subList(n, parts.size()), b -> wide.multiply(b, b)));
    }

    /** dλ = Σ q_k² dβ_k + 2 q_{k−1} q_k d√γ_k. */
    @Override
    public BiFunction<Scaled<T>, List<T>, List<Scaled<T>>> gradient(List<Scaled<T>> parts) {
        RealArithmetic<T> real = context.real;
        return (eigenvalue, q) -> Lists.tabulate(
                size(),
                k -> wide.multiply(
                        norm,
                        wide.of(
                                k < n
                                        ? real.multiply(q.get(k), q.get(k))
                                        : real.scale(real.multiply(q.get(k - n), q.get(k - n + 1)), 1))));
    }

    @Override
    public Model model(List<Rational> parts) {
        return Model.Jacobi.symmetric(parts.subList(0, n), parts.subList(n, size()));
    }

    /** A tenth of the interval that the spectrum may span. */
    @Override
    public double undetermined() {
        return 0.2;
    }

    @Override
    public int size() {
        return given.size();
    }

    @Override
    public String name(int part) {
        return part < n ? "beta_" + part : "off-diagonal entry " + (part - n + 1);
    }
}
