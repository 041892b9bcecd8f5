package org.wendroff.service;

import org.jspecify.annotations.Nullable;

/**
 * Remembers the problem that was read last. The steps of a drag ask for the same one, and the zeros of a polynomial cost more
 * than the matrix does. It is safe to share among threads.
 */
final class LastQuestion {
    private volatile @Nullable Entry last;

    private record Entry(Worksheet sheet, Question question) {}

    /** The problem of a worksheet, whose request this is. */
    Question of(Worksheet sheet, Request request) {
        Worksheet read = sheet.without(Worksheet.OWN_MEMBERS::contains);
        Entry entry = last;
        if (entry == null || !entry.sheet().equals(read)) {
            entry = new Entry(read, Question.of(request));
            last = entry;
        }
        return entry.question();
    }
}
