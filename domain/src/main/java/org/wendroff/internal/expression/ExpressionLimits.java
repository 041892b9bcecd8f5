package org.wendroff.internal.expression;

import java.util.concurrent.CancellationException;
import org.wendroff.value.InvalidInputException;

/** The bounds on an expression. Each is tested before the work that it bounds. */
final class ExpressionLimits {
    static final int NESTING = 100;

    private static final int DEGREE = 10_000;
    private static final int EXPANDED_DEGREE = 300;
    private static final int BITS = 700_000;
    private static final int OPERATIONS = 500;
    /** In products of 64-bit words: a few seconds. */
    private static final double WORK = 4e8;

    private ExpressionLimits() {}

    static void requireDegree(long degree) {
        require(degree <= DEGREE, "a degree", DEGREE + "");
    }

    /** A sum needs the coefficients, which a product of families does not. */
    static void requireExpandable(long degree) {
        require(degree <= EXPANDED_DEGREE, "the degree of a polynomial that must be expanded", EXPANDED_DEGREE + "");
    }

    static void requireBits(double bits) {
        require(bits <= BITS, "a number", "200,000 digits");
    }

    static void requireOperations(int depth) {
        require(depth <= OPERATIONS, "a chain of operations on irrational numbers", OPERATIONS + "");
    }

    /** So many operations on fractions of this length. */
    static void requireWork(double operations, double bits) {
        require(operations * Math.pow(1 + bits / 64, 2) <= WORK, "the work on the coefficients", "a few seconds");
    }

    /** Zeros are found and compared before any solver is at work, so only an interrupt can stop that. */
    static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the work was cancelled");
        }
    }

    private static void require(boolean holds, String what, String limit) {
        if (!holds) {
            throw new InvalidInputException(what + " passes the limit of " + limit);
        }
    }
}
