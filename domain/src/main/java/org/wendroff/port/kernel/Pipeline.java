package org.wendroff.port.kernel;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;

/**
 * Lets sweeps over the same coefficients run at once: each may work at a position as soon as the one before it has left.
 * The result does not depend on the number of threads.
 */
public final class Pipeline {
    private static final int SPINS_BEFORE_YIELDING = 200;

    /** How many positions a paced sweep takes between words with its neighbours. */
    private static final int STRIDE = 32;

    private final Parallelism parallelism;
    private final AtomicIntegerArray left;

    private Pipeline(Parallelism parallelism, int sweeps) {
        this.parallelism = parallelism;
        this.left = new AtomicIntegerArray(sweeps);
    }

    /** One sweep, which calls {@link #await} before it reads and {@link #leave} after it writes. */
    public interface Sweep {
        /** Runs the sweep with this index, counted from 0. */
        void run(Pipeline pipeline, int index);
    }

    /** Adds so many nodes, in batches of one sweep each, and reports the progress. */
    public static void run(Parallelism parallelism, int nodes, int batch, Sweep sweep) {
        run(parallelism, nodes, nodes, batch, sweep);
    }

    /** Does the same for sweeps that end below the position {@code order}. */
    public static void run(Parallelism parallelism, int nodes, int order, int batch, Sweep sweep) {
        var pipeline = new Pipeline(parallelism, (nodes + batch - 1) / batch);
        LongUnaryOperator work = added -> Math.min(added, order) * Math.max(added, 2 * added - order);
        var done = parallelism.stage("coefficients", work.applyAsLong(nodes));
        IntConsumer task = index -> {
            sweep.run(pipeline, index);
            pipeline.leave(index, Integer.MAX_VALUE);
            long first = (long) index * batch;
            long end = Math.min(nodes, first + batch);
            done.accept(work.applyAsLong(end) - work.applyAsLong(first));
        };
        if (order < 64) {
            IntStream.range(0, pipeline.left.length()).forEach(task);
        } else {
            parallelism.forEach(pipeline.left.length(), task);
        }
    }

    /** Does the waiting and the leaving for a sweep that calls this before each of its positions 0, 1, 2, …. */
    public void pace(int sweep, int position) {
        if (position % STRIDE == 0) {
            leave(sweep, position);
            await(sweep, position + STRIDE);
        }
    }

    /** Waits until the sweep before this one has left every position below {@code end}. */
    public void await(int sweep, int end) {
        parallelism.checkpoint();
        for (int spins = 0; sweep > 0 && left.get(sweep - 1) < end; spins++) {
            if (spins < SPINS_BEFORE_YIELDING) {
                Thread.onSpinWait();
            } else {
                parallelism.checkpoint();
                LockSupport.parkNanos(20_000);
            }
        }
    }

    /** Declares that this sweep has left every position below {@code end}. */
    public void leave(int sweep, int end) {
        left.set(sweep, end);
    }
}
