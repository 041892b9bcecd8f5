package org.wendroff.internal.blocks;

import java.math.BigInteger;
import java.util.List;
import org.wendroff.internal.digits.Integers;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.repair.Repair;
import org.wendroff.problem.Problem;
import org.wendroff.value.Rational;

/** The spectra on the line as integers over one denominator. Irrational points are rounded, far beyond the working digits. */
final class IntegerPoints {
    final BigInteger denominator;
    final List<BigInteger> nodes;
    final List<List<BigInteger>> blocks;

    IntegerPoints(Problem problem, int workingBits) {
        List<List<Rational>> all = Lists.map(
                Repair.spectra(problem),
                spectrum -> Lists.map(spectrum.points(), x -> x.approximate(2 * workingBits + 128)));
        this.denominator = commonDenominator(Lists.flatten(all));
        List<List<BigInteger>> integers = Lists.map(all, points -> over(denominator, points));
        this.nodes = Lists.last(integers);
        this.blocks = integers.subList(0, integers.size() - 1);
    }

    static BigInteger commonDenominator(List<Rational> values) {
        return values.stream()
                .map(Rational::denominator)
                .reduce(BigInteger.ONE, (a, b) -> a.multiply(b.divide(Integers.gcd(a, b))));
    }

    static List<BigInteger> over(BigInteger denominator, List<Rational> values) {
        return Lists.map(values, value -> value.numerator().multiply(denominator.divide(value.denominator())));
    }
}
