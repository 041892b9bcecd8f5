package org.wendroff.internal.member;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.FreePoints;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.OrderedField;
import org.wendroff.port.kernel.Points;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;
import org.wendroff.value.Unit;

/** The trailing spectrum: the free points and the shared points. */
public final class TrailingPoints {
    private TrailingPoints() {}

    /** The free points that a user's trailing spectrum stands for. Each shared point takes the share 1/2. */
    public static <T> FreePoints<T> freePoints(Chart<T> chart, List<? extends Real> given) {
        InterlacedSpectra spectra = chart.spectra;
        spectra.geometry.requireTrailingSpectrum(spectra.m());
        int[] gaps = spectra.gaps();
        int shared = spectra.cone.shared().size();
        if (given.size() != gaps.length && given.size() != gaps.length + shared) {
            throw new InvalidInputException("the trailing spectrum has %d points%s, not %d"
                    .formatted(
                            gaps.length + shared,
                            shared == 0 ? "" : " (" + gaps.length + " without the shared points)",
                            given.size()));
        }
        Real[] free = new Real[gaps.length];
        Set<Real> listed = new HashSet<>();
        for (Real value : given) {
            Real point = spectra.wind(spectra.problem.spectrum().unit().toEigenvalue(value));
            int found = Collections.binarySearch(spectra.nodes, point);
            int slot = found >= 0 ? -1 : Arrays.binarySearch(gaps, -found - 2);
            if (slot >= 0 && free[slot] == null) {
                free[slot] = point;
            } else if (slot >= 0) {
                throw new InvalidInputException("two trailing points lie between %s and %s, a gap that takes one"
                        .formatted(spectra.label(gaps[slot]), spectra.label(gaps[slot] + 1)));
            } else if (!isShared(spectra, point, found) || !listed.add(point)) {
                throw new InvalidInputException("the trailing point " + value.toLiteral()
                        + " is in no gap between two nodes of a band" + firstEmptyGap(spectra, given));
            }
        }
        if (given.size() - listed.size() < gaps.length) {
            throw new InvalidInputException("a gap has no trailing point" + firstEmptyGap(spectra, given));
        }
        return new FreePoints<>(
                Points.join(Lists.tabulate(gaps.length, i -> place(chart, gaps[i], free[i]))),
                Collections.nCopies(shared, chart.wide.one()));
    }

    /** A shared point may be given as the double that a result printed for it. */
    private static boolean isShared(InterlacedSpectra spectra, Real point, int found) {
        double nearest = point.doubleValue();
        int after = found >= 0 ? found : -found - 1;
        return IntStream.of(after - 1, after)
                .filter(j -> Collections.binarySearch(spectra.cone.shared(), j) >= 0)
                .anyMatch(j -> j == found
                        || (spectra.nodes.get(j).doubleValue() == nearest && Double.isFinite(nearest) && nearest != 0));
    }

    private static String firstEmptyGap(InterlacedSpectra spectra, List<? extends Real> given) {
        Unit unit = spectra.problem.spectrum().unit();
        Set<Integer> filled = given.stream()
                .map(value -> -Collections.binarySearch(spectra.nodes, spectra.wind(unit.toEigenvalue(value))) - 2)
                .collect(Collectors.toSet());
        return Arrays.stream(spectra.gaps())
                .filter(gap -> !filled.contains(gap))
                .mapToObj(gap -> "; one must lie between " + spectra.label(gap) + " and " + spectra.label(gap + 1))
                .findFirst()
                .orElse("");
    }

    private static <T> Points<T> place(Chart<T> chart, int gap, Real point) {
        OrderedField<T> field = chart.context.field;
        T u = chart.coordinate(point);
        if (field.compare(chart.nodes().get(gap), u) >= 0
                || field.compare(u, chart.nodes().get(gap + 1)) >= 0) {
            throw chart.context.shortfall(
                    "the trailing point " + point.toLiteral() + " differs from a node, but not at this precision", 0);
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
