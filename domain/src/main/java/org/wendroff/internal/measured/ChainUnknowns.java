package org.wendroff.internal.measured;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.problem.Ends;
import org.wendroff.problem.Model;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** The logarithms of a chain's parts over the model's. */
final class ChainUnknowns<T> implements Unknowns<T> {
    private final RoundedContext<T> context;
    private final ExtendedRangeArithmetic<T> wide;
    private final Ends ends;
    private final int n;
    private final List<Scaled<T>> given;

    ChainUnknowns(RoundedContext<T> context, Model.ChainWithEnds chain) {
        this.context = context;
        this.wide = context.wide;
        this.ends = chain.ends();
        this.n = chain.order();
        this.given = Lists.map(Lists.<Rational>concat(chain.masses(), chain.springs()), wide::from);
    }

    @Override
    public List<Scaled<T>> parts(List<T> theta) {
        return Lists.zip(
                given,
                theta,
                (part, change) ->
                        context.real.isZero(change) ? part : wide.multiply(part, wide.of(context.real.exp(change))));
    }

    @Override
    public List<Scaled<T>> slopes(List<Scaled<T>> parts) {
        return parts;
    }

    @Override
    public T coordinate(int part, Rational value) {
        return wide.log(context.real, wide.divide(wide.from(value), given.get(part)));
    }

    @Override
    public Optional<T> floor(int part) {
        return Optional.empty();
    }

    /** The spring before a mass, or before the far wall; 0 at a free end. */
    private Scaled<T> before(List<Scaled<T>> parts, int mass) {
        int spring = ends.isFirstFixed() ? mass : mass - 1;
        return spring >= 0 && n + spring < parts.size() ? parts.get(n + spring) : wide.zero();
    }

    @Override
    public JacobiCoefficients<Scaled<T>> matrix(List<Scaled<T>> parts) {
        return new JacobiCoefficients<>(
                Lists.tabulate(n, i -> wide.divide(wide.add(before(parts, i), before(parts, i + 1)), parts.get(i))),
                Lists.tabulate(
                        n - 1,
                        i -> wide.divide(
                                wide.power(before(parts, i + 1), 2), wide.multiply(parts.get(i), parts.get(i + 1)))));
    }

    /**
     * A mode u with Σ M u² = 1 has ∂λ / ∂ log M_i = −λ M_i u_i², and for a spring K times its stretch squared. The
     * matrix has a positive off-diagonal, so u_i = ±q_i / √M_i with alternating signs, and a stretch is a sum.
     */
    @Override
    public BiFunction<Scaled<T>, List<T>, List<Scaled<T>>> gradient(List<Scaled<T>> parts) {
        List<Scaled<T>> roots = context.roots(parts.subList(0, n));
        int skipped = ends.isFirstFixed() ? 0 : 1;
        return (eigenvalue, q) -> {
            IntFunction<Scaled<T>> u =
                    i -> i < 0 || i == n ? wide.zero() : wide.divide(wide.of(q.get(i)), roots.get(i));
            return Lists.tabulate(
                    size(),
                    k -> k < n
                            ? wide.negate(wide.multiply(eigenvalue, wide.of(context.real.multiply(q.get(k), q.get(k)))))
                            : wide.multiply(
                                    parts.get(k),
                                    wide.power(wide.add(u.apply(k - n + skipped - 1), u.apply(k - n + skipped)), 2)));
        };
    }

    @Override
    public Model model(List<Rational> parts) {
        return new Model.ChainWithEnds(parts.subList(0, n), parts.subList(n, size()), ends);
    }

    /** A factor of about 1.6. */
    @Override
    public double undetermined() {
        return 0.5;
    }

    @Override
    public int size() {
        return given.size();
    }

    @Override
    public String name(int part) {
        return part < n ? "mass " + (part + 1) : "spring " + (part - n + 1);
    }
}
