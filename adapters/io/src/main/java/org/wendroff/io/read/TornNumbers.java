package org.wendroff.io.read;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Decides whether commas or spaces part columns or stand inside numbers, where the lines allow both: 1,25 and 1,250.5 and
 * 1 250 may each be an index and a value.
 */
final class TornNumbers {
    /** What makes 1,250 a whole number even where its first digit counts the rows. */
    private static final ReadOptions ONE_GROUPED_COLUMN =
            ReadOptions.selecting("1").with(ReadOptions.stating(DecimalMark.POINT));

    private static final List<ReadOptions> THREE_READINGS =
            List.of(ReadOptions.stating(DecimalMark.COMMA), ONE_GROUPED_COLUMN, ReadOptions.selecting("2"));

    private final Separator separator;
    private final ReadOptions options;
    private final boolean matrix;
    private final Ledger ledger;
    private final TornLines lines;

    /**
     * Looks at a sample of a file's lines.
     *
     * @param sample the lines, split at commas or at spaces
     * @param matrix whether the file is known to have several columns
     */
    TornNumbers(Table sample, ReadOptions options, boolean matrix, Predicate<String> wanted) {
        this.separator = sample.separator();
        this.options = options;
        this.matrix = matrix;
        this.ledger = sample.ledger();
        this.lines = new TornLines(sample, wanted);
    }

    /**
     * Whether the separator stands inside numbers.
     *
     * @throws Ambiguity if nothing in the file or the options tells
     */
    boolean areWhole() {
        if (!lines.hasTear() || lines.headerPartsThem() || !lines.couldBeWhole(options.mark())) {
            return false;
        }
        if (mustBeWhole()) {
            return true;
        }
        boolean thousands =
                separator == Separator.SPACE || options.mark() == DecimalMark.POINT || lines.show(DecimalMark.POINT);
        boolean single = lines.wholeWidth() == 1;
        if ((matrix && (single || !lines.isTitled())) || (options.allRows() && thousands)) {
            return false;
        }
        if (options.byNumber() && (single || thousands)) {
            if (lines.isTitled() && !asksForSecondColumn()) {
                warnOfParting();
            }
            return false;
        }
        return thousands ? holdThousands() : holdDecimalCommas();
    }

    /** Whether the stated mark, a part such as 05, or the width of the gaps leaves no other reading. */
    private boolean mustBeWhole() {
        return (separator == Separator.COMMA && options.mark() == DecimalMark.COMMA)
                || (options.equals(ONE_GROUPED_COLUMN) && lines.areTwofold())
                || (lines.hasImpossiblePart() && !asksForSecondColumn())
                || (lines.hasWiderGaps() && !lines.counts() && !options.byNumber());
    }

    private boolean holdDecimalCommas() {
        boolean annotated = lines.areAnnotated();
        boolean indexed = lines.size() > 2 && lines.isIndexed();
        if (((indexed ? lines.isNamed() : lines.isTitled()) && (lines.size() > 1 || annotated))
                || ((annotated || lines.startsWhole()) && !lines.counts())) {
            if (indexed) {
                ledger.warn(ledger.file(), lines.example() + " is taken for one number, not for an index and a value");
            }
            return true;
        }
        if (lines.areTwofold()) {
            throw refusal(
                    "one value with a decimal comma or with its thousands grouped, or two values",
                    !lines.counts() ? Ambiguity.MARKS : lines.wholeWidth() == 1 ? THREE_READINGS : List.of());
        }
        throw refusal(
                "one value with a decimal comma, or two values",
                Ambiguity.MARKS.subList(0, lines.mayBePairs() ? 2 : 1));
    }

    private boolean holdThousands() {
        if (lines.size() == 1) {
            if (separator == Separator.COMMA && !isMarkStated()) {
                warnOfParting();
            }
            return false;
        }
        if (lines.arePartsSorted()) {
            return false;
        }
        if (suggestThousands()) {
            boolean shown = separator == Separator.COMMA && lines.show(DecimalMark.POINT);
            if (!isMarkStated() && !lines.startsWhole() && !shown) {
                ledger.warn(ledger.file(), lines.example() + " is taken for one number with its thousands grouped");
            }
            return true;
        }
        if ((lines.isIndexed() && !lines.isNamed())
                || (isMarkStated() && separator == Separator.COMMA && !lines.isTitled())) {
            warnOfParting();
            return false;
        }
        if (!lines.counts() && !lines.areSortedWhole() && !lines.hasMillions()) {
            return false;
        }
        throw refusal("one value with its thousands grouped, or two values", groupedOrWrapped());
    }

    private boolean suggestThousands() {
        return lines.startsWhole()
                || (((lines.isTitled() && lines.hasDecimals()) || isMarkStated()) && !lines.counts())
                || (lines.isNamed() && (!lines.isIndexed() || isMarkStated()));
    }

    /** The mark that groups the thousands, unless the first groups may be an index; and all rows, if those are sorted. */
    private List<ReadOptions> groupedOrWrapped() {
        var grouped = ReadOptions.stating(lines.show(DecimalMark.COMMA) ? DecimalMark.COMMA : DecimalMark.POINT);
        if (lines.counts() && !lines.isNamed()) {
            return List.of();
        }
        return Order.isSorted(lines.partsInTurn())
                ? List.of(grouped, ReadOptions.selecting(ReadOptions.ROWS))
                : List.of(grouped);
    }

    private boolean isMarkStated() {
        return options.mark() != DecimalMark.UNKNOWN;
    }

    private boolean asksForSecondColumn() {
        return options.byNumber() && !options.selector().equals(Optional.of("1")) && lines.startWithOneCell();
    }

    private void warnOfParting() {
        ledger.warn(ledger.file(), lines.example() + " is taken for two numbers, not for one");
    }

    private Ambiguity refusal(String readings, List<ReadOptions> candidates) {
        Row row = lines.firstTorn();
        String edit = candidates.isEmpty() ? "; give each column a name in a header" : "";
        return new Ambiguity(ledger.place(row.line()), lines.example() + " may be " + readings + edit, candidates);
    }
}
