package org.wendroff.io.read;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Decides whether commas or spaces part columns or stand inside numbers, where the lines allow both: 1,25 and 1,250.5 and
 * 1 250 may each be an index and a value.
 */
final class TornNumbers {
    private static final Pattern AT_COMMA = Pattern.compile("(-?\\d++),(\\d++(?:\\.\\d++)?)");
    private static final Pattern AT_SPACE =
            Pattern.compile("(?<![\\w.,])(-?[1-9]\\d{0,2}) (\\d{3}(?: \\d{3})*+(?:[.,]\\d++)?)(?![\\d.,])");

    /** What makes 1,250 a whole number even where its first digit counts the rows. */
    private static final ReadOptions ONE_GROUPED_COLUMN =
            ReadOptions.selecting("1").with(ReadOptions.stating(DecimalMark.POINT));

    private static final List<ReadOptions> THREE_READINGS =
            List.of(ReadOptions.stating(DecimalMark.COMMA), ONE_GROUPED_COLUMN, ReadOptions.selecting("2"));

    private final Separator separator;
    private final ReadOptions options;
    private final boolean matrix;
    private final Predicate<String> wanted;
    private final Ledger ledger;
    private final Optional<Row> header;
    private final boolean commented;
    private final List<Row> apart;
    private final List<Row> whole;
    private final List<MatchResult> tears;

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
        this.wanted = wanted;
        this.ledger = sample.ledger();
        List<Row> rows = sample.rows();
        Body body = Body.of(rows, wanted);
        List<Row> data = rows.subList(body.start(), body.end());
        boolean counted =
                data.size() > 2 && data.get(0).line().text().strip().equals(Integer.toString(data.size() - 1));
        this.apart = counted ? data.subList(1, data.size()) : data;
        this.whole = apart.stream().map(this::mended).toList();
        this.tears = apart.stream()
                .flatMap(row -> tear().matcher(row.line().text()).results().limit(1))
                .toList();
        this.commented = body.start() == 0;
        this.header = commented
                ? sample.comment()
                : Optional.of(rows.get(
                        body.start() - (body.start() > 1 && Header.isUnits(rows.get(body.start() - 1)) ? 2 : 1)));
    }

    /** The line with each space that groups thousands made part of its number. */
    static Line withGroups(Line line) {
        return new Line(
                line.number(),
                AT_SPACE.matcher(line.text()).replaceAll(group -> group.group().replace(' ', Typography.GROUP_SPACE)));
    }

    private Pattern tear() {
        return separator == Separator.COMMA ? AT_COMMA : AT_SPACE;
    }

    private Row mended(Row row) {
        return Separator.SPACE.row(separator == Separator.COMMA ? row.line() : withGroups(row.line()));
    }

    /**
     * Whether the separator stands inside numbers.
     *
     * @throws Ambiguity if nothing in the file or the options tells
     */
    boolean areWhole() {
        if (!couldBeWhole() || headerPartsThem()) {
            return false;
        }
        if (mustBeWhole()) {
            return true;
        }
        boolean thousands = separator == Separator.SPACE
                || options.mark() == DecimalMark.POINT
                || DecimalMark.POINT.isShownBy(whole);
        boolean single = wholeWidth() == 1;
        if ((matrix && (single || !isTitled())) || (options.allRows() && thousands)) {
            return false;
        }
        if (options.byNumber() && (single || thousands)) {
            if (isTitled() && !asksForSecondColumn()) {
                warnOfParting();
            }
            return false;
        }
        return thousands ? holdThousands() : holdDecimalCommas();
    }

    /** Whether the stated mark, a part such as 05, or the width of the gaps leaves no other reading. */
    private boolean mustBeWhole() {
        return (separator == Separator.COMMA && options.mark() == DecimalMark.COMMA)
                || (options.equals(ONE_GROUPED_COLUMN) && areTwofold())
                || (hasImpossiblePart() && !asksForSecondColumn())
                || (hasWiderGaps() && !counts() && !options.byNumber());
    }

    /** Whether every torn number is like 1,250, which each decimal mark reads in its own way. */
    private boolean areTwofold() {
        return tears.stream().allMatch(tear -> DecimalMark.isTwofold(tear.group()));
    }

    /** No column of numbers holds 05 or -0. */
    private boolean hasImpossiblePart() {
        return tears.stream()
                .anyMatch(tear -> tear.group(1).equals("-0") || tear.group(2).matches("0\\d.*"));
    }

    private boolean holdDecimalCommas() {
        boolean annotated = whole.stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> !cell.isValue() || !cell.annotation().equals(Annotation.NONE));
        boolean indexed = apart.size() > 2 && isIndexed();
        if (((indexed ? isNamed() : isTitled()) && (apart.size() > 1 || annotated))
                || ((annotated || startsWhole()) && !counts())) {
            if (indexed) {
                ledger.warn(ledger.file(), example() + " is taken for one number, not for an index and a value");
            }
            return true;
        }
        if (areTwofold()) {
            throw refusal(
                    "one value with a decimal comma or with its thousands grouped, or two values",
                    !counts() ? Ambiguity.MARKS : wholeWidth() == 1 ? THREE_READINGS : List.of());
        }
        throw refusal(
                "one value with a decimal comma, or two values", Ambiguity.MARKS.subList(0, mayBePairs() ? 2 : 1));
    }

    private boolean holdThousands() {
        if (apart.size() == 1) {
            if (separator == Separator.COMMA && !isMarkStated()) {
                warnOfParting();
            }
            return false;
        }
        if (arePartsSorted()) {
            return false;
        }
        if (suggestThousands()) {
            boolean shown = separator == Separator.COMMA && DecimalMark.POINT.isShownBy(whole);
            if (!isMarkStated() && !startsWhole() && !shown) {
                ledger.warn(ledger.file(), example() + " is taken for one number with its thousands grouped");
            }
            return true;
        }
        if ((isIndexed() && !isNamed()) || (isMarkStated() && separator == Separator.COMMA && !isTitled())) {
            warnOfParting();
            return false;
        }
        if (!counts() && !areSortedWhole() && !hasMillions()) {
            return false;
        }
        throw refusal("one value with its thousands grouped, or two values", groupedOrWrapped());
    }

    private boolean hasMillions() {
        return apart.stream().anyMatch(row -> row.line().text().matches(".*\\d,\\d{3},\\d{3}\\.\\d.*"));
    }

    private boolean hasDecimals() {
        return apart.stream().anyMatch(row -> row.line().text().contains(separator == Separator.COMMA ? "." : ","))
                || (separator == Separator.SPACE && DecimalMark.POINT.isShownBy(whole));
    }

    private boolean suggestThousands() {
        return startsWhole()
                || (((isTitled() && hasDecimals()) || isMarkStated()) && !counts())
                || (isNamed() && (!isIndexed() || isMarkStated()));
    }

    /** The mark that groups the thousands, unless the first groups may be an index; and all rows, if those are sorted. */
    private List<ReadOptions> groupedOrWrapped() {
        var grouped = ReadOptions.stating(DecimalMark.COMMA.isShownBy(whole) ? DecimalMark.COMMA : DecimalMark.POINT);
        if (counts() && !isNamed()) {
            return List.of();
        }
        return Order.isSorted(partsInTurn())
                ? List.of(grouped, ReadOptions.selecting(ReadOptions.ROWS))
                : List.of(grouped);
    }

    private List<Cell> partsInTurn() {
        return apart.stream().flatMap(row -> row.values().stream()).toList();
    }

    /** Whether the parts, row by row, are too many to be sorted by chance. */
    private boolean arePartsSorted() {
        List<Cell> inTurn = partsInTurn();
        return inTurn.size() > Math.max(4, 2 * apart.size() - 1) && Order.isSorted(inTurn);
    }

    private boolean isMarkStated() {
        return options.mark() != DecimalMark.UNKNOWN;
    }

    /** Whether the lines are as many values each when no number is torn, with one decimal mark for all. */
    private boolean couldBeWhole() {
        if (tears.isEmpty()) {
            return false;
        }
        List<Integer> counts =
                whole.stream().map(row -> row.joined().values().size()).toList();
        boolean lastMayBeShort = separator == Separator.COMMA || hasWiderGaps();
        return counts.subList(0, counts.size() - 1).stream().allMatch(counts.get(0)::equals)
                && (counts.get(counts.size() - 1).equals(counts.get(0))
                        || (lastMayBeShort && counts.get(counts.size() - 1) < counts.get(0)))
                && whole.stream()
                        .flatMap(row -> row.joined().cells().stream())
                        .noneMatch(cell -> cell.text().contains(",") && !cell.isValue())
                && apart.stream()
                        .noneMatch(row -> row.line().text().matches(".*(?:\\d\" ?,|, ?\"[-\\d]).*")
                                && separator == Separator.COMMA)
                && !(DecimalMark.POINT.isShownBy(whole) && DecimalMark.COMMA.isShownBy(whole))
                && !(separator == Separator.COMMA
                        && options.mark() == DecimalMark.POINT
                        && DecimalMark.COMMA.isShownBy(whole));
    }

    /** Whether a header has a name for each part. A title or "Frequency, Hz" has as many words only by chance. */
    private boolean headerPartsThem() {
        int width = firstTorn().joined().width();
        return header.filter(row -> !row.hasValue() || Header.numbersTheColumns(row, apart))
                .filter(row -> {
                    String text = row.line().text();
                    boolean tight = separator == Separator.COMMA
                            ? !text.contains(", ")
                            : text.strip().contains("  ");
                    boolean rowNames = separator == Separator.SPACE && text.startsWith(" ") && counts();
                    int names = separator == Separator.SPACE
                            ? Header.fitted(row, width).size()
                            : row.width();
                    return rowNames
                            || (names >= width
                                    && (separator == Separator.COMMA || names > wholeWidth())
                                    && !UnitNames.isUnit(row.cell(1).text())
                                    && (tight || isRecognised(row)));
                })
                .isPresent();
    }

    /** Over 1 250, 2 500, two words are two names only if the first is that of an index. */
    private boolean isRecognised(Row names) {
        boolean namesFirstPart = Names.INDEX
                .or(Names.DATA)
                .or(wanted)
                .test(Names.key(names.cell(0).text()));
        return Header.isRecognised(names, wanted) && (namesFirstPart || separator != Separator.SPACE || !counts());
    }

    /** Whether a header has a name for each whole number. */
    private boolean isTitled() {
        return !commented
                && header.filter(row -> !row.hasValue() || row.width() == 1)
                        .filter(row -> separator == Separator.COMMA
                                ? row.width() == 1
                                        || UnitNames.isUnit(row.cell(1).text())
                                : Header.fitted(row, wholeWidth()).size() == wholeWidth())
                        .isPresent();
    }

    /** Whether that header reads as names, and not as a title such as "Modal test" or a date. */
    private boolean isNamed() {
        return isTitled()
                && header.map(row -> Separator.SPACE.row(row.line()))
                        .filter(row -> row.cells().stream().noneMatch(Cell::hasDigit))
                        .filter(row -> (row.width() == wholeWidth() && (row.width() == 1 || !isIndexed()))
                                || row.names(Names.DATA.or(wanted)))
                        .isPresent();
    }

    private int wholeWidth() {
        return whole.get(0).joined().width();
    }

    private boolean asksForSecondColumn() {
        return options.byNumber()
                && !options.selector().equals(Optional.of("1"))
                && whole.get(0).width() == 1;
    }

    /** A table of two columns does not start with a short row. */
    private boolean startsWhole() {
        return !firstTorn().equals(apart.get(0));
    }

    private Row firstTorn() {
        return apart.stream()
                .filter(row -> tear().matcher(row.line().text()).find())
                .findFirst()
                .orElseThrow();
    }

    private boolean counts() {
        return (apart.size() > 1 || !hasWiderGaps()) && tears.size() == apart.size() && Order.counts(parts(1));
    }

    /** Whether the parts look like an index and a spectrum. */
    private boolean isIndexed() {
        return counts() && Order.isSorted(parts(2));
    }

    private boolean areSortedWhole() {
        return Order.isSorted(whole.stream()
                .map(row -> row.joined().values())
                .flatMap(values -> values.stream().skip(Math.max(values.size() - 1, 0)))
                .toList());
    }

    /** Whether the columns stand further apart than the groups of digits. */
    private boolean hasWiderGaps() {
        return separator == Separator.SPACE
                && wholeWidth() > 1
                && whole.stream()
                        .allMatch(row -> row.line().text().strip().split(" {2,}", -1).length
                                == row.joined().width());
    }

    /** Whether the parts are worth proposing: as one pair, or as an index and sorted values. */
    private boolean mayBePairs() {
        return apart.size() == 1 || isIndexed();
    }

    private List<Cell> parts(int group) {
        return tears.stream().map(tear -> Cell.of(tear.group(group))).toList();
    }

    private void warnOfParting() {
        ledger.warn(ledger.file(), example() + " is taken for two numbers, not for one");
    }

    private String example() {
        return Messages.quote(tears.get(0).group());
    }

    private Ambiguity refusal(String readings, List<ReadOptions> candidates) {
        Row row = firstTorn();
        String edit = candidates.isEmpty() ? "; give each column a name in a header" : "";
        return new Ambiguity(ledger.place(row.line()), example() + " may be " + readings + edit, candidates);
    }
}
