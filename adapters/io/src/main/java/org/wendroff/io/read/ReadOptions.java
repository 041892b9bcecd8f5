package org.wendroff.io.read;

import java.util.Optional;

/**
 * What the user may say about how to read a file.
 *
 * @param selector what follows the colon in {@code FILE:COLUMN}
 * @param mark the mark of {@code --decimal}
 * @param hints what the problem says of a matrix
 */
record ReadOptions(Optional<String> selector, DecimalMark mark, MatrixHints hints) {
    /** The selector of every value, row by row. */
    static final String ROWS = "rows";

    static ReadOptions selecting(String selector) {
        return new ReadOptions(Optional.of(selector), DecimalMark.UNKNOWN, MatrixHints.NONE);
    }

    static ReadOptions stating(DecimalMark mark) {
        return new ReadOptions(Optional.empty(), mark, MatrixHints.NONE);
    }

    /** These options, overridden by whatever the others state. */
    ReadOptions with(ReadOptions others) {
        return new ReadOptions(
                others.selector.or(() -> selector), others.mark == DecimalMark.UNKNOWN ? mark : others.mark, hints);
    }

    ReadOptions with(MatrixHints others) {
        return new ReadOptions(selector, mark, others);
    }

    boolean byNumber() {
        return selector.filter(text -> text.matches("\\d{1,9}(,\\d{1,9})?")).isPresent();
    }

    boolean allRows() {
        return selector.filter(ROWS::equalsIgnoreCase).isPresent();
    }
}
