package org.wendroff.examples.doubledouble;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.wendroff.port.Progress;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.port.kernel.Parallelism;

/** Prints the CPU time of a step of the generic line sweep and of the tuned one: on one thread, the best of ten turns. */
public final class SweepTiming {
    private static final int N = 2000;
    private static final int TURNS = 10;
    private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

    private SweepTiming() {}

    public static void main(String[] arguments) {
        var arithmetic = new DoubleDoubles();
        var oneThread = new Parallelism(1, Progress.NONE);
        double generic = Double.POSITIVE_INFINITY;
        double tuned = Double.POSITIVE_INFINITY;
        for (int turn = 0; turn < TURNS; turn++) {
            generic = Math.min(generic, nanosPerStep(Kernels.generic(arithmetic, oneThread)));
            tuned = Math.min(tuned, nanosPerStep(new DoubleDoubleKernels(arithmetic, oneThread)));
        }
        System.out.printf(
                Locale.ROOT, "generic %.0f ns, tuned %.0f ns: %.1f times as fast%n", generic, tuned, generic / tuned);
    }

    /** Equal weights at Chebyshev's nodes have γ_1 = 1/2, and then 1/4. */
    private static double nanosPerStep(Kernels<DD> kernels) {
        List<DD> nodes = IntStream.range(0, N)
                .mapToObj(j -> DD.of(-Math.cos(Math.PI * (j + 0.5) / N)))
                .toList();
        long start = CLOCK.getCurrentThreadCpuTime();
        List<DD> gamma =
                kernels.lineSweep(nodes, Collections.nCopies(N, DD.ONE)).gamma();
        long nanos = CLOCK.getCurrentThreadCpuTime() - start;
        if (!(Math.abs(gamma.get(N / 2).doubleValue() - 0.25) < 1e-9)) {
            throw new IllegalStateException("the sweep gave " + gamma.get(N / 2) + " for 1/4");
        }
        return nanos / (N * (N + 1) / 2.0);
    }
}
