package org.wendroff.internal.rule;

import java.util.List;
import java.util.Optional;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/**
 * A long table on the line that lies far from 0 beside its spread. A shift of the nodes shifts the β's and nothing else. So the
 * long sweep runs in a quick arithmetic about the centre, and the short rest in one that has digits to spare.
 */
final class CentredTable<T> implements RuleSource {
    private final TableSource table;
    private final RuleGeometry geometry;
    private final RoundedContext<T> quick;
    private final Rational centre;
    private final List<Scaled<T>> offsets;

    CentredTable(TableSource table, RuleGeometry geometry, RoundedContext<T> quick, Rational centre) {
        this.table = table;
        this.geometry = geometry;
        this.quick = quick;
        this.centre = centre;
        this.offsets = table.offsets(quick, centre);
    }

    @Override
    public <S> Recurrence<S> matrix(RoundedRun<S> context) {
        ExtendedRangeArithmetic<S> wide = context.wide();
        Recurrence<S> centred = geometry.converted(
                table.swept(new RoundedRun<>(quick, context.perturbs()), offsets), value -> lifted(context, value));
        return geometry.matrix(
                Lists.map(centred.entries(), beta -> wide.add(beta, wide.from(centre))), centred.couplings());
    }

    @Override
    public <S> Recurrence<S> exactMatrix(ExactRun<S> run) {
        return table.exactMatrix(run);
    }

    @Override
    public <S> Scaled<S> mass(RoundedRun<S> run) {
        return lifted(run, table.mass(new RoundedRun<>(quick)));
    }

    @Override
    public <S> Optional<Scaled<S>> exactMass(ExactRun<S> run) {
        return table.exactMass(run);
    }

    private <S> Scaled<S> lifted(RuleContext<S> context, Scaled<T> value) {
        return context.wide().from(quick.wide.toRational(value));
    }

    @Override
    public <S> Scaled<S> miss(RoundedContext<S> context, Nodes<S> rule, Recurrence<S> rebuilt) {
        return table.miss(context, rule, rebuilt);
    }

    @Override
    public <S> boolean isMetBy(ExactRun<S> context, Recurrence<S> matrix) {
        return table.isMetBy(context, matrix);
    }
}
