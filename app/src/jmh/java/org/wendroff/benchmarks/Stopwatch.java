package org.wendroff.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Has JMH take one measurement, in a new JVM with the launcher's flags. */
final class Stopwatch {
    /** From this order on one call takes many seconds, beside which the compiler's warm-up is nothing. */
    private static final int TIMED_ONCE = 100_000;

    private static final String[] LAUNCHER_FLAGS = {
        "-XX:+UseParallelGC",
        "-XX:MaxNewSize=64m",
        "-XX:InlineSmallCode=800",
        "-XX:FreqInlineSize=100",
        "-XX:Tier4InvocationThreshold=30000",
        "-XX:Tier4MinInvocationThreshold=4000",
        "-XX:Tier4CompileThreshold=100000",
        "-XX:Tier4BackEdgeThreshold=200000",
        "-XX:CompileCommand=quiet",
        "-XX:CompileCommand=dontinline,java.math.BigInteger::multiplyToLen",
        "-XX:CompileCommand=CompileThresholdScaling,java.math.BigInteger::multiplyToLen,0.02"
    };

    private Stopwatch() {}

    /**
     * What one call costs.
     *
     * @param millis the median over the iterations
     * @param megabytes all that the call allocates, on every thread: an upper bound on the memory that it needs
     */
    record Cost(double millis, double megabytes) {}

    static Cost baseline(Geometry geometry, int n) throws RunnerException {
        return measure(options(BaselineBenchmark.class, geometry, n));
    }

    static Cost solve(Case posed, int threads, boolean check) throws RunnerException {
        return measure(options(SolveBenchmark.class, posed.geometry(), posed.n())
                .param("m", String.valueOf(posed.m()))
                .param("bands", posed.bands().name())
                .param("method", posed.method().name())
                .param("threads", String.valueOf(threads))
                .param("check", String.valueOf(check)));
    }

    /** The loops on limbs are compiled sooner than the decimals' code between them, so this warms up for longer. */
    static Cost solveAtDigits(Geometry geometry, int n, int digits) throws RunnerException {
        return measure(options(DigitsBenchmark.class, geometry, n)
                .param("digits", String.valueOf(digits))
                .warmupIterations(2));
    }

    private static ChainedOptionsBuilder options(Class<?> benchmark, Geometry geometry, int n) {
        return new OptionsBuilder()
                .include(benchmark.getName())
                .param("geometry", geometry.name())
                .param("n", String.valueOf(n))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(1)
                .jvmArgs(LAUNCHER_FLAGS)
                .warmupIterations(n < TIMED_ONCE ? 1 : 0)
                .warmupTime(TimeValue.seconds(4))
                .measurementIterations(n < TIMED_ONCE ? 5 : 1)
                .measurementTime(TimeValue.milliseconds(250))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private static Cost measure(ChainedOptionsBuilder options) throws RunnerException {
        RunResult result = new Runner(options.build()).runSingle();
        return new Cost(
                result.getPrimaryResult().getStatistics().getPercentile(50),
                result.getSecondaryResults().get("gc.alloc.rate.norm").getScore() / 1e6);
    }
}
