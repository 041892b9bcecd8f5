package org.wendroff.problem;

import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/**
 * How far each value may move so that a solution exists. Nothing moves without need, except that a leading point within
 * rounding of a node becomes that node.
 *
 * @param kind how to read the amount
 * @param amount the distance in the spectrum's unit, or the fraction of each value; 0 for the other kinds
 */
public record Tolerance(Kind kind, Rational amount) {
    /** Nothing moves. */
    public static final Tolerance NONE = new Tolerance(Kind.NONE, Rational.ZERO);

    /** The rounding that an eigensolver in doubles leaves: 4 · max(n, 16) · 2^−52, times max|x| on the line. */
    public static final Tolerance AUTO = new Tolerance(Kind.AUTO, Rational.ZERO);

    /** The ways to state a tolerance. */
    public enum Kind {
        /** See {@link Tolerance#NONE}. */
        NONE,
        /** See {@link Tolerance#AUTO}. */
        AUTO,
        /** A distance. */
        ABSOLUTE,
        /** A fraction of each value's magnitude. */
        RELATIVE
    }

    /** Checks that the amount is not negative, that only a distance or a fraction has one, and that a fraction is below 1. */
    public Tolerance {
        if (amount.signum() < 0) {
            throw new InvalidInputException("a tolerance cannot be negative, as " + amount.toLiteral() + " is");
        }
        if ((kind == Kind.NONE || kind == Kind.AUTO) && amount.signum() != 0) {
            throw new InvalidInputException("a tolerance of the kind " + kind + " takes no amount");
        }
        if (kind == Kind.RELATIVE && amount.compareTo(Rational.ONE) >= 0) {
            throw new InvalidInputException("a relative tolerance must be below 100%");
        }
    }

    /**
     * Reads {@code none}, {@code auto}, a distance such as {@code 1e-6}, or a percentage such as {@code 0.5%}.
     *
     * @throws InvalidInputException if the text is none of these
     */
    public static Tolerance parse(String text) {
        String word = text.strip();
        if (word.equalsIgnoreCase("auto") || word.equalsIgnoreCase("none")) {
            return word.equalsIgnoreCase("auto") ? AUTO : NONE;
        }
        return word.endsWith("%")
                ? new Tolerance(
                        Kind.RELATIVE,
                        Rational.parse(word.substring(0, word.length() - 1)).divide(Rational.of(100)))
                : new Tolerance(Kind.ABSOLUTE, Real.parse(word).approximate(64));
    }

    /** Returns the text that {@link #parse} reads. */
    @Override
    public String toString() {
        return switch (kind) {
            case NONE -> "none";
            case AUTO -> "auto";
            case ABSOLUTE -> amount.toLiteral();
            case RELATIVE -> amount.multiply(Rational.of(100)).toLiteral() + "%";
        };
    }
}
