package org.wendroff.internal.algebraic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import org.wendroff.port.Field;
import org.wendroff.value.Rational;

/** Writes a number of a field of {@link Cosines} in the smallest such field that holds it: with square roots, if it can. */
final class CosineForms {
    private final Cosines basis;
    /** The square roots of the squarefree integers that this field holds. */
    private final SortedMap<BigInteger, Combination> roots = new TreeMap<>();

    private final Map<Integer, CosineForms> subfields = new ConcurrentHashMap<>();

    CosineForms(Cosines basis) {
        this.basis = basis;
        roots.put(BigInteger.ONE, Combination.of(basis.unit(), Rational.ONE));
        for (int p : basis.primes) {
            rootOfPrime(p)
                    .ifPresent(root -> Map.copyOf(roots)
                            .forEach((known, other) ->
                                    roots.put(known.multiply(BigInteger.valueOf(p)), multiply(root, other))));
        }
    }

    /** Gauss's sum: Σ cos(2πa²/p) for p = 4j + 1, and Σ sin(2πa²/p) for p = 4j + 3. */
    private Optional<Combination> rootOfPrime(int p) {
        int order = basis.order;
        if (p == 2) {
            return Optional.of(order / 8).filter(k -> order % 8 == 0).map(basis::twiceCosine);
        }
        return Optional.of(p % 4 == 1 ? 0 : order / 4)
                .filter(shift -> p % 4 == 1 || order % 4 == 0)
                .map(shift -> LongStream.range(0, p)
                        .mapToObj(a -> basis.twiceCosine(a * a % p * (order / p) - shift)
                                .times(Rational.of(1, 2)))
                        .reduce(Combination.ZERO, Combination::plus));
    }

    private Combination multiply(Combination a, Combination b) {
        return a.map(i -> b.map(j -> basis.product(i, j))).map(basis::reduced);
    }

    /** The coefficient of √r is the rational part of the number times √r, over r. */
    <T> List<Spelling.Term<T>> terms(NumberField<T> field, Algebraic<T> number) {
        List<Spelling.Term<T>> terms = new ArrayList<>();
        Algebraic<T> rest = number;
        for (Map.Entry<BigInteger, Combination> root : roots.entrySet()) {
            Combination inverse = root.getValue().times(Rational.of(BigInteger.ONE, root.getKey()));
            Algebraic<T> part = field.mapped(field.multiply(number, field.of(inverse)), this::rationalPart);
            rest = field.subtract(rest, field.multiply(part, field.of(root.getValue())));
            field.coefficients(part).values().forEach(value -> terms.add(Spelling.Term.ofRoot(value, root.getKey())));
        }
        return field.isZero(rest) ? terms : inCosines(field, number);
    }

    /** The mean of an element's conjugates, by Ramanujan's sum: 2 μ(m) / φ(m) for a root of unity of order m. */
    private Combination rationalPart(BigInteger key) {
        int m = basis.order / key.gcd(BigInteger.valueOf(basis.order)).intValue();
        Rational mean = Rational.of(key.signum() == 0 ? 1 : 2);
        for (int p : basis.primes) {
            mean = mean.multiply(m % p != 0 ? Rational.ONE : m / p % p == 0 ? Rational.ZERO : Rational.of(-1, p - 1));
        }
        return Combination.of(basis.unit(), mean);
    }

    private <T> List<Spelling.Term<T>> inCosines(NumberField<T> field, Algebraic<T> number) {
        for (int p : basis.primes) {
            CosineForms subfield =
                    subfields.computeIfAbsent(p, prime -> new CosineForms(new Cosines(basis.order / prime)));
            Algebraic<T> projected = field.mapped(number, key -> projection(key, p, subfield.basis));
            if (field.mapped(projected, key -> basis.dilated(key, p)).equals(number)) {
                return subfield.inCosines(field, projected);
            }
        }
        return asOneCosine(field, number)
                .orElseGet(() -> field.coefficients(number).entrySet().stream()
                        .map(term ->
                                term(field.base, term.getValue(), term.getKey().intValue()))
                        .toList());
    }

    /** The mean of an element's conjugates over the field of the roots of order N/p. */
    private Combination projection(BigInteger key, int p, Cosines subfield) {
        int k = key.intValue();
        if (k % p == 0) {
            return subfield.reduced(BigInteger.valueOf(k / p));
        }
        if (subfield.order % p == 0) {
            return Combination.ZERO;
        }
        long inverse = BigInteger.valueOf(p)
                .modInverse(BigInteger.valueOf(subfield.order))
                .longValue();
        return subfield.twiceCosine(k * inverse).times(Rational.of(-1, p - 1));
    }

    /** A constant and a multiple of one cosine, which the basis may have spread over all its own. */
    private <T> Optional<List<Spelling.Term<T>>> asOneCosine(NumberField<T> field, Algebraic<T> number) {
        SortedMap<BigInteger, T> own = field.coefficients(number);
        BigInteger last = own.lastKey();
        for (int k = basis.degree; k <= basis.order / 2; k++) {
            Combination cosine = basis.twiceCosine(k);
            if (!cosine.terms()
                    .tailMap(BigInteger.ONE)
                    .keySet()
                    .equals(own.tailMap(BigInteger.ONE).keySet())) {
                continue;
            }
            Rational inverse = Rational.ONE.divide(cosine.terms().getOrDefault(last, Rational.ONE));
            T factor = field.base.multiply(own.getOrDefault(last, field.base.zero()), field.base.from(inverse));
            Optional<T> constant =
                    field.inBase(field.subtract(number, field.multiply(field.constant(factor), field.of(cosine))));
            if (constant.isPresent()) {
                return Optional.of(List.of(term(field.base, constant.get(), 0), term(field.base, factor, k)));
            }
        }
        return Optional.empty();
    }

    /** A multiple of c_k, with its angle brought below π/2. */
    private <T> Spelling.Term<T> term(Field<T> base, T coefficient, int k) {
        if (k == 0) {
            return new Spelling.Term<>(coefficient, "");
        }
        boolean isObtuse = 4 * k > basis.order;
        Rational overPi = Rational.of(isObtuse ? basis.order - 2L * k : 2L * k, basis.order);
        return new Spelling.Term<>(
                base.multiply(coefficient, base.from(isObtuse ? -2 : 2)),
                "cos(" + Spelling.product(overPi, "pi") + ")");
    }
}
