package org.wendroff.internal.repair;

import java.util.List;
import java.util.Optional;
import org.wendroff.internal.chart.Layout;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.Precision;
import org.wendroff.problem.Problem;
import org.wendroff.spectrum.Cone;
import org.wendroff.spectrum.Obstruction;

/** The verdict on interlacing. */
public final class Repair {
    private Repair() {}

    public static Repaired of(Problem problem, Precision<?> precision) {
        Optional<Obstruction> found = problem.leading().isEmpty()
                ? Cone.obstruction(problem.spectrum())
                : Cone.obstruction(problem.spectrum(), Lists.last(problem.leading()));
        if (found.isPresent()) {
            throw new Unsolvable(found.get().reason(), found, Optional.empty());
        }
        return new Repaired(new Layout(problem), Optional.empty(), List.of());
    }
}
