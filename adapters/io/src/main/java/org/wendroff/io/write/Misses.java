package org.wendroff.io.write;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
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

/**
 * How far a matrix misses each spectrum as it was given. The check's bounds refer to the values solved for, which a
 * tolerance may have moved.
 */
final class Misses {
    private static final MathContext UPWARDS = new MathContext(3, RoundingMode.UP);

    private Misses() {}

    /** A bound for each leading block, smallest first, and last for the whole matrix; on the circle, in radians. */
    static List<BigDecimal> of(Solution<?> solution, MatrixEntries matrix, Check check, int digits) {
        Problem problem = solution.problem();
        Analysis<?> analysis = solution.analysis();
        int bits = 128 + 4 * digits;
        Rational scale = matrix.scale();
        List<BigDecimal> misses = new ArrayList<>();
        for (int i = 0; i <= problem.leading().size(); i++) {
            boolean whole = i == problem.leading().size();
            Spectrum given = whole ? problem.spectrum() : problem.leading().get(i);
            Values<?> used = whole ? analysis.spectrum() : analysis.leading().get(i);
            List<Rational> points = given.points().stream()
                    .map(point -> point.approximate(bits))
                    .toList();
            Rational move = Collections.max(matrix.moves(points, approximations(used, bits), bits)
                    .map(Rational::abs)
                    .toList());
            Rational miss = move.add(scale.multiply(Rational.of(check.bounds().get(i))));
            misses.add(new BigDecimal(miss.numerator()).divide(new BigDecimal(miss.denominator()), UPWARDS));
        }
        return misses;
    }

    static List<Rational> approximations(Values<?> values, int bits) {
        return IntStream.range(0, values.size())
                .mapToObj(i -> values.approximate(i, bits))
                .toList();
    }
}
