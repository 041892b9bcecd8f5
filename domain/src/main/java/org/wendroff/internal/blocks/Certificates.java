package org.wendroff.internal.blocks;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.internal.chart.Chart;
import org.wendroff.internal.chart.InterlacedSpectra;
import org.wendroff.internal.digits.Integers;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.NumericContext;
import org.wendroff.result.Certificate;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/**
 * Turns multipliers of the block system's rows into a verified proof that it has no positive solution. By Stiemke's
 * alternative, one exists exactly when their sum is ≥ 0 at every node and &gt; 0 at one.
 */
final class Certificates {
    private static final int[] SHORT_FORMS = {2, 6};

    private final InterlacedSpectra layout;
    private final NumericContext<?> context;
    private final int digits;

    /** For multipliers that were found at this precision. */
    Certificates(InterlacedSpectra layout, NumericContext<?> context) {
        this.layout = layout;
        this.context = context;
        this.digits = context.rounds() ? context.digits() : 30;
    }

    /** A verified proof, with the multipliers that it stands for. */
    record Proof(Certificate certificate, List<Rational> multipliers) {}

    /** Tries the multipliers rounded to a few digits first, since a short proof is a better one. */
    Optional<Proof> verify(List<Rational> multipliers) {
        Stream<List<Rational>> shorter =
                Arrays.stream(SHORT_FORMS).mapToObj(d -> Lists.map(multipliers, m -> Rational.of(m.toDecimal(d))));
        return Stream.concat(shorter, Stream.of(multipliers))
                .flatMap(form -> (layout.circle ? onCircle(form) : onLine(form))
                        .map(certificate -> new Proof(certificate, form)).stream())
                .findFirst();
    }

    private Optional<Certificate> onCircle(List<Rational> multipliers) {
        return survives(multipliers, Rational.ZERO)
                ? Optional.of(new Certificate(byBlock(multipliers)))
                : Optional.empty();
    }

    private <V> List<List<V>> byBlock(List<V> values) {
        List<List<V>> blocks = new ArrayList<>();
        int used = 0;
        for (Spectrum block : layout.problem.leading()) {
            int count = block.size() - (layout.circle ? 1 : 0);
            blocks.add(values.subList(used, used + count));
            used += count;
        }
        return blocks;
    }

    /**
     * Whether, at twice the digits, the sum stays positive however each eigenvalue moves by so much. Shared points move
     * together. A term has at most 2m separations as factors, which bounds its relative change.
     */
    boolean survives(List<Rational> multipliers, Rational move) {
        NumericContext<BigFloat> fine = context.auxiliary(2 * digits + layout.sharedDigits() + 10);
        ExtendedRangeArithmetic<BigFloat> wide = fine.wide;
        var system = new BlockSystem<>(Chart.of(layout, fine));
        List<Scaled<BigFloat>> lambda = Lists.map(multipliers, wide::from);
        List<BigFloat> y = Lists.flatten(
                Lists.map(layout.problem.leading(), block -> Lists.map(block.points(), system.chart::coordinate)));
        return IntStream.range(0, layout.n()).filter(j -> !system.isFree(j)).allMatch(j -> {
            List<Scaled<BigFloat>> terms =
                    Lists.zip(lambda, system.rows, (factor, row) -> wide.multiply(factor, row.get(j)));
            Scaled<BigFloat> change = wide.of(fine.powerOfTen(-digits - 5));
            for (BigFloat point : move.signum() > 0 ? y : List.<BigFloat>of()) {
                Scaled<BigFloat> d =
                        wide.abs(system.chart.separation(system.chart.nodes().get(j), point));
                change = wide.isZero(d) ? change : wide.add(change, wide.divide(wide.from(move.scale(3)), d));
            }
            return wide.compare(wide.sum(terms), wide.multiply(change, wide.sum(Lists.map(terms, wide::abs)))) > 0;
        });
    }

    /** r = Σ λ_k P / (x − y_k) for each block, in integers X = D x, and then Σ r P at every node. */
    private Optional<Certificate> onLine(List<Rational> multipliers) {
        var points = new IntegerPoints(layout.problem, 4 * digits);
        List<List<BigInteger>> lambda =
                byBlock(IntegerPoints.over(IntegerPoints.commonDenominator(multipliers), multipliers));
        List<List<BigInteger>> r = new ArrayList<>();
        List<BigInteger> sums = Collections.nCopies(layout.n(), BigInteger.ZERO);
        for (int b = 0; b < lambda.size(); b++) {
            List<BigInteger> y = points.blocks.get(b);
            BigInteger lift = points.denominator.pow(2 * (layout.m() - y.size()));
            List<BigInteger> polynomial = Lists.map(combine(lambda.get(b), y), lift::multiply);
            List<BigInteger> values = context.parallelism.tabulate(
                    "certificate",
                    layout.n(),
                    16L * y.size(),
                    j -> evaluate(polynomial, points.nodes.get(j))
                            .multiply(Integers.product(Lists.map(y, points.nodes.get(j)::subtract))));
            sums = Lists.zip(sums, values, BigInteger::add);
            r.add(Lists.tabulate(y.size(), i -> polynomial.get(i).multiply(points.denominator.pow(i + y.size()))));
        }
        if (sums.stream().anyMatch(sum -> sum.signum() < 0) || sums.stream().allMatch(sum -> sum.signum() == 0)) {
            return Optional.empty();
        }
        BigInteger content = Lists.flatten(r).stream().reduce(BigInteger.ZERO, Integers::gcd);
        return Optional.of(new Certificate(Lists.map(
                r, block -> Lists.map(block, c -> Rational.of(c.divide(content), BigInteger.ONE)))));
    }

    /** Σ λ_k ∏_{i ≠ k} (X − Y_i), ascending, built up one zero at a time beside the product of all. */
    private static List<BigInteger> combine(List<BigInteger> lambda, List<BigInteger> zeros) {
        List<BigInteger> sum = List.of();
        List<BigInteger> product = List.of(BigInteger.ONE);
        for (int k = 0; k < zeros.size(); k++) {
            BigInteger factor = lambda.get(k);
            sum = Lists.zip(timesLinear(sum, zeros.get(k)), product, (s, p) -> s.add(factor.multiply(p)));
            product = timesLinear(product, zeros.get(k));
        }
        return sum;
    }

    private static List<BigInteger> timesLinear(List<BigInteger> p, BigInteger zero) {
        return Lists.tabulate(
                p.size() + 1,
                i -> (i == 0 ? BigInteger.ZERO : p.get(i - 1))
                        .subtract(i == p.size() ? BigInteger.ZERO : zero.multiply(p.get(i))));
    }

    private static BigInteger evaluate(List<BigInteger> polynomial, BigInteger at) {
        return Lists.reversed(polynomial).stream()
                .reduce(BigInteger.ZERO, (value, c) -> value.multiply(at).add(c));
    }
}
