package org.wendroff.internal.algebraic;

import java.math.BigInteger;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.wendroff.value.Rational;

/** A rational combination of the elements of a {@link Basis}, by their keys. No coefficient is 0. */
record Combination(SortedMap<BigInteger, Rational> terms) {
    static final Combination ZERO = new Combination(new TreeMap<>());

    static Combination of(BigInteger key, Rational coefficient) {
        return coefficient.signum() == 0 ? ZERO : new Combination(new TreeMap<>(Map.of(key, coefficient)));
    }

    Combination plus(Combination other) {
        var sum = new TreeMap<>(terms);
        other.terms.forEach((key, coefficient) -> sum.merge(key, coefficient, Rational::add));
        sum.values().removeIf(coefficient -> coefficient.signum() == 0);
        return new Combination(sum);
    }

    Combination times(Rational factor) {
        var product = new TreeMap<>(terms);
        product.replaceAll((key, coefficient) -> coefficient.multiply(factor));
        return factor.signum() == 0 ? ZERO : new Combination(product);
    }

    /** The image under a linear map. */
    Combination map(LinearMap map) {
        return terms.entrySet().stream()
                .map(term -> map.of(term.getKey()).times(term.getValue()))
                .reduce(ZERO, Combination::plus);
    }
}
