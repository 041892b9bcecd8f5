package org.wendroff.port.kernel;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.Progress;

/** The threads, the progress and the cancellation of one piece of work. It is safe to share among threads. */
public final class Parallelism {
    /** The arithmetic steps that are worth a task of their own. */
    private static final int CHUNK = 4096;

    /** The parallel loop that this thread is serving, if any. */
    private static final ThreadLocal<@Nullable Loop> CURRENT = new ThreadLocal<>();

    private final int threads;
    private final Progress progress;

    /** Works on the caller's thread and at most {@code threads − 1} of the common pool. */
    public Parallelism(int threads, Progress progress) {
        this.threads = threads;
        this.progress = progress;
    }

    /** Returns the same threads and cancellation without reports, for steps too small or too many to be stages. */
    public Parallelism quietly() {
        return new Parallelism(threads, Progress.cancelledWhen(progress::isCancelled));
    }

    /**
     * Throws a {@link CancellationException} if the work is cancelled, this thread is interrupted, or another task of its
     * loop has failed.
     */
    public void checkpoint() {
        Loop loop = CURRENT.get();
        if (progress.isCancelled() || Thread.currentThread().isInterrupted() || (loop != null && loop.hasFailed())) {
            throw new CancellationException("the work was cancelled");
        }
    }

    /** Starts a stage, and returns what to call with each amount of it that gets done. */
    public LongConsumer stage(String name, long total) {
        AtomicLong done = new AtomicLong();
        return amount -> {
            progress.advanced(name, done.addAndGet(amount), total);
            checkpoint();
        };
    }

    /** Runs tasks 0 … count − 1 on this thread and the common pool. They start in order, so one may wait for an earlier. */
    public void forEach(int count, IntConsumer task) {
        var loop = new Loop(count, task, CURRENT.get());
        for (int helper = 1; helper < Math.min(threads, count); helper++) {
            ForkJoinPool.commonPool().execute(loop::serve);
        }
        loop.serve();
        loop.finish();
    }

    /** Returns a list of results, computed in parallel as a stage of this name, each of which takes about this many arithmetic steps. */
    public <R> List<R> tabulate(String stage, int count, long stepsEach, IntFunction<R> entry) {
        if (count * stepsEach <= CHUNK) {
            checkpoint();
            return Lists.tabulate(count, entry);
        }
        int chunk = (int) Math.max(1, CHUNK / stepsEach);
        var done = stage(stage, count);
        int chunks = (count + chunk - 1) / chunk;
        List<List<R>> parts = Lists.filled(chunks, List.of());
        forEach(chunks, c -> {
            parts.set(c, Lists.tabulate(Math.min(chunk, count - c * chunk), i -> entry.apply(c * chunk + i)));
            done.accept(parts.get(c).size());
        });
        return Lists.flatten(parts);
    }

    /** The number of eigenvalues before each of so many points, for a matrix of this order. */
    int[] count(int points, int order, IntFunction<Integer> count) {
        return tabulate("counting eigenvalues", points, order, count).stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private final class Loop {
        private final int count;
        private final IntConsumer task;
        private final @Nullable Loop outer;
        private final AtomicInteger next = new AtomicInteger();
        private final CountDownLatch remaining;
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Loop(int count, IntConsumer task, @Nullable Loop outer) {
            this.count = count;
            this.task = task;
            this.outer = outer;
            this.remaining = new CountDownLatch(count);
        }

        boolean hasFailed() {
            return failure.get() != null || (outer != null && outer.hasFailed());
        }

        void serve() {
            Loop before = CURRENT.get();
            CURRENT.set(this);
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                try {
                    if (failure.get() == null) {
                        checkpoint();
                        task.accept(i);
                    }
                } catch (RuntimeException | Error e) {
                    failure.compareAndSet(null, e);
                } finally {
                    remaining.countDown();
                }
            }
            CURRENT.set(before);
        }

        void finish() {
            try {
                remaining.await();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                failure.compareAndSet(null, new CancellationException("the work was interrupted"));
            }
            Throwable thrown = failure.get();
            if (thrown instanceof Error error) {
                throw error;
            }
            if (thrown instanceof RuntimeException exception) {
                throw exception;
            }
        }
    }
}
