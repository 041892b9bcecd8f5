package org.wendroff.internal.interlace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.problem.Problems;
import org.wendroff.problem.Problem;
import org.wendroff.spectrum.Obstruction;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Real;

/** A trailing spectrum, held against the two that interlace: it has one point in each gap inside a band. */
public final class ThirdSpectrum {
    private final InterlacedSpectra spectra;
    private final int[] gaps;
    private final List<Real> given;
    /** The values that fall in each gap, as they were given. */
    private final List<List<Real>> inGaps;
    /** Those that fall in none, and stand for no shared point. */
    private final List<Real> strays = new ArrayList<>();

    /** The shared points may be listed, or left out. */
    public ThirdSpectrum(InterlacedSpectra spectra, List<? extends Real> given) {
        this.spectra = spectra;
        this.gaps = spectra.gaps();
        this.given = List.copyOf(given);
        this.inGaps = Lists.tabulate(gaps.length, i -> new ArrayList<>());
        Set<Real> listed = new HashSet<>();
        for (Real value : given) {
            Real point = point(value);
            int found = Collections.binarySearch(spectra.nodes, point);
            int slot = found >= 0 ? -1 : Arrays.binarySearch(gaps, -found - 2);
            if (slot >= 0) {
                inGaps.get(slot).add(value);
            } else if (!isShared(point, found) || !listed.add(point)) {
                strays.add(value);
            }
        }
    }

    /** The leading and the trailing values as one spectrum, which interlaces that of the whole; nothing without the second. */
    static Optional<Spectrum> besideTheRow(Problem problem, Geometry geometry) {
        int m = problem.leading().stream().mapToInt(Spectrum::size).sum();
        int size = m + problem.spectrum().size() - 1 - geometry.conditions(m);
        return Problems.trailing(problem)
                .map(trailing -> {
                    List<Real> leading = Lists.flatten(Lists.map(problem.leading(), Spectrum::given));
                    Set<Real> nodes = Set.copyOf(problem.spectrum().points());
                    List<Real> unlisted = leading.stream()
                            .filter(y ->
                                    nodes.contains(problem.spectrum().unit().toEigenvalue(y)))
                            .limit(Math.max(0, size - m - trailing.size()))
                            .toList();
                    return Spectrum.of(problem.spectrum().unit(), Lists.flatten(List.of(leading, trailing, unlisted)));
                })
                .filter(both -> both.size() == size);
    }

    /** The eigenvalue of a value, in the winding of the nodes. */
    public Real point(Real value) {
        return spectra.wind(spectra.problem.spectrum().unit().toEigenvalue(value));
    }

    /** A shared point may be given as the double that a result printed for it. */
    private boolean isShared(Real point, int found) {
        double nearest = point.doubleValue();
        int after = found >= 0 ? found : -found - 1;
        return IntStream.of(after - 1, after)
                .filter(j -> Collections.binarySearch(spectra.cone.shared(), j) >= 0)
                .anyMatch(j -> j == found
                        || (spectra.nodes.get(j).doubleValue() == nearest && Double.isFinite(nearest) && nearest != 0));
    }

    /** Refuses a list of the wrong length, which is a slip and no verdict. */
    void requireSize() {
        int shared = spectra.cone.shared().size();
        if (given.size() != gaps.length && given.size() != gaps.length + shared) {
            throw new InvalidInputException("the trailing spectrum needs %d points%s, but has %d"
                    .formatted(
                            gaps.length + shared,
                            shared == 0 ? "" : " (" + gaps.length + " without the shared points)",
                            given.size()));
        }
    }

    /** Why no matrix has all three spectra; nothing if one has. */
    Optional<Obstruction> obstruction() {
        Optional<Integer> empty = firstGap(List::isEmpty);
        String missing = empty.map(i -> "; one must lie between " + ends(i)).orElse("");
        List<Real> around = empty.map(this::nodesAround).orElse(List.of());
        if (!strays.isEmpty()) {
            return Optional.of(new Obstruction(
                    "the trailing point " + strays.get(0).toLiteral() + " is in no gap between two nodes of a band"
                            + missing,
                    around,
                    List.of(point(strays.get(0)))));
        }
        return firstGap(values -> values.size() > 1)
                .map(i -> new Obstruction(
                        "two trailing points lie between " + ends(i) + ", a gap that takes one" + missing,
                        nodesAround(i),
                        Lists.map(inGaps.get(i), this::point)))
                .or(() -> empty.map(i -> new Obstruction("a gap has no trailing point" + missing, around, List.of())));
    }

    private Optional<Integer> firstGap(Predicate<List<Real>> holds) {
        return IntStream.range(0, gaps.length)
                .filter(i -> holds.test(inGaps.get(i)))
                .boxed()
                .findFirst();
    }

    private String ends(int gap) {
        return spectra.label(gaps[gap]) + " and " + spectra.label(gaps[gap] + 1);
    }

    private List<Real> nodesAround(int gap) {
        return Lists.tabulate(2, side -> spectra.problem.spectrum().points().get(spectra.rank(gaps[gap] + side)));
    }

    /** The value in each gap, once there is no obstruction. */
    public List<Real> freeValues() {
        return Lists.map(inGaps, values -> values.get(0));
    }
}
