package org.wendroff.service;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wendroff.result.Analysis;
import org.wendroff.result.Outcome;
import org.wendroff.result.Spectra;
import org.wendroff.rule.Rule;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Remedy;

/** Puts the domain's failures and warnings into the user's words. None reaches a report, a plot or a message by another way. */
final class Wording {
    private static final Map<Class<? extends Remedy>, String> OPTIONS = Map.of(
            Remedy.Rounding.class,
            "--precision 30, or any number of digits",
            Remedy.Symbols.class,
            "--precision symbolic",
            Remedy.StatedAccuracy.class,
            "--tolerance with the values' accuracy",
            Remedy.NoSizeLimits.class,
            "--no-limits",
            Remedy.DefaultMethod.class,
            "--method default",
            Remedy.AsChain.class,
            "--chain fixed-free",
            Remedy.AsLowestModes.class,
            "--lowest, if they are the lowest modes",
            Remedy.WithModel.class,
            "--nearest MODEL, with the values' accuracy as --tolerance");

    private Wording() {}

    /** A remedy as the option that applies it. */
    static String of(Remedy remedy) {
        if (remedy instanceof Remedy.MoreDigits more) {
            return "--precision " + more.digits();
        }
        if (remedy instanceof Remedy.WithTolerance with) {
            return "--tolerance " + with.tolerance();
        }
        return OPTIONS.getOrDefault(remedy.getClass(), remedy.describe());
    }

    static String of(InvalidInputException failure) {
        return failure.diagnosis().text(Wording::of);
    }

    static String of(PrecisionException failure) {
        return failure.diagnosis().text(Wording::of);
    }

    /** Why there is no solution or no verdict; nothing if the outcome is solved. */
    static Optional<String> refusal(Outcome<?> outcome) {
        return outcome.failure();
    }

    static List<String> warnings(Analysis<?> analysis) {
        return analysis.warnings();
    }

    static List<String> warnings(Rule<?> rule) {
        return rule.warnings();
    }

    static List<String> warnings(Spectra<?> spectra) {
        return spectra.warnings();
    }
}
