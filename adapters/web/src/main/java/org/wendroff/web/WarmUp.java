package org.wendroff.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wendroff.port.Progress;

/**
 * Drags a free point in two problems of order 60, so that the JVM compiles that code before a user needs it.
 *
 * @param busy whether a user is at work, to which this gives way
 */
record WarmUp(Calls calls, BooleanSupplier busy) implements Runnable {
    private static final int ROUNDS = 150;
    private static final int PAUSE_MILLIS = 100;
    private static final String PROBLEM = "spectrum=1..60&free=&leading="
            + IntStream.range(1, 30).mapToObj(k -> 2 * k + ".5").collect(Collectors.joining(","));

    @Override
    public void run() {
        try {
            for (int round = 0; round < ROUNDS; round++) {
                while (busy.getAsBoolean()) {
                    Thread.sleep(PAUSE_MILLIS);
                }
                dragOnce();
            }
        } catch (InterruptedException | CancellationException closing) {
            Thread.currentThread().interrupt();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The answers on the line and on the circle. */
    List<String> dragOnce() throws IOException {
        List<String> answers = new ArrayList<>();
        for (String sheet : List.of(PROBLEM, PROBLEM + "&unit=degrees")) {
            Job.Work drag = calls.work("/call/view", "handle=free-0&near=1.3&within=0.01", sheet);
            answers.add(new String(JsonLine.of("result", drag.run(Progress.NONE)), StandardCharsets.UTF_8));
        }
        return answers;
    }
}
