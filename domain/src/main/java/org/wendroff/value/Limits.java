package org.wendroff.value;

/** The bounds on input and output. Passing one raises an {@link InvalidInputException}; later releases may raise them. */
public final class Limits {
    private Limits() {}

    /** Returns the most values in one spectrum. */
    public static int values() {
        return 1_000_000;
    }

    /** Returns the most decimal digits of precision. */
    public static int digits() {
        return 100_000;
    }

    /** Returns the most characters in one literal. */
    public static int literalLength() {
        return 250_000;
    }

    /** Returns the largest magnitude of a literal's decimal exponent. */
    public static int exponent() {
        return 100_000;
    }

    /** Returns the largest order for results with about n² entries: dense matrices, polynomials and their zeros. */
    public static int denseOrder() {
        return 2_000;
    }
}
