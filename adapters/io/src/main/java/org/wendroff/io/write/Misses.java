package org.wendroff.io.write;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.wendroff.problem.Problem;
import org.wendroff.result.Analysis;
import org.wendroff.result.Check;
import org.wendroff.result.Solution;
import org.wendroff.result.Values;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/**
 * How far a matrix misses each spectrum as it was given. The check's bounds refer to the values solved for, which a
 * tolerance may have moved.
 *
 * @param bits the precision at which multiples of π are taken
 */
record Misses(boolean circle, int bits) {
    private static final MathContext UPWARDS = new MathContext(3, RoundingMode.UP);

    /** A bound for each leading block, smallest first, and last for the whole matrix; on the circle, in radians. */
    static List<BigDecimal> of(Solution<?> solution, Check check, int digits) {
        Problem problem = solution.problem();
        Analysis<?> analysis = solution.analysis();
        Misses misses = new Misses(problem instanceof Problem.Circle, 128 + 4 * digits);
        Rational scale = misses.circle
                ? Rational.ONE
                : Collections.max(
                        analysis.spectrum().exact().stream().map(Rational::abs).toList());
        int blocks = problem.leading().size();
        return IntStream.rangeClosed(0, blocks)
                .mapToObj(i -> (i < blocks
                                ? misses.move(
                                        problem.leading().get(i),
                                        analysis.leading().get(i))
                                : misses.move(problem.spectrum(), analysis.spectrum()))
                        .add(scale.multiply(Rational.of(check.bounds().get(i)))))
                .map(miss -> new BigDecimal(miss.numerator()).divide(new BigDecimal(miss.denominator()), UPWARDS))
                .toList();
    }

    /** The largest distance between the two, point by point. */
    private Rational move(Spectrum spectrum, Values<?> solvedFor) {
        List<Rational> given =
                spectrum.points().stream().map(point -> point.approximate(bits)).toList();
        List<Rational> used = solvedFor.exact();
        Rational turn = Real.piTimes(Rational.of(2)).approximate(bits);
        int shift = circle ? shift(given, used) : 0;
        Rational largest = Rational.ZERO;
        for (int i = 0; i < given.size(); i++) {
            Rational gap = used.get(i).subtract(given.get((i + shift) % given.size()));
            long turns = circle ? Math.round(gap.doubleValue() / (2 * Math.PI)) : 0;
            largest = Collections.max(List.of(
                    largest, gap.subtract(turn.multiply(Rational.of(turns))).abs()));
        }
        return largest;
    }

    /** Two lists go round the circle from different starts. The sums of their angles differ by a turn for each step. */
    private static int shift(List<Rational> given, List<Rational> used) {
        double difference = IntStream.range(0, given.size())
                .mapToDouble(i -> used.get(i).doubleValue() - given.get(i).doubleValue())
                .sum();
        return Math.floorMod(Math.round(difference / (2 * Math.PI)), given.size());
    }
}
