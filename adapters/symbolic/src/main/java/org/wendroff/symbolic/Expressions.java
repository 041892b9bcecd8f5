package org.wendroff.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wendroff.value.Rational;

/** Writes rational functions in the infix form that SymPy and other algebra systems read. */
final class Expressions {
    private static final Comparator<String> SHORTEST_FIRST =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    private Expressions() {}

    /** The text of scale · numerator / denominator, for a primitive numerator and the factors of a denominator. */
    static String quotient(Rational scale, Polynomial numerator, Map<Polynomial, Integer> denominator) {
        if (denominator.isEmpty() && scale.denominator().equals(BigInteger.ONE)) {
            return shortest(scale.numerator(), numerator, numerator.factors(), Place.ALONE);
        }
        return shortest(scale.numerator(), numerator, numerator.factors(), Place.ABOVE) + "/"
                + shortest(scale.denominator(), Polynomial.ONE.multiply(denominator), denominator, Place.BELOW);
    }

    /** Where a polynomial stands, which decides the parentheses that it needs. */
    private enum Place {
        ALONE,
        ABOVE,
        BELOW
    }

    /** The shortest of three forms: expanded, with the integer taken out, and factored. A tie goes to the earlier. */
    private static String shortest(
            BigInteger content, Polynomial primitive, Map<Polynomial, Integer> factors, Place place) {
        if (content.signum() < 0 && place == Place.ABOVE) {
            return "-" + shortest(content.negate(), primitive, factors, place);
        }
        List<Polynomial.Term> terms = primitive.multiply(content).terms();
        String factored = product(content, powers(factors), place);
        if (terms.size() == 1) {
            return factored;
        }
        String expanded = place == Place.ALONE ? sum(terms) : "(" + sum(terms) + ")";
        return Stream.of(expanded, product(content, powers(Map.of(primitive, 1)), place), factored)
                .reduce(expanded, (best, next) -> next.length() < best.length() ? next : best);
    }

    private static List<String> powers(Map<Polynomial, Integer> factors) {
        return factors.entrySet().stream()
                .map(factor -> {
                    List<Polynomial.Term> terms = factor.getKey().terms();
                    return power(terms.size() == 1 ? sum(terms) : "(" + sum(terms) + ")", factor.getValue());
                })
                .sorted(Comparator.comparing((String text) -> text.startsWith("("))
                        .thenComparing(SHORTEST_FIRST))
                .toList();
    }

    private static String sum(List<Polynomial.Term> terms) {
        var text = new StringBuilder();
        for (Polynomial.Term term : terms) {
            BigInteger coefficient = term.coefficient();
            if (!text.isEmpty()) {
                text.append(coefficient.signum() < 0 ? " - " : " + ");
                coefficient = coefficient.abs();
            }
            List<String> powers = term.powers().entrySet().stream()
                    .map(power -> power(power.getKey().name(), power.getValue()))
                    .toList();
            text.append(product(coefficient, powers, Place.ALONE));
        }
        return text.toString();
    }

    private static String product(BigInteger coefficient, List<String> factors, Place place) {
        List<String> parts = new ArrayList<>(factors);
        if (parts.isEmpty() || !coefficient.abs().equals(BigInteger.ONE)) {
            parts.add(0, coefficient.abs().toString());
        }
        String text = (coefficient.signum() < 0 ? "-" : "") + String.join("*", parts);
        return place == Place.BELOW && parts.size() > 1 ? "(" + text + ")" : text;
    }

    private static String power(String base, int exponent) {
        return exponent == 1 ? base : base + "^" + exponent;
    }
}
