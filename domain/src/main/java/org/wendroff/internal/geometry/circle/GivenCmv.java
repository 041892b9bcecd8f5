package org.wendroff.internal.geometry.circle;

import java.util.Collections;
import java.util.List;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.geometry.GivenMatrix;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.Quantities;
import org.wendroff.problem.Member;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;
import org.wendroff.value.Unit;

/**
 * A CMV matrix whose spectra are wanted.
 *
 * @param boundaries the direction of b_m for each order
 */
public record GivenCmv(Model.Cmv matrix, List<Integer> orders, Unit unit, List<Complex<Rational>> boundaries)
        implements GivenMatrix<Problem.Circle> {
    /** Without boundaries, each b_m is 1. */
    public GivenCmv {
        GivenMatrix.requireUnit(unit.isAngle(), unit, "CMV");
        orders = List.copyOf(orders);
        boundaries = boundaries.isEmpty()
                ? Collections.nCopies(orders.size(), new Complex<>(Rational.ONE, Rational.ZERO))
                : List.copyOf(boundaries);
        if (boundaries.size() != orders.size()) {
            throw new InvalidInputException(
                    "%d orders need as many boundaries, not %d".formatted(orders.size(), boundaries.size()));
        }
        if (boundaries.stream().anyMatch(b -> b.re().signum() == 0 && b.im().signum() == 0)) {
            throw new InvalidInputException("a boundary is a point of the unit circle, which 0 is not");
        }
    }

    @Override
    public Geometry geometry() {
        return Circle.GEOMETRY;
    }

    @Override
    public int order() {
        return matrix.order();
    }

    @Override
    public <T> Recurrence<T> recurrence(RoundedContext<T> context) {
        return CmvRecurrence.of(context, matrix)
                .closedBy(orders, Lists.map(boundaries, b -> CmvRecurrence.onCircle(context, b)));
    }

    @Override
    public <T> List<Quantities<T>> inUnit(RoundedContext<T> context, List<List<Scaled<T>>> eigenvalues) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        Scaled<T> radiansInOne = unit == Unit.RADIANS
                ? wide.one()
                : context.from(Real.piTimes(unit == Unit.TURNS ? Rational.of(2) : Rational.of(1, 180)));
        return Lists.map(
                eigenvalues,
                block -> Quantities.onScale(Lists.map(block, angle -> wide.divide(angle, radiansInOne)), wide.one()));
    }

    @Override
    public Problem.Circle problem(List<List<Rational>> spectra, Tolerance tolerance, Member member) {
        List<Spectrum.Circle> all = Lists.map(spectra, values -> Spectrum.circle(unit, values));
        return Problem.of(Lists.last(all), all.subList(0, orders.size()).toArray(Spectrum.Circle[]::new))
                .withTolerance(tolerance)
                .withMember(member);
    }
}
