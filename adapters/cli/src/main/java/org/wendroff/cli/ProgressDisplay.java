package org.wendroff.cli;

import java.time.Duration;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.wendroff.port.Progress;

/** A bar with the time left, on a terminal only, once the run has lasted long enough to need one. */
public final class ProgressDisplay implements Progress, AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMillis(1500);
    private static final int REFRESH_MILLIS = 200;
    private static final int WIDTH = 78;

    private final Console console;
    private final LongSupplier nanoTime;
    private final long start;
    private @Nullable ProgressBar bar;

    /** Makes the display, and starts its clock. */
    public ProgressDisplay(Console console, LongSupplier nanoTime) {
        this.console = console;
        this.nanoTime = nanoTime;
        this.start = nanoTime.getAsLong();
    }

    /** Returns whether this is the thread that draws the bar. No work is lost if it ends. */
    public static boolean draws(Thread thread) {
        return thread.getName().equals("ProgressBar");
    }

    /** A negative total stands for an unknown one. */
    @Override
    public void advanced(String stage, long done, long total) {
        if (console.canShowStatus() && nanoTime.getAsLong() - start > PATIENCE.toNanos()) {
            show(stage, done, total);
        }
    }

    private synchronized void show(String stage, long done, long total) {
        // Threads report a little out of order; a long way back is a new pass.
        if (bar != null && bar.getTaskName().equals(stage) && 2 * done >= bar.getCurrent()) {
            bar.maxHint(total).stepTo(Math.max(done, bar.getCurrent()));
            return;
        }
        close();
        bar = new ProgressBarBuilder()
                .setTaskName(stage)
                .setInitialMax(total)
                .startsFrom(done, Duration.ZERO)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(REFRESH_MILLIS)
                .setConsumer(new DelegatingProgressBarConsumer(console::showStatus, WIDTH))
                .build();
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.close();
            bar = null;
        }
    }
}
