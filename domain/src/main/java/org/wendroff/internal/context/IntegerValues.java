package org.wendroff.internal.context;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.wendroff.internal.digits.Integers;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.OrderedField;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.value.Rational;

/** Exact polynomial values as integers over one denominator, so that a step needs a few reductions rather than n. */
final class IntegerValues<T> implements PolynomialValues<T> {

    private final OrderedField<T> field;
    private final Parallelism parallelism;
    private final SizeLimits limits;
    private final int n;
    private final Vector points;
    private final Vector weights;
    private Vector current;
    private Vector previous;

    /** The numbers scale · entries[j]. */
    private record Vector(List<BigInteger> entries, Rational scale) {}

    IntegerValues(OrderedField<T> field, Parallelism parallelism, SizeLimits limits, List<T> points, List<T> weights) {
        this.field = field;
        this.parallelism = parallelism;
        this.limits = limits;
        this.n = points.size();
        this.points = vector(Lists.map(points, field::toRational));
        this.weights = vector(Lists.map(weights, field::toRational));
        this.current = new Vector(Collections.nCopies(n, BigInteger.ONE), Rational.ONE);
        this.previous = new Vector(Collections.nCopies(n, BigInteger.ZERO), Rational.ONE);
    }

    @Override
    public void advance(T beta, T gamma) {
        Vector terms = vector(List.of(
                points.scale(),
                field.toRational(beta),
                field.toRational(gamma).multiply(previous.scale().divide(current.scale()))));
        List<BigInteger> c = terms.entries();
        List<BigInteger> next = each(
                n,
                j -> c.get(0)
                        .multiply(points.entries().get(j))
                        .subtract(c.get(1))
                        .multiply(current.entries().get(j))
                        .subtract(c.get(2).multiply(previous.entries().get(j))));
        previous = current;
        current = primitive(next, current.scale().multiply(terms.scale()));
        limits.requireExactRecurrence(n, current.entries().get(0).bitLength());
    }

    @Override
    public List<T> squareMoments() {
        List<BigInteger> terms = each(
                n,
                j -> weights.entries().get(j).multiply(current.entries().get(j).pow(2)));
        Rational scale = weights.scale().multiply(current.scale()).multiply(current.scale());
        return List.of(
                field.from(total(terms).multiply(scale)),
                field.from(total(Lists.zip(terms, points.entries(), BigInteger::multiply))
                        .multiply(scale.multiply(points.scale()))));
    }

    @Override
    public boolean vanishes() {
        return current.entries().stream().allMatch(entry -> entry.signum() == 0);
    }

    private Vector vector(List<Rational> values) {
        BigInteger common = BigInteger.ONE;
        for (Rational value : values) {
            parallelism.checkpoint();
            common = common.multiply(value.denominator().divide(Integers.gcd(common, value.denominator())));
            limits.requireExactRecurrence(values.size(), common.bitLength());
        }
        BigInteger denominator = common;
        return primitive(
                each(
                        values.size(),
                        j -> values.get(j)
                                .numerator()
                                .multiply(denominator.divide(values.get(j).denominator()))),
                Rational.of(BigInteger.ONE, denominator));
    }

    /** One entry can take long, so the work may be cancelled before each. */
    private List<BigInteger> each(int count, IntFunction<BigInteger> entry) {
        return Lists.tabulate(count, j -> {
            parallelism.checkpoint();
            return entry.apply(j);
        });
    }

    /** The content is first guessed from two numbers. A remainder, which is rare, shows that the guess was too large. */
    private Vector primitive(List<BigInteger> entries, Rational scale) {
        BigInteger content = Integers.gcd(entries.get(0), entries.stream().reduce(BigInteger.ZERO, BigInteger::add));
        List<BigInteger> quotients = new ArrayList<>();
        for (BigInteger entry : entries) {
            parallelism.checkpoint();
            if (entry.signum() == 0) {
                quotients.add(entry);
                continue;
            }
            content = content.signum() == 0 ? entry.abs() : content;
            BigInteger[] division = entry.divideAndRemainder(content);
            if (division[1].signum() != 0) {
                BigInteger smaller = Integers.gcd(content, division[1]);
                quotients.replaceAll(content.divide(smaller)::multiply);
                content = smaller;
                division[0] = entry.divide(content);
            }
            quotients.add(division[0]);
        }
        return new Vector(
                quotients, content.signum() == 0 ? scale : scale.multiply(Rational.of(content, BigInteger.ONE)));
    }

    private static Rational total(List<BigInteger> terms) {
        return Rational.of(terms.stream().reduce(BigInteger.ZERO, BigInteger::add), BigInteger.ONE);
    }
}
