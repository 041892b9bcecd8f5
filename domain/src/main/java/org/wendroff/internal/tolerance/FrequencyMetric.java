package org.wendroff.internal.tolerance;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.problem.Problem;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Unit;

/** Positive values on the line whose eigenvalues go with their squares. */
public final class FrequencyMetric extends EigenvalueMetric {
    private final Unit unit;

    public FrequencyMetric(Problem problem) {
        super(problem);
        this.unit = problem.spectrum().unit();
    }

    /**
     * An eigensolver's rounding δ of ω² is δ / 2ω of a frequency, while that is below ω / 2. It may be all that a free
     * chain has in the place of its 0.
     */
    @Override
    Rational roundingAt(Rational size) {
        Rational ofSquare = rounding.multiply(scale);
        return size.signum() == 0 || (hasRigidMode && size.multiply(size).compareTo(ofSquare) <= 0)
                ? size
                : RationalField.min(ofSquare.divide(size.scale(1)), size.scale(-1));
    }

    @Override
    public Rational linearReach(Real value) {
        return RationalField.min(reach(value), at(value).scale(-1));
    }

    @Override
    public Rational slope(Real value) {
        Rational f = at(value);
        return f.signum() == 0
                ? Rational.ONE
                : eigenvalue(f)
                        .multiply(f.scale(1).subtract(linearReach(value)))
                        .divide(f.multiply(f));
    }

    @Override
    public Rational largestShift(Real value) {
        Rational f = at(value);
        Rational ratio = f.signum() == 0 ? f : reach(value).divide(f);
        return eigenvalue(f).multiply(ratio).multiply(ratio.add(Rational.of(2)));
    }

    private Rational eigenvalue(Rational frequency) {
        return unit.toEigenvalue(frequency).approximate(64);
    }

    /** Frequencies stay positive. Whatever order fits above 0 also fits above half the lowest. */
    @Override
    Optional<Rational> floor(List<MovablePoint> points) {
        return Optional.of(
                Collections.min(Lists.map(points, point -> point.origin)).scale(-1));
    }
}
