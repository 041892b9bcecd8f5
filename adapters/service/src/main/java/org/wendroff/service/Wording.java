package org.wendroff.service;

import java.util.List;
import java.util.Optional;
import org.wendroff.result.Analysis;
import org.wendroff.result.Outcome;
import org.wendroff.result.Spectra;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;

/** Puts the domain's failures and warnings into the user's words. None reaches a report, a plot or a message by another way. */
final class Wording {
    private Wording() {}

    static String of(InvalidInputException failure) {
        return String.valueOf(failure.getMessage());
    }

    static String of(PrecisionException failure) {
        return String.valueOf(failure.getMessage());
    }

    /** Why there is no solution or no verdict; nothing if the outcome is solved. */
    static Optional<String> refusal(Outcome<?> outcome) {
        return outcome.failure();
    }

    static List<String> warnings(Analysis<?> analysis) {
        return analysis.warnings();
    }

    static List<String> warnings(Spectra<?> spectra) {
        return spectra.warnings();
    }
}
