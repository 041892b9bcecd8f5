package org.wendroff.internal.rule;

import java.util.List;
import java.util.Optional;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.precision.ComputedValues;
import org.wendroff.internal.precision.Quantities;
import org.wendroff.value.Scaled;

/** The steps from a measure to a rule, each of which works in any arithmetic. */
record RuleConstruction(RuleGeometry geometry, RuleSource source) {
    <S> Recurrence<S> matrix(RuleContext<S> context) {
        return geometry.completed(context, source.matrix(context));
    }

    <S> Optional<Scaled<S>> mass(RuleContext<S> context) {
        return geometry.problem().totalMass().map(context.numbers()::from).or(() -> source.mass(context));
    }

    /** The entries and then the couplings, on their way to being confirmed. */
    <S> List<Quantities<S>> coefficients(RuleContext<S> context, Recurrence<S> matrix) {
        return List.of(
                Quantities.cancelling(matrix.entries(), () -> geometry.entryScales(context, matrix)),
                Quantities.relative(matrix.couplings()));
    }

    /** The same of the nodes, their weights, the Gauss weights and the mass. */
    <S> List<Quantities<S>> nodes(RuleContext<S> context, Recurrence<S> matrix) {
        Nodes<S> unit = geometry.nodes(context.rounded().orElseThrow(), matrix);
        return withMass(context, unit.requireDistinct(context.numbers()));
    }

    <S> List<Quantities<S>> withMass(RuleContext<S> context, Nodes<S> unit) {
        Scaled<S> mass = mass(context).orElseThrow();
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

    /** The draft whose nodes are the confirmed lists of {@link #nodes}. */
    static <T> Draft<T> draft(Sections<T> sections, Recurrence<T> matrix, List<ComputedValues<T>> nodes) {
        return new Draft<>(
                sections,
                matrix,
                Optional.of(new Nodes<>(
                        nodes.get(0).scaled(),
                        nodes.get(1).scaled(),
                        nodes.get(2).scaled())),
                Optional.of(nodes.get(3).scaled().get(0)));
    }
}
