package org.wendroff.apfloat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wendroff.apfloat.Digits.solver;

import java.math.BigInteger;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;
import org.wendroff.problem.Problem;
import org.wendroff.result.LineSolution;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Unit;

/** The paper's examples at thousands of digits, and the domain's π against Apfloat's. */
class LongNumbersTest {
    @Test
    void theLineExampleHasAsManyDigitsAsTheLimitAllows() {
        LineSolution<Apfloat> solution = solver(100_000)
                .solve(Problem.of(Spectrum.line(1, 2, 3, 4), Spectrum.line("3/2", "7/2")))
                .orElseThrow();
        assertThat(solution.matrix().beta()).hasToString("[2.5, 2.5, 2.5, 2.5]");
        assertThat(solution.matrix().gamma()).hasToString("[1, 0.9375, 0.5625]");
        assertThat(solution.paperWeights().text(1)).isEqualTo("0." + "6".repeat(99_999) + "7");
    }

    @Test
    void theCircleExampleHasThreeThousandDigits() {
        Rational alpha = solver(3000)
                .solve(Problem.of(Spectrum.circle("pi/2", "4pi/3", "5pi/3"), Spectrum.circle("0", "pi")))
                .orElseThrow()
                .matrix()
                .alpha()
                .re()
                .exact(1);
        Rational root = Apfloats.exact(ApfloatMath.sqrt(new Apfloat(3, 3020)));
        assertThat(alpha).isEqualTo(Rational.of(Rational.ONE.subtract(root).toDecimal(3000)));
    }

    @Test
    void theLargestAngleIsReducedExactly() {
        Apfloat turn = ApfloatMath.pi(100_060).multiply(new Apfloat(2));
        Apfloat expected = new Apfloat("1e100000", 100_060).divide(turn).frac().multiply(turn);
        Real reduced = Unit.RADIANS.toEigenvalue(Rational.of(BigInteger.TEN.pow(100_000), BigInteger.ONE));
        assertThat(reduced.approximate(160).subtract(Apfloats.exact(expected)).abs())
                .isLessThan(Rational.parse("1e-45"));
    }
}
