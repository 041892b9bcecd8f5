package org.wendroff.io.read;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The text between two separators. {@link #of} is the one place that decides whether text is a value.
 *
 * @param text the text, without quotes or outer spaces
 * @param kind what it is
 * @param number a value's literal, in our grammar but for its decimal mark; otherwise the text
 * @param annotation what was written with the value
 */
record Cell(String text, Kind kind, String number, Annotation annotation) {
    static final Cell EMPTY = new Cell("", Kind.EMPTY, "", Annotation.NONE);

    private static final Set<String> ABSENT =
            Set.of("nan", "na", "n/a", "n.a.", "#n/a", "#nv", "<na>", "null", "none", "missing", "-", "--", "—", ".");
    private static final int LONGEST_ABSENT = 7;

    /** What stands where a computation or a measurement failed. */
    private static final Pattern FAILURE =
            Pattern.compile("(?i)[+-]?(?:nan|inf|infinity|∞)|indeterminate|#[a-z/0]++[!?]?|err:\\d++|\\?|\\*++");

    /** A function of names alone, such as sqrt(k/m) or log10(f), heads a column. */
    private static final String FUNCTION_OF_A_NUMBER = "(?:\\w++\\.)?(?i:sqrt|cbrt|root|exp|log|ln|a?cos|a?sin|a?tan)"
            + "(?:\\d++(?![(\\[{])|\\d*+[(\\[{].*?(?:π|(?<!\\w)(?:\\d|(?i:pi|e|i)\\b)))";

    /** How a number or a formula starts. The letters l and O before a decimal point are mistyped digits. */
    private static final Pattern VALUE_START = Pattern.compile("[-+(\\[~<>=≈≤≥$€£'\"* ]*+(?:[.,]?\\p{N}|[lIoO][.,]\\d|√"
            + "|" + FUNCTION_OF_A_NUMBER + "|(?i:pi|e|i)[*/^+-][-+(\\d]|\\\\frac)"
            + "|[-+][\\p{L}(\\\\].*\\d");

    static final String DAY_AND_MONTH =
            "\\d\\d?[- .]++(?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\\p{L}*+[- .,]++\\d{2,4}";

    /** Labels that start with a digit: a date, a time, an ordinal, 4-DOF, 2B. */
    private static final Pattern NUMBERED_LABEL = Pattern.compile(
            "(?:\\d{4}([-/.])\\d\\d?\\1\\d\\d?|\\d\\d?([-/])\\d\\d?\\2\\d\\d(?:\\d\\d)?|\\d\\d?\\.\\d\\d?\\.\\d{4}"
                    + "|" + DAY_AND_MONTH + "|\\d\\d?:\\d\\d)(?:[T ,:Z].*)?"
                    + "|\\(?\\d++(?:st|nd|rd|th|-(?!(?i:pi)\\b)\\p{L}{2,}+(?![(\\[{\\d])|[DBT]\\b).*|\\d\\d?[a-cA-CF-HL-Z]");

    private static final Pattern HIDDEN_VALUE =
            Pattern.compile("[^\\d]{1,20}(?:[ ,;]-?\\d++[.,]\\d|[=≈~<>] ?-?\\d)[^ ]*+(?: [^ ]++)?");

    enum Kind {
        EMPTY,
        VALUE,
        /** A sign that there is no value, such as NA. */
        ABSENT,
        /** Meant as a value, and so never passed over as a label. */
        UNREADABLE,
        TEXT
    }

    static Cell of(String text) {
        if (text.isEmpty()) {
            return EMPTY;
        }
        if (Numerals.isDecimal(text)) {
            return new Cell(text, Kind.VALUE, text, Annotation.NONE);
        }
        if (text.length() <= LONGEST_ABSENT && ABSENT.contains(text.toLowerCase(Locale.ROOT))) {
            return plain(text, Kind.ABSENT);
        }
        if (isWord(text) || (text.startsWith("1/") && UnitNames.isUnit(text))) {
            return plain(text, Kind.TEXT);
        }
        return Annotation.split(text, Cell::number).orElseGet(() -> plain(text, kindOfOther(text)));
    }

    /** A cell that is known to be a name. */
    static Cell name(String text) {
        return plain(text, Kind.TEXT);
    }

    private static Cell plain(String text, Kind kind) {
        return new Cell(text, kind, text, Annotation.NONE);
    }

    /** Most labels and units are letters and digits, and need no pattern. The exceptions are pi, i, j, inf and sqrt2. */
    static boolean isWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((!Character.isLetter(c) || Character.getType(c) == Character.MODIFIER_LETTER)
                    && (i == 0 || !(Character.isDigit(c) || c == '_'))) {
                return false;
            }
        }
        return "pPiIjJ".indexOf(text.charAt(0)) < 0 && !text.regionMatches(true, 0, "sqrt", 0, 4);
    }

    private static Optional<String> number(String text) {
        return DecimalMark.isMarked(text) ? Optional.of(text) : Numerals.respelt(text);
    }

    private static Kind kindOfOther(String text) {
        boolean attempt = VALUE_START.matcher(text).lookingAt()
                ? !NUMBERED_LABEL.matcher(text).matches() && !UnitNames.isUnit(text)
                : FAILURE.matcher(text).matches();
        return attempt && !Annotation.isUncertainty(text) ? Kind.UNREADABLE : Kind.TEXT;
    }

    boolean isEmpty() {
        return kind == Kind.EMPTY;
    }

    boolean isValue() {
        return kind == Kind.VALUE;
    }

    boolean isText() {
        return kind == Kind.TEXT;
    }

    /** Whether the cell is a value, or stands in the place of one. */
    boolean isMeantAsValue() {
        return kind != Kind.EMPTY && kind != Kind.TEXT;
    }

    /** Whether the cell is a few digits and nothing else. */
    boolean isCount() {
        return Numerals.isCount(text);
    }

    boolean hasDigit() {
        return text.chars().anyMatch(Character::isDigit);
    }

    /** Whether the cell is a word and a value, such as {@code f=1.25}, and so more than a label. */
    boolean hidesValue() {
        return isText()
                && text.chars().anyMatch(c -> ".,=≈~<>".indexOf(c) >= 0)
                && HIDDEN_VALUE.matcher(text).matches();
    }

    /** The value as a double, good enough to tell an order; NaN unless it is a decimal. */
    double estimate() {
        String decimal = isValue() ? DecimalMark.likelyLiteral(number) : text;
        return Numerals.isDecimal(decimal) ? Double.parseDouble(decimal) : Double.NaN;
    }
}
