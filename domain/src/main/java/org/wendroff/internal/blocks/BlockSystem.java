package org.wendroff.internal.blocks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Vectors;
import org.wendroff.port.RealArithmetic;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/**
 * The conditions that the leading spectra put on the weights, smallest block first. The paper's rows of powers lose their
 * rank in rounding, so these are P_m(x)² / (x − y_k) on the line and S(x)² / (d(x, y_k) d(x, y_{k+1})) on the circle.
 */
final class BlockSystem<T> {
    final Chart<T> chart;
    final List<List<Scaled<T>>> rows = new ArrayList<>();
    private final ExtendedRangeArithmetic<T> wide;

    BlockSystem(Chart<T> chart) {
        this(chart, Rational.ZERO);
    }

    /** @param apart the separation of a shared point from itself, which is 0 unless the two may move */
    BlockSystem(Chart<T> chart, Rational apart) {
        this.chart = chart;
        this.wide = chart.wide;
        for (Spectrum block : chart.spectra.problem.leading()) {
            addRows(Lists.map(block.points(), chart.spectra::wind), wide.from(apart));
        }
    }

    private void addRows(List<Real> zeros, Scaled<T> apart) {
        InterlacedSpectra spectra = chart.spectra;
        Set<Real> shared = Set.copyOf(zeros);
        List<T> y = Lists.map(zeros, chart::coordinate);
        int count = spectra.geometry.conditions(zeros.size());
        List<List<Scaled<T>>> columns = chart.context.parallelism.tabulate("conditions", spectra.n(), y.size(), j -> {
            if (wide.isZero(apart) && shared.contains(spectra.nodes.get(j))) {
                return Collections.nCopies(count, wide.zero());
            }
            List<Scaled<T>> d = Lists.map(y, point -> {
                Scaled<T> separation = chart.separation(chart.nodes().get(j), point);
                return wide.isZero(separation) ? apart : separation;
            });
            Scaled<T> square = wide.power(wide.product(d), 2);
            if (wide.isZero(square)) {
                throw chart.context.shortfall(
                        "the eigenvalue " + spectra.label(j)
                                + " differs from a leading point, but not at this precision",
                        0);
            }
            return Lists.tabulate(count, k -> wide.divide(square, chart.conditionDivisor(y, d, k)));
        });
        rows.addAll(Lists.transpose(columns));
    }

    /** Whether a node is shared by every block, so that its weight is free. */
    boolean isFree(int node) {
        return rows.stream().allMatch(row -> wide.isZero(row.get(node)));
    }

    /** Rows with each column times its weight, and then of length 1: the form in which they are well conditioned. */
    List<List<T>> scaled(RealArithmetic<T> real, List<Integer> which, List<Scaled<T>> weights) {
        var vectors = new Vectors<>(real);
        return chart.context
                .parallelism
                .quietly()
                .tabulate(
                        "",
                        which.size(),
                        weights.size(),
                        i -> vectors.unit(
                                wide.narrowTogether(Lists.zip(rows.get(which.get(i)), weights, wide::multiply))));
    }

    /** The multipliers of the rows themselves, from those of all the scaled rows. */
    List<Scaled<T>> unscale(RealArithmetic<T> real, List<T> multipliers, List<Scaled<T>> weights) {
        return Lists.zip(multipliers, rows, (multiplier, row) -> {
            Scaled<T> square = wide.sum(Lists.zip(row, weights, (a, w) -> wide.power(wide.multiply(a, w), 2)));
            return wide.divide(wide.of(multiplier), wide.sqrt(real, square));
        });
    }

    List<Integer> all() {
        return IntStream.range(0, rows.size()).boxed().toList();
    }
}
