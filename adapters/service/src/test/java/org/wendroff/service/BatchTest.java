package org.wendroff.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wendroff.io.write.JsonWriter;
import org.wendroff.value.InvalidInputException;

/** However one line of a batch fails, the others are answered. */
class BatchTest {
    private static final Pattern RESULT = Pattern.compile("\"id\":\"(\\w+)\"|\"line\":(\\d+)|\"status\":\"(\\w+)\"");

    private static String line(String id) {
        return "{\"id\": \"" + id + "\", \"spectrum\": [1, 3], \"leading\": [2]}\n";
    }

    private static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Runs a batch on two threads. The hook hears the id of each line that is about to be solved. */
    private static List<String> answers(InputStream in, Consumer<String> hook) throws IOException {
        UseCase solve = new Solve(Requests.SOLVERS);
        UseCase hooked = new UseCase() {
            @Override
            public Usage usage() {
                return solve.usage();
            }

            @Override
            public Work prepare(Request request) {
                hook.accept(request.readKeys().id().orElseThrow().text());
                return solve.prepare(request);
            }
        };
        Request request = Requests.of(Map.of(), in);
        var out = new StringWriter();
        InOrder.answer(
                request.inputs().lines("-"),
                2,
                new LineAnswers(List.of(hooked), request, "-", new JsonWriter()),
                out,
                done -> {});
        return out.toString().lines().toList();
    }

    /** The id, the line and the status of a result, as far as it has them. */
    private static String verdict(String result) {
        return RESULT.matcher(result)
                .results()
                .flatMap(found -> Stream.of(found.group(1), found.group(2), found.group(3)))
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
    }

    private static void raise(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        throw (RuntimeException) thrown;
    }

    static Stream<Throwable> failures() {
        return Stream.of(
                new OutOfMemoryError(),
                new IllegalStateException(new OutOfMemoryError()),
                new StackOverflowError(),
                new AssertionError("a bug"),
                new NoClassDefFoundError("a plug-in's library"),
                new ArithmeticException("a bug"));
    }

    @ParameterizedTest
    @MethodSource("failures")
    void aLineThatFailsGetsAnErrorAndTheRestGoOn(Throwable failure) throws IOException {
        List<String> results = answers(stream(line("a") + line("bad") + line("c")), id -> {
            if (id.equals("bad")) {
                raise(failure);
            }
        });
        assertThat(results).map(BatchTest::verdict).containsExactly("a solved", "bad 2 error", "c solved");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLineThatRanBesideAGreedyOneIsNotBlamed(boolean greedyFirst) throws IOException {
        var together = new CyclicBarrier(2);
        Set<String> tried = ConcurrentHashMap.newKeySet();
        String pair = greedyFirst ? line("greedy") + line("innocent") : line("innocent") + line("greedy");
        List<String> results = answers(stream(pair), id -> {
            boolean first = tried.add(id);
            if (first) {
                meet(together);
            }
            if (first || id.equals("greedy")) {
                throw new OutOfMemoryError();
            }
        });
        assertThat(results)
                .map(BatchTest::verdict)
                .containsExactlyInAnyOrder("innocent solved", "greedy " + (greedyFirst ? 1 : 2) + " error");
        assertThat(results.get(greedyFirst ? 0 : 1)).contains("out of memory");
    }

    private static void meet(CyclicBarrier barrier) {
        try {
            barrier.await();
        } catch (InterruptedException | BrokenBarrierException e) {
            throw new Batch.Abort(new IllegalStateException(e));
        }
    }

    @Test
    void aLineIsTriedAgainWithNoOtherBesideIt() throws IOException {
        Set<String> tried = ConcurrentHashMap.newKeySet();
        var started = new AtomicInteger();
        var crowded = new AtomicInteger();
        var running = new AtomicInteger();
        String input = IntStream.range(0, 400).mapToObj(i -> line("n" + i)).collect(Collectors.joining());
        List<String> results = answers(stream(input), id -> {
            int before = started.incrementAndGet();
            boolean beside = running.incrementAndGet() > 1;
            Thread.yield();
            boolean first = tried.add(id);
            if (!first && (beside || started.get() != before)) {
                crowded.incrementAndGet();
            }
            running.decrementAndGet();
            if (first && id.endsWith("7")) {
                throw new OutOfMemoryError();
            }
        });
        assertThat(results)
                .map(BatchTest::verdict)
                .isEqualTo(IntStream.range(0, 400)
                        .mapToObj(i -> "n" + i + " solved")
                        .toList());
        assertThat(started).hasValue(440);
        assertThat(crowded).hasValue(0);
    }

    /** The second line arrives in two halves, and memory runs out so many times between them. */
    @ParameterizedTest
    @CsvSource({"1, b solved", "2, 2 error"})
    void memoryMayRunOutWhileALineIsRead(int times, String second) throws IOException {
        var left = new AtomicInteger(times);
        InputStream rest = new FilterInputStream(stream(line("b").substring(20) + line("c"))) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                if (left.getAndDecrement() > 0) {
                    throw new OutOfMemoryError();
                }
                return super.read(bytes, offset, length);
            }
        };
        var in = new SequenceInputStream(stream(line("a") + line("b").substring(0, 20)), rest);
        assertThat(answers(in, id -> {})).map(BatchTest::verdict).containsExactly("a solved", second, "c solved");
    }

    @Test
    void anAbortEndsTheWholeBatch() {
        var cause = new InvalidInputException("the output is an input");
        assertThatThrownBy(() -> answers(stream(line("a")), id -> raise(new Batch.Abort(cause))))
                .hasRootCause(cause);
    }
}
