package org.wendroff.internal.spectral;

import java.util.List;
import org.wendroff.internal.chart.Layout;
import org.wendroff.internal.kernel.Coefficients;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Scaled;
import org.wendroff.internal.precision.Workbench;
import org.wendroff.spectrum.Spectrum;

/** The weights of a given matrix. */
public final class Quadrature {
    private Quadrature() {}

    /** For each node, in node order, the mass in one row of the eigenvector of the same rank. Row 0 gives the weights. */
    public static <T> List<Scaled<T>> masses(
            Workbench<T> bench, Coefficients<Scaled<T>> matrix, Layout layout, int row) {
        Operator<T> operator = Operator.of(bench, matrix);
        Spectrum spectrum = layout.problem.spectrum();
        List<T> eigenvalues = operator.eigenvaluesNear(Lists.map(spectrum.points(), operator::position));
        List<Scaled<T>> ascending = bench.work.tabulate(
                "weights",
                layout.n(),
                8L * layout.n(),
                j -> operator.masses(eigenvalues.get(j)).get(row));
        return Lists.tabulate(layout.n(), j -> ascending.get(layout.rank(j)));
    }
}
