package org.wendroff.apfloat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wendroff.apfloat.Digits.assertDecimals;
import static org.wendroff.apfloat.Digits.assertDigits;
import static org.wendroff.apfloat.Digits.hundredths;
import static org.wendroff.apfloat.Digits.solver;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apfloat.Apfloat;
import org.junit.jupiter.api.Test;
import org.wendroff.problem.Member;
import org.wendroff.problem.Method;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.result.ComplexValues;
import org.wendroff.result.JacobiMatrix;
import org.wendroff.result.Solution;
import org.wendroff.spectrum.Band;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Unit;

class RoundTripTest {
    @Test
    void theSpectraOfARandomMatrixSolveBackToIt() {
        var random = new Random(71);
        Model.Jacobi model = Model.Jacobi.symmetric(hundredths(random, 40, -100, 100), hundredths(random, 39, 10, 100));
        JacobiMatrix<Apfloat> found = solver(80)
                .solve(solver(80).spectra(model, 20).problem())
                .orElseThrow()
                .matrix();
        assertDecimals(found.beta(), model.beta(), 30);
        assertDigits(found.gamma(), model.gamma(), 30);
    }

    @Property(seed = "72", tries = 12)
    void theSpectraOfRandomAlphasSolveBackToThem(@ForAll long seed, @ForAll @IntRange(min = 2, max = 20) int n) {
        var random = new Random(seed);
        List<Rational> re = hundredths(random, n - 1, -60, 60);
        List<Rational> im = hundredths(random, n - 1, -60, 60);
        Model.Cmv model = Model.Cmv.of(
                IntStream.range(0, n - 1)
                        .mapToObj(k -> new Complex<>(re.get(k), im.get(k)))
                        .toList(),
                new Complex<>(Rational.of(-5, 13), Rational.of(12, 13)));
        Problem.Circle problem = solver(50).spectra(model, random.nextInt(1, n)).problem();
        ComplexValues<Apfloat> alpha =
                solver(50).solve(problem).orElseThrow().matrix().alpha();
        assertDecimals(alpha.re(), re, 30);
        assertDecimals(alpha.im(), im, 30);
    }

    @Property(seed = "73", tries = 30)
    void parametersReturnThroughWeightsUpToAFactorForEachBand(@ForAll long seed, @ForAll boolean circle) {
        var random = new Random(seed);
        Unit unit = circle ? Unit.RADIANS : Unit.EIGENVALUES;
        Function<String, Spectrum> spectrum = text -> Spectrum.of(
                unit, Arrays.stream(text.split(" ")).map(Real::parse).toList());
        Problem problem = Problem.of(
                spectrum.apply("0.5 1 1.1 2 3 3.5 4 5 6"),
                List.of(spectrum.apply((circle ? "0.2 " : "") + "1.5 3 4.5")));
        List<Rational> t = hundredths(random, 9, 1, 2000);
        Solution<Apfloat> first =
                solver(50).solve(problem.withMember(new Member.Parameters(t))).orElseThrow();
        List<Rational> found = solver(50)
                .solve(problem.withMember(new Member.Weights(first.weights().exact())))
                .orElseThrow()
                .parameters()
                .exact();
        List<Band> bands = first.analysis().family().orElseThrow().cone().bands();
        IntFunction<Rational> factor = j -> found.get(j).divide(t.get(j));
        for (Band band : bands) {
            assertThat(band.nodes()
                            .mapToObj(j -> factor.apply(j)
                                    .divide(factor.apply(band.start()))
                                    .toDecimal(44)
                                    .stripTrailingZeros()))
                    .containsOnly(BigDecimal.ONE);
        }
        assertThat(factor.apply(4).toDecimal(44).stripTrailingZeros()).isEqualTo(BigDecimal.ONE);
    }

    @Property(seed = "74", tries = 10)
    void thePapersMethodAgreesOnTheCircle(@ForAll long seed) {
        Problem.Circle problem = Problem.of(Spectrum.circle(0.5, 1, 2, 3, 4, 5, 6), Spectrum.circle(1.5, 3, 5.5))
                .withMember(new Member.Parameters(hundredths(new Random(seed), 7, 1, 2000)));
        ComplexValues<Apfloat> usual =
                solver(40).solve(problem).orElseThrow().matrix().alpha();
        ComplexValues<Apfloat> paper = solver(40)
                .withMethod(Method.PAPER)
                .solve(problem)
                .orElseThrow()
                .matrix()
                .alpha();
        assertDigits(paper.re(), usual.re().exact(), 40);
        assertDigits(paper.im(), usual.im().exact(), 40);
    }
}
