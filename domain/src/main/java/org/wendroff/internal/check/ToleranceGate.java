package org.wendroff.internal.check;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.wendroff.internal.interlace.InterlacedProblem;
import org.wendroff.internal.interlace.Leeway;
import org.wendroff.internal.near.NearMatrix;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** The one test, whatever found the matrix, that no value has moved past its tolerance. */
public record ToleranceGate(InterlacedProblem interlaced) {
    /**
     * Returns the longest move, in the spectrum's unit.
     *
     * @param near the matrix, if it does not have the repaired values but only comes near the posed ones
     * @throws PrecisionException if that is not near enough
     */
    public Rational pass(Optional<NearMatrix<?>> near) {
        if (!interlaced.hasTolerance()) {
            return Rational.ZERO;
        }
        return near.map(this::longestMiss).orElseGet(interlaced::longestMove);
    }

    /** The eigenvalues are counted at the working precision: rounding a result to its digits is no move. */
    private <T> Rational longestMiss(NearMatrix<T> near) {
        Leeway leeway = interlaced.leeway();
        ExtendedRangeArithmetic<T> wide = near.context().wide;
        var count = new EigenvalueCount<>(
                near.context(), near.matrix(), interlaced.spectra().scale(near.context()));
        List<List<Rational>> moves = Lists.zip(leeway.spectra(), leeway.allowances(), (spectrum, allowances) -> {
            List<Scaled<T>> radii = count.radii(spectrum, j -> wide.from(allowances.get(j)));
            return Lists.tabulate(
                    radii.size(),
                    j -> leeway.move(spectrum, j, RationalField.min(wide.toRational(radii.get(j)), allowances.get(j))));
        });
        return Collections.max(Lists.flatten(moves));
    }
}
