package org.wendroff.value;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What is wrong, and what would help: the content of a failure or of a warning.
 *
 * @param cause a sentence in the user's terms, without advice
 * @param remedies alternatives, the most promising first; often none
 */
public record Diagnosis(String cause, List<Remedy> remedies) {
    /** Copies the list. */
    public Diagnosis {
        remedies = List.copyOf(remedies);
    }

    /** Returns the diagnosis with this cause and these remedies. */
    public static Diagnosis of(String cause, Remedy... remedies) {
        return new Diagnosis(cause, List.of(remedies));
    }

    /** Returns the cause, followed by "try" and the remedies in this wording. */
    public String text(Function<? super Remedy, String> wording) {
        return remedies.isEmpty()
                ? cause
                : remedies.stream().map(wording).collect(Collectors.joining(", or ", cause + "; try ", ""));
    }

    /** Returns the text in the terms of the Java API. */
    @Override
    public String toString() {
        return text(Remedy::describe);
    }
}
