package org.wendroff.internal.solve;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wendroff.internal.chart.InterlacedSpectra;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.precision.Precision;
import org.wendroff.internal.repair.Repaired;
import org.wendroff.result.Analysis;
import org.wendroff.result.Family;
import org.wendroff.result.Values;

/** What is known of a solvable problem. The values are rounded only when asked for. */
final class AnalysisResult<T> implements Analysis<T> {
    private final Precision<T> precision;
    private final Repaired repaired;
    private final int dimension;
    private final Supplier<Values<T>> spectrum;
    private final Supplier<List<Values<T>>> leading;
    private final Optional<Family<T>> family;

    AnalysisResult(Precision<T> precision, Repaired repaired, int dimension) {
        this.precision = precision;
        this.repaired = repaired;
        this.dimension = dimension;
        InterlacedSpectra layout = repaired.layout();
        this.spectrum = new Lazy<>(() -> precision.values(layout.nodes));
        this.leading = new Lazy<>(() -> Lists.map(layout.problem.leading(), block -> precision.values(block.points())));
        this.family = layout.hasSeveralBlocks() ? Optional.empty() : Optional.of(new FamilyResult<>(precision, layout));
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
    public Optional<BigDecimal> moved() {
        return repaired.moved().map(move -> RationalField.roundedUp(move, 6));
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
        return repaired.warnings();
    }

    @Override
    public String toString() {
        return "a family of dimension " + dimension + ", in "
                + precision.backend().name();
    }
}
