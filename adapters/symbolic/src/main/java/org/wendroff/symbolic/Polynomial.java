package org.wendroff.symbolic;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wendroff.value.Symbol;

/**
 * An immutable polynomial with integer coefficients, in named symbols. This is the only class that sees Rings, whose
 * polynomials are mutable and have a fixed number of variables: each operation hands it fresh copies over the symbols
 * of both operands.
 */
final class Polynomial {
    static final Polynomial ONE =
            new Polynomial(List.of(), MultivariatePolynomial.one(1, Rings.Z, MonomialOrder.GRLEX));

    private static final int FACTORING_ATTEMPTS = 20;

    /** Puts s2 before s10. */
    private static final Comparator<Symbol> SYMBOL_ORDER = Comparator.comparing(
                    (Symbol symbol) -> symbol.name().replaceFirst("\\d+$", ""))
            .thenComparingInt(symbol -> symbol.name().length())
            .thenComparing(Symbol::name);

    /** Exactly the symbols that occur, in order, so that equal polynomials have equal fields. */
    private final List<Symbol> symbols;

    private final MultivariatePolynomial<BigInteger> terms;

    private Polynomial(List<Symbol> symbols, MultivariatePolynomial<BigInteger> terms) {
        this.symbols = symbols;
        this.terms = terms;
    }

    static Polynomial of(Symbol symbol) {
        return new Polynomial(List.of(symbol), ONE.terms.createMonomial(0, 1));
    }

    private static Polynomial of(List<Symbol> symbols, MultivariatePolynomial<BigInteger> terms) {
        int[] degrees = terms.degrees();
        List<Symbol> used = IntStream.range(0, symbols.size())
                .filter(i -> degrees[i] > 0)
                .mapToObj(symbols::get)
                .toList();
        return new Polynomial(used, used.equals(symbols) ? terms : new Polynomial(symbols, terms).over(used));
    }

    /** A copy whose variables are these symbols. Rings needs at least one variable, even for a constant. */
    private MultivariatePolynomial<BigInteger> over(List<Symbol> variables) {
        if (variables.equals(symbols)) {
            return terms.clone();
        }
        int[] source = variables.stream().mapToInt(symbols::indexOf).toArray();
        var copy = MultivariatePolynomial.zero(Math.max(1, source.length), Rings.Z, MonomialOrder.GRLEX);
        for (Monomial<BigInteger> term : terms) {
            int[] exponents = new int[copy.nVariables];
            for (int i = 0; i < source.length; i++) {
                exponents[i] = source[i] < 0 ? 0 : term.exponents[source[i]];
            }
            copy.add(new Monomial<>(exponents, term.coefficient));
        }
        return copy;
    }

    private Polynomial combine(Polynomial other, BinaryOperator<MultivariatePolynomial<BigInteger>> operation) {
        List<Symbol> both = symbols.equals(other.symbols)
                ? symbols
                : Stream.concat(symbols.stream(), other.symbols.stream())
                        .distinct()
                        .sorted(SYMBOL_ORDER)
                        .toList();
        return of(both, operation.apply(over(both), other.over(both)));
    }

    List<Symbol> symbols() {
        return symbols;
    }

    boolean isConstant() {
        return symbols.isEmpty();
    }

    Polynomial add(Polynomial other) {
        return combine(other, MultivariatePolynomial::add);
    }

    Polynomial multiply(Polynomial other) {
        return other.equals(ONE) ? this : combine(other, MultivariatePolynomial::multiply);
    }

    Polynomial multiply(java.math.BigInteger factor) {
        return of(symbols, terms.clone().multiply(new BigInteger(factor)));
    }

    /** This polynomial times powers of others. */
    Polynomial multiply(Map<Polynomial, Integer> powers) {
        Polynomial product = ONE;
        for (Map.Entry<Polynomial, Integer> power : powers.entrySet()) {
            for (int k = 0; k < power.getValue(); k++) {
                product = power.getKey().multiply(product);
            }
        }
        return multiply(product);
    }

    /** The exact quotient, if there is one. Unlike Rings' division, this gives up at the first term that shows a remainder. */
    Optional<Polynomial> divide(Polynomial other) {
        if (!symbols.containsAll(other.symbols)) {
            return Optional.empty();
        }
        MultivariatePolynomial<BigInteger> divisor = other.over(symbols);
        MultivariatePolynomial<BigInteger> rest = terms.clone();
        MultivariatePolynomial<BigInteger> quotient = rest.createZero();
        while (!rest.isZero()) {
            Monomial<BigInteger> term = rest.monomialAlgebra.divideOrNull(rest.lt(), divisor.lt());
            if (term == null) {
                return Optional.empty();
            }
            quotient.add(term);
            rest.subtract(term, divisor);
        }
        return Optional.of(of(symbols, quotient));
    }

    /** The greatest common divisor of the coefficients, with the sign of the leading one; 0 for the zero polynomial. */
    java.math.BigInteger content() {
        return toJdk(signedContent());
    }

    /** This polynomial, which is not zero, over its {@link #content}. */
    Polynomial primitive() {
        return new Polynomial(symbols, terms.clone().divideExact(signedContent()));
    }

    private BigInteger signedContent() {
        return terms.isZero()
                ? BigInteger.ZERO
                : terms.content().abs().multiply(BigInteger.valueOf(terms.lc().signum()));
    }

    /**
     * The irreducible factors of a primitive polynomial, each primitive, with their multiplicities. Rings only proposes
     * them, and division counts them: it now and then loses a multiplicity, as in (2a²b + 1)(2c² − 1)².
     */
    Map<Polynomial, Integer> factors() {
        Map<Polynomial, Integer> factors = new HashMap<>();
        Polynomial rest = this;
        for (int attempt = 1; !rest.isConstant(); attempt++) {
            if (attempt > FACTORING_ATTEMPTS) {
                throw new IllegalStateException("Rings cannot factor the polynomial " + rest.terms);
            }
            for (Polynomial factor : rest.proposedFactors()) {
                for (var quotient = rest.divide(factor); quotient.isPresent(); quotient = rest.divide(factor)) {
                    rest = quotient.get();
                    factors.merge(factor, 1, Integer::sum);
                }
            }
        }
        return factors;
    }

    private List<Polynomial> proposedFactors() {
        // Rings would count a power of a symbol as irreducible, so those come out first.
        Set<Symbol> dividing = powersOf(terms.monomialContent()).keySet();
        if (!dividing.isEmpty()) {
            return dividing.stream().map(Polynomial::of).toList();
        }
        try {
            return MultivariateFactorization.Factor(terms.clone()).factors.stream()
                    .filter(factor -> !factor.isConstant())
                    .map(factor -> of(symbols, factor).primitive())
                    .toList();
        } catch (ArithmeticException | AssertionError unlucky) {
            // It evaluates at random points, and a rare choice trips it. The next attempt draws others.
            return List.of();
        }
    }

    /** The terms, highest degree first. */
    List<Term> terms() {
        List<Term> descending = new ArrayList<>();
        terms.descendingIterator()
                .forEachRemaining(term -> descending.add(new Term(toJdk(term.coefficient), powersOf(term))));
        return descending;
    }

    private Map<Symbol, Integer> powersOf(Monomial<BigInteger> term) {
        Map<Symbol, Integer> powers = new LinkedHashMap<>();
        for (int i = 0; i < symbols.size(); i++) {
            if (term.exponents[i] > 0) {
                powers.put(symbols.get(i), term.exponents[i]);
            }
        }
        return powers;
    }

    private static java.math.BigInteger toJdk(BigInteger value) {
        return new java.math.BigInteger(value.toByteArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polynomial that && symbols.equals(that.symbols) && terms.equals(that.terms);
    }

    @Override
    public int hashCode() {
        return Objects.hash(symbols, terms.size(), terms.lc());
    }

    /** A coefficient times positive powers of symbols. */
    record Term(java.math.BigInteger coefficient, Map<Symbol, Integer> powers) {}
}
