package org.wendroff.internal.rule;

import java.util.Optional;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.rule.Measure;
import org.wendroff.value.Real;
import org.wendroff.value.Unit;

/** A discrete measure on the line, which has two ends and may lie far from 0. */
public final class LineTable extends TableSource {
    public LineTable(RuleGeometry geometry, Measure.Discrete measure, Parallelism parallelism) {
        super(geometry, measure, Unit.EIGENVALUES, parallelism);
    }

    @Override
    public Optional<RuleSource> centred(RoundedContext<?> quick) {
        return isLong()
                ? table.farCentre().map(centre -> new CentredTable<>(this, geometry, quick, centre))
                : Optional.empty();
    }

    @Override
    public Optional<Real> lowerEnd() {
        return Optional.of(table.node(0));
    }

    @Override
    public Optional<Real> upperEnd() {
        return Optional.of(table.node(table.size() - 1));
    }
}
