package org.wendroff.value;

/** What the values of a spectrum measure. Tolerances and reported moves are in the same unit. */
public enum Unit {
    /** Eigenvalues on the line. */
    EIGENVALUES("eigenvalues"),
    /** Natural frequencies f, for the eigenvalues (2πf)². */
    HERTZ("hz"),
    /** Angular frequencies ω, for the eigenvalues ω². */
    RADIANS_PER_SECOND("rad/s"),
    /** Angles in radians. */
    RADIANS("radians"),
    /** Angles in degrees. */
    DEGREES("degrees"),
    /** Angles in whole turns. */
    TURNS("turns");

    private final String label;

    Unit(String label) {
        this.label = label;
    }

    /** Returns whether the values are angles, and so lie on the unit circle. */
    public boolean isAngle() {
        return this == RADIANS || this == DEGREES || this == TURNS;
    }

    /**
     * Returns the eigenvalue that a value in this unit stands for; for an angle, its radians in [0, 2π).
     *
     * @throws InvalidInputException if a frequency is negative, or π appears in degrees or turns
     */
    public Real toEigenvalue(Real value) {
        return switch (this) {
            case EIGENVALUES -> value;
            case HERTZ -> frequency(value).square().times(Rational.of(4), 2);
            case RADIANS_PER_SECOND -> frequency(value).square();
            case RADIANS -> reduce(value);
            case DEGREES -> reduce(rational(value).times(Rational.of(1, 180), 1));
            case TURNS -> reduce(rational(value).times(Rational.of(2), 1));
        };
    }

    private static Real frequency(Real value) {
        if (value.signum() < 0) {
            throw new InvalidInputException("the frequency " + value.toLiteral()
                    + " is not positive, as every natural frequency of a grounded chain is");
        }
        return value;
    }

    private Real rational(Real angle) {
        if (!(angle instanceof Transcendental)) {
            return angle;
        }
        throw new InvalidInputException(angle.toLiteral() + " is in radians, but the unit is " + label);
    }

    private static Real reduce(Real angle) {
        Real reduced = angle;
        if (!(Math.abs(angle.estimate()) < 16)) {
            int bits = Math.max(angle.approximate(8).exponent(), 0) + 16;
            Rational turns =
                    angle.approximate(bits).divide(Real.piTimes(Rational.of(2)).approximate(bits));
            reduced = angle.plusTurns(
                    turns.numerator().divide(turns.denominator()).negate());
        }
        while (reduced.signum() < 0) {
            reduced = reduced.plusTurns(1);
        }
        while (reduced.compareTo(Transcendental.TURN) >= 0) {
            reduced = reduced.plusTurns(-1);
        }
        return reduced;
    }

    /** Returns the unit's name on the command line and in files. */
    @Override
    public String toString() {
        return label;
    }
}
