package org.wendroff.internal.solve;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.interlace.InterlacedProblem;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.route.Route;
import org.wendroff.result.Analysis;
import org.wendroff.result.Family;
import org.wendroff.result.Values;

/** What is known of a solvable problem. The values are rounded only when asked for. */
final class AnalysisResult<T> implements Analysis<T> {
    private final Route<T> route;
    private final InterlacedProblem interlaced;
    private final int dimension;
    private final Supplier<Values<T>> spectrum;
    private final Supplier<List<Values<T>>> leading;
    private final Optional<Family<T>> family;

    AnalysisResult(Route<T> route, InterlacedProblem interlaced, int dimension) {
        this.route = route;
        this.interlaced = interlaced;
        this.dimension = dimension;
        InterlacedSpectra spectra = interlaced.spectra();
        this.spectrum = new Lazy<>(() -> route.points(spectra.nodes));
        this.leading = new Lazy<>(() -> Lists.map(interlaced.leading(), block -> route.points(block.points())));
        this.family = spectra.hasSeveralBlocks() || Problems.isDetermined(spectra.problem)
                ? Optional.empty()
                : Optional.of(new FamilyResult<>(route, spectra));
    }

    @Override
    public Values<T> spectrum() {
        return spectrum.get();
    }

    @Override
    public List<Values<T>> leading() {
        return leading.get();
    }

    @Override
    public Optional<Values<T>> secondSpectrum() {
        return interlaced.second().map(second -> route.points(second.points()));
    }

    @Override
    public Optional<BigDecimal> moved() {
        return interlaced.moved().map(move -> RationalField.roundedUp(move, 6));
    }

    @Override
    public int dimension() {
        return dimension;
    }

    @Override
    public Optional<Family<T>> family() {
        return family;
    }

    @Override
    public List<String> warnings() {
        return Lists.map(interlaced.warnings(), warning -> warning.text(route.options.wording()));
    }

    @Override
    public String toString() {
        return "a family of dimension " + dimension + ", in " + route.backendName;
    }
}
