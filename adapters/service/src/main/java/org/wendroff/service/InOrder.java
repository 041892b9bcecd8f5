package org.wendroff.service;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongConsumer;
import org.wendroff.io.read.JsonLines;

/**
 * Answers lines in parallel and writes the answers in the lines' order. Only a window of lines is under way at a time, so
 * memory does not grow with the file; and no answer waits for more input, so a program can converse through two pipes.
 */
final class InOrder {
    /** The characters of input that may be under way for each thread. A longer line counts as half of this. */
    private static final int WINDOW = 1 << 16;

    /** What even an empty line counts as. */
    private static final int OVERHEAD = 256;

    private static final int FLUSH_MILLIS = 10;

    private final BlockingQueue<Pending> queue = new LinkedBlockingQueue<>();
    private final Semaphore window;
    private final ExecutorService workers;

    /** An answer to come, or none at the end of the input, and the part of the window that it takes. */
    private record Pending(Future<Optional<String>> answer, int size) {}

    /** Makes the text that answers the line with this index among those that are not blank. */
    @FunctionalInterface
    interface Answers {
        String to(JsonLines.Entry line, long index) throws IOException;
    }

    private InOrder(int threads) {
        this.window = new Semaphore(threads * WINDOW);
        this.workers = Executors.newFixedThreadPool(threads, InOrder::daemon);
    }

    /** Answers all the lines, and tells the listener how many are done. */
    static void answer(JsonLines lines, int threads, Answers answers, Writer out, LongConsumer listener)
            throws IOException {
        var pipeline = new InOrder(threads);
        Thread reader = daemon(() -> pipeline.read(lines, answers));
        reader.start();
        try {
            pipeline.write(out, listener);
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            reader.interrupt();
            pipeline.workers.shutdownNow();
        }
    }

    private void read(JsonLines lines, Answers answers) {
        try {
            long count = 0;
            for (Optional<JsonLines.Entry> next = lines.next(); next.isPresent(); next = lines.next()) {
                JsonLines.Entry line = next.get();
                long index = count++;
                int size = Math.min(OVERHEAD + line.text().length(), WINDOW / 2);
                window.acquire(size);
                queue.add(new Pending(workers.submit(() -> Optional.of(answers.to(line, index))), size));
            }
            queue.add(new Pending(CompletableFuture.completedFuture(Optional.empty()), 0));
        } catch (IOException | InterruptedException | RuntimeException | OutOfMemoryError e) {
            queue.add(new Pending(CompletableFuture.failedFuture(e), 0));
        }
    }

    private void write(Writer out, LongConsumer listener) throws IOException, InterruptedException, ExecutionException {
        for (long done = 1; ; done++) {
            Pending pending = queue.poll(FLUSH_MILLIS, TimeUnit.MILLISECONDS);
            if (pending == null) {
                out.flush();
                pending = queue.take();
            }
            Optional<String> answer = await(pending.answer(), out);
            if (answer.isEmpty()) {
                return;
            }
            out.write(answer.get());
            window.release(pending.size());
            listener.accept(done);
        }
    }

    private static <T> T await(Future<T> future, Writer out)
            throws IOException, InterruptedException, ExecutionException {
        try {
            return future.get(FLUSH_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException slow) {
            out.flush();
            return future.get();
        }
    }

    private static Thread daemon(Runnable work) {
        var thread = new Thread(work, "batch");
        thread.setDaemon(true);
        return thread;
    }
}
