package org.wendroff.internal.rule;

import java.util.List;
import java.util.Optional;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.precision.Confirmation;
import org.wendroff.value.Complex;
import org.wendroff.value.Scaled;

/** Builds a rule in a field. It has its polynomial, and nodes only if they are fractions. */
record ExactRules<T>(RuleConstruction construction, ExactRun<T> run) {
    Draft<T> build() {
        RuleGeometry geometry = construction.geometry();
        Recurrence<T> matrix = construction.exactMatrix(run);
        Optional<Scaled<T>> mass = construction.exactMass(run);
        Optional<Nodes<T>> nodes =
                mass.flatMap(total -> geometry.rationalNodes(run, matrix).map(unit -> unit.times(run.wide(), total)));
        List<Complex<Scaled<T>>> polynomial = geometry.polynomial(run, matrix);
        return new Draft<>(
                matrix,
                formula -> Confirmation.asComputed(run.numbers(), matrix)
                        .confirmAll(its -> formula.of(run.numbers(), its)),
                nodes,
                mass,
                Optional.of(polynomial),
                run.wide().zero(),
                check -> check.ofExact(run, matrix, polynomial));
    }
}
