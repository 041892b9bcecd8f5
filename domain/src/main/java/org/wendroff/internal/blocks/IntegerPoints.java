package org.wendroff.internal.blocks;

import java.math.BigInteger;
import java.util.List;
import org.wendroff.internal.digits.Integers;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.problem.Problems;
import org.wendroff.problem.Problem;
import org.wendroff.value.Rational;

/** The spectra on the line as integers over one denominator. Irrational points are rounded, far beyond the working digits. */
public final class IntegerPoints {

    public final BigInteger denominator;
    public final List<BigInteger> nodes;
    public final List<List<BigInteger>> blocks;

    public IntegerPoints(Problem problem, int workingBits) {
        List<List<Rational>> all = Lists.map(
                Problems.spectra(problem),
                spectrum -> Lists.map(spectrum.points(), x -> x.approximate(2 * workingBits + 128)));
        this.denominator = commonDenominator(Lists.flatten(all));
        List<List<BigInteger>> integers = Lists.map(all, points -> over(denominator, points));
        this.nodes = Lists.last(integers);
        this.blocks = integers.subList(0, integers.size() - 1);
    }

    public static BigInteger commonDenominator(List<Rational> values) {
        return Integers.lcm(Lists.map(values, Rational::denominator));
    }

    public static List<BigInteger> over(BigInteger denominator, List<Rational> values) {
        return Lists.map(values, value -> value.numerator().multiply(denominator.divide(value.denominator())));
    }
}
