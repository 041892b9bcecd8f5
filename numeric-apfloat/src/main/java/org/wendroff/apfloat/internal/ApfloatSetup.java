package org.wendroff.apfloat.internal;

import java.util.concurrent.CompletableFuture;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;

/**
 * Starts Apfloat on a thread of its own. The initialisers of its context and its constants throw on an interrupted
 * thread, and their classes would then be lost to the whole JVM.
 */
final class ApfloatSetup {
    private static final long IN_MEMORY_BYTES = 1L << 26;

    private static final CompletableFuture<Apfloat> ZERO =
            CompletableFuture.supplyAsync(ApfloatSetup::start, task -> new Thread(task, "apfloat set-up").start());

    private ApfloatSetup() {}

    /** Returns when Apfloat is ready. An interrupt stays pending. */
    static void await() {
        ZERO.join();
    }

    private static Apfloat start() {
        // Above this size Apfloat keeps a number in a file, in the current folder.
        ApfloatContext context = ApfloatContext.getGlobalContext();
        context.setMemoryThreshold(Math.max(context.getMemoryThreshold(), IN_MEMORY_BYTES));
        return Apfloat.ZERO;
    }
}
