package org.wendroff.io.read;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a sample of lines shows, when they are read apart at each comma or space, and when their numbers are left whole. */
final class TornLines {
    private static final Pattern AT_COMMA = Pattern.compile("(-?\\d++),(\\d++(?:\\.\\d++)?)");
    private static final Pattern AT_SPACE =
            Pattern.compile("(?<![\\w.,])(-?[1-9]\\d{0,2}) (\\d{3}(?: \\d{3})*+(?:[.,]\\d++)?)(?![\\d.,])");

    private final Separator separator;
    private final Predicate<String> wanted;
    private final Optional<Row> header;
    private final boolean commented;
    private final List<Row> apart;
    private final List<MatchResult> tears;
    private @Nullable List<Row> whole;

    /** @param sample the lines, split at commas or at spaces */
    TornLines(Table sample, Predicate<String> wanted) {
        this.separator = sample.separator();
        this.wanted = wanted;
        List<Row> rows = sample.rows();
        Body body = Body.of(rows, wanted);
        List<Row> data = rows.subList(body.start(), body.end());
        boolean counted =
                data.size() > 2 && data.get(0).line().text().strip().equals(Integer.toString(data.size() - 1));
        this.apart = counted ? data.subList(1, data.size()) : data;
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

    /** The lines with their numbers left whole. Under a header that parts them, nobody asks. */
    private List<Row> whole() {
        if (whole == null) {
            whole = apart.stream().map(this::mended).toList();
        }
        return whole;
    }

    private Row mended(Row row) {
        return Separator.SPACE.row(separator == Separator.COMMA ? row.line() : withGroups(row.line()));
    }

    boolean hasTear() {
        return !tears.isEmpty();
    }

    /** The number of lines. */
    int size() {
        return apart.size();
    }

    /** Whether the whole numbers have this decimal mark. */
    boolean show(DecimalMark mark) {
        return mark.isShownBy(whole());
    }

    /** Whether a whole line has more than plain numbers: a label, a unit or an uncertainty. */
    boolean areAnnotated() {
        return whole().stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> !cell.isValue() || !cell.annotation().isEmpty());
    }

    boolean startWithOneCell() {
        return whole().get(0).width() == 1;
    }

    /** Whether every torn number is like 1,250, which each decimal mark reads in its own way. */
    boolean areTwofold() {
        return tears.stream().allMatch(tear -> DecimalMark.isTwofold(tear.group()));
    }

    /** No column of numbers holds 05 or -0. */
    boolean hasImpossiblePart() {
        return tears.stream()
                .anyMatch(tear -> tear.group(1).equals("-0") || tear.group(2).matches("0\\d.*"));
    }

    boolean hasMillions() {
        return apart.stream().anyMatch(row -> row.line().text().matches(".*\\d,\\d{3},\\d{3}\\.\\d.*"));
    }

    boolean hasDecimals() {
        return apart.stream().anyMatch(row -> row.line().text().contains(separator == Separator.COMMA ? "." : ","))
                || (separator == Separator.SPACE && DecimalMark.POINT.isShownBy(whole()));
    }

    List<Cell> partsInTurn() {
        return apart.stream().flatMap(row -> row.values().stream()).toList();
    }

    /** Whether the parts, row by row, are too many to be sorted by chance. */
    boolean arePartsSorted() {
        List<Cell> inTurn = partsInTurn();
        return inTurn.size() > Math.max(4, 2 * apart.size() - 1) && Order.isSorted(inTurn);
    }

    /** Whether the lines are as many values each when no number is torn, with one decimal mark for all. */
    boolean couldBeWhole(DecimalMark stated) {
        List<Integer> counts =
                whole().stream().map(row -> row.joined().values().size()).toList();
        boolean lastMayBeShort = separator == Separator.COMMA || hasWiderGaps();
        return counts.subList(0, counts.size() - 1).stream().allMatch(counts.get(0)::equals)
                && (counts.get(counts.size() - 1).equals(counts.get(0))
                        || (lastMayBeShort && counts.get(counts.size() - 1) < counts.get(0)))
                && whole().stream()
                        .flatMap(row -> row.joined().cells().stream())
                        .noneMatch(cell -> cell.text().contains(",") && !cell.isValue())
                && apart.stream()
                        .noneMatch(row -> row.line().text().matches(".*(?:\\d\" ?,|, ?\"[-\\d]).*")
                                && separator == Separator.COMMA)
                && !(DecimalMark.POINT.isShownBy(whole()) && DecimalMark.COMMA.isShownBy(whole()))
                && !(separator == Separator.COMMA
                        && stated == DecimalMark.POINT
                        && DecimalMark.COMMA.isShownBy(whole()));
    }

    /** Whether a header has a name for each part. A title or "Frequency, Hz" has as many words only by chance. */
    boolean headerPartsThem() {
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
    boolean isTitled() {
        return !commented
                && header.filter(row -> !row.hasValue() || row.width() == 1)
                        .filter(row -> separator == Separator.COMMA
                                ? row.width() == 1
                                        || UnitNames.isUnit(row.cell(1).text())
                                : Header.fitted(row, wholeWidth()).size() == wholeWidth())
                        .isPresent();
    }

    /** Whether that header reads as names, and not as a title such as "Modal test" or a date. */
    boolean isNamed() {
        return isTitled()
                && header.map(row -> Separator.SPACE.row(row.line()))
                        .filter(row -> row.cells().stream().noneMatch(Cell::hasDigit))
                        .filter(row -> (row.width() == wholeWidth() && (row.width() == 1 || !isIndexed()))
                                || row.names(Names.DATA.or(wanted)))
                        .isPresent();
    }

    int wholeWidth() {
        return whole().get(0).joined().width();
    }

    /** A table of two columns does not start with a short row. */
    boolean startsWhole() {
        return !firstTorn().equals(apart.get(0));
    }

    Row firstTorn() {
        return apart.stream()
                .filter(row -> tear().matcher(row.line().text()).find())
                .findFirst()
                .orElseThrow();
    }

    boolean counts() {
        return (apart.size() > 1 || !hasWiderGaps()) && tears.size() == apart.size() && Order.counts(parts(1));
    }

    /** Whether the parts look like an index and a spectrum. */
    boolean isIndexed() {
        return counts() && Order.isSorted(parts(2));
    }

    boolean areSortedWhole() {
        return Order.isSorted(whole().stream()
                .map(row -> row.joined().values())
                .flatMap(values -> values.stream().skip(Math.max(values.size() - 1, 0)))
                .toList());
    }

    /** Whether the columns stand further apart than the groups of digits. */
    boolean hasWiderGaps() {
        return separator == Separator.SPACE
                && wholeWidth() > 1
                && whole().stream()
                        .allMatch(row -> row.line().text().strip().split(" {2,}", -1).length
                                == row.joined().width());
    }

    /** Whether the parts are worth proposing: as one pair, or as an index and sorted values. */
    boolean mayBePairs() {
        return apart.size() == 1 || isIndexed();
    }

    private List<Cell> parts(int group) {
        return tears.stream().map(tear -> Cell.of(tear.group(group))).toList();
    }

    String example() {
        return Messages.quote(tears.get(0).group());
    }
}
