package org.wendroff.value;

/**
 * A change to a run that would help it, for each adapter to word in its own terms. Later releases may add kinds, for
 * which {@link #describe} will do.
 */
public sealed interface Remedy {
    /** Returns the remedy in the terms of the Java API, as the words that follow "try". */
    String describe();

    /**
     * More digits.
     *
     * @param digits the number of decimal digits to try
     */
    record MoreDigits(int digits) implements Remedy {
        @Override
        public String describe() {
            return digits + " digits";
        }
    }

    /** Arithmetic that rounds, at any number of digits, in place of an exact one. */
    record Rounding() implements Remedy {
        @Override
        public String describe() {
            return "a backend that rounds";
        }
    }

    /** Symbolic arithmetic. */
    record Symbols() implements Remedy {
        @Override
        public String describe() {
            return "a symbolic backend";
        }
    }

    /**
     * A tolerance that is known or likely to work.
     *
     * @param tolerance the text that {@code Tolerance.parse} reads
     */
    record WithTolerance(String tolerance) implements Remedy {
        @Override
        public String describe() {
            return "the tolerance " + tolerance;
        }
    }

    /** The accuracy of the values as a tolerance, which only their author knows. */
    record StatedAccuracy() implements Remedy {
        @Override
        public String describe() {
            return "the values' accuracy as a tolerance";
        }
    }

    /** Lifting the limits on the size of the work. */
    record NoSizeLimits() implements Remedy {
        @Override
        public String describe() {
            return "a solver without size limits";
        }
    }

    /** The default method, in place of the paper's. */
    record DefaultMethod() implements Remedy {
        @Override
        public String describe() {
            return "the default method";
        }
    }

    /** Posing the problem as one about a chain. */
    record AsChain() implements Remedy {
        @Override
        public String describe() {
            return "posing the problem as a chain";
        }
    }

    /** A fit to a model, with the accuracy of the values as the tolerance. */
    record WithModel() implements Remedy {
        @Override
        public String describe() {
            return "the most probable model, with the values' accuracy as the tolerance";
        }
    }

    /** Posing the values as the lowest modes of a larger model. */
    record AsLowestModes() implements Remedy {
        @Override
        public String describe() {
            return "posing the values as the lowest modes";
        }
    }
}
