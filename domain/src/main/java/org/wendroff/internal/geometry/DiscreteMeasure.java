package org.wendroff.internal.geometry;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.value.Scaled;

/** Positive masses at distinct coordinates of a chart. */
public record DiscreteMeasure<T>(List<T> coordinates, List<Scaled<T>> masses) {
    /** The bits that the smallest numbers of a sweep keep clear of underflow. */
    private static final int MARGIN = 64;

    /**
     * The coefficients of its orthogonal polynomials. A sweep's smallest numbers are about a mass times a coupling. If
     * those underflow, it runs again with wide exponents.
     *
     * @param plainSweep sweeps with these masses in the backend's own numbers
     * @param wideSweep sweeps with these loops over wide exponents
     */
    public <M extends Recurrence<T>> M sweep(
            RoundedContext<T> context, Function<List<T>, M> plainSweep, Function<Kernels<Scaled<T>>, M> wideSweep) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        if (!wide.isBounded()) {
            return plainSweep.apply(Lists.map(masses, Scaled::mantissa));
        }
        long shift = wide.shiftOf(masses);
        Scaled<T> lightest = Collections.min(masses, Comparator.comparingLong(wide::exponent));
        if (wide.fits(lightest, shift, MARGIN)) {
            M matrix = plainSweep.apply(Lists.map(masses, mass -> wide.narrow(mass, shift)));
            if (matrix.couplings().stream()
                    .allMatch(g -> wide.isPositive(g) && wide.fits(wide.multiply(g, lightest), shift, MARGIN))) {
                return matrix;
            }
        }
        return wideSweep.apply(Kernels.generic(wide, context.parallelism));
    }
}
