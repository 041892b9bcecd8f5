package org.wendroff.internal.matrix;

import java.util.List;
import org.wendroff.internal.chart.Chart;
import org.wendroff.internal.chart.CircleChart;
import org.wendroff.internal.kernel.Coefficients;
import org.wendroff.internal.number.Lists;
import org.wendroff.problem.Problem;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Complex;
import org.wendroff.value.Scaled;

/**
 * A finished matrix, in the problem's own scale.
 *
 * @param closings on the circle, the b_m of each leading spectrum, smallest first
 */
public record Recurrence<T>(Coefficients<Scaled<T>> whole, List<Complex<Scaled<T>>> closings) {
    public Coefficients.Jacobi<Scaled<T>> jacobi() {
        return (Coefficients.Jacobi<Scaled<T>>) whole;
    }

    public Coefficients.Verblunsky<Scaled<T>> verblunsky() {
        return (Coefficients.Verblunsky<Scaled<T>>) whole;
    }

    /** The matrix of each of the problem's spectra: the leading ones, smallest first, and then the whole. */
    public List<Coefficients<Scaled<T>>> blocks(Problem problem) {
        List<Spectrum> leading = problem.leading();
        return Lists.concat(
                Lists.<Coefficients<Scaled<T>>>tabulate(
                        leading.size(),
                        b -> problem instanceof Problem.Circle
                                ? verblunsky().leading(leading.get(b).size(), closings.get(b))
                                : jacobi().leading(leading.get(b).size())),
                List.of(whole));
    }

    /** The matrix, closed on the circle by each b_m = −conj(Ψ_m(0)). */
    public static <T> Recurrence<T> closed(Chart<T> chart, Coefficients<Scaled<T>> whole) {
        return new Recurrence<>(
                whole,
                chart instanceof CircleChart<T> circle
                        ? Lists.map(
                                chart.layout.problem.leading(),
                                block -> circle.boundary(Lists.map(block.points(), chart::coordinate))
                                        .map(chart.wide::of))
                        : List.of());
    }
}
