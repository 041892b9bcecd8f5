package org.wendroff.internal.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Limits;
import org.wendroff.value.Rational;

/**
 * Evaluates this grammar and nothing else. Brackets are round or square, and a power is ^ or **.
 *
 * <pre>
 * sum     = product { ("+" | "-") product }
 * product = signed { ("*" | "/") signed | power that starts with no digit }
 * signed  = { "+" | "-" } power
 * power   = atom [ "^" signed ]
 * atom    = decimal | name | name "(" sum { "," sum } ")" | "(" sum ")"
 * </pre>
 */
public final class Parser {
    private static final Pattern DECIMAL = Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z_]*+");
    private static final int QUOTED = 40;

    private final String text;
    private int at;
    private int depth;
    /** Where the operation that is being carried out stands. */
    private int place;

    private Parser(String text) {
        this.text = text;
    }

    /** Throws an {@link InvalidInputException} that names the place of an error. */
    public static Operand evaluate(String text) {
        var parser = new Parser(text);
        try {
            if (text.length() > Limits.literalLength()) {
                throw new InvalidInputException("its length passes the limit of " + Limits.literalLength());
            }
            Operand whole = parser.sum();
            if (parser.peek() != 0 || parser.at < text.length()) {
                throw parser.unexpected("an operator");
            }
            return whole;
        } catch (InvalidInputException e) {
            String quoted = text.length() > QUOTED ? text.substring(0, QUOTED) + "..." : text;
            throw new InvalidInputException(
                    "'%s', character %d: %s".formatted(quoted, parser.place + 1, e.getMessage()));
        }
    }

    private Operand sum() {
        Operand sum = product();
        while (peek() == '+' || peek() == '-') {
            int operator = at++;
            Operand term = product();
            place = operator;
            sum = Operations.add(sum, text.charAt(operator) == '-' ? Operations.negate(term) : term);
        }
        return sum;
    }

    private Operand product() {
        Operand product = signed();
        for (char next = peek(); next == '*' || next == '/' || next == '(' || Character.isLetter(next); next = peek()) {
            int operator = at;
            Operand factor = accept("*") || accept("/") ? signed() : power();
            place = operator;
            product = next == '/' ? Operations.divide(product, factor) : Operations.multiply(product, factor);
        }
        return product;
    }

    private Operand signed() {
        if (++depth > ExpressionLimits.NESTING) {
            place = at;
            throw new InvalidInputException("the nesting passes the limit of " + ExpressionLimits.NESTING);
        }
        Operand value = accept("-") ? Operations.negate(signed()) : accept("+") ? signed() : power();
        depth--;
        return value;
    }

    private Operand power() {
        peek();
        int start = at;
        if (accept("E^") || accept("E**")) {
            Operand exponent = signed();
            place = start;
            return Operations.exp(exponent);
        }
        Operand base = atom();
        peek();
        int operator = at;
        if (!accept("^") && !accept("**")) {
            return base;
        }
        Operand exponent = signed();
        place = operator;
        return Operations.power(base, exponent);
    }

    private Operand atom() {
        if (accept("(")) {
            Operand inner = sum();
            expect(")");
            return inner;
        }
        place = at;
        Optional<String> decimal = token(DECIMAL);
        if (decimal.isPresent()) {
            return Value.of(Constants.of(Rational.parse(decimal.get())));
        }
        String name = token(NAME).orElseThrow(() -> unexpected("a number, a name or a bracket"));
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "pi" -> Value.of(Constants.PI);
            case "i", "j" -> Value.I;
            case "x", "z" ->
                Product.of(Character.toLowerCase(name.charAt(0)), Gaussian.POLYNOMIALS.linear(Gaussian.FIELD.zero()));
            default -> call(name);
        };
    }

    private Operand call(String name) {
        int start = place;
        Function<List<Operand>, Operand> function = Operations.function(name.toLowerCase(Locale.ROOT))
                .orElseThrow(() -> new InvalidInputException("the name '"
                        + name.substring(0, Math.min(name.length(), QUOTED))
                        + "' is none of x, z, i, pi, sqrt, cos, sin, tan, exp, "
                        + Arrays.stream(Family.values()).map(Family::toString).collect(Collectors.joining(", "))));
        String closing = accept("[") ? "]" : ")";
        if (closing.equals(")")) {
            expect("(");
        }
        List<Operand> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (accept(","));
        expect(closing);
        place = start;
        return function.apply(arguments);
    }

    /** The next character after any spaces, or 0 at the end. */
    private char peek() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    private boolean accept(String symbol) {
        peek();
        boolean isThere = text.startsWith(symbol, at);
        at += isThere ? symbol.length() : 0;
        return isThere;
    }

    private void expect(String symbol) {
        if (!accept(symbol)) {
            throw unexpected("'" + symbol + "'");
        }
    }

    private Optional<String> token(Pattern pattern) {
        Matcher token = pattern.matcher(text).region(at, text.length());
        if (!token.lookingAt()) {
            return Optional.empty();
        }
        at = token.end();
        return Optional.of(token.group());
    }

    private InvalidInputException unexpected(String wanted) {
        place = at;
        return new InvalidInputException(
                wanted + " is expected, not " + (at < text.length() ? "'" + text.charAt(at) + "'" : "the end"));
    }
}
