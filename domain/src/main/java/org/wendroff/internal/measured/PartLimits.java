package org.wendroff.internal.measured;

import java.util.List;
import java.util.Optional;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.problem.Model;
import org.wendroff.problem.Prior;
import org.wendroff.value.Rational;

/** The values that one part may take. A fixed part has only the model's. */
record PartLimits(Optional<Rational> least, Optional<Rational> most) {
    /** Those of the masses and then of the springs, or of so many entries of a matrix. */
    static List<PartLimits> of(Prior prior, int size) {
        List<PartLimits> limits = Lists.filled(size, new PartLimits(Optional.empty(), Optional.empty()));
        int n = prior.model().order();
        for (Prior.Bound bound : prior.bounds()) {
            limits.set(
                    bound.index() + (bound.part() == Prior.Part.MASS ? 0 : n),
                    new PartLimits(bound.least().filter(least -> least.signum() > 0), bound.most()));
        }
        prior.fixed().ifPresent(part -> {
            Model.ChainWithEnds chain = prior.model().asChain().orElseThrow();
            List<Rational> values = part == Prior.Part.MASS ? chain.masses() : chain.springs();
            for (int i = 0; i < values.size(); i++) {
                limits.set(
                        i + (part == Prior.Part.MASS ? 0 : n),
                        new PartLimits(Optional.of(values.get(i)), Optional.of(values.get(i))));
            }
        });
        return limits;
    }

    boolean isFixed() {
        return least.isPresent() && least.equals(most);
    }

    /** The nearest value within the limits. */
    Rational clamp(Rational value) {
        Rational raised = RationalField.larger(value, least.orElse(value));
        return RationalField.min(raised, most.orElse(raised));
    }
}
