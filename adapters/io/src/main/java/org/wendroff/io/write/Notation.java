package org.wendroff.io.write;

import org.wendroff.io.write.Node.Items;
import org.wendroff.io.write.Node.Pair;

/** How numbers, lists and polynomials are spelled for people. This is plain text, which LaTeX varies. */
class Notation {
    /** The longest list that text shows in full. */
    static final int LONG_LIST = 64;

    private final Excerpt excerpt;

    Notation(Excerpt excerpt) {
        this.excerpt = excerpt;
    }

    String name(String name) {
        return name;
    }

    String number(Numeral numeral) {
        return numeral.text();
    }

    String literal(String text) {
        return text;
    }

    String power(String variable, int exponent) {
        return variable + "^" + exponent;
    }

    String product(String coefficient, String power) {
        return coefficient + "*" + power;
    }

    String times() {
        return "*";
    }

    String separator() {
        return ", ";
    }

    final String value(Node leaf) {
        if (leaf instanceof Pair pair) {
            return Plain.complex(pair, this::number, times());
        }
        return leaf instanceof Numeral numeral ? number(numeral) : literal(Plain.of(leaf));
    }

    final String list(Items values) {
        return excerpt.join(values.size(), LONG_LIST, separator(), i -> value(values.get(i)));
    }

    /** From the highest power down, without the terms that are 0. */
    final String polynomial(Items ascending, String variable) {
        StringBuilder sum = new StringBuilder();
        for (int i : excerpt.indices(ascending.size(), LONG_LIST)) {
            if (i == Excerpt.GAP) {
                sum.append(" + ").append(Excerpt.gap(ascending.size()));
            } else {
                int degree = ascending.size() - 1 - i;
                String power = degree == 0 ? "" : degree == 1 ? variable : power(variable, degree);
                addTerm(sum, ascending.get(degree), power);
            }
        }
        return sum.isEmpty() ? "0" : sum.toString();
    }

    private void addTerm(StringBuilder sum, Node coefficient, String power) {
        Node simplest = coefficient instanceof Pair pair && pair.im().isZero() ? pair.re() : coefficient;
        boolean negative = false;
        String factor;
        if (simplest instanceof Numeral real) {
            if (real.isZero()) {
                return;
            }
            negative = real.isNegative();
            factor = real.isSum() ? "(" + number(real) + ")" : number(real.abs());
        } else if (simplest instanceof Pair pair && pair.re().isZero()) {
            negative = pair.im().isNegative();
            factor = value(new Pair(pair.re(), pair.im().abs()));
        } else {
            factor = "(" + value(simplest) + ")";
        }
        sum.append(sum.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "));
        sum.append(power.isEmpty() ? factor : factor.equals("1") ? power : product(factor, power));
    }
}
