package org.wendroff.io.read;

import java.util.List;
import java.util.regex.Pattern;
import org.wendroff.value.InvalidInputException;

/** What parts a number's whole digits from its decimals. The other mark may then group the thousands. */
public enum DecimalMark {
    /** As in 1,234.5. */
    POINT,
    /** As in 1.234,5. */
    COMMA,
    /** Not known: a number that the two would read differently is refused. */
    UNKNOWN;

    private static final String EXPONENT = "(?:[eEdD][-+]?\\d++)?";
    private static final Pattern WITH_POINT =
            Pattern.compile("[-+]?(?=\\.?\\d)(?:\\d*+|[1-9]\\d{0,2}(?:[,\u202F]\\d{3}){1,9})(?:\\.\\d*+)?" + EXPONENT);
    private static final Pattern WITH_COMMA =
            Pattern.compile("[-+]?(?:\\d++|[1-9]\\d{0,2}(?:[.\u202F]\\d{3}){1,9})(?:,\\d++)?" + EXPONENT);
    private static final Pattern COMPLEX_WITH_COMMA = Pattern.compile("[-+\\d eE]++,[-+\\d, eE]++[ij]");

    /** Returns the mark of this name; the place is what a complaint names. */
    public static DecimalMark parse(String name, String place) {
        return Messages.oneOf(List.of("point", "comma"), name, place).equals("point") ? POINT : COMMA;
    }

    /** Whether the cell is a number with a comma or with grouped digits. */
    static boolean isMarked(String cell) {
        return hasMark(cell) && (POINT.reads(cell) || COMMA.reads(cell));
    }

    /** The mark that the cells show, or the fallback if none does. It is unknown if they show both. */
    static DecimalMark shownBy(List<Row> rows, DecimalMark fallback) {
        if (rows.stream().allMatch(row -> row.cells().stream().noneMatch(DecimalMark::hasMark))) {
            return POINT;
        }
        boolean point = false;
        boolean comma = false;
        for (Row row : rows) {
            for (String cell : row.cells()) {
                boolean withPoint = POINT.reads(cell);
                boolean withComma = COMMA.reads(cell);
                point |= withPoint && !withComma;
                comma |= withComma && !withPoint;
            }
        }
        if (point == comma) {
            return point ? UNKNOWN : fallback;
        }
        // Among decimal points, 1,234 is as likely a slip as a thousand.
        return comma ? COMMA : UNKNOWN;
    }

    /** Returns the cell with a decimal point and no grouping. */
    String toPoint(String cell, boolean stated) {
        if (this != COMMA && !hasMark(cell)) {
            return cell;
        }
        boolean withPoint = POINT.reads(cell);
        boolean withComma = COMMA.reads(cell);
        String byPoint = cell.replace(",", "").replace("\u202F", "");
        String byComma = cell.replace(".", "").replace("\u202F", "").replace(',', '.');
        if (withPoint && withComma && !byPoint.equals(byComma)) {
            if (this == UNKNOWN || (!stated && cell.contains("."))) {
                throw new InvalidInputException(Messages.quote(cell) + " may be " + byPoint + " or " + byComma
                        + "; settle it with --decimal point or --decimal comma");
            }
            return this == POINT ? byPoint : byComma;
        }
        if (withComma && (this != POINT || withPoint)) {
            return byComma;
        }
        return withPoint ? byPoint : cell;
    }

    private boolean reads(String cell) {
        return this == POINT
                ? WITH_POINT.matcher(cell).matches()
                : WITH_COMMA.matcher(cell).matches()
                        || COMPLEX_WITH_COMMA.matcher(cell).matches();
    }

    private static boolean hasMark(String cell) {
        return cell.indexOf(',') >= 0 || cell.indexOf(Typography.GROUP_SPACE) >= 0;
    }
}
