package org.wendroff.io.plot;

import java.math.MathContext;
import java.util.List;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Unit;

/** What a figure's spectra are measured in. Frequencies are drawn as they were given, not as their eigenvalues. */
record Axis(Unit unit) {
    private static final int DIGITS = 40;

    /** The frequencies, or else the points themselves. */
    List<Real> places(List<? extends Real> eigenvalues) {
        if (unit == Unit.EIGENVALUES || unit.isAngle()) {
            return List.copyOf(eigenvalues);
        }
        Rational one = unit.toEigenvalue(Rational.ONE).approximate(4 * DIGITS);
        return eigenvalues.stream()
                .<Real>map(point -> Rational.of(point.approximate(4 * DIGITS)
                        .abs()
                        .divide(one)
                        .toDecimal(DIGITS)
                        .sqrt(new MathContext(DIGITS))))
                .toList();
    }

    /** The labels of a circle's four ticks. */
    List<String> quarters() {
        return switch (unit) {
            case DEGREES -> List.of("0°", "90°", "180°", "270°");
            case TURNS -> List.of("0", "1/4", "1/2", "3/4");
            default -> List.of("0", "$π$/2", "$π$", "3$π$/2");
        };
    }

    String label() {
        return unit.isAngle()
                ? "angle in radians"
                : unit == Unit.EIGENVALUES ? "eigenvalue" : "frequency in " + (unit == Unit.HERTZ ? "Hz" : unit);
    }
}
