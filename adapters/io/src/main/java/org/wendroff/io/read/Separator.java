package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What parts the cells of a line, in order of preference. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    SPACE(' '),
    /** The cells did not come from lines of text. */
    NONE('\n');

    private static final int SAMPLE_LINES = 40;
    private static final int SAMPLE_LENGTH = 400;

    /** Several numbers, a number at each end of other text, or a number after a separator or a closing quote. */
    private static final Pattern SEVERAL_CELLS = Pattern.compile("(?=.*[,;|\\s])[-+.\\d][-+.,;|/\\d\\seEdDijp()\"]*+"
            + "|[-+.\\d].*[\\s,;|][-+.\\d]++|.*[;|\t] ?[-+]?\\d++|.*\"[\\s,;|]++[-+.\\d].*");

    /** A word that holds another separator. */
    private static final Pattern SEVERAL_WORDS = Pattern.compile(".*[;|].*|.*\\p{L}\\d*+,-?\\d.*");

    /** In 1,5 250,5 the comma does not part 1 from 5 250. */
    private static final Pattern SPACED_DECIMAL_COMMAS =
            Pattern.compile("(?=.*\\d \\d{3})(?!.*(?:\\D,|,\\D|\\p{L}\\d++,|\\.\\d(?!\\d\\d,)))[^\"]*+");

    private final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    /** The first and the last lines, cut to a length at which they are cheap to split in several ways. */
    static List<Line> sample(List<Line> lines) {
        return IntStream.range(0, lines.size())
                .filter(i -> i < SAMPLE_LINES || i >= lines.size() - SAMPLE_LINES)
                .mapToObj(lines::get)
                .map(line -> line.text().length() > SAMPLE_LENGTH
                        ? new Line(line.number(), line.text().substring(0, SAMPLE_LENGTH))
                        : line)
                .toList();
    }

    /** The first candidate that a header shows, or that splits the lines as cleanly as any after it. */
    static Separator of(List<Line> sample) {
        List<Separator> candidates = Stream.of(TAB, SEMICOLON, BAR, COMMA, SPACE)
                .filter(candidate -> candidate == SPACE
                        || sample.stream().anyMatch(line -> line.text().indexOf(candidate.mark) >= 0))
                .toList();
        // A wrong separator leaves cells that are slow to classify, so a split is made only when it is needed.
        Map<Separator, List<Row>> made = new EnumMap<>(Separator.class);
        Function<Separator, List<Row>> splits = candidate -> made.computeIfAbsent(
                candidate, absent -> sample.stream().map(candidate::row).toList());
        boolean onlyWords =
                candidates.stream().map(splits).flatMap(List::stream).noneMatch(Row::hasValue);
        for (Separator candidate : candidates) {
            if (candidate == SPACE
                    || onlyWords
                    || candidate.isShownByHeader(splits.apply(candidate))
                    || candidate.isCleanest(candidates, splits)) {
                return candidate;
            }
        }
        return SPACE;
    }

    /** Whether this parts some line, and splits as many lines cleanly as any later candidate does. */
    private boolean isCleanest(List<Separator> candidates, Function<Separator, List<Row>> splits) {
        List<Row> rows = splits.apply(this);
        OptionalInt found = IntStream.range(0, rows.size())
                .filter(i -> occursIn(rows.get(i)) && isClean(rows.get(i)))
                .findFirst();
        List<Integer> voters = voters(rows, found.orElse(0));
        long clean = countClean(rows, voters);
        boolean occurs = found.isPresent() || (clean > 0 && rows.stream().anyMatch(this::occursIn));
        return occurs
                && (clean == voters.size()
                        || candidates.stream()
                                .filter(other -> other.compareTo(this) > 0)
                                .allMatch(other -> other.countClean(splits.apply(other), voters) <= clean));
    }

    private long countClean(List<Row> rows, List<Integer> voters) {
        return voters.stream().map(rows::get).filter(this::isClean).count();
    }

    /**
     * The rows that may be data. Titles and footers may hold numbers between spaces, so they have no vote.
     *
     * @param first the first row that this separator splits cleanly
     */
    private List<Integer> voters(List<Row> rows, int first) {
        boolean labelled = rows.stream().noneMatch(row -> Body.startsWithValue(row) && occursIn(row));
        IntPredicate votes = i -> {
            Row row = rows.get(i);
            if (occursIn(row)) {
                return i >= first || Body.startsWithValue(row) || (labelled && row.hasValue());
            }
            return ((i > first || Body.startsWithValue(row)) && !Body.isSentence(row))
                    || (this == COMMA
                            && areAlikeBetweenSpaces(row.line(), rows.get(first).line()));
        };
        return IntStream.range(0, rows.size()).filter(votes).boxed().toList();
    }

    /** Whether the lines are like "f1 950.5" and "f2 1,050.5", where only the larger value has a comma. */
    private static boolean areAlikeBetweenSpaces(Line one, Line other) {
        Row first = SPACE.row(one).joined();
        Row second = SPACE.row(other).joined();
        boolean title = !first.stem().equals(second.stem())
                && (first.isSetting() || first.values().stream().allMatch(Cell::isCount));
        return !title
                && first.width() == second.width()
                && second.values().stream()
                        .anyMatch(cell -> cell.text().contains(",") && DecimalMark.POINT.reads(cell.number()));
    }

    private boolean occursIn(Row row) {
        return row.cells().size() > 1 && row.line().text().indexOf(mark) >= 0;
    }

    /** Whether a row of names, with no space after its commas, stands on rows of values with as many cells. */
    private boolean isShownByHeader(List<Row> rows) {
        int first = (int) rows.stream().takeWhile(row -> !row.hasValue()).count();
        if (first == 0 || first == rows.size()) {
            return false;
        }
        Row header = rows.get(first - 1);
        int names = header.cells().size();
        // Under the name of an index, a longer row is a fault to be named, and no sign of another separator.
        boolean certain = Names.NUMBERING.test(Names.key(header.cell(0).text()));
        return header.width() > 1
                && occursIn(header)
                && !header.line().text().contains(", ")
                && rows.subList(first, rows.size()).stream()
                        .allMatch(row -> row.cells().size() == names
                                || (certain && row.cells().size() > names));
    }

    /** Whether the row has a value, and no cell shows signs of another separator. */
    private boolean isClean(Row row) {
        // The last cell of a long line was cut short.
        boolean cut = row.line().text().length() == SAMPLE_LENGTH && row.cells().size() > 1;
        List<Cell> cells = row.cells().subList(0, row.cells().size() - (cut ? 1 : 0));
        return cells.stream().anyMatch(Cell::isValue)
                && cells.stream().noneMatch(this::isSeveralCells)
                && !(this == COMMA
                        && SPACED_DECIMAL_COMMAS.matcher(row.line().text()).matches());
    }

    private boolean isSeveralCells(Cell cell) {
        if (cell.isValue()
                || cell.isEmpty()
                || (cell.isText() && Character.isDigit(cell.text().charAt(0)) && this != SPACE)) {
            return false;
        }
        return SEVERAL_CELLS.matcher(cell.text()).matches()
                || (this == SPACE && SEVERAL_WORDS.matcher(cell.text()).matches());
    }

    /** Splits a line, and parts its labels from its values. */
    Row row(Line line) {
        return Labels.parted(Row.of(line, split(line.text())), this == SPACE);
    }

    /** Splits a text, but stops soon after the limit on cells. Double quotes protect a cell's separators. */
    List<String> split(String text) {
        List<String> cells = new ArrayList<>(2);
        int start = 0;
        boolean quoted = false;
        for (int i = 0; i <= text.length() && cells.size() <= Table.MAX_CELLS; i++) {
            if (i == text.length() || (!quoted && parts(text.charAt(i)))) {
                if (this != SPACE || i > start) {
                    cells.add(unquote(text.substring(start, i).strip()));
                }
                start = i + 1;
            } else if (text.charAt(i) == '"') {
                quoted = !quoted && text.indexOf('"', i + 1) >= 0;
            }
        }
        return this == SPACE && cells.size() > 1 && cells.size() <= Table.MAX_CELLS ? Words.rejoin(cells) : cells;
    }

    private boolean parts(char c) {
        return this == SPACE ? c <= ' ' : c == mark;
    }

    private static String unquote(String cell) {
        boolean quoted = cell.length() > 1 && cell.charAt(0) == '"' && cell.endsWith("\"");
        return quoted ? cell.substring(1, cell.length() - 1).strip() : cell;
    }
}
