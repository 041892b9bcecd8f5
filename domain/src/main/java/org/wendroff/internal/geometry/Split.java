package org.wendroff.internal.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.kernel.Points;
import org.wendroff.value.Scaled;

/**
 * A member as what is left when row m + 1 is deleted: a head with the leading spectrum, and a tail with the trailing one.
 * It leads to the matrix without the weights, whose range is far wider.
 *
 * @param unshared the nodes in the bands
 * @param mu the leading points and the free points, which interlace those nodes
 * @param head the spectral measure of the head, as seen from the deleted row
 * @param tail that of the tail, which may be empty
 */
public record Split<T>(Points<T> unshared, Points<T> mu, DiscreteMeasure<T> head, DiscreteMeasure<T> tail) {
    /**
     * The masses are the residues c(a) = ∏ |d(a, x)| / ∏ |d(a, a′)|, over the unshared x and the other a′ in μ. A shared
     * point is in both measures, with its mass divided as 1 to t.
     */
    public static <T> Split<T> at(Chart<T> chart, FreePoints<T> member) {
        InterlacedSpectra spectra = chart.spectra;
        ExtendedRangeArithmetic<T> wide = chart.wide;
        Points<T> unshared = chart.nodePoints(spectra.unshared);
        var mu = new Points<>(
                spectra.interleave(member.free().base(), chart.leading()),
                spectra.interleave(member.free().offset(), Collections.nCopies(spectra.m(), chart.field.zero())));
        List<Scaled<T>> c = chart.quotient(mu, List.of(unshared), List.of(mu));

        List<Scaled<T>> head = new ArrayList<>();
        List<Scaled<T>> tail = new ArrayList<>();
        List<T> trailing = new ArrayList<>();
        Iterator<Scaled<T>> shares = member.shared().iterator();
        for (int r = 0, i = 0; r < spectra.cone.bands().size(); r++) {
            if (spectra.isSharedBefore(r)) {
                Scaled<T> t = shares.next();
                head.add(wide.divide(c.get(i), wide.add(wide.one(), t)));
                tail.add(wide.multiply(Lists.last(head), t));
                trailing.add(mu.value(chart.field, i++));
            } else if (spectra.leadingBefore(r) >= 0) {
                head.add(c.get(i++));
            }
            for (int end = i + spectra.cone.bands().get(r).size() - 1; i < end; i++) {
                tail.add(c.get(i));
                trailing.add(mu.value(chart.field, i));
            }
        }
        return new Split<>(
                unshared, mu, new DiscreteMeasure<>(chart.leading(), head), new DiscreteMeasure<>(trailing, tail));
    }
}
