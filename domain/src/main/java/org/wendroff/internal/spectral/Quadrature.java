package org.wendroff.internal.spectral;

import java.util.List;
import org.wendroff.internal.chart.InterlacedSpectra;
import org.wendroff.internal.kernel.Coefficients;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.NumericContext;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Scaled;

/** The weights of a given matrix. */
public final class Quadrature {
    private Quadrature() {}

    /** For each node, in node order, the mass in one row of the eigenvector of the same rank. Row 0 gives the weights. */
    public static <T> List<Scaled<T>> masses(
            NumericContext<T> context, Coefficients<Scaled<T>> matrix, InterlacedSpectra layout, int row) {
        Operator<T> operator = Operator.of(context, matrix);
        Spectrum spectrum = layout.problem.spectrum();
        List<T> eigenvalues = operator.eigenvaluesNear(Lists.map(spectrum.points(), operator::position));
        List<Scaled<T>> ascending = context.parallelism.tabulate(
                "weights",
                layout.n(),
                8L * layout.n(),
                j -> operator.masses(eigenvalues.get(j)).get(row));
        return Lists.tabulate(layout.n(), j -> ascending.get(layout.rank(j)));
    }
}
