package org.wendroff.internal.geometry.line;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.Features;
import org.wendroff.internal.geometry.FreePoints;
import org.wendroff.internal.geometry.Quadrature;
import org.wendroff.internal.member.RoundedConversions;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.spectral.JacobiOperator;
import org.wendroff.port.RealArithmetic;
import org.wendroff.problem.Model;
import org.wendroff.value.Scaled;

/** Features that are a function of a Jacobi matrix's β / scale and log γ. */
abstract sealed class JacobiFeatures<T> implements Features<T, JacobiRecurrence<T>>
        permits EntryFeatures, ChainFeatures {
    final Chart<T> chart;
    final RoundedContext<T> context;
    final RealArithmetic<T> real;
    final ExtendedRangeArithmetic<T> wide;

    JacobiFeatures(Chart<T> chart, RoundedContext<T> context) {
        this.chart = chart;
        this.context = context;
        this.real = context.real;
        this.wide = context.wide;
    }

    /** At one matrix, the features' derivatives from those of β over the scale and of log γ. */
    abstract BinaryOperator<List<T>> chainRule(JacobiRecurrence<T> matrix);

    final List<Scaled<T>> relative(List<Scaled<T>> entries) {
        return Lists.map(entries, entry -> wide.divide(entry, chart.scale()));
    }

    /** b = √γ over the scale. */
    final List<T> offDiagonal(JacobiRecurrence<T> matrix) {
        return Lists.map(relative(context.roots(matrix.gamma())), wide::narrow);
    }

    /** With q a node's unit eigenvector, dβ_k = b_{k+1} q_k q_{k+1} − b_k q_{k−1} q_k and d log γ_k = q_k² − q_{k−1}². */
    @Override
    public final List<List<T>> derivatives(JacobiRecurrence<T> matrix) {
        BinaryOperator<List<T>> chainRule = chainRule(matrix);
        List<T> b = offDiagonal(matrix);
        return Lists.map(eigenvectors(matrix), q -> {
            List<T> dBeta = Lists.filled(q.size(), real.zero());
            List<T> dLogGamma = new ArrayList<>();
            for (int k = 0; k < b.size(); k++) {
                T flow = real.multiply(real.multiply(b.get(k), q.get(k)), q.get(k + 1));
                dBeta.set(k, real.add(dBeta.get(k), flow));
                dBeta.set(k + 1, real.negate(flow));
                dLogGamma.add(
                        real.subtract(real.multiply(q.get(k + 1), q.get(k + 1)), real.multiply(q.get(k), q.get(k))));
            }
            return chainRule.apply(dBeta, dLogGamma);
        });
    }

    /** The eigenvalues are known. A backend's own eigensolver is still the faster. */
    private List<List<T>> eigenvectors(JacobiRecurrence<T> matrix) {
        JacobiOperator<T> operator = matrix.operator(context, matrix.order(), wide.zero());
        return context.ownLinearAlgebra().isPresent()
                ? operator.eigenvectors()
                : operator.eigenvectorsAt(operator.positions(chart.spectra.problem.spectrum()));
    }

    @Override
    public final JacobiRecurrence<T> of(Model model) {
        return JacobiRecurrence.of(context, JacobiRecurrence.entriesOf(model));
    }

    @Override
    public final JacobiRecurrence<T> perturbed(JacobiRecurrence<T> matrix, Supplier<Scaled<T>> noise) {
        return matrix.moved(context, Lists.tabulate(2 * matrix.order() - 1, k -> noise.get()));
    }

    @Override
    public final JacobiRecurrence<T> connected(JacobiRecurrence<T> matrix) {
        Scaled<T> weak = wide.power(wide.multiply(chart.scale(), wide.of(context.from(WEAK_COUPLING))), 2);
        return new JacobiRecurrence<>(matrix.beta(), Lists.map(matrix.gamma(), g -> wide.isZero(g) ? weak : g));
    }

    /** The member whose eigenvectors have, in row m + 1, the sizes that those of this matrix have. */
    @Override
    public final FreePoints<T> memberNear(JacobiRecurrence<T> matrix) {
        var conversions = new RoundedConversions<>(chart, context);
        return conversions.withShares(
                conversions.freePoints(Quadrature.masses(context, matrix, chart.spectra, chart.spectra.m())),
                Quadrature.masses(context, matrix, chart.spectra, 0));
    }
}
