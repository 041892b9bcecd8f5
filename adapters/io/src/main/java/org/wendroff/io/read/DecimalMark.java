package org.wendroff.io.read;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** What parts a number's whole digits from its decimals. The other mark may then group the thousands. */
public enum DecimalMark {
    /** As in 1,234.5. */
    POINT,
    /** As in 1.234,5. */
    COMMA,
    /** Not known: a number that the two would read differently is refused. */
    UNKNOWN;

    /** What groups thousands under either mark. */
    private static final String GROUPING = " '_" + Typography.GROUP_SPACE;

    private static final String EXPONENT = "(?:[eEdD][-+]?\\d++)?";
    private static final Pattern WITH_POINT = Pattern.compile("[-+]?(?=\\.?\\d)(?:\\d*+|[1-9]\\d{0,2}([," + GROUPING
            + "])\\d{3}(?:\\1\\d{3}){0,8})(?:\\.\\d*+)?" + EXPONENT);
    private static final Pattern WITH_COMMA = Pattern.compile(
            "[-+]?(?:\\d++|[1-9]\\d{0,2}([." + GROUPING + "])\\d{3}(?:\\1\\d{3}){0,8})(?:,\\d++)?" + EXPONENT);
    private static final Pattern COMPLEX_WITH_COMMA = Pattern.compile(
            "(?=.*,)(?:[-+]?\\d++(?:,\\d++)?" + EXPONENT + " ?(?=[-+]))?[-+]? ?\\d++(?:,\\d++)?" + EXPONENT + "[ij]");

    /** Returns the mark of this name; the place is what a complaint names. */
    public static DecimalMark parse(String name, String place) {
        return Messages.oneOf(List.of("point", "comma"), name, place).equals("point") ? POINT : COMMA;
    }

    /** Whether the text is a number with a comma or with grouped digits. */
    static boolean isMarked(String text) {
        return hasMark(text) && (COMMA.reads(text) || POINT.reads(text));
    }

    /** The mark that the values show, or the fallback if none does. It is unknown if they show both. */
    static DecimalMark shownBy(List<Row> rows, DecimalMark fallback) {
        if (rows.stream().noneMatch(DecimalMark::mayHaveDecimalComma)) {
            return POINT;
        }
        boolean point = POINT.isShownBy(rows);
        if (point
                && rows.stream()
                        .flatMap(row -> row.values().stream())
                        .anyMatch(cell -> groupsByPoints(cell.number()))) {
            return COMMA;
        }
        if (point == COMMA.isShownBy(rows)) {
            return point ? UNKNOWN : fallback;
        }
        // Among decimal points, 1,234 is as likely a slip as a thousand.
        return point ? UNKNOWN : COMMA;
    }

    private static boolean mayHaveDecimalComma(Row row) {
        for (int column = 0; column < row.cells().size(); column++) {
            Cell cell = row.cell(column);
            if (cell.isValue() && (cell.number().indexOf(',') >= 0 || groupsByPoints(cell.number()))) {
                return true;
            }
        }
        return false;
    }

    /** Whether some value can be read with this mark only. */
    boolean isShownBy(List<Row> rows) {
        DecimalMark other = this == POINT ? COMMA : POINT;
        return rows.stream()
                .flatMap(row -> row.cells().stream())
                .map(Cell::number)
                .filter(number -> number.indexOf(symbol()) >= 0 || hasTwice(number, other.symbol()))
                .anyMatch(number -> reads(number) && !other.reads(number));
    }

    /** The literal of a number under whichever mark reads it. A lone comma or point is taken for the decimal mark. */
    static String likelyLiteral(String number) {
        if (!hasMark(number)) {
            return number;
        }
        return COMMA.reads(number) ? COMMA.literal(number) : POINT.literal(number);
    }

    /** Whether the two marks read this number differently, as they do 1.250. */
    static boolean isTwofold(String number) {
        return (number.indexOf('.') >= 0 || number.indexOf(',') >= 0) && POINT.reads(number) && COMMA.reads(number);
    }

    /**
     * Returns the literal of a number: with a decimal point, and no grouping.
     *
     * @param stated whether the user named this mark
     * @throws Ambiguity if the number can be read in two ways
     */
    String toPoint(String number, boolean stated, Supplier<String> place) {
        if (!hasMark(number) && (this != COMMA || number.indexOf('.') < 0)) {
            return number;
        }
        boolean withPoint = POINT.reads(number);
        boolean withComma = COMMA.reads(number);
        if (withPoint && withComma && isTwofold(number)) {
            if (this == UNKNOWN || (!stated && number.contains("."))) {
                throw new Ambiguity(
                        place.get(),
                        Messages.quote(number) + " may be " + POINT.literal(number) + " or " + COMMA.literal(number),
                        Ambiguity.MARKS);
            }
            return literal(number);
        }
        if (withPoint) {
            return POINT.literal(number);
        }
        return withComma && this != POINT ? COMMA.literal(number) : number;
    }

    /** The value as this mark reads it, or as it is if this mark does not. */
    Cell applyTo(Cell value) {
        return reads(value.number()) ? Cell.of(literal(value.number())) : value;
    }

    boolean reads(String number) {
        return this == POINT
                ? WITH_POINT.matcher(number).matches()
                : WITH_COMMA.matcher(number).matches()
                        || COMPLEX_WITH_COMMA.matcher(number).matches();
    }

    private char symbol() {
        return this == POINT ? '.' : ',';
    }

    /** The literal of a number that this mark reads. */
    private String literal(String number) {
        var digits = new StringBuilder(number.length());
        for (int i = 0; i < number.length(); i++) {
            char c = number.charAt(i);
            if (c == symbol()) {
                digits.append('.');
            } else if (c != '.' && !isMark(c)) {
                digits.append(c);
            }
        }
        return Numerals.literal(digits.toString());
    }

    private static boolean hasMark(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (isMark(text.charAt(i))) {
                return true;
            }
        }
        return hasTwice(text, '.');
    }

    private static boolean groupsByPoints(String number) {
        return hasTwice(number, '.') && COMMA.reads(number);
    }

    private static boolean hasTwice(String text, char c) {
        return text.indexOf(c, text.indexOf(c) + 1) > 0;
    }

    private static boolean isMark(char c) {
        return (c < '.' || c > '9') && (c == ',' || GROUPING.indexOf(c) >= 0);
    }
}
