package org.wendroff.service;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wendroff.io.read.JsonLines;

/**
 * Answers lines in parallel and writes the answers in the lines' order. Only a window of lines is under way at a time, so
 * memory does not grow with the file; and what is written is flushed before any wait, so a program can converse through two pipes.
 *
 * <p>When one line fills the heap, any thread may be the one that fails. So a line that runs out of memory is tried again
 * alone, and the threads meet at a plain monitor, which allocates nothing.
 */
final class InOrder {
    /** While lines are queued the writer looks this often, since waking it for each costs a tenth of a small solve. */
    private static final int LOOK_MILLIS = 2;

    private final JsonLines lines;
    private final Answers answers;
    private final ReadAhead readAhead;
    private final MemoryReserve reserve = new MemoryReserve();
    private final Queue<Slot> unstarted;
    private final Queue<Slot> unwritten;
    private int running;
    private boolean paused;
    private boolean ended;
    private @Nullable Throwable readFailure;

    /** Makes the text that answers a line. An index counts the lines that are not blank, from 0. */
    interface Answers {
        /** Returns nothing if memory ran out and the line was not alone. Whatever it throws ends the batch. */
        Optional<String> to(JsonLines.Entry line, long index, boolean alone) throws IOException;

        /** Answers the line of this number, which is too long to be read. */
        String toUnread(int number, long index, Throwable cause) throws IOException;
    }

    /** A line on its way. If it is finished and has no answer, it is yet to be tried alone. */
    private static final class Slot {
        final long index;
        Optional<JsonLines.Entry> line = Optional.empty();
        Optional<String> answer = Optional.empty();
        int length;
        boolean finished;

        Slot(long index) {
            this.index = index;
        }
    }

    private InOrder(JsonLines lines, int threads, Answers answers) {
        this.lines = lines;
        this.answers = answers;
        this.readAhead = new ReadAhead(threads);
        this.unstarted = new ArrayDeque<>(readAhead.mostLines());
        this.unwritten = new ArrayDeque<>(readAhead.mostLines());
    }

    /** Answers all the lines, and tells the listener how many are done. */
    static void answer(JsonLines lines, int threads, Answers answers, Writer out, LongConsumer listener)
            throws IOException {
        var pipeline = new InOrder(lines, threads, answers);
        pipeline.reserve.renew();
        List<Thread> helpers = IntStream.rangeClosed(0, threads)
                .mapToObj(i -> start(i == 0 ? pipeline::read : pipeline::work))
                .toList();
        try {
            pipeline.write(out, listener);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            helpers.forEach(Thread::interrupt);
        }
    }

    private static Thread start(Runnable work) {
        var thread = new Thread(work, "batch");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private void read() {
        try {
            long index = 0;
            while (readLine(index, false)) {
                index++;
            }
            end(null);
        } catch (IOException | InterruptedException | RuntimeException | Error e) {
            end(e);
        }
    }

    /** Returns whether there was another line. */
    private boolean readLine(long index, boolean alone) throws IOException, InterruptedException {
        Slot slot;
        try {
            slot = new Slot(index);
            slot.line = lines.next();
            if (slot.line.isEmpty()) {
                return false;
            }
            slot.length = slot.line.get().text().length();
        } catch (OutOfMemoryError | JsonLines.TooLong e) {
            if (!alone) {
                readAhead.awaitAtMost(0);
                return readLine(index, true);
            }
            int number = lines.skip();
            slot = new Slot(index);
            slot.answer = Optional.of(answers.toUnread(number, index, e));
            slot.finished = true;
        }
        readAhead.take(slot.length);
        admit(slot);
        return true;
    }

    private synchronized void admit(Slot slot) {
        unwritten.add(slot);
        if (!slot.finished) {
            unstarted.add(slot);
        }
        if (unstarted.size() <= 1) {
            notifyAll();
        }
    }

    private synchronized void end(@Nullable Throwable failure) {
        ended = true;
        readFailure = failure;
        notifyAll();
    }

    private void work() {
        try {
            while (!Thread.currentThread().isInterrupted()) {
                Slot slot = take();
                finish(slot, attempt(slot));
            }
        } catch (InterruptedException batchIsOver) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized Slot take() throws InterruptedException {
        while (paused || unstarted.isEmpty() || (running > 0 && reserve.isSpent())) {
            wait();
        }
        running++;
        return unstarted.remove();
    }

    /** A failure is left for the writer, who meets it again if it is the line's own. */
    private Optional<String> attempt(Slot slot) {
        try {
            return answers.to(slot.line.orElseThrow(), slot.index, false);
        } catch (IOException | RuntimeException | Error e) {
            return Optional.empty();
        }
    }

    private synchronized void finish(Slot slot, Optional<String> answer) {
        slot.answer = answer;
        slot.finished = true;
        running--;
        if (unstarted.isEmpty() || (running == 0 && (paused || reserve.isSpent()))) {
            notifyAll();
        }
    }

    private void write(Writer out, LongConsumer listener) throws IOException, InterruptedException {
        for (long done = 1; ; done++) {
            if (!isHeadReady()) {
                pauseIf(reserve.isSpent());
                out.flush();
                resume();
            }
            Slot head = awaitHead();
            if (head == null) {
                return;
            }
            pauseIf(head.answer.isEmpty() || reserve.isSpent());
            if (head.answer.isEmpty()) {
                dropLongAnswers();
                out.flush();
                head.answer = answers.to(head.line.orElseThrow(), head.index, true);
            }
            out.write(head.answer.orElseThrow());
            listener.accept(done);
            removeHead();
        }
    }

    private synchronized boolean isHeadReady() {
        return unwritten.isEmpty() ? ended : unwritten.element().finished;
    }

    /** Returns the next line to write once it is finished, or null at the end of the input. */
    private synchronized @Nullable Slot awaitHead() throws InterruptedException {
        while (!isHeadReady()) {
            wait(unstarted.isEmpty() ? 0 : LOOK_MILLIS);
        }
        if (unwritten.isEmpty() && readFailure != null) {
            throw new IllegalStateException(readFailure);
        }
        return unwritten.peek();
    }

    /** Lets the running lines finish, and starts no other. A write cannot be tried again, so it must not meet a full heap. */
    private synchronized void pauseIf(boolean needed) throws InterruptedException {
        paused = needed;
        while (paused && running > 0) {
            wait();
        }
    }

    /** The answers that wait for their turn must not crowd out the line before them. They are made again. */
    private synchronized void dropLongAnswers() {
        for (Slot slot : unwritten) {
            slot.answer = slot.answer.filter(text -> text.length() <= ReadAhead.WINDOW);
        }
    }

    private synchronized void removeHead() {
        readAhead.giveBack(unwritten.remove().length);
        resume();
    }

    private synchronized void resume() {
        if (paused) {
            reserve.renew();
            paused = false;
            notifyAll();
        }
    }
}
