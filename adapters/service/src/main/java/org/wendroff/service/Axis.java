package org.wendroff.service;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.wendroff.result.Values;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Unit;

/** The axis along which the page places points, in the unit of the input. */
record Axis(Unit unit) {
    private static final int BITS = 64;

    String caption() {
        return switch (unit) {
            case EIGENVALUES -> "eigenvalue";
            case HERTZ -> "frequency in Hz";
            case RADIANS_PER_SECOND -> "angular frequency in rad/s";
            case RADIANS, DEGREES, TURNS -> "angle in " + unit;
        };
    }

    /** The length of the whole circle; 0 on the line. */
    double turn() {
        return unit.isAngle() ? place(2 * Math.PI) : 0;
    }

    /** Where an eigenvalue, or an angle in radians, lies. */
    double place(double eigenvalue) {
        return switch (unit) {
            case EIGENVALUES, RADIANS -> eigenvalue;
            case HERTZ -> Math.sqrt(Math.max(eigenvalue, 0)) / (2 * Math.PI);
            case RADIANS_PER_SECOND -> Math.sqrt(Math.max(eigenvalue, 0));
            case DEGREES -> Math.toDegrees(eigenvalue);
            case TURNS -> eigenvalue / (2 * Math.PI);
        };
    }

    List<Double> places(List<? extends Real> eigenvalues) {
        return eigenvalues.stream().map(value -> place(value.doubleValue())).toList();
    }

    List<Double> places(Values<?> eigenvalues) {
        return IntStream.range(0, eigenvalues.size())
                .mapToObj(i -> place(
                        eigenvalues.isInRange(i) && eigenvalues.get(i) instanceof Double plain
                                ? plain
                                : eigenvalues.approximate(i, BITS).doubleValue()))
                .toList();
    }

    /** The same point within one turn from a start; on the line, the place itself. */
    double wind(double place, double start) {
        return unit.isAngle() ? place - turn() * Math.floor((place - start) / turn()) : place;
    }

    /** The distance between two places, the short way round. */
    double distance(double a, double b) {
        return Math.abs(wind(a, b - turn() / 2) - b);
    }

    /** Whether a value's literal is the value itself, and not its first digits. */
    static boolean isExact(Real value) {
        return value instanceof Rational || value.overPi().isPresent();
    }

    /** The decimal with the fewest digits within a positive distance of a value. */
    static String shortest(double value, double within) {
        BigDecimal exact = BigDecimal.valueOf(value);
        for (int scale = (int) -Math.ceil(Math.log10(within)) - 1; ; scale++) {
            BigDecimal rounded = exact.setScale(scale, RoundingMode.HALF_EVEN).stripTrailingZeros();
            if (rounded.subtract(exact).abs().doubleValue() <= within) {
                return Math.abs(rounded.precision() - rounded.scale()) < 8
                        ? rounded.toPlainString()
                        : rounded.toString().replace("E+", "e").replace('E', 'e');
            }
        }
    }
}
