package org.wendroff.internal.rule;

import java.util.List;
import java.util.Optional;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.precision.ComputedValues;
import org.wendroff.internal.precision.Quantities;
import org.wendroff.value.Scaled;

/** The steps from a measure to a rule. */
record RuleConstruction(RuleGeometry geometry, RuleSource source) {
    <S> Recurrence<S> matrix(RoundedRun<S> run) {
        return geometry.completed(run, source.matrix(run));
    }

    <S> Recurrence<S> exactMatrix(ExactRun<S> run) {
        return geometry.completed(run, source.exactMatrix(run));
    }

    <S> Optional<Scaled<S>> exactMass(ExactRun<S> run) {
        return geometry.problem().totalMass().map(run.numbers()::from).or(() -> source.exactMass(run));
    }

    /** The entries and then the couplings, on their way to being confirmed. */
    <S> List<Quantities<S>> coefficients(RuleContext<S> context, Recurrence<S> matrix) {
        return List.of(
                Quantities.cancelling(matrix.entries(), () -> geometry.entryScales(context, matrix)),
                Quantities.relative(matrix.couplings()));
    }

    /** The same of the nodes, their weights, the Gauss weights and the mass. */
    <S> List<Quantities<S>> nodes(RoundedRun<S> context, Recurrence<S> matrix) {
        Nodes<S> unit = geometry.nodes(context.numbers(), matrix);
        return withMass(context, unit.requireDistinct(context.numbers()));
    }

    <S> List<Quantities<S>> withMass(RoundedRun<S> context, Nodes<S> unit) {
        Scaled<S> mass =
                geometry.problem().totalMass().map(context.numbers()::from).orElseGet(() -> source.mass(context));
        Nodes<S> rule = unit.times(context.wide(), mass);
        return List.of(
                Quantities.cancelling(rule.points(), () -> geometry.nodeScales(context.wide(), rule)),
                Quantities.relative(rule.weights()),
                Quantities.relative(rule.gaussWeights()),
                Quantities.relative(List.of(mass)));
    }

    <S> Recurrence<S> confirmedMatrix(Sections<S> sections) {
        List<ComputedValues<S>> parts = sections.confirm(this::coefficients);
        return geometry.matrix(parts.get(0).scaled(), parts.get(1).scaled());
    }
}
