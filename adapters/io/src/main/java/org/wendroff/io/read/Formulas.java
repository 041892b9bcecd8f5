package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.wendroff.expression.Expression;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Limits;

/** Reads a polynomial, or a list of expressions and ranges, which the readers of tables know nothing of. */
final class Formulas {
    private static final Pattern CALL = Pattern.compile(
            "(?i)\\b(?:sqrt|cos|sin|tan|exp)[(\\[]|(?:\\^|\\*\\*) *+\\(|pi(?:/[\\d.]++)? *+[-+^]|[\\d)] *+[-+][^,;\\s]*?pi\\b|\\d [-+] [^,;]*?pi\\b");
    private static final Pattern FAMILY =
            Pattern.compile("(?i)\\b(?:legendre|chebyshev|gegenbauer|jacobi|laguerre|hermite)\\w*+ *+[(\\[]");
    /** A variable beside an operator. The x of 1.5x10^3 is none. */
    private static final Pattern VARIABLE =
            Pattern.compile("(?<![A-Za-z_])[xz](?: *+[-+*/^)]|(?<=[*+-] ?.)(?![\\w.]))|^\\d*+[xz]$");

    private static final Pattern RANGE = Pattern.compile("([-+]?\\d{1,18}) *+\\.\\. *+([-+]?\\d{1,18})");
    private static final Pattern ARITHMETIC =
            Pattern.compile("\\) *+[*/^]|[*/] *+\\(|\\d *+(?:\\^|\\*\\*)|\\d\\.\\. *+[-+]?\\d");
    private static final Pattern COMMENT = Pattern.compile("(?m)#.*+$");
    private static final Pattern CONTINUATION = Pattern.compile("(?<=[-+*/^(]) *+\\\\?\n|\\\\\n");
    private static final Pattern NEXT_TERM = Pattern.compile("\n(?= *+[-+] )");

    /** Arithmetic to a parser, and to a table an uncertainty, a negative as in accounts, an interval or thousands. */
    private static final Pattern TABLE_CELL =
            Pattern.compile("[-+]?[\\d.]*+ ?\\([\\d.]++\\)(?:[eE][-+]?\\d++)?|[\\d.]++-[\\d.]++|0\\d[\\d.]*+");

    private static final Pattern HOLE = Pattern.compile("[,;] *+[,;]");

    private static final Pattern COMMA_IN_DIGITS = Pattern.compile("\\d,\\d");
    /** Two operands with only blanks between them, or a sign that clings to the second. */
    private static final Pattern NEIGHBOURS = Pattern.compile("[\\w.)][ \\t]++[-+]?[\\w.(]");

    private Formulas() {}

    /** Whether the text can be nothing but an expression, so that its errors are those to report. */
    static boolean isMeant(String text) {
        return isValue(text) || isPolynomial(text);
    }

    /** Whether a literal is to be read as an expression. Plain arithmetic is not: in a table, 1-2 is no number. */
    static boolean isValue(String text) {
        return !Numerals.isDecimal(text) && CALL.matcher(text).find();
    }

    static boolean isPolynomial(String text) {
        return !Numerals.isDecimal(text)
                && (FAMILY.matcher(text).find() || VARIABLE.matcher(text).find());
    }

    /** Whether the text has arithmetic or a range, and so may be worth reading here if nothing else can. */
    static boolean mayBeMeant(String text) {
        return hasTrace(text) && (isMeant(text) || ARITHMETIC.matcher(text).find());
    }

    /** Every formula has one of these, and a list of decimals none, which spares it the patterns. */
    private static boolean hasTrace(String text) {
        return text.contains("..") || text.chars().anyMatch(c -> "()[^*xzpP".indexOf(c) >= 0);
    }

    /** Whether a table would read the text otherwise: 1.5(3) is no product, and neither is the row "2 sqrt(3)". */
    static boolean isTable(String text) {
        if (isPolynomial(text)) {
            return false;
        }
        // A value is missing, or semicolons part the values and the comma may be decimal.
        if (HOLE.matcher(text).find()
                || (text.contains(";") && COMMA_IN_DIGITS.matcher(text).find())) {
            return true;
        }
        List<String> items = items(Typography.plain(text).strip());
        boolean blanksSeparate =
                !isEnclosed(text) && items.size() <= text.lines().count();
        return items.stream()
                .anyMatch(item -> TABLE_CELL.matcher(item).matches() || (blanksSeparate && hasNeighbours(item)));
    }

    /** Wolfram's products, which its square brackets give away, are written with blanks. */
    private static boolean hasNeighbours(String item) {
        StringBuilder outside = new StringBuilder();
        int depth = 0;
        for (int i = 0; i < item.length(); i++) {
            char c = item.charAt(i);
            depth -= c == ')' ? 1 : 0;
            if (depth == 0) {
                outside.append(c);
            }
            depth += c == '(' ? 1 : 0;
        }
        return !item.contains("[") && NEIGHBOURS.matcher(outside).find();
    }

    /** The text of a file without its comments, and with the lines of one expression joined; nothing if it is a table. */
    static Optional<String> ofFile(Source source) {
        if (Npy.matches(source.bytes()) || source.bytes().length > Limits.literalLength() || !hasTrace(source.text())) {
            return Optional.empty();
        }
        String joined = CONTINUATION
                .matcher(COMMENT.matcher(source.text()).replaceAll("").strip())
                .replaceAll(" ");
        return Optional.of(isPolynomial(joined) ? NEXT_TERM.matcher(joined).replaceAll(" ") : joined)
                .filter(text -> isEnclosed(text)
                        || !text.contains("\n")
                        || text.lines().allMatch(line -> items(line).size() <= 1));
    }

    private static boolean isEnclosed(String text) {
        return (text.startsWith("[") && text.endsWith("]")) || (text.startsWith("{") && text.endsWith("}"));
    }

    /** Items stand between commas, semicolons or line ends, perhaps all in one pair of brackets. */
    static ValueList read(String name, String text, boolean symbols) {
        List<String> items = items(Typography.plain(text).strip());
        if (text.contains("\n") || items.stream().anyMatch(item -> Numerals.isDecimal(item) && item.contains("."))) {
            refuseRanges(name, items);
        }
        List<String> literals = new ArrayList<>();
        for (String item : items) {
            String place = items.size() == 1 ? name : name + ", value " + (literals.size() + 1);
            literals.addAll(
                    symbols && ValueList.isSymbol(item)
                            ? List.of(item)
                            : Messages.placing(
                                    place, () -> literals(item, items.size() == 1, Limits.values() - literals.size())));
        }
        return new ValueList(
                name,
                "its text",
                literals,
                i -> literals.size() == 1 ? name : name + ", value " + (i + 1),
                Optional.empty());
    }

    /** In a column, or among decimals, 1..5 is as likely a slip for 1.5. */
    private static void refuseRanges(String name, List<String> items) {
        for (String item : items) {
            if (RANGE.matcher(item).matches()) {
                throw Messages.at(name, "'" + item + "' is not a number, and a range cannot stand among decimals");
            }
        }
    }

    private static List<String> items(String text) {
        List<String> items = new ArrayList<>();
        String list = isEnclosed(text) ? text.substring(1, text.length() - 1) : text;
        int start = 0;
        int depth = 0;
        for (int i = 0; i <= list.length(); i++) {
            char c = i < list.length() ? list.charAt(i) : ',';
            depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            if ((depth == 0 || i == list.length()) && ",;\n".indexOf(c) >= 0) {
                items.add(list.substring(start, i).strip());
                start = i + 1;
            }
        }
        items.removeIf(String::isEmpty);
        return items;
    }

    private static List<String> literals(String item, boolean isAlone, int room) {
        Matcher range = RANGE.matcher(item);
        if (range.matches()) {
            long first = Long.parseLong(range.group(1));
            long last = Long.parseLong(range.group(2));
            if (last < first || last - first >= room) {
                throw new InvalidInputException("the range " + item
                        + (last < first ? " is empty" : " passes the limit of " + Limits.values() + " values"));
            }
            return LongStream.rangeClosed(first, last).mapToObj(Long::toString).toList();
        }
        Optional<String> plain = Numerals.respelt(item).filter(literal -> !isValue(literal));
        if (plain.isPresent()) {
            return List.of(plain.get());
        }
        Expression expression = Expression.parse(item);
        if (expression.polynomial().isPresent() && !isAlone) {
            throw new InvalidInputException(
                    "a polynomial stands for a whole spectrum, so it cannot be one item of a list");
        }
        return List.of(isMeant(item) || expression.polynomial().isPresent() ? item : evaluated(expression));
    }

    /** Plain arithmetic becomes a literal, unless it mixes fractions with π. */
    private static String evaluated(Expression expression) {

        String literal = expression
                .fractions()
                .map(z -> z.im().signum() == 0
                        ? z.re().toLiteral()
                        : new Point(z.re().toLiteral(), z.im().toLiteral()).toString())
                .orElseGet(() -> expression.isComplex() ? "" : expression.real().toLiteral());
        return Numerals.isLiteral(literal) && !isValue(literal) ? literal : expression.toString();
    }
}
