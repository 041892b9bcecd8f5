package org.wendroff.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wendroff.testkit.Clauses.clause;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.wendroff.port.OrderedField;
import org.wendroff.port.Progress;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.port.kernel.TunedBackend;
import org.wendroff.testkit.LoopCalls.Call;
import org.wendroff.testkit.LoopCalls.Reading;
import org.wendroff.value.Rational;

/**
 * A backend's loops against the generic ones.
 *
 * @param lengths the numbers of points at which they are compared
 * @param sharedLength a number of points that several threads would share
 */
record KernelClauses<T>(TunedBackend<T> backend, OrderedField<T> field, List<Integer> lengths, int sharedLength)
        implements Clauses {
    private static final Parallelism ONE_THREAD = new Parallelism(1, Progress.NONE);
    private static final Parallelism THREE_THREADS = new Parallelism(3, Progress.NONE);

    /** Lengths around the powers of two, as far as the arithmetic affords. Fractions grow, and long numbers are slow. */
    static <T> KernelClauses<T> of(TunedBackend<T> backend, OrderedField<T> field) {
        int longest = field instanceof RealArithmetic<T> real ? (real.exponent(real.epsilon()) > -128 ? 257 : 65) : 9;
        List<Integer> lengths = List.of(1, 2, 3, 7, 8, 9, 16, 17, 31, 33, 64, 65, 129, 256, 257).stream()
                .filter(n -> n <= longest)
                .toList();
        return new KernelClauses<>(backend, field, lengths, longest == 257 ? 800 : 2 * longest);
    }

    private record Loop<T>(String name, Function<LoopCalls<T>, List<Call<T>>> calls) {}

    private List<Loop<T>> loops() {
        List<Loop<T>> loops = new ArrayList<>();
        loops.add(new Loop<>("distanceProducts", LoopCalls::distanceProducts));
        loops.add(new Loop<>("poleSums", LoopCalls::poleSums));
        loops.add(new Loop<>("lineSweep", LoopCalls::lineSweeps));
        loops.add(new Loop<>("leadingLineSweep", LoopCalls::leadingLineSweeps));
        loops.add(new Loop<>("sturmCounts", LoopCalls::sturmCounts));
        loops.add(new Loop<>("lineDeterminants", LoopCalls::lineDeterminants));
        if (field instanceof RealArithmetic) {
            loops.add(new Loop<>("lineMasses", LoopCalls::lineMasses));
            loops.add(new Loop<>("circleDeterminants", LoopCalls::circleDeterminants));
            loops.add(new Loop<>("circleMasses", LoopCalls::circleMasses));
            loops.add(new Loop<>("circleSweep", LoopCalls::circleSweeps));
            loops.add(new Loop<>("leadingCircleSweep", LoopCalls::leadingCircleSweeps));
            loops.add(new Loop<>("phaseCounts", LoopCalls::phaseCounts));
        }
        return loops;
    }

    @Override
    public DynamicContainer group() {
        List<DynamicTest> clauses = new ArrayList<>();
        for (Loop<T> loop : loops()) {
            clauses.add(clause(loop.name + " agrees with its generic body", () -> agreement(loop)));
            clauses.add(clause(loop.name + " gives the same on any number of threads", () -> threads(loop)));
            clauses.add(clause(loop.name + " leaves its arguments unchanged", () -> arguments(loop)));
            clauses.add(clause(loop.name + " can be cancelled", () -> cancellation(loop)));
        }
        return DynamicContainer.dynamicContainer("tuned loops", clauses);
    }

    private List<Call<T>> calls(Loop<T> loop, int length) {
        return loop.calls.apply(new LoopCalls<>(field, length));
    }

    private void agreement(Loop<T> loop) {
        Rational epsilon = new Gauge<>(backend).epsilon();
        for (int length : lengths) {
            for (Call<T> call : calls(loop, length)) {
                String what = call.data() + " of length " + length;
                List<Reading> expected = call.on(Kernels.generic(field, ONE_THREAD));
                List<Reading> actual = call.on(backend.kernels(THREE_THREADS));
                assertThat(actual.size())
                        .as("the number of results on %s", what)
                        .isEqualTo(expected.size());
                for (int i = 0; i < expected.size(); i++) {
                    Gauge.assertWithin(
                            "on " + what + ", result " + i,
                            actual.get(i).value(),
                            expected.get(i).value(),
                            epsilon.multiply(expected.get(i).allowedEpsilons()));
                }
            }
        }
    }

    private void threads(Loop<T> loop) {
        Call<T> call = calls(loop, sharedLength).get(0);
        List<Reading> alone = call.on(backend.kernels(ONE_THREAD));
        assertThat(call.on(backend.kernels(THREE_THREADS)).equals(alone))
                .as("three threads give the results of one, on %s of length %d", call.data(), sharedLength)
                .isTrue();
    }

    private void arguments(Loop<T> loop) {
        for (Call<T> call : calls(loop, 9)) {
            List<Rational> before =
                    call.arguments().get().map(field::toRational).toList();
            call.on(backend.kernels(ONE_THREAD));
            assertThat(call.arguments().get().map(field::toRational)).isEqualTo(before);
        }
    }

    private void cancellation(Loop<T> loop) {
        Call<T> call = calls(loop, 9).get(0);
        Kernels<T> cancelled = backend.kernels(new Parallelism(1, Progress.cancelledWhen(() -> true)));
        assertThatThrownBy(() -> call.on(cancelled)).isInstanceOf(CancellationException.class);
    }
}
