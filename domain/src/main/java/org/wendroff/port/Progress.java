package org.wendroff.port;

import java.util.function.BooleanSupplier;

/** Hears how long work is going, and may stop it. Both methods are called often, and from several threads at once. */
public interface Progress {
    /** Hears nothing and never cancels. */
    Progress NONE = new Progress() {};

    /** Reports that {@code done} of the {@code total} steps of a stage, such as {@code "check"}, are complete. */
    default void advanced(String stage, long done, long total) {}

    /**
     * Returns whether to stop. The solver then throws a {@link java.util.concurrent.CancellationException}, as it does
     * when the calling thread is interrupted, whose flag stays set.
     */
    default boolean isCancelled() {
        return false;
    }

    /** Returns a listener that hears nothing, and cancels once the condition holds. */
    static Progress cancelledWhen(BooleanSupplier condition) {
        return new Progress() {
            @Override
            public boolean isCancelled() {
                return condition.getAsBoolean();
            }
        };
    }
}
