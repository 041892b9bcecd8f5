package org.wendroff.io.read;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the rows above the data. The last of them may be a {@link Header}. */
final class Titles {
    private static final int FEW_TITLES = 3;
    private static final Pattern YEAR = Pattern.compile("(?:19|20)\\d\\d");
    private static final Pattern YEAR_OR_DAY = Pattern.compile(YEAR + "(?:[01]\\d[0-3]\\d)?");
    private static final Pattern DATE =
            Pattern.compile("\\s*+(?:" + Cell.DAY_AND_MONTH + "[ ,:\\dAPM]*+|(?:0\\d|1[012])/20\\d\\d[,;\\s]*+)");
    /** A title that starts with a whole number, such as "2024 modal test". */
    private static final Pattern NUMBER_AND_WORDS =
            Pattern.compile("[\\s\"]*+([1-9]\\d{0,3}) ++(?:- )?(\\p{L}{3,}+)( \\p{L}{2})?.*");

    private static final Pattern WHOLE_NUMBER_AND_WORD =
            Pattern.compile("[\\s\"(]*+([1-9]\\d{0,8})[.)]? ++(?=.*\\p{L}{3})(\\D*+)");
    private static final Pattern BANNER = Pattern.compile("\\s*+([-=*_~])\\1++ .*\\p{L}.*");

    private Titles() {}

    /** The number of rows above the data. */
    static int count(List<Row> rows, Predicate<String> wanted) {
        int count = afterRecognisedHeader(rows, wanted);
        while (count < rows.size() && isTitle(rows, count, wanted)) {
            count++;
        }
        return count;
    }

    static boolean startsWithDate(Row row) {
        Matcher title = NUMBER_AND_WORDS.matcher(row.line().text());
        return DATE.matcher(row.line().text()).matches()
                || (title.matches() && YEAR.matcher(title.group(1)).matches() && !UnitNames.isUnit(title.group(2)));
    }

    /** Lines such as "Temperature,23" may stand above a header that is known by its names. */
    private static int afterRecognisedHeader(List<Row> rows, Predicate<String> wanted) {
        int start = 0;
        for (int i = 0; i < Math.min(rows.size() - 1, Body.MAX_TITLES) && !Body.startsWithValue(rows.get(i)); i++) {
            if (!rows.get(i).hasValue() && rows.get(i).width() > 1 && Header.isRecognised(rows.get(i), wanted)) {
                boolean afterData = i > 0 && rows.get(i - 1).hasValue() && start > 0;
                start = afterData ? start : i + 1;
            }
        }
        return start;
    }

    private static boolean isTitle(List<Row> rows, int at, Predicate<String> wanted) {
        Row row = rows.get(at);
        List<Row> below = rows.subList(at + 1, rows.size());
        if (!row.hasValue()
                || BANNER.matcher(row.line().text()).matches()
                || (at > 0 && Header.isUnits(row))
                || Header.numbersTheColumns(row, below)) {
            return true;
        }
        if (below.isEmpty()) {
            return false;
        }
        boolean underHeader = at > 0
                && !rows.get(at - 1).hasValue()
                && rows.get(at - 1).width() > 1
                && rows.get(at - 1).width() >= row.width()
                && Header.isRecognised(rows.get(at - 1), wanted)
                && below.get(0).hasValue()
                && row.width() >= below.get(0).width();
        if (underHeader) {
            return false;
        }
        return row.first().isMeantAsValue()
                ? (at < FEW_TITLES && standsOnHeader(row, below, wanted)) || isNumberedTitle(row, below)
                : !isLabelledData(row, below);
    }

    /** Whether the next row is a header known by its names, and this one could not be a row of its table. */
    private static boolean standsOnHeader(Row row, List<Row> below, Predicate<String> wanted) {
        Row header = below.get(0);
        return below.size() > 1
                && !header.hasValue()
                && Header.isRecognised(header, wanted)
                && (row.width() == 1
                        ? header.width() > 1 && below.get(1).width() > 1
                        : Body.words(row) > 0 && row.width() != below.get(1).width());
    }

    /** Whether the row's first number is a year or a count, or starts a sentence, and the rows below are not like it. */
    private static boolean isNumberedTitle(Row row, List<Row> below) {
        Row last = below.get(below.size() - 1);
        String count = Long.toString(
                below.stream().limit(Body.MAX_TITLES).filter(Row::hasValue).count());
        Matcher title = NUMBER_AND_WORDS.matcher(row.line().text());
        if (startsWithDate(row)) {
            return !startsWithDate(last);
        }
        if (isUnlikeBareDecimals(row, below)) {
            return true;
        }
        if (title.matches() && !UnitNames.isUnit(title.group(2)) && !UnitNames.isFactor(title.group(2))) {
            boolean sentence = title.group(3) != null
                    && !title.group(1).equals("1")
                    && last.values().stream().anyMatch(cell -> !cell.isCount());
            return !NUMBER_AND_WORDS.matcher(last.line().text()).matches()
                    && (sentence || title.group(1).equals(count));
        }
        String text = row.first().text();
        return row.width() == 1
                && !below.get(0).hasValue()
                && below.size() > 2
                && (YEAR_OR_DAY.matcher(text).matches() || text.equals(count));
    }

    /** Whether the row is like "50 mm beam" over sorted decimals that have no words, and that 50 does not lead. */
    private static boolean isUnlikeBareDecimals(Row row, List<Row> below) {
        Matcher title = WHOLE_NUMBER_AND_WORD.matcher(row.line().text());
        if (!title.matches() || UnitNames.isUnit(title.group(2)) || UnitNames.isFactor(title.group(2))) {
            return false;
        }
        List<Row> data = below.stream()
                .dropWhile(next -> !next.hasValue())
                .limit(Body.MAX_TITLES)
                .toList();
        List<Cell> values = data.stream().map(Row::first).toList();
        return data.size() > 2
                && data.stream().allMatch(next -> next.joined().width() == 1)
                && !values.stream().allMatch(Cell::isCount)
                && Order.breaks(Cell.of(title.group(1)), values);
    }

    /** Whether a row that starts with text is like the rows below it, or is the start of their list. */
    private static boolean isLabelledData(Row row, List<Row> below) {
        Row next = below.get(0);
        Row last = below.get(below.size() - 1);
        boolean setting = Names.TITLE.test(Names.key(row.label()))
                || (row.isSetting() && !last.line().text().matches(".*[:=].*"));
        if (!next.hasValue()) {
            return !setting
                    && !last.first().isMeantAsValue()
                    && row.width() == last.width()
                    && next.width() == row.width();
        }
        if (last.first().isMeantAsValue()) {
            return row.values().size() > 1
                    && next.width() <= row.values().size()
                    && !row.values().stream().allMatch(Cell::isCount)
                    && Order.isSorted(Stream.concat(row.values().stream(), next.values().stream())
                            .toList());
        }
        if (setting || row.stem().equals(next.stem())) {
            return row.stem().equals(next.stem());
        }
        return row.width() == last.width()
                || (row.values().size() == last.values().size()
                        && row.values().stream().noneMatch(Cell::isCount)
                        && IntStream.range(0, Math.min(below.size(), Body.MAX_TITLES))
                                .anyMatch(i -> below.get(i).width() != last.width()));
    }

    /** Enters a title in the ledger, with a warning if it holds a number. */
    static void passOver(Row row, Ledger ledger) {
        if (row.hasValue() || row.cells().stream().anyMatch(Cell::hidesValue)) {
            ledger.passOverWithWarning(Role.TITLE, row.line(), "a title");
        } else {
            ledger.passOver(Role.TITLE, row.line());
        }
    }
}
