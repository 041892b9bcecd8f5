package org.wendroff.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.wendroff.value.Rational;
import org.wendroff.value.Symbol;

/** Reads an expression with Python's precedence, as SymPy does, and ^ for a power. */
final class Infix {
    private final Deque<String> tokens = new ArrayDeque<>();

    private Infix(String text) {
        tokens.addAll(List.of(text.replaceAll("[-+*/^()]", " $0 ").strip().split(" +")));
    }

    static RationalFunction parse(String text) {
        var parser = new Infix(text);
        RationalFunction value = parser.sum();
        assertThat(parser.tokens).as("what is left of %s", text).isEmpty();
        return value;
    }

    static List<RationalFunction> parseAll(String... texts) {
        return Arrays.stream(texts).map(Infix::parse).toList();
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.remove(token);
    }

    private RationalFunction sum() {
        RationalFunction value = product();
        while (take("+") || "-".equals(tokens.peek())) {
            value = value.add(product());
        }
        return value;
    }

    private RationalFunction product() {
        RationalFunction value = power();
        while (take("*") || "/".equals(tokens.peek())) {
            value = value.multiply(take("/") ? power().reciprocal() : power());
        }
        return value;
    }

    private RationalFunction power() {
        if (take("-")) {
            return power().negate();
        }
        RationalFunction base = atom();
        int exponent = take("^") ? Integer.parseInt(tokens.remove()) : 1;
        return new RationalFunctions().product(Collections.nCopies(exponent, base));
    }

    private RationalFunction atom() {
        if (take("(")) {
            RationalFunction inner = sum();
            assertThat(tokens.remove()).isEqualTo(")");
            return inner;
        }
        String token = tokens.remove();
        return Character.isDigit(token.charAt(0))
                ? RationalFunction.of(Rational.parse(token))
                : RationalFunction.of(new Symbol(token));
    }
}
