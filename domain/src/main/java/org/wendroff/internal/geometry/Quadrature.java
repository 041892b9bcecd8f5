package org.wendroff.internal.geometry;

import java.util.List;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.spectral.Operator;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Scaled;

/** The weights of a given matrix. */
public final class Quadrature {
    private Quadrature() {}

    /** For each node, in node order, the mass in one row of the eigenvector of the same rank. Row 0 gives the weights. */
    public static <T> List<Scaled<T>> masses(
            RoundedContext<T> context, Recurrence<T> matrix, InterlacedSpectra spectra, int row) {
        Operator<T> operator = matrix.operator(context, spectra.n());
        Spectrum spectrum = spectra.problem.spectrum();
        List<T> eigenvalues = operator.eigenvaluesNear(operator.positions(spectrum));
        List<Scaled<T>> unit = context.wide.normalised(operator.masses(eigenvalues, row));
        return Lists.tabulate(spectra.n(), j -> unit.get(spectra.rank(j)));
    }
}
