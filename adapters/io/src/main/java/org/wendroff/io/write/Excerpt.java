package org.wendroff.io.write;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Picks the parts of long lists that one document shows, and remembers whether it left any out. */
final class Excerpt {
    /** Stands for the elements that are left out. */
    static final int GAP = -1;

    private static final int HEAD = 10;
    private static final int TAIL = 5;

    private final boolean complete;
    private boolean shortened;

    private Excerpt(boolean complete) {
        this.complete = complete;
    }

    static Excerpt complete() {
        return new Excerpt(true);
    }

    static Excerpt shortening() {
        return new Excerpt(false);
    }

    /** The indices to show of a list: all if there are at most so many, and else both ends around a {@link #GAP}. */
    int[] indices(int size, int most) {
        if (keeps(size, most)) {
            return IntStream.range(0, size).toArray();
        }
        return IntStream.range(0, HEAD + 1 + TAIL)
                .map(i -> i < HEAD ? i : i == HEAD ? GAP : size - (HEAD + 1 + TAIL - i))
                .toArray();
    }

    /** Whether something of this size is shown in full. */
    boolean keeps(int size, int most) {
        boolean keeps = complete || size <= most;
        shortened |= !keeps;
        return keeps;
    }

    String join(int size, int most, String separator, IntFunction<String> element) {
        return Arrays.stream(indices(size, most))
                .mapToObj(i -> i == GAP ? gap(size) : element.apply(i))
                .collect(Collectors.joining(separator));
    }

    static String gap(int size) {
        return "... (" + (size - HEAD - TAIL) + " more)";
    }

    boolean hasShortened() {
        return shortened;
    }
}
