package org.wendroff.internal.rule;

import java.util.List;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** A measure whose coefficients are given. A rule is checked against those. */
public abstract class CoefficientSource implements RuleSource {
    private final RuleGeometry geometry;

    protected CoefficientSource(RuleGeometry geometry) {
        this.geometry = geometry;
    }

    /** The number of points that a matrix with these couplings gives weight to, if they are enough for the rule. */
    public static int points(RuleGeometry geometry, List<Rational> couplings) {
        int split = couplings.indexOf(Rational.ZERO);
        int points = (split < 0 ? couplings.size() : split) + 1;
        if (points < geometry.order()) {
            throw NoRule.tooFewPoints(points, geometry.order());
        }
        return points;
    }

    @Override
    public final <S> Scaled<S> miss(RoundedContext<S> context, Nodes<S> rule, Recurrence<S> rebuilt) {
        var run = new RoundedRun<>(context);
        return geometry.distance(run, rebuilt, matrix(run), geometry.degree());
    }

    @Override
    public final <S> boolean isMetBy(ExactRun<S> run, Recurrence<S> matrix) {
        return run.wide().isZero(geometry.distance(run, matrix, exactMatrix(run), geometry.degree()));
    }
}
