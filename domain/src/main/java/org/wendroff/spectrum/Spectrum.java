package org.wendroff.spectrum;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wendroff.expression.Expression;
import org.wendroff.expression.Polynomial;
import org.wendroff.internal.digits.Decimals;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Limits;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Unit;

/**
 * Exact points on the line or on the unit circle, in ascending order. It remembers the order and the unit in which they
 * were given. A point may repeat: no matrix has such a spectrum, but a tolerance can part the copies.
 *
 * <p>Every factory throws an {@link InvalidInputException} if there are no values, too many, or one it cannot take.
 */
public abstract sealed class Spectrum {
    private final Unit unit;
    private final List<Real> given;
    private final List<Real> points;
    private final int[] positions;
    private final Optional<Polynomial> polynomial;

    private Spectrum(Unit unit, List<? extends Real> values, Optional<Polynomial> polynomial) {
        this.polynomial = polynomial;
        if (values.isEmpty() && polynomial.isEmpty()) {
            throw new InvalidInputException("a spectrum needs at least one value");
        }
        if (values.size() > Limits.values()) {
            throw new InvalidInputException(
                    "a spectrum of " + values.size() + " values passes the limit of " + Limits.values());
        }
        this.unit = unit;
        this.given = List.copyOf(values);
        List<Real> unsorted = Lists.map(given, unit::toEigenvalue);
        Integer[] order = new Integer[given.size()];
        Arrays.setAll(order, i -> i);
        Arrays.sort(order, (i, j) -> unsorted.get(i).compareTo(unsorted.get(j)));
        this.positions = new int[order.length];
        Arrays.setAll(positions, i -> order[i]);
        this.points = Lists.map(Arrays.asList(order), unsorted::get);
    }

    /** Returns the eigenvalues that these literals or expressions spell, such as {@code "0.1"}, {@code "3/2"} or {@code "sqrt(2)"}. */
    public static Line line(String... values) {
        return line(Unit.EIGENVALUES, Arrays.stream(values).map(Spectrum::parse).toList());
    }

    private static Real parse(String text) {
        return text.contains("(") || text.contains("[") ? Expression.parse(text).real() : Real.parse(text);
    }

    /** Returns the zeros of a polynomial in x. If some are not real, it has no points, and a solver finds no solution. */
    public static Line line(Polynomial polynomial) {
        requireVariable(polynomial, false);
        return new Line(Unit.EIGENVALUES, polynomial.zeros().orElse(List.of()), Optional.of(polynomial));
    }

    /** Returns the zeros of a polynomial in z, in radians. If some are off the circle, it has no points, and a solver finds no solution. */
    public static Circle circle(Polynomial polynomial) {
        requireVariable(polynomial, true);
        return new Circle(Unit.RADIANS, polynomial.zeros().orElse(List.of()), Optional.of(polynomial));
    }

    private static void requireVariable(Polynomial polynomial, boolean onCircle) {
        if (polynomial.isOnCircle() != onCircle) {
            throw new InvalidInputException(
                    "a polynomial in x stands for points on the line, and one in z for points on the circle");
        }
    }

    /** Returns these doubles as eigenvalues, each at its exact binary value. */
    public static Line line(double... values) {
        return line(Unit.EIGENVALUES, values);
    }

    /** Returns the eigenvalues that these doubles stand for, in a unit of the line. */
    public static Line line(Unit unit, double... values) {
        return line(unit, RationalField.exactly(values));
    }

    /** Returns the eigenvalues that these values stand for, in a unit of the line. */
    public static Line line(Unit unit, List<? extends Real> values) {
        if (unit.isAngle()) {
            throw new InvalidInputException(unit + " measure angles on the circle, not points on the line");
        }
        return new Line(unit, values, Optional.empty());
    }

    /** Returns the points at the radians that these literals spell, such as {@code "4pi/3"}, in any winding. */
    public static Circle circle(String... radians) {
        return circle(Unit.RADIANS, Arrays.stream(radians).map(Spectrum::parse).toList());
    }

    /** Returns the points at these radians, each at its exact binary value, in any winding. */
    public static Circle circle(double... radians) {
        return circle(Unit.RADIANS, radians);
    }

    /** Returns the points at these angles, each at its exact binary value. */
    public static Circle circle(Unit unit, double... angles) {
        return circle(unit, RationalField.exactly(angles));
    }

    /** Returns the points at these angles. For complex points, pass {@link Real#angleOf} each, in radians. */
    public static Circle circle(Unit unit, List<? extends Real> angles) {
        if (!unit.isAngle()) {
            throw new InvalidInputException(unit + " is a unit of the line, not of angles on the circle");
        }
        return new Circle(unit, angles, Optional.empty());
    }

    /** Returns a spectrum on the circle if the unit is one of angles, and on the line otherwise. */
    public static Spectrum of(Unit unit, List<? extends Real> values) {
        return unit.isAngle() ? circle(unit, values) : line(unit, values);
    }

    /** A walk that has yet to be taken. */
    abstract Interlacing interlacing();

    /** Returns the number of points, or the degree of a polynomial. */
    public final int size() {
        return points.isEmpty() ? polynomial.orElseThrow().degree() : points.size();
    }

    /** Returns the polynomial whose zeros these are, if it was given so. */
    public final Optional<Polynomial> polynomial() {
        return polynomial;
    }

    /** Returns the eigenvalues, ascending; on the circle, their radians in [0, 2π). */
    public final List<Real> points() {
        return points;
    }

    /** Returns the unit of {@link #given}. */
    public final Unit unit() {
        return unit;
    }

    /** Returns the values in the order and the unit in which they were given. */
    public final List<Real> given() {
        return given;
    }

    /** Returns the index in {@link #given} of the point with this index in {@link #points}. */
    public final int position(int index) {
        return positions[index];
    }

    /** Returns, for a message, the point with this index in {@link #points} as it was given; a double in its short form. */
    public final String label(int index) {
        Real value = given.get(positions[index]);
        String literal = value.toLiteral();
        double nearest = value.doubleValue();
        boolean isDouble = Double.isFinite(nearest) && Rational.of(nearest).equals(value);
        return isDouble && literal.length() > 24 ? Decimals.format(BigDecimal.valueOf(nearest)) : literal;
    }

    /** Two spectra are equal if they were given as the same values, in the same order and unit. */
    @Override
    @SuppressWarnings("exports") // The annotation is not needed at run time.
    public final boolean equals(@Nullable Object other) {
        return other instanceof Spectrum that && unit == that.unit && given.equals(that.given);
    }

    @Override
    public final int hashCode() {
        return Objects.hash(unit, given);
    }

    @Override
    public final String toString() {
        return polynomial.isPresent()
                ? "the zeros of " + polynomial.get()
                : given.stream().map(Real::toLiteral).collect(Collectors.joining(", ", "{", "} " + unit));
    }

    /** The spectrum of a Jacobi matrix. */
    public static final class Line extends Spectrum {
        private Line(Unit unit, List<? extends Real> values, Optional<Polynomial> polynomial) {
            super(unit, values, polynomial);
        }

        @Override
        Interlacing interlacing() {
            return new LineInterlacing(this);
        }
    }

    /** The spectrum of a CMV matrix. */
    public static final class Circle extends Spectrum {
        private Circle(Unit unit, List<? extends Real> values, Optional<Polynomial> polynomial) {
            super(unit, values, polynomial);
        }

        @Override
        Interlacing interlacing() {
            return new CircleInterlacing(this);
        }
    }
}
