package org.wendroff.internal.rule;

import org.jspecify.annotations.Nullable;
import org.wendroff.value.Rational;

/** No rule with real nodes and positive weights exists, or so it seems at one precision. */
public final class NoRule extends RuntimeException {
    /** The rounded value that should have been positive; null if the verdict is certain. */
    private final transient @Nullable Rational evidence;

    /** A verdict that is certain. */
    public NoRule(String reason) {
        this(reason, null);
    }

    NoRule(String reason, @Nullable Rational evidence) {
        super(reason);
        this.evidence = evidence;
    }

    /** The verdict on a measure that has too few points. */
    public static NoRule tooFewPoints(int points, int needed) {
        return new NoRule(
                points == 0
                        ? "the measure has no point of positive weight"
                        : "the measure has only " + count(points, "point") + ", but this rule needs " + needed);
    }

    /** Such as "1 node" or "2 nodes". */
    public static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    String reason() {
        return String.valueOf(getMessage());
    }

    boolean isCertain() {
        return evidence == null;
    }

    /** Whether another run has found the same value at the same place, which rounding would not explain. */
    boolean agreesWith(NoRule other) {
        return evidence != null
                && other.evidence != null
                && reason().equals(other.reason())
                && evidence.subtract(other.evidence).abs().scale(24).compareTo(evidence.abs()) < 0;
    }
}
