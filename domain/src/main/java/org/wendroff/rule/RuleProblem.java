package org.wendroff.rule;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.wendroff.internal.number.Lists;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Limits;
import org.wendroff.value.Real;
import org.wendroff.value.Unit;

/**
 * Asks for a quadrature rule of a measure: Gauss's on the line and Szegő's on the circle, unless nodes are fixed or the
 * rule is extended. It is immutable. Each method throws an {@link InvalidInputException} for a wish that contradicts another.
 */
public final class RuleProblem {
    private final Measure measure;
    private final int nodes;
    private final List<Real> fixed;
    private final boolean kronrod;
    private final Optional<Real> totalMass;

    private RuleProblem(Measure measure, int nodes, List<Real> fixed, boolean kronrod, Optional<Real> totalMass) {
        if (nodes < 1 || nodes > Limits.values()) {
            throw new InvalidInputException("a rule has from 1 to " + Limits.values() + " nodes, not " + nodes);
        }
        if (fixed.size() > Math.min(2, nodes)) {
            throw new InvalidInputException(
                    (nodes == 1 ? "a rule of 1 node can fix only that" : "a rule can fix one or two nodes") + ", not "
                            + fixed.size());
        }
        if (fixed.size() == 2 && fixed.get(0).compareTo(fixed.get(1)) == 0) {
            throw new InvalidInputException("the two fixed nodes are the same point");
        }
        if (kronrod && !fixed.isEmpty()) {
            throw new InvalidInputException("Kronrod's extension is that of a Gauss rule, which has no fixed nodes");
        }
        if (kronrod && measure.isOnCircle()) {
            throw new InvalidInputException("Kronrod's extension is for a measure on the line, not on the circle");
        }
        if (totalMass.isPresent() && totalMass.get().signum() <= 0) {
            throw new InvalidInputException(
                    "the total mass must be positive, not " + totalMass.get().toLiteral());
        }
        this.measure = measure;
        this.nodes = nodes;
        this.fixed = fixed;
        this.kronrod = kronrod;
        this.totalMass = totalMass;
    }

    /** Returns the problem of the rule with so many nodes. */
    public static RuleProblem of(Measure measure, int nodes) {
        return new RuleProblem(Objects.requireNonNull(measure), nodes, List.of(), false, Optional.empty());
    }

    /**
     * Returns the problem in which one or two of the nodes are these, as in Radau's and Lobatto's rules. On the circle
     * they are radians.
     */
    public RuleProblem withFixed(Real... points) {
        Unit unit = measure.isOnCircle() ? Unit.RADIANS : Unit.EIGENVALUES;
        return new RuleProblem(measure, nodes, Lists.map(List.of(points), unit::toEigenvalue), kronrod, totalMass);
    }

    /** Returns the problem of Kronrod's extension, which keeps the N Gauss nodes and adds N + 1. */
    public RuleProblem withKronrod() {
        return new RuleProblem(measure, nodes, fixed, true, totalMass);
    }

    /** Returns the problem whose weights sum to this, in place of the measure's own mass. */
    public RuleProblem withTotalMass(Real mass) {
        return new RuleProblem(measure, nodes, fixed, kronrod, Optional.of(mass));
    }

    /** Returns the measure. */
    public Measure measure() {
        return measure;
    }

    /** Returns N, the number of nodes before any extension. */
    public int nodes() {
        return nodes;
    }

    /** Returns the fixed nodes; on the circle, radians in [0, 2π). */
    public List<Real> fixed() {
        return fixed;
    }

    /** Returns whether Kronrod's extension is asked for. */
    public boolean isKronrod() {
        return kronrod;
    }

    /** Returns the sum that the weights are to have, if it is not the measure's mass. */
    public Optional<Real> totalMass() {
        return totalMass;
    }
}
