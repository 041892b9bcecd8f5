package org.wendroff.internal.solve;

import java.util.List;
import org.wendroff.internal.geometry.GivenMatrix;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.route.Route;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Real;

/** The eigenvalues of a given matrix, without the way back to it. */
public final class Eigenvalues {
    private Eigenvalues() {}

    /** Those of the whole matrix, ascending, in the unit of the answer. */
    public static <T> List<Real> of(Route<T> route, GivenMatrix<?> given) {
        return route.rounded()
                .map(rounded -> List.<Real>copyOf(Lists.last(new ForwardProblem<>(rounded, given).spectra())))
                .orElseGet(() -> {
                    Spectrum exact =
                            new ExactSpectra<>(route, given).solve().problem().spectrum();
                    return Lists.tabulate(exact.size(), j -> Problems.given(exact, j));
                });
    }
}
