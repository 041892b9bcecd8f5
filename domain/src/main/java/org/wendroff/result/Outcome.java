package org.wendroff.result;

import java.util.NoSuchElementException;
import java.util.Optional;
import org.wendroff.spectrum.Obstruction;
import org.wendroff.value.InvalidInputException;

/**
 * One of three honest answers. Bad input is none of them: it throws an {@link InvalidInputException}.
 *
 * @param <S> what success delivers
 */
public sealed interface Outcome<S> {
    /** Returns what success delivers, or throws a {@link NoSuchElementException} with the reason why there is none. */
    S orElseThrow();

    /** Returns the reason why there is no solution, or why the question is undecided; nothing on success. */
    default Optional<String> failure() {
        if (this instanceof NoSolution<S> none) {
            return Optional.of(none.reason());
        }
        return this instanceof Undecided<S> undecided ? Optional.of(undecided.reason()) : Optional.empty();
    }

    /**
     * A solution exists.
     *
     * @param value the solution or the analysis
     * @param <S> its type
     */
    record Solved<S>(S value) implements Outcome<S> {
        @Override
        public S orElseThrow() {
            return value;
        }
    }

    /**
     * No matrix has these spectra. Exactly one of the two kinds of evidence is present.
     *
     * @param reason a sentence that names the points at fault and, for a near miss, a tolerance that works
     * @param obstruction the points that repeat or fail to interlace
     * @param certificate a proof for several leading spectra that do interlace
     * @param <S> what success would have delivered
     */
    record NoSolution<S>(String reason, Optional<Obstruction> obstruction, Optional<Certificate> certificate)
            implements Outcome<S> {
        @Override
        public S orElseThrow() {
            throw new NoSuchElementException("no solution exists: " + reason);
        }
    }

    /**
     * This precision could not settle the question, or its result failed the check.
     *
     * @param reason a sentence that names the cause and what to try
     * @param digits the number of decimal digits to try, or 0 if it is the tolerance that must change
     * @param <S> what success would have delivered
     */
    record Undecided<S>(String reason, int digits) implements Outcome<S> {
        @Override
        public S orElseThrow() {
            throw new NoSuchElementException("undecided: " + reason);
        }
    }
}
