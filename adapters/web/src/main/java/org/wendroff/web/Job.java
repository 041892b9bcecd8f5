package org.wendroff.web;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.wendroff.port.Progress;
import org.wendroff.service.Failure;

/**
 * The work for one request. Its answer is lines of JSON: a {@code progress} at each beat while the work lasts, and then a
 * {@code result} or an {@code error}. The page cancels by hanging up, which makes a beat fail.
 */
final class Job implements Progress {
    private static final Duration BEAT = Duration.ofMillis(150);

    private final long start = System.nanoTime();
    private volatile Stage stage = new Stage("", 0, 0);
    private volatile boolean cancelled;

    private record Stage(String name, long done, long total) {}

    /** What a request asks for. */
    @FunctionalInterface
    interface Work {
        Object run(Progress progress) throws IOException;
    }

    @Override
    public void advanced(String name, long done, long total) {
        stage = new Stage(name, done, total);
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    /** Does the work on one of the workers, and stops it if the time is up or nobody listens. */
    void answer(HttpExchange exchange, Work work, ExecutorService workers, Duration limit)
            throws IOException, InterruptedException {
        Future<byte[]> future;
        try {
            future = workers.submit(() -> JsonLine.of("result", work.run(this)));
        } catch (RejectedExecutionException full) {
            throw new Refusal(Refusal.BUSY, "too much work is under way; try again in a moment");
        }
        try {
            Optional<byte[]> last = await(future);
            if (last.isPresent()) {
                new Reply(Reply.JSON_LINES, last.get()).send(exchange);
                return;
            }
            exchange.getResponseHeaders().set("Content-Type", Reply.JSON_LINES + "; charset=utf-8");
            exchange.sendResponseHeaders(HttpURLConnection.HTTP_OK, 0);
            OutputStream out = exchange.getResponseBody();
            while (last.isEmpty() && elapsed().compareTo(limit) < 0) {
                out.write(beat());
                out.flush();
                last = await(future);
            }
            out.write(last.isPresent() ? last.get() : JsonLine.of("error", timeIsUp(limit)));
        } finally {
            cancelled = true;
            future.cancel(true);
        }
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    private byte[] beat() throws IOException {
        Stage now = stage;
        return JsonLine.of(
                "progress",
                Map.of(
                        "stage",
                        now.name(),
                        "done",
                        now.done(),
                        "total",
                        now.total(),
                        "seconds",
                        elapsed().toSeconds()));
    }

    private static String timeIsUp(Duration limit) {
        return "the work passed the page's limit of " + limit.toSeconds() + " s; the command line has no such limit";
    }

    /** The last line, if the work ends within a beat. */
    private static Optional<byte[]> await(Future<byte[]> future) throws IOException, InterruptedException {
        try {
            return Optional.of(future.get(BEAT.toNanos(), TimeUnit.NANOSECONDS));
        } catch (TimeoutException stillAtWork) {
            return Optional.empty();
        } catch (ExecutionException e) {
            return Optional.of(JsonLine.of("error", Failure.of(e).message()));
        }
    }
}
