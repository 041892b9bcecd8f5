package org.wendroff.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wendroff.testkit.Clauses.clause;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicContainer;
import org.wendroff.Solver;
import org.wendroff.port.Backend;
import org.wendroff.port.Progress;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.SymbolicField;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.result.ComplexValues;
import org.wendroff.result.LineSolution;
import org.wendroff.result.Values;
import org.wendroff.value.Rational;
import org.wendroff.value.Symbol;

/** A backend holds no mutable state, and a solve in it can be stopped. */
record ThreadClauses<T>(Backend<T> backend) implements Clauses {
    private static final int THREADS = 8;

    @Override
    public DynamicContainer group() {
        return Clauses.group(
                "threads",
                clause("eight threads that share a solver get the results of one", this::sharing),
                clause("a solve that is cancelled midway stops", this::cancelling),
                clause("a solve on an interrupted thread stops", this::interrupting));
    }

    private void sharing() throws InterruptedException, ExecutionException {
        Solver<T> shared = Solver.using(backend).withoutSizeLimits();
        var start = new CyclicBarrier(THREADS);
        List<Callable<List<String>>> jobs = IntStream.range(0, THREADS)
                .<Callable<List<String>>>mapToObj(job -> () -> {
                    start.await();
                    return results(shared, job);
                })
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            List<Future<List<String>>> together = pool.invokeAll(jobs);
            for (int job = 0; job < THREADS; job++) {
                assertThat(together.get(job).get()).isEqualTo(results(shared.withThreads(1), job));
            }
        } finally {
            pool.shutdownNow();
        }
    }

    /** Each job has problems of its own, so that state which leaks between threads shows. */
    private List<String> results(Solver<T> solver, int job) {
        LineSolution<T> line = solver.solve(Examples.oddAndEven(20 + job, 9)).orElseThrow();
        List<Values<T>> results =
                new ArrayList<>(List.of(line.matrix().beta(), line.matrix().gamma(), line.weights()));
        if (backend.arithmetic() instanceof RealArithmetic) {
            Problem.Circle problem = Examples.CIRCLE.withMember(Member.parameters(1, 1, 2 + job));
            ComplexValues<T> alpha =
                    solver.solve(problem).orElseThrow().matrix().alpha();
            results.addAll(List.of(alpha.re(), alpha.im()));
        }
        if (backend.arithmetic() instanceof SymbolicField) {
            var symbols = List.of(Rational.ONE, new Symbol("a" + job), new Symbol("b"), Rational.ONE);
            Problem.Line problem = Examples.LINE.withMember(new Member.Parameters(symbols));
            results.add(solver.solve(problem).orElseThrow().matrix().gamma());
        }
        return results.stream()
                .flatMap(values -> IntStream.range(0, values.size()).mapToObj(values::text))
                .toList();
    }

    private void cancelling() {
        var begun = new AtomicBoolean();
        Progress impatient = new Progress() {
            @Override
            public void advanced(String stage, long done, long total) {
                begun.set(true);
            }

            @Override
            public boolean isCancelled() {
                return begun.get();
            }
        };
        assertStops(Solver.using(backend).withProgress(impatient));
    }

    private void interrupting() {
        Thread.currentThread().interrupt();
        try {
            assertStops(Solver.using(backend));
            assertThat(Thread.currentThread().isInterrupted())
                    .as("the thread stays interrupted")
                    .isTrue();
        } finally {
            Thread.interrupted();
        }
    }

    private void assertStops(Solver<T> solver) {
        assertThatThrownBy(() -> solver.withoutSizeLimits().solve(Examples.oddAndEven(300, 150)))
                .isInstanceOf(CancellationException.class);
    }
}
