package org.wendroff.internal.member;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.FreePoints;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.interlace.ThirdSpectrum;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.kernel.Points;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** The trailing spectrum: the free points and the shared points. */
public final class TrailingPoints {
    private TrailingPoints() {}

    /** The free points that a user's trailing spectrum stands for. Each shared point takes the share 1/2. */
    public static <T> FreePoints<T> freePoints(Chart<T> chart, List<? extends Real> given) {
        InterlacedSpectra spectra = chart.spectra;
        var trailing = new ThirdSpectrum(spectra, given);
        List<Real> free = trailing.freeValues();
        int[] gaps = spectra.gaps();
        return new FreePoints<>(
                Points.join(Lists.tabulate(
                        gaps.length, i -> place(chart, gaps[i], trailing.point(free.get(i)), free.get(i)))),
                Collections.nCopies(spectra.cone.shared().size(), chart.wide.one()));
    }

    private static <T> Points<T> place(Chart<T> chart, int gap, Real point, Real value) {
        T u = chart.coordinate(point);
        if (chart.context.hasMerged(
                () -> List.of(chart.nodes().get(gap), u, chart.nodes().get(gap + 1)))) {
            throw chart.context.shortfall(
                    "the trailing point " + value.toLiteral() + " differs from a node, but not at this precision", 0);
        }
        return chart.points(List.of(u));
    }

    /** The eigenvalues, in node order. */
    public static <T> List<Scaled<T>> values(Chart<T> chart, FreePoints<T> at) {
        InterlacedSpectra spectra = chart.spectra;
        spectra.geometry.requireTrailingSpectrum(spectra.m());
        Map<Integer, Scaled<T>> byNode = new TreeMap<>();
        int[] gaps = spectra.gaps();
        for (int i = 0; i < gaps.length; i++) {
            byNode.put(gaps[i], chart.value(at.free().value(chart.context.field, i)));
        }
        spectra.cone.shared().forEach(j -> byNode.put(j, chart.context.from(spectra.nodes.get(j))));
        return List.copyOf(byNode.values());
    }
}
