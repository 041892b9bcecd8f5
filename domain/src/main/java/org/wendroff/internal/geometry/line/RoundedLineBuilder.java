package org.wendroff.internal.geometry.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.DiscreteMeasure;
import org.wendroff.internal.geometry.Features;
import org.wendroff.internal.geometry.RoundedBuilder;
import org.wendroff.internal.geometry.Split;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.RealArithmetic;
import org.wendroff.problem.ChainLayout;
import org.wendroff.value.Scaled;

/** Jacobi matrices in floating point. */
record RoundedLineBuilder<T>(LineChart<T> chart, RoundedContext<T> context, Optional<ChainLayout> chain)
        implements RoundedBuilder<T, JacobiRecurrence<T>> {
    @Override
    public JacobiRecurrence<T> orthogonalise(List<Scaled<T>> weights) {
        return Stieltjes.orthogonalise(chart, weights);
    }

    @Override
    public JacobiRecurrence<T> sweep(DiscreteMeasure<T> ascending) {
        List<T> nodes = strictlyAscending(ascending.coordinates());
        return chart.unscale(LineSweep.of(context, new DiscreteMeasure<>(nodes, ascending.masses()), nodes.size()));
    }

    /** Two free points on either side of a node may round alike, and the sweep divides by their difference. */
    private List<T> strictlyAscending(List<T> coordinates) {
        RealArithmetic<T> real = context.real;
        List<T> nodes = new ArrayList<>(coordinates);
        for (int i = 1; i < nodes.size(); i++) {
            T before = nodes.get(i - 1);
            if (real.compare(nodes.get(i), before) <= 0) {
                nodes.set(i, real.add(before, real.multiply(real.abs(before), real.epsilon())));
            }
        }
        return nodes;
    }

    /** The head reversed; γ_m, the head's mass; β_m from the trace; γ_{m+1}, the tail's mass; the tail. */
    @Override
    public JacobiRecurrence<T> join(Split<T> split) {
        RealArithmetic<T> real = context.real;
        JacobiRecurrence<T> head = sweep(split.head());
        List<Scaled<T>> beta = new ArrayList<>(Lists.reversed(head.beta()));
        List<Scaled<T>> gamma = new ArrayList<>(Lists.reversed(head.gamma()));
        gamma.add(context.wide.sum(split.head().masses()));
        T excess =
                real.sum(Lists.tabulate(split.mu().size(), i -> split.unshared().minus(real, i + 1, split.mu(), i)));
        beta.add(chart.value(real.add(split.unshared().base().get(0), excess)));
        if (!split.tail().masses().isEmpty()) {
            JacobiRecurrence<T> tail = sweep(split.tail());
            gamma.add(context.wide.sum(split.tail().masses()));
            beta.addAll(tail.beta());
            gamma.addAll(tail.gamma());
        }
        return new JacobiRecurrence<>(beta, gamma);
    }

    /**
     * The modes are even and odd in turn, which halves the problem. For odd n, every second eigenvalue is one of both the
     * head and the tail. For even n, the two kinds are those of the half with its last entry lowered and raised by √γ.
     */
    @Override
    public JacobiRecurrence<T> persymmetric() {
        ExtendedRangeArithmetic<T> wide = context.wide;
        int n = chart.spectra.n();
        if (n == 1) {
            return sweep(List.of(wide.one()));
        }
        List<T> outer = Lists.tabulate((n + 1) / 2, j -> chart.nodes().get(2 * j));
        List<T> inner = Lists.tabulate(n / 2, j -> chart.nodes().get(2 * j + 1));
        UnaryOperator<Scaled<T>> halved = value -> wide.divide(value, wide.from(2));
        if (n % 2 == 1) {
            var half = new DiscreteMeasure<>(
                    inner, Lists.map(chart.seenFromTheEnd(inner, outer).masses(), halved));
            return join(new Split<>(chart.points(outer), chart.points(inner), half, half));
        }
        DiscreteMeasure<T> lowered = chart.seenFromTheEnd(outer, inner);
        Scaled<T> coupling = halved.apply(wide.sum(lowered.masses()));
        JacobiRecurrence<T> half = sweep(lowered).mirrored().shifted(context, coupling);
        return new JacobiRecurrence<>(
                Lists.concat(half.beta(), Lists.reversed(half.beta())),
                Lists.flatten(List.of(
                        half.gamma(), List.of(wide.multiply(coupling, coupling)), Lists.reversed(half.gamma()))));
    }

    /** With q the unit eigenvector and b = √γ, dλ = Σ q_k² dβ_k + 2 q_{k−1} q_k db_k. */
    @Override
    public List<List<T>> gradients(JacobiRecurrence<T> matrix, int order, List<T> positions) {
        RealArithmetic<T> real = context.real;
        List<T> beyond = Collections.nCopies(matrix.order() - order, real.zero());
        return Lists.map(
                matrix.eigenvectors(context, order),
                q -> Lists.flatten(List.of(
                        Lists.map(q, own -> real.multiply(own, own)),
                        beyond,
                        Lists.<T, T, T>zip(
                                q.subList(1, order), q, (next, own) -> real.scale(real.multiply(own, next), 1)),
                        beyond)));
    }

    @Override
    public JacobiRecurrence<T> moved(JacobiRecurrence<T> matrix, List<Scaled<T>> change) {
        return matrix.moved(context, change);
    }

    @Override
    public Features<T, JacobiRecurrence<T>> features() {
        return chain.isPresent()
                ? new ChainFeatures<>(chart, context, chain.get())
                : new EntryFeatures<>(chart, context);
    }
}
