package org.wendroff.io.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wendroff.value.InvalidInputException;

/** Reads lists in brackets, braces or parentheses. Each innermost list is a row, as is each part between semicolons. */
final class Brackets {
    static final int MAX_DEPTH = 32;

    private static final String OPENING = "[{(";
    private static final String CLOSING = "]})";
    private static final Pattern START = Pattern.compile("\\s*+(?:[\\[{]|\\([^()]*?[,\\[]|\\(\\()");
    private static final Pattern OPERAND =
            Pattern.compile("\\([^,;\\[\\]{}()]*+(?:\\([^,;\\[\\]{}()]*+\\)[^,;\\[\\]{}()]*+)?\\)");
    private static final Pattern NAMES = Pattern.compile("\\s*+[\\[(](?!Pi|pi|I\\b|[ij]\\b|nan|inf)\\p{L}[^,]*+");
    private static final String LONG_DECIMAL = " *+(-?\\d?\\.\\d{3,}+(?:[eEdD][-+]?\\d++)?) *+";
    private static final Pattern FORTRAN_COMPLEX =
            Pattern.compile("\\s*+\\(" + LONG_DECIMAL + "(?:,(?! )|(?<=\\( .{1,40}), )" + LONG_DECIMAL + "\\)\\s*+");

    private final String name;
    private final List<Row> rows = new ArrayList<>();
    private final Deque<Character> open = new ArrayDeque<>();
    private final StringBuilder pending = new StringBuilder();
    private int pendingLine;

    private Brackets(String name) {
        this.name = name;
    }

    /** Whether a list starts on this line, and not a unit such as [Hz] or a number such as (0.6+0.8j). */
    static boolean start(String text) {
        return START.matcher(text).lookingAt() && !NAMES.matcher(text).matches();
    }

    static List<Row> rows(String name, List<Line> lines) {
        Matcher pair = FORTRAN_COMPLEX.matcher(lines.get(0).text());
        if (lines.size() == 1 && pair.matches() && isOnCircle(pair.group(1), pair.group(2))) {
            return List.of(Row.of(lines.get(0), List.of(new Point(pair.group(1), pair.group(2)).toString())));
        }
        var reader = new Brackets(name);
        lines.forEach(reader::read);
        if (!reader.open.isEmpty()) {
            throw reader.error(lines.get(lines.size() - 1), "a bracket is never closed, so values may be missing");
        }
        reader.endRow();
        return reader.rows;
    }

    /** A lone pair in parentheses is two values, unless its digits show that it is a point on the unit circle. */
    private static boolean isOnCircle(String re, String im) {
        return Math.abs(Math.hypot(Cell.of(re).estimate(), Cell.of(im).estimate()) - 1)
                < Math.max(1e-5, Math.pow(10, 2 - im.replace("-", "").length()));
    }

    private void read(Line line) {
        String text = line.text().replace("\\[Pi]", "Pi");
        Matcher operand = OPERAND.matcher(text);
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            int end = c == '(' && operand.region(at, text.length()).lookingAt() ? operand.end() : at + 1;
            if (end == at + 1 && isPunctuation(c)) {
                endRow();
                nest(line, c);
            } else if (!open.isEmpty()) {
                pendingLine = pending.isEmpty() ? line.number() : pendingLine;
                while (end < text.length() && !isPunctuation(text.charAt(end))) {
                    end++;
                }
                pending.append(text, at, end);
            } else if (c > ' ' && ",'.".indexOf(c) < 0) {
                throw error(line, Messages.quote(text.substring(at)) + " stands outside the brackets");
            }
            at = end;
        }
        pending.append(pending.isEmpty() ? "" : " ");
    }

    private static boolean isPunctuation(char c) {
        return switch (c) {
            case ';', '[', '{', '(', ']', '}', ')' -> true;
            default -> false;
        };
    }

    private void nest(Line line, char c) {
        if (OPENING.indexOf(c) >= 0) {
            open.push(CLOSING.charAt(OPENING.indexOf(c)));
            if (open.size() > MAX_DEPTH) {
                throw error(line, "the brackets nest deeper than the limit of " + MAX_DEPTH);
            }
        } else if (c != ';' && (open.isEmpty() || open.pop() != c)) {
            throw error(line, "'" + c + "' closes no bracket of its kind");
        }
    }

    private void endRow() {
        String text = pending.toString().strip();
        pending.setLength(0);
        text = text.startsWith(",") ? text.substring(1) : text;
        if (!text.isBlank()) {
            Separator separator = text.indexOf(',') >= 0 ? Separator.COMMA : Separator.SPACE;
            rows.add(Row.of(new Line(pendingLine, text), separator.split(text)));
        }
    }

    private InvalidInputException error(Line line, String cause) {
        return Messages.at(Messages.line(name, line.number()), cause);
    }
}
