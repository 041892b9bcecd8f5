package org.wendroff.internal.algebraic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wendroff.internal.digits.Integers;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.OrderedField;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** Exact numbers in the infix form that SymPy reads, arranged as a mathematician would. */
public final class Spelling {
    private static final Pattern FRACTION = Pattern.compile("-?\\d++(/\\d++)?");
    private static final Pattern LEADING_INTEGER = Pattern.compile("-?\\d*+");
    /** The characters that a common denominator must save, to be worth its parentheses. */
    private static final int SAVING = 20;

    private Spelling() {}

    /** A coefficient and the text of its irrational factor, which is empty for a constant. */
    record Term<T>(T coefficient, String factor) {
        static <T> Term<T> ofRoot(T coefficient, BigInteger radicand) {
            return new Term<>(coefficient, radicand.equals(BigInteger.ONE) ? "" : "sqrt(" + radicand + ")");
        }
    }

    static <T> String sum(OrderedField<T> field, List<Term<T>> all) {
        List<Term<T>> terms =
                all.stream().filter(term -> !field.isZero(term.coefficient())).toList();
        List<String> texts = Lists.map(terms, term -> field.format(term.coefficient()));
        String apart = join(Lists.zip(texts, terms, (text, term) -> product(text, term.factor())));
        if (terms.size() < 2
                || !texts.stream().allMatch(text -> FRACTION.matcher(text).matches())) {
            return apart;
        }
        List<Rational> fractions = Lists.map(terms, term -> field.toRational(term.coefficient()));
        var denominator = Rational.of(Integers.lcm(Lists.map(fractions, Rational::denominator)), BigInteger.ONE);
        String together =
                "(" + join(Lists.zip(fractions, terms, (q, term) -> product(q.multiply(denominator), term.factor())))
                        + ")/" + denominator;
        return together.length() + SAVING < apart.length() ? together : apart;
    }

    /** The sum starts with a positive term, if it has one. */
    private static String join(List<String> terms) {
        List<String> ordered = new ArrayList<>(terms);
        terms.stream().filter(term -> !term.startsWith("-")).findFirst().ifPresent(first -> {
            ordered.remove(first);
            ordered.add(0, first);
        });
        return String.join(" + ", ordered).replace(" + -", " - ");
    }

    /** Such as {@code -4*sqrt(6)/3}. */
    static String product(Rational coefficient, String factor) {
        return product(coefficient.toString(), factor);
    }

    private static String product(String coefficient, String factor) {
        if (factor.isEmpty()) {
            return coefficient;
        }
        if (isSum(coefficient)) {
            return factor + "*(" + coefficient + ")";
        }
        Matcher integer = LEADING_INTEGER.matcher(coefficient);
        String head = integer.lookingAt() ? integer.group() : "";
        String rest = coefficient.substring(head.length());
        return (head.matches("-?1?") ? head.replace("1", "") : head + "*")
                + factor
                + (rest.isEmpty() || rest.startsWith("*") || rest.startsWith("/") ? rest : "*" + rest);
    }

    private static boolean isSum(String expression) {
        int depth = 0;
        for (int k = 0; k < expression.length(); k++) {
            char c = expression.charAt(k);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth == 0 && c == ' ') {
                return true;
            }
        }
        return false;
    }

    /** A coefficient times the root of a radicand. The root of a fraction gives up its squares. */
    public static <T> String radical(OrderedField<T> field, T coefficient, T radicand) {
        if (field.isZero(coefficient)) {
            return "0";
        }
        String under = field.format(radicand);
        if (!FRACTION.matcher(under).matches()) {
            return product(field.format(coefficient), "sqrt(" + under + ")");
        }
        Rational square = field.toRational(radicand);
        Map.Entry<BigInteger, Rational> root = new Surds(List.of(square))
                .root(square)
                .orElseThrow()
                .terms()
                .entrySet()
                .iterator()
                .next();
        Term<T> term = Term.ofRoot(field.multiply(coefficient, field.from(root.getValue())), root.getKey());
        return product(field.format(term.coefficient()), term.factor());
    }

    /** Radians: a multiple of π, or that and the angle of a rational point from the real axis. */
    public static String angle(Real angle) {
        if (angle.signum() == 0 || angle.overPi().isPresent()) {
            return angle.signum() == 0 ? "0" : product(angle.overPi().orElseThrow(), "pi");
        }
        return angle.pointOnCircle()
                .map(z -> {
                    Rational slope = z.im().divide(z.re());
                    long halfTurns = Math.round((angle.doubleValue() - Math.atan(slope.doubleValue())) / Math.PI);
                    String arc = product(Rational.of(slope.signum()), "atan(" + slope.abs() + ")");
                    return halfTurns == 0 ? arc : join(List.of(product(Rational.of(halfTurns), "pi"), arc));
                })
                .orElseGet(angle::toLiteral);
    }
}
