package org.wendroff.service;

/** Bounds the characters of a batch that are read and not yet answered. One thread takes room, and another gives it back. */
final class ReadAhead {
    /** The room for each thread. */
    static final int WINDOW = 1 << 16;

    /** What even an empty line takes. */
    private static final int LEAST = 256;

    /** What even the longest line takes. */
    private static final int MOST = WINDOW / 2;

    private final int capacity;
    private int taken;

    ReadAhead(int threads) {
        this.capacity = threads * WINDOW;
    }

    int mostLines() {
        return capacity / LEAST;
    }

    /** Once the room is used up, it waits until many short lines fit, since waking for each is slow. */
    synchronized void take(int length) throws InterruptedException {
        if (taken + size(length) > capacity) {
            awaitAtMost(capacity - MOST);
        }
        taken += size(length);
    }

    synchronized void giveBack(int length) {
        taken -= size(length);
        if (taken <= capacity - MOST) {
            notifyAll();
        }
    }

    synchronized void awaitAtMost(int characters) throws InterruptedException {
        while (taken > characters) {
            wait();
        }
    }

    private static int size(int length) {
        return Math.min(LEAST + length, MOST);
    }
}
