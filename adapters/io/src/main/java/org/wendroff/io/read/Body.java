package org.wendroff.io.read;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * The rows of a table that hold its data. Those above are titles and headers, and those below are footers. A row that
 * could be data stays in the body, where it is either read or refused.
 *
 * @param start the first row
 * @param end the row after the last
 */
record Body(int start, int end) {
    static final int MAX_TITLES = 1000;

    private static final Pattern WORD = Pattern.compile("\\p{L}{2,}+");

    /**
     * Finds the body.
     *
     * @param wanted the names that are looked for, by which a header may be recognised
     */
    static Body of(List<Row> rows, Predicate<String> wanted) {
        int end = Footers.start(rows);
        return new Body(Titles.count(rows.subList(0, end), wanted), end);
    }

    /** Whether the row starts as a row of values does, and not with a label or as a title. */
    static boolean startsWithValue(Row row) {
        return row.first().isMeantAsValue() && row.hasValue() && !Titles.startsWithDate(row);
    }

    /** Whether the line starts with a letter and has three words or more. */
    static boolean isSentence(Row row) {
        return words(row) > 2 && !row.first().isMeantAsValue();
    }

    /** The number of words on the line, up to three. */
    static long words(Row row) {
        return WORD.matcher(row.line().text()).results().limit(3).count();
    }
}
