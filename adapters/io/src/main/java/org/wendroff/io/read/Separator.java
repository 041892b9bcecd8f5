package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What parts the cells of a line, in order of preference. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    SPACE(' '),
    /** The whole line is one cell. */
    NONE('\n');

    private static final int SAMPLE_LINES = 40;
    private static final int SAMPLE_LENGTH = 400;
    private static final Pattern ONLY_NUMBERS = Pattern.compile("[-+.\\d][-+.,;|/\\d\\seEdDijp()\"]*+");
    private static final Pattern SEPARATED = Pattern.compile("[,;|\\s]");

    private final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    /** The candidate under which most lines give numbers, and none gives several numbers in one cell. */
    static Separator of(List<Line> lines, boolean commaAllowed) {
        List<String> sample = IntStream.range(0, lines.size())
                .filter(i -> i < SAMPLE_LINES || i >= lines.size() - SAMPLE_LINES)
                .mapToObj(i -> lines.get(i).text())
                .map(text -> text.substring(0, Math.min(text.length(), SAMPLE_LENGTH)))
                .toList();
        Separator best = SPACE;
        long most = -1;
        for (Separator candidate : List.of(TAB, SEMICOLON, BAR, COMMA, SPACE)) {
            boolean occurs = candidate == SPACE || sample.stream().anyMatch(candidate::occursIn);
            if (occurs && (commaAllowed || candidate != COMMA)) {
                long clean = sample.stream().filter(candidate::splitsCleanly).count();
                if (clean > most) {
                    most = clean;
                    best = candidate;
                }
            }
        }
        return best;
    }

    private boolean occursIn(String text) {
        return text.indexOf(mark) >= 0 && split(text).size() > 1;
    }

    private boolean splitsCleanly(String text) {
        List<String> cells = split(text);
        boolean number = false;
        // The last cell of a long line was cut short.
        int whole = text.length() == SAMPLE_LENGTH && cells.size() > 1 ? cells.size() - 1 : cells.size();
        for (String cell : cells.subList(0, whole)) {
            if (Numerals.isNumber(cell)) {
                number = true;
            } else if (ONLY_NUMBERS.matcher(cell).matches()
                    && SEPARATED.matcher(cell).find()
                    && !isTimestamp(cell)) {
                return false;
            }
        }
        return number;
    }

    private static boolean isTimestamp(String cell) {
        return cell.matches("\\d{4}-\\d\\d-\\d\\d [\\d.]++");
    }

    /** Splits a line. Double quotes protect a cell's separators. */
    List<String> split(String text) {
        List<String> cells = new ArrayList<>(2);
        int start = 0;
        boolean quoted = false;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || (!quoted && parts(text.charAt(i)))) {
                if (this != SPACE || i > start) {
                    cells.add(unquote(text.substring(start, i).strip()));
                }
                if (cells.size() > Table.MAX_CELLS) {
                    throw Table.tooManyCells();
                }
                start = i + 1;
            } else if (text.charAt(i) == '"') {
                quoted = !quoted && text.indexOf('"', i + 1) >= 0;
            }
        }
        return List.copyOf(this == SPACE && cells.size() > 1 ? rejoin(cells) : cells);
    }

    private boolean parts(char c) {
        return this == SPACE ? c <= ' ' : c == mark;
    }

    private static String unquote(String cell) {
        boolean quoted = cell.length() > 1 && cell.charAt(0) == '"' && cell.endsWith("\"");
        return quoted ? cell.substring(1, cell.length() - 1).strip() : cell;
    }

    /** Mends what spaces have torn: MATLAB's {@code 0.6 + 0.8i}, NumPy's {@code 1. +0.j}, and a name with its unit. */
    private static List<String> rejoin(List<String> words) {
        List<String> cells = new ArrayList<>(words.size());
        int at = 0;
        while (at < words.size()) {
            int end = at + span(words, at);
            cells.add(end == at + 1 ? words.get(at) : String.join(" ", words.subList(at, end)));
            at = end;
        }
        return cells;
    }

    private static int span(List<String> words, int at) {
        String word = words.get(at);
        String next = at + 1 < words.size() ? words.get(at + 1) : "";
        if (next.isEmpty() || Numerals.isDecimal(next)) {
            return 1;
        }
        if ((next.equals("+") || next.equals("-")) && at + 2 < words.size()) {
            return at + 3 < words.size() && words.get(at + 3).equals("I") ? 4 : 3;
        }
        boolean padded = next.endsWith("j") && Numerals.isDecimal(word) && next.matches("[-+]\\d*+\\.\\d*+(e.\\d++)?j");
        boolean unit =
                "([".indexOf(next.charAt(0)) >= 0 && !Numerals.isMeantAsValue(word) && !Numerals.isMeantAsValue(next);
        return padded || unit ? 2 : 1;
    }
}
