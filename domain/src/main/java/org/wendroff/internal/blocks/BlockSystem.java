package org.wendroff.internal.blocks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    /** With a positive reach, a leading point that near to a node becomes the node, and has no row. */
    BlockSystem(Chart<T> chart, Rational reach) {
        this.chart = chart;
        this.wide = chart.wide;
        for (Spectrum block : chart.spectra.problem.leading()) {
            List<Real> zeros = new ArrayList<>(Lists.map(block.points(), chart.spectra::wind));
            List<Integer> kept = new ArrayList<>();
            for (int k = 0; k < zeros.size(); k++) {
                Optional<Real> twin = reach.signum() > 0 ? nodeNear(zeros.get(k), wide.from(reach)) : Optional.empty();
                zeros.set(k, twin.orElse(zeros.get(k)));
                if (twin.isEmpty()) {
                    kept.add(k);
                }
            }
            addRows(zeros, kept);
        }
    }

    private Optional<Real> nodeNear(Real point, Scaled<T> reach) {
        List<Real> nodes = chart.spectra.nodes;
        int found = Collections.binarySearch(nodes, point);
        int after = found >= 0 ? found : -found - 1;
        T u = chart.coordinate(point);
        Function<Integer, Scaled<T>> distance =
                j -> wide.abs(chart.separation(chart.nodes().get(j), u));
        return Stream.of(Math.floorMod(after - 1, nodes.size()), after % nodes.size())
                .min(Comparator.comparing(distance, wide::compare))
                .filter(j -> wide.compare(distance.apply(j), reach) <= 0)
                .map(nodes::get);
    }

    private void addRows(List<Real> zeros, List<Integer> kept) {
        InterlacedSpectra spectra = chart.spectra;
        Set<Real> shared = Set.copyOf(zeros);
        List<T> y = Lists.map(zeros, chart::coordinate);
        int count = spectra.geometry.conditions(kept.size());
        List<T> keptPoints = Lists.map(kept, y::get);
        List<List<Scaled<T>>> columns = chart.context.parallelism.tabulate("conditions", spectra.n(), y.size(), j -> {
            if (shared.contains(spectra.nodes.get(j))) {
                return Collections.nCopies(count, wide.zero());
            }
            List<Scaled<T>> d =
                    Lists.map(y, point -> chart.separation(chart.nodes().get(j), point));
            Scaled<T> square = wide.power(wide.product(d), 2);
            if (wide.isZero(square)) {
                throw chart.context.shortfall(
                        "the eigenvalue " + spectra.label(j)
                                + " differs from a leading point, but not at this precision",
                        0);
            }
            List<Scaled<T>> keptSeparations = Lists.map(kept, d::get);
            return Lists.tabulate(
                    count, k -> wide.divide(square, chart.conditionDivisor(keptPoints, keptSeparations, k)));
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
