package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the names of the columns among the rows above the data. A row gives names only if they fit the columns. */
final class Header {
    private static final Pattern GAP = Pattern.compile("\\s{2,}+");

    /** The space inside a name of two words, such as "mode no." or "natural frequency". */
    private static final Pattern INSIDE_NAME = Pattern.compile(
            "(?i)(?<=\\b(?:natural|angular|eigen|ritz|damped|in)) | (?=(?:n[or]\\.?|number|id|index|#|ratio|factor|shape|part|in)(?: |$))");

    private static final int MAX_LENGTH = 10_000;

    private final Table table;
    private final List<Row> data;
    private final Predicate<String> wanted;
    private final int width;

    Header(Table table, List<Row> data, Predicate<String> wanted) {
        this.table = table;
        this.data = data;
        this.wanted = wanted;
        this.width = data.stream().mapToInt(Row::width).max().orElse(0);
    }

    /** Whether the row has a name that is looked for, or that of an index or of a unit's column. */
    static boolean isRecognised(Row row, Predicate<String> wanted) {
        return row.names(wanted.or(Names.NUMBERING).or(key -> key.matches("[ijkn]|freq(uency)?|eigenvalues?")));
    }

    /** Whether the row has only units, and a dash or nothing for a column without one. */
    static boolean isUnits(Row row) {
        return row.cells().stream()
                .allMatch(cell -> cell.isEmpty()
                        || cell.text().equals("-")
                        || (cell.isText()
                                && (UnitNames.isUnit(cell.text()) || cell.text().matches("%|[(\\[].*[)\\]]"))));
    }

    /** Whether the row is 0, 1, 2, … over columns that have no names, as pandas and spreadsheets write them. */
    static boolean numbersTheColumns(Row row, List<Row> below) {
        boolean corner = row.cell(0).isEmpty();
        List<Cell> numbers = row.cells().subList(corner ? 1 : 0, Math.max(row.width(), 1));
        if (!numbers.stream().allMatch(Cell::isCount) || !Order.counts(numbers) || below.isEmpty()) {
            return false;
        }
        boolean fromZero = numbers.get(0).text().equals("0");
        List<Cell> first =
                below.stream().limit(Body.MAX_TITLES).map(next -> next.cell(0)).toList();
        if (corner) {
            return (fromZero && row.line().number() == 1) || (numbers.size() > 1 && Order.counts(first));
        }
        Row next = below.get(0);
        boolean printed = row.line().text().startsWith("  ") && next.width() == row.width() + 1 && Order.counts(first);
        boolean overFloats = numbers.size() > 2
                && next.width() == row.width()
                && next.values().stream().noneMatch(Cell::isCount)
                && !Order.isSorted(
                        Stream.concat(numbers.stream(), next.values().stream()).toList());
        return fromZero && (printed || overFloats);
    }

    /** The names in a row that is split at spaces, joined into as many as there are columns if their words allow it. */
    static List<String> fitted(Row row, int columns) {
        List<String> words = row.cells().stream().map(Cell::text).toList();
        String text = row.line().text().strip();
        if (words.size() <= columns || text.length() > MAX_LENGTH) {
            return words;
        }
        List<String> phrases = new ArrayList<>();
        for (String word : Separator.SPACE.split(INSIDE_NAME.matcher(text).replaceAll("\u00A0"))) {
            String phrase = word.replace('\u00A0', ' ');
            phrases.add(
                    (UnitNames.isUnit(word) || word.equals("%")) && !phrases.isEmpty()
                            ? phrases.remove(phrases.size() - 1) + " " + phrase
                            : phrase);
        }
        return Stream.of(GAP.splitAsStream(text).toList(), phrases)
                .filter(names -> names.size() == columns)
                .findFirst()
                .orElse(words);
    }

    /** Returns the names, or none, and enters the rows above the data in the ledger. */
    List<String> names(List<Row> above) {
        int last = above.size() - 1;
        boolean twoRows = last > 0
                && continues(above.get(last - 1), above.get(last))
                && fit(above.get(last - 1)).isPresent();
        int at = twoRows ? last - 1 : last;
        Optional<List<String>> names = at < 0 ? Optional.empty() : fit(above.get(at));
        Ledger ledger = table.ledger();
        above.subList(0, names.isPresent() ? at : above.size()).forEach(row -> Titles.passOver(row, ledger));
        if (names.isEmpty()) {
            if (at >= 0) {
                requireNoLongerRow(above.get(at));
            }
            return table.comment()
                    .filter(row -> !row.hasValue())
                    .flatMap(this::fit)
                    .orElse(List.of());
        }
        ledger.passOver(Role.HEADER, above.get(at).line());
        warnOfNumberAsName(above.get(at));
        return twoRows ? withUnits(names.get(), above.get(last)) : names.get();
    }

    /** Whether the lower row has the units or the second words of the upper one's names. */
    private boolean continues(Row upper, Row lower) {
        boolean lowerIsHeader = upper.names(Names.NUMBERING) ? lower.names(wanted) : isRecognised(lower, wanted);
        return isUnits(lower) || (upper.names(wanted) && !lower.hasValue() && !lowerIsHeader);
    }

    private Optional<List<String>> fit(Row row) {
        if (data.isEmpty()) {
            return Optional.of(fitted(row, row.width())).filter(names -> row.names(wanted));
        }
        if (row.hasValue() && !numbersTheColumns(row, data)) {
            return Optional.empty();
        }
        boolean spaced = table.separator() == Separator.SPACE;
        List<String> names = spaced
                ? fitted(row, width)
                : row.cells().stream().map(Cell::text).toList();
        int count = spaced ? names.size() : row.width();
        if (count + 1 == width && names.size() < width && startsWithRowNames(row)) {
            return Optional.of(Stream.concat(Stream.of(""), names.stream()).toList());
        }
        if (count == width || (count > 1 && count < width && names.size() >= width && isRecognised(row, wanted))) {
            requireNoLongerRow(row);
            return Optional.of(names);
        }
        return count < width ? Optional.empty() : fitSurplus(row, names);
    }

    /** The names in a row that has more of them than the data has columns. */
    private Optional<List<String>> fitSurplus(Row row, List<String> names) {
        if (table.separator() != Separator.SPACE) {
            // The last columns are empty, unless this is a title with a comma in it.
            boolean title = row.line().text().contains(", ")
                    && data.get(0).cells().size() < row.width()
                    && !wanted.test(Names.key(names.get(0)));
            return title ? Optional.empty() : Optional.of(names);
        }
        // It is unknown which words belong together, but the first is over the first column.
        if (wanted.test(Names.key(names.get(0)))
                && (width == 1 || GAP.matcher(row.line().text().strip()).find())) {
            return Optional.of(names.subList(0, 1));
        }
        return width == 1 ? Optional.of(List.of(row.line().text().strip())) : Optional.empty();
    }

    /** R and pandas print no name over the column that names the rows. */
    private boolean startsWithRowNames(Row header) {
        List<Cell> first = data.stream().map(row -> row.cell(0)).toList();
        return (table.separator() == Separator.SPACE
                        || table.separator() == Separator.TAB
                        || header.line().text().startsWith("\""))
                && (data.size() > 1 || header.line().text().startsWith(" "))
                && (Order.counts(first) || first.stream().allMatch(Cell::isText));
    }

    /** A row with more cells than the header has names holds, most likely, a number that its comma has torn. */
    private void requireNoLongerRow(Row header) {
        boolean commas = table.separator() == Separator.COMMA;
        boolean certain = header.names(wanted)
                ? table.separator() != Separator.SPACE
                : commas && data.size() > 1 && !header.line().text().contains(", ");
        if (header.width() < 2 || header.hasValue() || !certain) {
            return;
        }
        int names = header.cells().size();
        for (Row row : data) {
            if (row.width() > names
                    || (commas
                            && row.cells().size()
                                    > Math.max(names, data.get(0).cells().size())
                            && header.names(wanted))) {
                throw Messages.at(
                        table.place(row),
                        "the row has " + row.cells().size() + " cells but the header has " + names
                                + "; a number with a comma in it needs quotes, or semicolons between the columns");
            }
        }
    }

    /** A name such as 2B or -E, or 0 over floats, may have been meant as a value. */
    private void warnOfNumberAsName(Row row) {
        Cell first = row.cell(0);
        boolean label = width == 1
                && (first.hidesValue()
                        || first.text()
                                .matches("\\d++\\p{L}|[-+]\\p{L}\\S*+|\\p{L}++(?:[-+*/^]\\d++|[(\\[]\\d++[)\\]])"));
        if (label || (first.isValue() && row.width() == width && row.hasValue())) {
            table.ledger().passOverWithWarning(Role.HEADER, row.line(), "a header");
        }
    }

    /** Joins a row of units to the names above it. */
    private List<String> withUnits(List<String> names, Row units) {
        Ledger ledger = table.ledger();
        if (units.hasValue() || !isUnits(units)) {
            ledger.passOverWithWarning(Role.UNIT, units.line(), units.width() > 1 ? "a row of units" : "a title");
        } else {
            ledger.passOver(Role.UNIT, units.line());
        }
        // Spaces cannot mark a column without a unit, so the units are set under the last names.
        int shift = table.separator() == Separator.SPACE ? Math.max(names.size() - units.width(), 0) : 0;
        return IntStream.range(0, names.size())
                .mapToObj(i -> {
                    String unit = i < shift
                            ? ""
                            : UnitNames.withoutBrackets(units.cell(i - shift).text());
                    boolean adds = unit.matches(".*[\\p{L}°].*")
                            && !names.get(i).isEmpty()
                            && !names.get(i).matches(".*[)\\]]");
                    return adds ? names.get(i) + " (" + unit + ")" : names.get(i);
                })
                .toList();
    }
}
