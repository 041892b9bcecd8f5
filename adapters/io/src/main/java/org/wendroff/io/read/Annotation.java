package org.wendroff.io.read;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What people write with a value in its cell, as in {@code 1.25* ± 0.01 Hz}.
 *
 * @param unit its unit, or nothing
 * @param uncertain whether it has an uncertainty
 * @param marked whether it has a footnote's mark, or a sign that it is approximate
 */
record Annotation(String unit, boolean uncertain, boolean marked) {
    static final Annotation NONE = new Annotation("", false, false);

    private static final int MAX_PARTS = 6;
    private static final int MAX_LENGTH = 80;
    private static final String PLUS_MINUS = "(?:±|\\+/?-|\\\\pm)";
    private static final String SIZE = "[.,]?\\d[\\d.,]*+(?:[eE][-+]?\\d++)?";
    private static final String RAISED_DIGIT = "[¹²³⁴-⁹]";
    private static final String LOPSIDED = "\\+" + SIZE + "/-" + SIZE;
    private static final String FOOTNOTE =
            "[*†‡§¶?\\p{Lm}]{1,2}|\\[\\w\\w?]|\\([a-h*]\\)|\\((?!" + UnitNames.FACTOR + "\\))\\p{L}{3}[\\p{L} .]*+\\)";

    private static final Pattern UNCERTAINTY_ALONE =
            Pattern.compile("\\(?" + PLUS_MINUS + " ?(?:" + SIZE + "[^\\d]*+)?|" + LOPSIDED);
    private static final Pattern MARK_ALONE = Pattern.compile(FOOTNOTE + "|" + RAISED_DIGIT);

    private static final Pattern UNCERTAINTY = Pattern.compile("(?: ?" + PLUS_MINUS + " ?" + SIZE + "(?: ?%)?"
            + "| ?\\(" + PLUS_MINUS + "? ?" + SIZE + "(?: ?%)?\\)| ?" + LOPSIDED + ")$");
    private static final Pattern MARK = Pattern.compile("(?: ?(?:" + FOOTNOTE
            + ")|\\^[a-h]|(?:(?<=[.,]\\d{1,20})| )(?:[a-c]\\)?|" + RAISED_DIGIT + ")|⁽?" + RAISED_DIGIT + "⁾)$");
    private static final Pattern APPROXIMATE = Pattern.compile("^(?:[~≈]|ca\\.|approx\\.?) ?");

    /** Forms that enclose the value, or that put its exponent after its uncertainty. */
    private static final List<Rewrite> ENCLOSURES = List.of(
            Rewrite.of("^\\$([^$]++)\\$$|^\\*\\*([^*]++)\\*\\*$", "$1$2"),
            Rewrite.of("^\\(([^()]*?)( ?" + PLUS_MINUS + "[^()]++)\\)([eE][-+]?\\d++)?$", "$1$3$2"),
            Rewrite.of("^([-+]?[\\d.,]++)(\\(\\d++\\))([eE][-+]?\\d++)$", "$1$3$2"));

    /** Whether the text is ±, alone or with a size. */
    static boolean isUncertainty(String text) {
        return !text.isEmpty()
                && "(±+\\".indexOf(text.charAt(0)) >= 0
                && UNCERTAINTY_ALONE.matcher(text).matches();
    }

    /** Whether the text ends in a digit that may be a footnote's mark or a power. */
    static boolean endsInPower(String text) {
        return text.matches(".*\\d[²³⁴-⁹]");
    }

    static boolean isMark(String text) {
        return MARK_ALONE.matcher(text).matches();
    }

    /** Whether the text is a footnote's mark, alone or after a unit. */
    static boolean isMarkedUnit(String text) {
        if (text.length() > MAX_LENGTH || Character.isDigit(text.charAt(text.length() - 1))) {
            return false;
        }
        Matcher mark = MARK.matcher(text);
        return mark.find() && (mark.start() == 0 || UnitNames.isUnit(text.substring(0, mark.start())));
    }

    /**
     * Takes annotations off the text, from the outside in, until a number is left.
     *
     * @param reader gives the literal of a text that is a number
     */
    static Optional<Cell> split(String text, Function<String, Optional<String>> reader) {
        var rest = new Remainder(text);
        for (int parts = 0; parts < MAX_PARTS; parts++) {
            Optional<String> number = reader.apply(rest.text);
            if (number.isPresent()) {
                Annotation found = parts == 0 ? NONE : new Annotation(rest.unit, rest.uncertain, rest.marked);
                return Optional.of(new Cell(text, Cell.Kind.VALUE, number.get(), found));
            }
            if (!rest.shorten()) {
                break;
            }
        }
        return Optional.empty();
    }

    /** The part of a cell that is still unexplained, and what was found around it. */
    private static final class Remainder {
        String text;
        String unit = "";
        boolean uncertain;
        boolean marked;

        Remainder(String text) {
            this.text = text;
        }

        boolean shorten() {
            Matcher known = tail(UnitNames.AFTER_VALUE);
            if (known.find()) {
                return cutUnit(known);
            }
            if (!uncertain && cut(tail(UNCERTAINTY))) {
                uncertain = true;
                return true;
            }
            String inner = text.length() > MAX_LENGTH ? text : Rewrite.apply(ENCLOSURES, text);
            if (!inner.equals(text)) {
                text = inner;
                return true;
            }
            if (cut(tail(MARK)) || cut(APPROXIMATE.matcher(text))) {
                marked = true;
                return true;
            }
            Matcher word = tail(UnitNames.WORD_AFTER_VALUE);
            return word.find() && cutUnit(word);
        }

        /** The value and its uncertainty may each have a unit. The value's is found last. */
        private boolean cutUnit(Matcher found) {
            boolean allowed = unit.isEmpty() || uncertain;
            unit = found.group(1);
            text = text.substring(0, found.start()).strip();
            return allowed;
        }

        private Matcher tail(Pattern pattern) {
            return pattern.matcher(text)
                    .useTransparentBounds(true)
                    .region(Math.max(text.length() - MAX_LENGTH, 0), text.length());
        }

        private boolean cut(Matcher part) {
            boolean found = part.find();
            if (found) {
                text = (text.substring(0, part.start()) + text.substring(part.end())).strip();
            }
            return found;
        }
    }

    boolean isEmpty() {
        return unit.isEmpty() && !uncertain && !marked;
    }
}
