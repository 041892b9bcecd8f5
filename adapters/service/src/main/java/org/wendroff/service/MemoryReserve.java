package org.wendroff.service;

import java.lang.ref.SoftReference;

/** Memory that the collector gives up just before the heap runs out, which warns of that in time. */
final class MemoryReserve {
    private static final int BYTES = 1 << 20;

    private volatile SoftReference<byte[]> block = new SoftReference<>(new byte[0]);

    boolean isSpent() {
        return block.get() == null;
    }

    void renew() {
        try {
            block = new SoftReference<>(new byte[BYTES]);
        } catch (OutOfMemoryError stillShort) {
            block.clear();
        }
    }
}
