package org.wendroff.internal.context;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.wendroff.internal.digits.Integers;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.OrderedField;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.value.Rational;

/**
 * Exact polynomial values, seen through the moments σ_l = Σ w_j P_k(x_j) N_l(x_j) of Newton's basis N_l = ∏_{i<l} (x − x_i), as in
 * the modified Chebyshev algorithm. Half of them are 0, and cost nothing. The rest are integers over one denominator, so a step
 * needs a few reductions rather than n.
 */
final class IntegerMoments<T> implements PolynomialValues<T> {
    private final OrderedField<T> field;
    private final Parallelism parallelism;
    private final SizeLimits limits;
    private final int n;

    /** The basis is taken in these integers, that is in x over their scale. */
    private final Vector points;

    private Vector current;
    private Vector previous;
    private int degree;

    /** The numbers scale · entries[j]. */
    private record Vector(List<BigInteger> entries, Rational scale) {
        /** It is 0 past the end, where N_n vanishes at every point. */
        BigInteger get(int j) {
            return j < entries.size() ? entries.get(j) : BigInteger.ZERO;
        }

        int bits() {
            return entries.stream().mapToInt(BigInteger::bitLength).max().orElse(0);
        }
    }

    /** Without weights it takes those of the highest divided difference, under which only σ_{n−1} of P_0 is not 0. */
    IntegerMoments(OrderedField<T> field, Parallelism parallelism, SizeLimits limits, List<T> points, List<T> weights) {
        this.field = field;
        this.parallelism = parallelism.quietly();
        this.limits = limits;
        this.n = points.size();
        this.points = vector(Lists.map(points, field::toRational));
        this.current = weights.isEmpty()
                ? new Vector(Lists.tabulate(n, l -> l == n - 1 ? BigInteger.ONE : BigInteger.ZERO), Rational.ONE)
                : moments(vector(Lists.map(weights, field::toRational)));
        this.previous = new Vector(Collections.nCopies(n, BigInteger.ZERO), Rational.ONE);
    }

    private Vector moments(Vector weights) {
        List<BigInteger> moments = new ArrayList<>();
        List<BigInteger> terms = weights.entries();
        for (BigInteger point : points.entries()) {
            parallelism.checkpoint();
            moments.add(terms.stream().reduce(BigInteger.ZERO, BigInteger::add));
            terms = Lists.zip(terms, points.entries(), (term, x) -> term.multiply(x.subtract(point)));
        }
        return new Vector(moments, weights.scale());
    }

    /** x N_l = N_{l+1} + x_l N_l. */
    private BigInteger timesX(int l) {
        return current.get(l + 1).add(points.get(l).multiply(current.get(l)));
    }

    @Override
    public void advance(T beta, T gamma) {
        Vector c = vector(List.of(
                points.scale(),
                field.toRational(beta),
                field.toRational(gamma).multiply(previous.scale().divide(current.scale()))));
        List<BigInteger> next = each(
                n,
                c.bits(),
                l -> c.get(0)
                        .multiply(timesX(l))
                        .subtract(c.get(1).multiply(current.get(l)))
                        .subtract(c.get(2).multiply(previous.get(l))));
        previous = current;
        current = primitive(new Vector(next, current.scale().multiply(c.scale())));
        degree++;
        limits.requireExactRecurrence(n, current.bits());
    }

    /** P_k is N_k + a N_{k−1} + …, and it is orthogonal to P_{k−1}, which gives a. */
    @Override
    public List<T> normAndMean() {
        Rational a =
                degree == 0 ? Rational.ZERO : Rational.of(previous.get(degree).negate(), previous.get(degree - 1));
        Rational norm = Collections.nCopies(degree, points.scale()).stream()
                .reduce(Rational.ONE, Rational::multiply)
                .multiply(Rational.of(current.get(degree), BigInteger.ONE))
                .multiply(current.scale());
        Rational mean = Rational.of(timesX(degree), current.get(degree)).add(a).multiply(points.scale());
        return List.of(field.from(norm), field.from(mean));
    }

    @Override
    public boolean vanishes() {
        return current.entries().stream().allMatch(entry -> entry.signum() == 0);
    }

    /** The entries are coprime, since only the numerators of fractions in lowest terms can bring a common factor. */
    private Vector vector(List<Rational> values) {
        BigInteger common = BigInteger.ONE;
        for (Rational value : values) {
            parallelism.checkpoint();
            common = common.multiply(value.denominator().divide(Integers.gcd(common, value.denominator())));
            limits.requireExactRecurrence(values.size(), common.bitLength());
        }
        BigInteger denominator = common;
        BigInteger content = values.stream()
                .map(Rational::numerator)
                .reduce(BigInteger.ZERO, Integers::gcd)
                .max(BigInteger.ONE);
        List<BigInteger> entries = each(
                values.size(),
                denominator.bitLength(),
                j -> values.get(j)
                        .numerator()
                        .divide(content)
                        .multiply(denominator.divide(values.get(j).denominator())));
        return new Vector(entries, Rational.of(content, denominator));
    }

    /** So many results from numbers of this length. One can take long, so they are shared among the threads. */
    private <R> List<R> each(int count, int bits, IntFunction<R> entry) {
        long words = bits / Long.SIZE;
        return parallelism.tabulate("coefficients", count, 1 + words * words / 16, entry);
    }

    /** The content is first guessed from two numbers. A remainder shows that the guess was too large. */
    private Vector primitive(Vector vector) {
        List<BigInteger> entries = vector.entries();
        BigInteger guess = Integers.gcd(
                entries.stream()
                        .filter(entry -> entry.signum() != 0)
                        .findFirst()
                        .orElse(BigInteger.ONE),
                entries.stream().reduce(BigInteger.ZERO, BigInteger::add));
        Function<BigInteger, IntegerDivision> byGuess = IntegerDivision.by(guess, vector.bits());
        List<IntegerDivision> divisions = each(entries.size(), vector.bits(), j -> byGuess.apply(entries.get(j)));
        BigInteger content = divisions.stream().map(IntegerDivision::remainder).reduce(guess, Integers::gcd);
        BigInteger excess = guess.divide(content);
        return new Vector(
                Lists.map(
                        divisions,
                        part -> part.quotient()
                                .multiply(excess)
                                .add(part.remainder().divide(content))),
                vector.scale().multiply(Rational.of(content, BigInteger.ONE)));
    }
}
