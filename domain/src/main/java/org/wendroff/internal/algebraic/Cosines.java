package org.wendroff.internal.algebraic;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.wendroff.internal.digits.Decimals;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** The real field of the N-th roots of unity. Key 0 is 1, and key k is c_k = 2 cos(2πk/N), for k below the degree φ(N)/2. */
final class Cosines extends Basis {
    final int order;
    final int degree;
    final List<Integer> primes;
    private final Supplier<List<Combination>> table = new Lazy<>(this::reduceAll);
    private final Supplier<List<LinearMap>> automorphisms = new Lazy<>(this::byOrder);
    private final Supplier<CosineForms> forms = new Lazy<>(() -> new CosineForms(this));
    private final Map<Integer, List<BigInteger>> fixedPoints = new ConcurrentHashMap<>();

    Cosines(int order) {
        this.order = order;
        this.primes = IntStream.rangeClosed(2, order)
                .filter(p -> order % p == 0 && BigInteger.valueOf(p).isProbablePrime(30))
                .boxed()
                .toList();
        int totient = order;
        for (int p : primes) {
            totient = totient / p * (p - 1);
        }
        this.degree = Math.max(1, totient / 2);
    }

    /** c_k for any k. */
    Combination twiceCosine(long k) {
        int turn = Math.floorMod(k, order);
        return table.get().get(Math.min(turn, order - turn));
    }

    /** The cyclotomic polynomial Σ a_j ζ^j vanishes, and so Σ a_j c_{j+s} does for every shift s. */
    private List<Combination> reduceAll() {
        List<Combination> c = new ArrayList<>(List.of(Combination.of(unit(), Rational.of(2))));
        if (order <= 2) {
            return List.of(c.get(0), c.get(0).times(Rational.of(-1)));
        }
        long[] a = cyclotomicPolynomial();
        for (int k = 1; k <= order / 2; k++) {
            Combination sum = Combination.ZERO;
            // With s = −d, the terms j = 0 and j = 2d are both c_d.
            for (int j = k == degree ? 1 : 0; k >= degree && j < 2 * degree; j++) {
                sum = sum.plus(c.get(Math.abs(k - 2 * degree + j)).times(Rational.of(-a[j], k == degree ? 2 : 1)));
            }
            c.add(k < degree ? Combination.of(BigInteger.valueOf(k), Rational.ONE) : sum);
        }
        return c;
    }

    /** ∏ (1 − ζ^(N/m))^μ(m) over the products m of distinct primes, as a power series. */
    private long[] cyclotomicPolynomial() {
        long[] a = new long[2 * degree + 1];
        a[0] = 1;
        for (int subset = 0; subset < 1 << primes.size(); subset++) {
            int step = order;
            for (int i = 0; i < primes.size(); i++) {
                step /= (subset >> i & 1) == 1 ? primes.get(i) : 1;
            }
            boolean divides = Integer.bitCount(subset) % 2 == 1;
            for (int i = step; i < a.length; i++) {
                int j = divides ? i : a.length - 1 - i + step;
                a[j] += divides ? a[j - step] : -a[j - step];
            }
        }
        return a;
    }

    @Override
    BigInteger unit() {
        return BigInteger.ZERO;
    }

    /** c_a c_b = c_{a+b} + c_{a−b}. */
    @Override
    Combination product(BigInteger a, BigInteger b) {
        Combination sum = Combination.of(a.add(b), Rational.ONE);
        return a.signum() == 0 || b.signum() == 0
                ? sum
                : sum.plus(Combination.of(a.subtract(b).abs(), Rational.of(a.equals(b) ? 2 : 1)));
    }

    @Override
    Combination reduced(BigInteger key) {
        return dilated(key, 1);
    }

    /** The element with ζ^factor in the place of ζ. */
    Combination dilated(BigInteger key, long factor) {
        return key.signum() == 0 ? Combination.of(key, Rational.ONE) : twiceCosine(key.longValue() * factor);
    }

    @Override
    List<LinearMap> automorphisms() {
        return automorphisms.get();
    }

    private List<LinearMap> byOrder() {
        ToLongFunction<Integer> period =
                a -> LongStream.iterate(a, power -> power != 1 && power != order - 1, power -> power * a % order)
                        .count();
        return IntStream.range(2, (order + 1) / 2)
                .filter(a -> primes.stream().allMatch(p -> a % p != 0))
                .boxed()
                .sorted(Comparator.comparingLong(period))
                .<LinearMap>map(a -> key -> dilated(key, a))
                .toList();
    }

    @Override
    double degree(Set<BigInteger> keys) {
        return degree;
    }

    @Override
    BigInteger fixedPoint(BigInteger key, int places) {
        return key.signum() == 0
                ? BigInteger.ONE.shiftLeft(places)
                : fixedPoints.computeIfAbsent(places, this::cosines).get(key.intValue());
    }

    /** c_{k+1} = c_1 c_k − c_{k−1} magnifies an error by less than N². */
    private List<BigInteger> cosines(int places) {
        int working = places + 64;
        var digits = new MathContext(working * 31 / 100);
        BigDecimal angle =
                Decimals.pi(digits).multiply(BigDecimal.valueOf(2)).divide(BigDecimal.valueOf(order), digits);
        List<BigInteger> c = new ArrayList<>(List.of(
                BigInteger.TWO.shiftLeft(working),
                Decimals.cos(angle, digits)
                        .multiply(new BigDecimal(BigInteger.TWO.shiftLeft(working)))
                        .toBigInteger()));
        for (int k = 2; k < degree; k++) {
            c.add(c.get(1).multiply(c.get(k - 1)).shiftRight(working).subtract(c.get(k - 2)));
        }
        return Lists.map(c, value -> value.shiftRight(working - places));
    }

    @Override
    Optional<Complex<Combination>> halfAngle(Real angle) {
        return angle.overPi()
                .map(q -> q.multiply(Rational.of(order, 4)))
                .filter(k -> k.denominator().equals(BigInteger.ONE))
                .map(k -> k.numerator().longValueExact())
                .map(k -> new Complex<>(k, order / 4 - k)
                        .map(index -> twiceCosine(index).times(Rational.of(1, 2))));
    }

    @Override
    <T> List<Spelling.Term<T>> terms(NumberField<T> field, Algebraic<T> number) {
        return forms.get().terms(field, number);
    }

    @Override
    boolean hasRationalPoints() {
        return false;
    }
}
