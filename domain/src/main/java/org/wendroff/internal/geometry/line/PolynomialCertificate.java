package org.wendroff.internal.geometry.line;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.wendroff.internal.blocks.Certificates;
import org.wendroff.internal.blocks.IntegerPoints;
import org.wendroff.internal.digits.Integers;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.result.Certificate;
import org.wendroff.value.Rational;

/** The proof, in integers, that several leading spectra on the line admit no positive weights. */
final class PolynomialCertificate {

    private PolynomialCertificate() {}

    /** r = Σ λ_k P / (x − y_k) for each block, in integers X = D x, and then Σ r P at every node. */
    static Optional<Certificate> of(
            InterlacedSpectra spectra, List<Rational> multipliers, int digits, Parallelism parallelism) {
        var points = new IntegerPoints(spectra.problem, 4 * digits);
        List<List<BigInteger>> lambda = Certificates.byBlock(
                spectra, IntegerPoints.over(IntegerPoints.commonDenominator(multipliers), multipliers));
        List<List<BigInteger>> r = new ArrayList<>();
        List<BigInteger> sums = Collections.nCopies(spectra.n(), BigInteger.ZERO);
        for (int b = 0; b < lambda.size(); b++) {
            List<BigInteger> y = points.blocks.get(b);
            BigInteger lift = points.denominator.pow(2 * (spectra.m() - y.size()));
            List<BigInteger> polynomial = Lists.map(combine(lambda.get(b), y), lift::multiply);
            List<BigInteger> values = parallelism.tabulate(
                    "certificate",
                    spectra.n(),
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
