package org.wendroff.app.command;

import org.jspecify.annotations.Nullable;
import org.wendroff.io.read.ProblemKeys;
import picocli.CommandLine.Option;

/** The options that say how to take a problem's values. Each overrides the key of its name. */
final class SettingOptions {
    @Option(names = "--circle", description = "The values lie on the unit circle, and the matrix is a CMV matrix.")
    boolean circle;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "On the circle: radians (default), degrees, turns or points. On the line: eigenvalues"
                    + " (default), or natural frequencies in hz or rad/s.")
    @Nullable
    String unit;

    @Option(
            names = "--precision",
            paramLabel = "P",
            description = "double (default), exact, symbolic, a number of digits, or NAME[:DIGITS] of any backend.")
    @Nullable
    String precision;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description =
                    "Lets each value move by at most T, by T%% of itself, or by an eigensolver's rounding (auto).")
    @Nullable
    String tolerance;

    @Option(
            names = "--chain",
            paramLabel = "KIND",
            description = "The model is a fixed-free chain of masses and springs.")
    @Nullable
    String chain;

    @Option(
            names = "--total-mass",
            paramLabel = "M",
            description = "The chain's mass (default: the reference's, or 1).")
    @Nullable
    String totalMass;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "default, or paper for the paper's algorithms step by step.")
    @Nullable
    String method;

    void applyTo(ProblemKeys keys) {
        set(keys, "geometry", circle ? "circle" : null);
        set(keys, "unit", unit);
        set(keys, "precision", precision);
        set(keys, "tolerance", tolerance);
        set(keys, "chain", chain);
        set(keys, "total_mass", totalMass);
        set(keys, "method", method);
    }

    private static void set(ProblemKeys keys, String key, @Nullable String value) {
        if (value != null) {
            keys.set(key, value, "--" + key.replace('_', '-'));
        }
    }
}
