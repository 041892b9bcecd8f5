package org.wendroff.io.write;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.wendroff.io.write.Node.Flag;
import org.wendroff.io.write.Node.Group;
import org.wendroff.io.write.Node.Items;
import org.wendroff.io.write.Node.Literal;
import org.wendroff.io.write.Node.Pair;
import org.wendroff.io.write.Node.Words;

/** An Association with the keys of the JSON result, for {@code Get}; a series has one a line, for {@code ReadList}. */
public final class WolframWriter implements ResultWriter {
    private static final String DECIMAL = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:e[+-]?\\d{1,6})?";
    private static final String FACTOR = "(?:" + DECIMAL + "(?:pi|[ij])?|pi|[ij])";
    private static final Pattern LITERAL =
            Pattern.compile("[+-]?" + FACTOR + "(?:[-+*/]" + FACTOR + "){0,5}", Pattern.CASE_INSENSITIVE);
    private static final Pattern LITERAL_TOKEN =
            Pattern.compile("(" + DECIMAL + ")|(pi)|[ij]", Pattern.CASE_INSENSITIVE);

    /** Makes the writer. */
    public WolframWriter() {}

    @Override
    public String name() {
        return "wolfram";
    }

    @Override
    public List<String> extensions() {
        return List.of("wl", "m");
    }

    @Override
    public boolean supports(Output output) {
        return true;
    }

    @Override
    public void write(Report report, Writer out) throws IOException {
        out.write("<|\n  ");
        new Expression(report, out).rules(report.tree(), ",\n  ");
        out.write("\n|>\n");
    }

    @Override
    public void writeItem(Report report, long index, Writer out) throws IOException {
        new Expression(report, out).write(report.tree());
        out.write('\n');
    }

    /** A number with its precision mark, or an exact expression. */
    static String numeral(Numeral numeral, int digits) {
        String text = numeral.text();
        return switch (numeral.kind()) {
            case INTEGER -> literal(text);
            case DOUBLE -> marked(text, "`");
            case DECIMAL -> numeral.isZero() ? "0" : marked(text, "`" + (digits > 0 ? digits : ""));
            case EXACT -> exact(text);
        };
    }

    private static String exact(String expression) {
        return Infix.spell(
                expression,
                (function, argument) -> (function.equals("atan")
                                ? "ArcTan"
                                : Character.toUpperCase(function.charAt(0)) + function.substring(1))
                        + "[" + exact(argument) + "]",
                WolframWriter::names);
    }

    /** Built-in names start with a capital. In a context of its own, E or Quit is a plain symbol. An underscore would make a pattern. */
    private static String names(String text) {
        return Numeral.SYMBOL
                .matcher(text)
                .replaceAll(symbol -> Character.isUpperCase(symbol.group().charAt(0)) ? "wendroff`$0" : "$0")
                .replaceAll("\\bpi\\b", "Pi")
                .replace('_', '$');
    }

    private static String marked(String decimal, String mark) {
        int exponent = decimal.indexOf('e');
        return exponent < 0
                ? decimal + mark
                : decimal.substring(0, exponent) + mark + "*^" + decimal.substring(exponent + 1);
    }

    /** An input stays exact: 0.25 is 25*^-2, which is the fraction 1/4. One that is no number is a string, never code. */
    static String literal(String text) {
        if (!LITERAL.matcher(text).matches()) {
            return string(text);
        }
        return LITERAL_TOKEN.matcher(text).replaceAll(token -> {
            if (token.group(1) == null) {
                boolean afterNumber = token.start() > 0 && "+-*/".indexOf(text.charAt(token.start() - 1)) < 0;
                return (afterNumber ? "*" : "") + (token.group(2) == null ? "I" : "Pi");
            }
            BigDecimal value = new BigDecimal(token.group());
            return value.unscaledValue() + (value.scale() == 0 ? "" : "*^" + -value.scale());
        });
    }

    /** A string in plain ASCII, so that it reads the same in every encoding. */
    static String string(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (c == '"' || c == '\\') {
                quoted.append('\\').appendCodePoint(c);
            } else if (c >= ' ' && c <= '~') {
                quoted.appendCodePoint(c);
            } else {
                quoted.append(Character.isBmpCodePoint(c) ? "\\:%04x".formatted(c) : "\\|%06x".formatted(c));
            }
        });
        return quoted.append('"').toString();
    }

    private record Expression(int digits, Writer out) {
        Expression(Report report, Writer out) {
            this(report.source().numerals().digits(), out);
        }

        void write(Node node) throws IOException {
            if (node instanceof Items items) {
                out.write('{');
                for (int i = 0; i < items.size(); i++) {
                    out.write(i == 0 ? "" : ", ");
                    write(items.get(i));
                }
                out.write('}');
            } else if (node instanceof Group group) {
                out.write("<|");
                rules(group, ", ");
                out.write("|>");
            } else {
                out.write(leaf(node));
            }
        }

        void rules(Group group, String separator) throws IOException {
            String before = "";
            for (Map.Entry<String, Node> entry : group.entries()) {
                out.write(before + string(entry.getKey()) + " -> ");
                write(entry.getValue());
                before = separator;
            }
        }

        private String leaf(Node node) {
            if (node instanceof Numeral numeral) {
                return numeral(numeral, digits);
            }
            if (node instanceof Pair pair) {
                // Complex takes numbers alone.
                return pair.re().kind() == Numeral.Kind.EXACT
                        ? "(" + exact(pair.re().text()) + ") + ("
                                + exact(pair.im().text()) + ")*I"
                        : "Complex[" + numeral(pair.re(), digits) + ", " + numeral(pair.im(), digits) + "]";
            }
            if (node instanceof Literal literal) {
                return literal(literal.text());
            }
            return node instanceof Flag flag ? (flag.value() ? "True" : "False") : string(((Words) node).text());
        }
    }
}
