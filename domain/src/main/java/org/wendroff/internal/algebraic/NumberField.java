package org.wendroff.internal.algebraic;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.wendroff.internal.number.ExactReals;
import org.wendroff.internal.number.Fractions;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.port.OrderedField;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** An exact field with the elements of a basis adjoined. Its coefficients are fractions, or rational functions. */
public final class NumberField<T> implements ExactReals<Algebraic<T>> {
    final OrderedField<T> base;
    private final Basis basis;
    private final Function<List<T>, T> commonFactor;
    private final Parallelism parallelism;

    /** The common factor of some coefficients, of which the last is the denominator, leaves them in lowest terms. */
    public NumberField(OrderedField<T> base, Basis basis, Function<List<T>, T> commonFactor, Parallelism parallelism) {
        this.base = base;
        this.basis = basis;
        this.commonFactor = commonFactor;
        this.parallelism = parallelism;
    }

    private Algebraic<T> lowestTerms(SortedMap<BigInteger, T> numerators, T denominator) {
        numerators.values().removeIf(base::isZero);
        T factor = commonFactor.apply(Lists.concat(List.copyOf(numerators.values()), List.of(denominator)));
        numerators.replaceAll((key, numerator) -> base.divide(numerator, factor));
        return new Algebraic<>(numerators, base.divide(denominator, factor));
    }

    public Algebraic<T> constant(T value) {
        return lowestTerms(new TreeMap<>(Map.of(basis.unit(), value)), base.one());
    }

    Algebraic<T> of(Combination combination) {
        return mapped(one(), unit -> combination);
    }

    /** ±e^(iθ/2), for an angle that the basis was made for. */
    public Optional<Complex<Algebraic<T>>> halfAngle(Real angle) {
        return basis.halfAngle(angle).map(z -> z.map(this::of));
    }

    /** The number, if it is one of the base field. */
    public Optional<T> inBase(Algebraic<T> a) {
        return a.numerators().keySet().stream().allMatch(basis.unit()::equals)
                ? Optional.of(base.divide(a.numerators().getOrDefault(basis.unit(), base.zero()), a.denominator()))
                : Optional.empty();
    }

    SortedMap<BigInteger, T> coefficients(Algebraic<T> a) {
        var coefficients = new TreeMap<>(a.numerators());
        coefficients.replaceAll((key, numerator) -> base.divide(numerator, a.denominator()));
        return coefficients;
    }

    /** The degree of the field that work on such numbers takes place in. */
    public double degree(Algebraic<T> sample) {
        return basis.degree(sample.numerators().keySet());
    }

    public boolean hasRationalPoints() {
        return basis.hasRationalPoints();
    }

    Algebraic<T> mapped(Algebraic<T> a, LinearMap map) {
        var image = new TreeMap<BigInteger, T>();
        a.numerators().forEach((key, numerator) -> addTo(image, numerator, map.of(key)));
        return lowestTerms(image, a.denominator());
    }

    private void addTo(Map<BigInteger, T> sum, T factor, Combination combination) {
        combination
                .terms()
                .forEach((key, c) -> sum.merge(
                        key, c.equals(Rational.ONE) ? factor : base.multiply(factor, base.from(c)), base::add));
    }

    @Override
    public Algebraic<T> from(Rational value) {
        return constant(base.from(value));
    }

    @Override
    public Algebraic<T> add(Algebraic<T> a, Algebraic<T> b) {
        if (isZero(a) || isZero(b)) {
            return isZero(a) ? b : a;
        }
        T common = commonFactor.apply(List.of(a.denominator(), b.denominator()));
        T forA = base.divide(b.denominator(), common);
        T forB = base.divide(a.denominator(), common);
        var sum = new TreeMap<>(a.numerators());
        sum.replaceAll((key, numerator) -> base.multiply(numerator, forA));
        b.numerators().forEach((key, numerator) -> sum.merge(key, base.multiply(numerator, forB), base::add));
        return lowestTerms(sum, base.multiply(a.denominator(), forA));
    }

    @Override
    public Algebraic<T> subtract(Algebraic<T> a, Algebraic<T> b) {
        return add(a, negate(b));
    }

    @Override
    public Algebraic<T> negate(Algebraic<T> a) {
        var numerators = new TreeMap<>(a.numerators());
        numerators.replaceAll((key, numerator) -> base.negate(numerator));
        return new Algebraic<>(numerators, a.denominator());
    }

    @Override
    public Algebraic<T> multiply(Algebraic<T> a, Algebraic<T> b) {
        parallelism.checkpoint();
        var product = new TreeMap<BigInteger, T>();
        a.numerators()
                .forEach((i, x) ->
                        b.numerators().forEach((j, y) -> addTo(product, base.multiply(x, y), basis.product(i, j))));
        return mapped(new Algebraic<>(product, base.multiply(a.denominator(), b.denominator())), basis::reduced);
    }

    /** The divisor times its conjugates under one automorphism is fixed by that one too, and so ends in the base field. */
    @Override
    public Algebraic<T> divide(Algebraic<T> a, Algebraic<T> b) {
        Algebraic<T> cofactor = one();
        Algebraic<T> norm = b;
        for (Iterator<LinearMap> maps = basis.automorphisms().iterator();
                inBase(norm).isEmpty(); ) {
            LinearMap map = maps.next();
            Algebraic<T> start = norm;
            for (Algebraic<T> conjugate = mapped(start, map);
                    !conjugate.equals(start);
                    conjugate = mapped(conjugate, map)) {
                cofactor = multiply(cofactor, conjugate);
                norm = multiply(norm, conjugate);
            }
        }
        return multiply(
                multiply(a, cofactor),
                constant(base.divide(base.one(), inBase(norm).orElseThrow())));
    }

    @Override
    public boolean isZero(Algebraic<T> a) {
        return a.numerators().isEmpty();
    }

    /** Exact: the basis is independent, so any number but the empty combination is told from 0 by enough bits. */
    @Override
    public int signum(Algebraic<T> a) {
        return approximate(a, 1).signum();
    }

    @Override
    public Rational approximate(Algebraic<T> a, int bits) {
        Optional<T> rational = inBase(a);
        if (rational.isPresent()) {
            return base.toRational(rational.get());
        }
        List<Rational> numerators = Lists.map(List.copyOf(a.numerators().values()), base::toRational);
        Rational size = RationalField.INSTANCE.sum(Lists.map(numerators, Rational::abs));
        for (int places = Integer.highestOneBit(bits + 64) * 2; ; places *= 2) {
            int fixed = places;
            Rational sum = RationalField.INSTANCE.sum(Lists.zip(
                    numerators,
                    List.copyOf(a.numerators().keySet()),
                    (numerator, key) -> numerator.multiply(Rational.of(basis.fixedPoint(key, fixed), BigInteger.ONE))));
            if (sum.signum() != 0 && sum.exponent() > size.exponent() + bits + 8) {
                return Fractions.leadingBits(sum, bits + 8)
                        .divide(Fractions.leadingBits(base.toRational(a.denominator()), bits + 8))
                        .scale(-places);
            }
        }
    }

    @Override
    public Rational toRational(Algebraic<T> a) {
        return base.toRational(inBase(a).orElseThrow(() -> new ArithmeticException("the value is irrational")));
    }

    @Override
    public double toDouble(Algebraic<T> a) {
        return approximate(a, 64).doubleValue();
    }

    @Override
    public String format(Algebraic<T> a) {
        return inBase(a).map(base::format).orElseGet(() -> Spelling.sum(base, basis.terms(this, a)));
    }
}
