package org.wendroff.io.write;

import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Numbers and names as LaTeX mathematics, and sentences as LaTeX text. Long numbers may break across lines. */
final class LatexNotation extends Notation {
    /** The comment keeps the file's lines within TeX's buffer. */
    private static final String BREAK = "\\allowbreak%\n";

    private static final int SHORT = 40;
    private static final int WIDEST_FRACTION = 70;
    private static final Pattern LONG_DIGITS = Pattern.compile("\\d{" + (SHORT + 1) + ",}");
    private static final Pattern GREEK = Pattern.compile("\\b(alpha|beta|gamma|rho|theta|omega|mu|Phi|Psi)(?=_)");
    private static final Pattern INDEXED = Pattern.compile("([A-Za-z]+)_?(\\d*)");
    private static final Pattern TOKEN =
            Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)(?:[eE]\\+?(-?\\d+))?|\\^(\\d+)|([A-Za-z][A-Za-z0-9_]*)|[*/]");

    LatexNotation() {
        super(Excerpt.complete());
    }

    @Override
    String name(String name) {
        if (name.matches("[a-z %]{3,}|±")) {
            return name.equals("±") ? "\\pm" : "\\text{" + name.replace("%", "\\%") + "}";
        }
        String symbols = GREEK.matcher(name).replaceAll("\\\\$1").replaceAll("_(\\w+)", "_{$1}");
        return symbols.replaceAll("sqrt\\((.*)\\)", "\\\\sqrt{$1}");
    }

    @Override
    String number(Numeral numeral) {
        return numeral.isSum() && Infix.hasCall(numeral.text()) ? sum(numeral.text()) : quotient(numeral);
    }

    /** Each term gets its own fraction bar. */
    private static String sum(String expression) {
        return Infix.terms(expression).stream()
                .map(term -> term.startsWith("+ ") || term.startsWith("- ")
                        ? " " + term.substring(0, 2) + quotient(Numeral.exact(term.substring(2)))
                        : quotient(Numeral.exact(term)))
                .collect(Collectors.joining(expression.length() > SHORT ? BREAK : ""));
    }

    private static String quotient(Numeral numeral) {
        String text = numeral.abs().text();
        int bar = fractionBar(text);
        if (bar < 0 || numeral.isSum() || Math.max(bar, text.length() - bar) > WIDEST_FRACTION) {
            return expression(numeral.text());
        }
        return (numeral.isNegative() ? "-" : "") + "\\frac{" + expression(bare(text.substring(0, bar))) + "}{"
                + expression(bare(text.substring(bar + 1))) + "}";
    }

    private static String expression(String text) {
        return Infix.spell(text, LatexNotation::call, plain -> tokens(plain, "pi"::equals));
    }

    /** A root sign cannot break across lines, so a long radicand gets an exponent. */
    private static String call(String function, String argument) {
        if (!function.equals("sqrt")) {
            return (function.equals("atan") ? "\\arctan" : "\\" + function) + "(" + expression(argument) + ")";
        }
        return argument.length() > WIDEST_FRACTION ? "(" + sum(argument) + ")^{1/2}" : "\\sqrt{" + sum(argument) + "}";
    }

    @Override
    String times() {
        return "\\,";
    }

    @Override
    String literal(String text) {
        return tokens(text, "pi"::equalsIgnoreCase);
    }

    @Override
    String power(String variable, int exponent) {
        return variable + "^{" + exponent + "}";
    }

    @Override
    String product(String coefficient, String power) {
        // After an inline fraction, a bare factor would seem to belong to the divisor.
        return (coefficient.contains("/") ? "(" + coefficient + ")" : coefficient) + "\\," + power + "%\n";
    }

    @Override
    String separator() {
        return ",\\ " + BREAK;
    }

    /** The place of the last operation, if that is a division outside all parentheses; else −1. */
    private static int fractionBar(String text) {
        int bar = -1;
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth == 0 && (c == '/' || c == '*')) {
                bar = c == '/' ? i : -1;
            }
        }
        return bar;
    }

    /** Without a pair of parentheses that encloses everything. */
    private static String bare(String text) {
        int depth = 0;
        for (int i = 0; i < text.length() - 1; i++) {
            depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
            if (depth == 0) {
                return text;
            }
        }
        return text.startsWith("(") ? text.substring(1, text.length() - 1) : text;
    }

    private static String tokens(String expression, Predicate<String> isPi) {
        boolean isLong = expression.length() > SHORT;
        return TOKEN.matcher(expression).replaceAll(token -> {
            String latex;
            if (token.group(1) != null) {
                latex = breakable(token.group(1), BREAK)
                        + (token.group(2) == null ? "" : "{\\times}10^{" + token.group(2) + "}");
            } else if (token.group(3) != null) {
                latex = "^{" + token.group(3) + "}";
            } else if (token.group(4) != null) {
                latex = isPi.test(token.group()) ? "\\pi " : symbol(token.group());
            } else {
                boolean beforeDigit =
                        token.end() < expression.length() && Character.isDigit(expression.charAt(token.end()));
                latex = (token.group().equals("/") ? "/" : beforeDigit ? "\\cdot " : "\\,") + (isLong ? BREAK : "");
            }
            return Matcher.quoteReplacement(latex);
        });
    }

    /** A symbol holds only letters and digits, and no backslash is put before them, so it never becomes a command. */
    private static String symbol(String name) {
        Matcher parts = INDEXED.matcher(name);
        if (!parts.matches()) {
            return "\\mathit{" + name.replace("_", "\\_") + "}";
        }
        String letters = parts.group(1).length() == 1 ? parts.group(1) : "\\mathit{" + parts.group(1) + "}";
        return parts.group(2).isEmpty() ? letters : letters + "_{" + parts.group(2) + "}";
    }

    private static String breakable(String text, String mark) {
        return LONG_DIGITS
                .matcher(text)
                .replaceAll(run ->
                        Matcher.quoteReplacement(String.join(mark, run.group().split("(?<=\\G\\d{10})"))));
    }

    /** Any characters as running text that pdfLaTeX can set in its standard fonts. */
    static String text(String words) {
        StringBuilder latex = new StringBuilder();
        int lineStart = 0;
        for (int c : words.codePoints().toArray()) {
            latex.append(escape(c));
            if (latex.length() - lineStart > (c == ' ' ? 100 : 200)) {
                lineStart = latex.append(c == ' ' ? "%\n" : "\\allowbreak{}%\n").length();
            }
        }
        return breakable(latex.toString(), "\\allowbreak{}");
    }

    private static String escape(int c) {
        return switch (c) {
            case '#', '%', '&', '_' -> "\\" + (char) c;
            case '$', '{', '}' -> "\\(\\" + (char) c + "\\)";
            case '\\' -> "\\(\\backslash\\)";
            case '<', '>', '|', '*' -> "\\({" + (char) c + "}\\)";
            case '^', '~', '"', '`' -> "\\texttt{\\symbol{" + c + "}}";
            case '[' -> "{[}";
            default ->
                (c >= ' ' && c <= '~') || isStandardLetter(c) ? Character.toString(c) : "{[}U+%04X]".formatted(c);
        };
    }

    /** The accented letters of Latin-1. The standard fonts lack only eth and thorn. */
    private static boolean isStandardLetter(int c) {
        return c >= 'À' && c <= 'ÿ' && Character.isLetter(c) && "ÐðÞþ".indexOf(c) < 0;
    }
}
