package org.wendroff.io.plot;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.io.SecondSpectrum;
import org.wendroff.io.Setting;
import org.wendroff.io.plot.SpectrumRow.Role;
import org.wendroff.problem.Problem;
import org.wendroff.result.Analysis;
import org.wendroff.result.Values;
import org.wendroff.spectrum.Band;
import org.wendroff.spectrum.Obstruction;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Real;

/**
 * What the panel of spectra shows.
 *
 * @param rows by ascending order; the last is the spectrum
 * @param bands those of the one leading spectrum, if the problem has a cone
 * @param faults the points of an obstruction, as rows of the orders in which they lie
 */
record Scene(Space space, Axis axis, List<SpectrumRow> rows, List<Band> bands, List<SpectrumRow> faults) {
    /** The spectra as they were given. */
    static Scene of(Problem problem) {
        return of(
                problem,
                problem.spectrum().points(),
                SecondSpectrum.orLeading(problem).stream().map(Spectrum::points),
                List.of());
    }

    /** The spectra that were solved for. */
    static Scene of(Problem problem, Analysis<?> analysis) {
        return of(
                problem,
                Coordinates.of(analysis.spectrum()),
                Stream.concat(analysis.leading().stream(), analysis.secondSpectrum().stream())
                        .map(Coordinates::of),
                analysis.family().map(family -> family.cone().bands()).orElse(List.of()));
    }

    private static Scene of(
            Problem problem, List<? extends Real> nodes, Stream<List<? extends Real>> leading, List<Band> bands) {
        var axis = new Axis(problem.spectrum().unit());
        Role role = SecondSpectrum.of(problem)
                .map(second -> second.setting() == Setting.MODIFIED ? Role.MODIFIED : Role.TRAILING)
                .orElse(Role.LEADING);
        List<SpectrumRow> rows = Stream.concat(
                        leading.map(points -> new SpectrumRow(role, axis.places(points))),
                        Stream.of(new SpectrumRow(Role.SPECTRUM, axis.places(nodes))))
                .toList();
        return new Scene(Space.of(problem), axis, rows, rows.size() == 2 ? bands : List.of(), List.of());
    }

    Scene withBands(List<Band> others) {
        return new Scene(space, axis, rows, others, faults);
    }

    /** Fills the rows between the prescribed ones, from the zeros of each degree 0 … n. */
    Scene withZeros(List<? extends Values<?>> zeros) {
        List<SpectrumRow> all = IntStream.range(1, zeros.size())
                .mapToObj(degree -> rows.stream()
                        .filter(row -> row.order() == degree)
                        .findFirst()
                        .orElseGet(() -> new SpectrumRow(
                                Role.FREE, axis.places(zeros.get(degree).exact()))))
                .toList();
        return new Scene(space, axis, all, bands, faults);
    }

    /** An obstruction does not say which two of several spectra it is about, so its points are looked up. */
    Scene with(Obstruction obstruction) {
        List<SpectrumRow> marked = new ArrayList<>();
        int below = rows.size();
        for (List<Real> points : List.of(axis.places(obstruction.nodes()), axis.places(obstruction.leading()))) {
            int row = below - 1;
            while (row >= 0 && !Set.copyOf(rows.get(row).points()).containsAll(points)) {
                row--;
            }
            if (row >= 0) {
                marked.add(new SpectrumRow(rows.get(row).role(), rows.get(row).order(), points));
                below = row;
            }
        }
        return new Scene(space, axis, rows, bands, marked);
    }

    /** The same rows with the points between two values, for a straight track. */
    Scene within(Real low, Real high) {
        UnaryOperator<List<SpectrumRow>> cut = whole ->
                whole.stream().map(row -> row.within(low, high, space.windings)).toList();
        return new Scene(space, axis, cut.apply(rows), List.of(), cut.apply(faults));
    }

    SpectrumRow spectrum() {
        return rows.get(rows.size() - 1);
    }

    List<SpectrumRow> rows(Role role) {
        return rows.stream().filter(row -> row.role() == role).toList();
    }

    static List<Real> points(List<SpectrumRow> rows) {
        return rows.stream().<Real>flatMap(row -> row.points().stream()).toList();
    }

    /** The leading points that are eigenvalues too. */
    List<Real> shared() {
        Set<Real> nodes = faults.isEmpty() ? new HashSet<>(spectrum().points()) : Set.of();
        return points(rows(Role.LEADING)).stream()
                .filter(nodes::contains)
                .distinct()
                .toList();
    }
}
