package org.wendroff.service;

import java.util.List;
import java.util.Optional;
import org.wendroff.expression.Expression;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Structure;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Unit;

/**
 * The reflection of a symmetric problem. A point that moves takes its image along, so that the problem stays symmetric.
 *
 * @param sum that of a point and its image, in the unit of the input
 */
record Mirror(Axis axis, Rational sum) {
    static final String PINNED = "the symmetry holds this point in place";

    private static final int BITS = 128;

    /** An irrational spectrum's centre is taken for the shortest decimal within this part of its width. */
    private static final double CENTRE_ACCURACY = 1e-13;

    /** Nothing if the problem is not symmetric, or is in frequencies, whose images are irrational. */
    static Optional<Mirror> of(Problem problem) {
        var axis = new Axis(problem.spectrum().unit());
        List<Real> nodes = problem.spectrum().points();
        if (problem.structure(Structure.Symmetric.class).isEmpty() || nodes.isEmpty()) {
            return Optional.empty();
        }
        return switch (axis.unit()) {
            case EIGENVALUES -> Optional.of(new Mirror(axis, sum(nodes.get(0), nodes.get(nodes.size() - 1))));
            case RADIANS -> Optional.of(new Mirror(axis, Rational.ZERO));
            case DEGREES, TURNS -> Optional.of(new Mirror(axis, Rational.of(Math.round(axis.turn()))));
            case HERTZ, RADIANS_PER_SECOND -> Optional.empty();
        };
    }

    private static Rational sum(Real first, Real last) {
        if (first instanceof Rational low && last instanceof Rational high) {
            return low.add(high);
        }
        double sum = first.approximate(BITS).add(last.approximate(BITS)).doubleValue();
        double within = CENTRE_ACCURACY * (last.doubleValue() - first.doubleValue());
        return Double.isFinite(sum) && Double.isFinite(within) && within > 0
                ? Rational.parse(Axis.shortest(sum, within))
                : Rational.ZERO;
    }

    double image(double place) {
        return sum.doubleValue() - place;
    }

    /** The exact image of a value. */
    String image(String literal) {
        Real value = Expression.parse(literal).real();
        if (value instanceof Rational plain) {
            return sum.subtract(plain).toLiteral();
        }
        if (sum.signum() != 0) {
            return sum.toLiteral() + "-(" + literal + ")";
        }
        return Axis.isExact(value) ? value.negate().toLiteral() : "-(" + literal + ")";
    }

    /** The point that is its own image. The circle has two, and this is the one nearer to a place. */
    String fixedPoint(double place) {
        if (axis.unit().isAngle() && axis.distance(place, 0) < axis.turn() / 4) {
            return "0";
        }
        return axis.unit() == Unit.RADIANS ? "pi" : sum.scale(-1).toLiteral();
    }
}
