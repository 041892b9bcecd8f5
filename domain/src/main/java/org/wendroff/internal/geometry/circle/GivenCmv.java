package org.wendroff.internal.geometry.circle;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.digits.Decimals;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.geometry.GivenMatrix;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Fractions;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.precision.Quantities;
import org.wendroff.port.kernel.VerblunskyCoefficients;
import org.wendroff.problem.Member;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Remedy;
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
    public Recurrence<Rational> exactly() {
        var complexes = new Complexes<>(RationalField.INSTANCE);
        Function<Complex<Rational>, Complex<Scaled<Rational>>> scaled = z -> z.map(part -> new Scaled<>(part, 0));
        List<Rational> rhoSquared = Lists.map(matrix.alpha(), a -> Rational.ONE.subtract(complexes.norm(a)));
        if (!rhoSquared.equals(matrix.rhoSquared())
                || !Lists.concat(boundaries, List.of(matrix.boundary())).stream()
                        .allMatch(b -> complexes.norm(b).equals(Rational.ONE))) {
            throw new InvalidInputException(
                    "the matrix is unitary only to rounding, so it has no exact spectra", new Remedy.Rounding());
        }
        return CmvRecurrence.of(new VerblunskyCoefficients<>(
                        Lists.map(matrix.alpha(), scaled),
                        Lists.map(rhoSquared, rho -> new Scaled<>(rho, 0)),
                        scaled.apply(matrix.boundary())))
                .closedBy(orders, Lists.map(boundaries, scaled));
    }

    /** Rational multiples of π; or, in radians, the angles of rational points, whose half angles have rational tangents. */
    @Override
    public Optional<Problem.Circle> recognised(List<List<Rational>> values, Rational distance) {
        if (unit != Unit.RADIANS) {
            return Fractions.recognised(values, distance)
                    .map(exact -> problem(exact, Tolerance.NONE, new Member.Default()));
        }
        var digits = new MathContext(-distance.exponent() / 3 + 10);
        Rational pi = Rational.of(Decimals.pi(digits));
        Function<Rational, Optional<Real>> ofPi =
                angle -> Fractions.recognised(angle.divide(pi), distance).map(Real::piTimes);
        Function<Rational, Optional<Real>> ofPoint = angle -> {
            BigDecimal radians = angle.toDecimal(digits.getPrecision());
            return Fractions.recognised(Rational.of(Decimals.cos(radians, digits)), distance)
                    .flatMap(re -> Fractions.recognised(Rational.of(Decimals.sin(radians, digits)), distance)
                            .map(im -> Real.angleOf(new Complex<>(re, im))));
        };
        return Stream.of(ofPi, ofPoint)
                .flatMap(kind -> Lists.all(values, list -> Lists.all(list, kind)).stream())
                .findFirst()
                .map(angles -> posed(Lists.map(angles, list -> Spectrum.circle(unit, list))));
    }

    @Override
    public Problem.Circle withMember(Problem.Circle problem, Member member) {
        return problem.withMember(member);
    }

    private Problem.Circle posed(List<Spectrum.Circle> all) {
        return Problem.of(Lists.last(all), all.subList(0, orders.size()).toArray(Spectrum.Circle[]::new));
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
        return posed(Lists.map(spectra, values -> Spectrum.circle(unit, values)))
                .withTolerance(tolerance)
                .withMember(member);
    }
}
