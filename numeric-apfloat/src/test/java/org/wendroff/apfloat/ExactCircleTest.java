package org.wendroff.apfloat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wendroff.ExactBackend;
import org.wendroff.Solver;
import org.wendroff.problem.Member;
import org.wendroff.problem.Method;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.result.CircleSolution;
import org.wendroff.result.ComplexValues;
import org.wendroff.result.Values;
import org.wendroff.spectrum.Circuit;
import org.wendroff.spectrum.Cone;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Unit;

/** Exact arithmetic on the circle, against 50 digits. */
class ExactCircleTest {
    private static final Solver<Rational> EXACT = Solver.using(ExactBackend.create());
    private static final Solver<?> DIGITS = Solver.using(ApfloatBackend.create(50));
    private static final Problem.Circle PAPER =
            Problem.of(Spectrum.circle("pi/2", "4pi/3", "5pi/3"), Spectrum.circle("0", "pi"));

    private static void assertAgree(Values<?> exact, Values<?> digits) {
        assertThat(exact.size()).isEqualTo(digits.size());
        for (int i = 0; i < exact.size(); i++) {
            Rational allowed = digits.exact(i).abs().add(Rational.ONE).multiply(Rational.parse("1e-48"));
            assertThat(exact.approximate(i, 200).subtract(digits.exact(i)).abs())
                    .as(exact.text(i))
                    .isLessThan(allowed);
        }
    }

    private static void assertAgree(ComplexValues<?> exact, ComplexValues<?> digits) {
        assertAgree(exact.re(), digits.re());
        assertAgree(exact.im(), digits.im());
    }

    private static void assertAgreesWithDigits(CircleSolution<Rational> exact) {
        CircleSolution<?> digits = DIGITS.solve(exact.problem()).orElseThrow();
        assertAgree(exact.matrix().alpha(), digits.matrix().alpha());
        assertAgree(exact.matrix().rho(), digits.matrix().rho());
        assertAgree(exact.matrix().band(), digits.matrix().band());
        assertAgree(exact.weights(), digits.weights());
        assertAgree(exact.moments(), digits.moments());
        assertAgree(exact.analysis().spectrum(), digits.analysis().spectrum());
        assertThat(exact.check().orElseThrow().bound()).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void thePapersExample(Method method) {
        CircleSolution<Rational> solution =
                EXACT.withMethod(method).solve(PAPER).orElseThrow();
        assertThat(solution.matrix().alpha().re()).hasToString("[0, 1 - sqrt(3)]");
        assertThat(solution.matrix().rhoSquared().orElseThrow()).hasToString("[1, 2*sqrt(3) - 3]");
        assertThat(solution.matrix().boundary().get(0)).isEqualTo(new Complex<>(Rational.ZERO, Rational.ONE));
        assertThat(solution.moments().re()).hasToString("[4*sqrt(2) + 4*sqrt(6)/3, 0, -8*sqrt(6)/3]");
        assertThat(solution.analysis()
                        .family()
                        .orElseThrow()
                        .weights(Circuit.of(0, 1))
                        .text(0))
                .isEqualTo("2*sqrt(6) - 2*sqrt(2)");
        assertThatThrownBy(() -> solution.matrix().alpha().get(1))
                .isInstanceOf(ArithmeticException.class)
                .hasMessageContaining("1 - sqrt(3)");
    }

    @Test
    void rootsOfUnityThatShareAPoint() {
        Problem.Circle problem = Problem.of(
                Spectrum.circle(Unit.DEGREES, 0, 72, 144, 216, 288), Spectrum.circle(Unit.DEGREES, 0, 120, 240));
        assertThat(EXACT.solve(problem).orElseThrow().matrix().alpha().re().exact())
                .hasToString("[-1/14, -1/13, -1/12, -1/11]");
    }

    /** Nodes among the grid's points, and leading points in distinct gaps or on nodes. */
    private static Problem.Circle seeded(int n, IntFunction<Real> grid, int points, Random random) {
        while (true) {
            IntFunction<Spectrum.Circle> draw = size -> Spectrum.circle(
                    Unit.RADIANS,
                    random.ints(0, points).distinct().limit(size).mapToObj(grid).toList());
            Spectrum.Circle spectrum = draw.apply(n);
            Spectrum.Circle leading = draw.apply(1 + random.nextInt(n / 2));
            if (Cone.obstruction(spectrum, leading).isEmpty()) {
                return Problem.of(spectrum, leading);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"12, 12", "7, 10", "30, 6", "2, 4", "9, 5"})
    void multiplesOfPiAgreeWithDigits(int denominator, int n) {
        Problem.Circle problem =
                seeded(n, k -> Real.piTimes(Rational.of(k, denominator)), 2 * denominator, new Random(n));
        assertAgreesWithDigits(EXACT.solve(problem).orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 7, 12})
    void rationalPointsGetARationalMemberThatIsRecorded(int n) {
        IntFunction<Real> point =
                k -> Real.angleOf(new Complex<>(Rational.of((k - 12) * (k - 12) - 25), Rational.of(10 * (k - 12))));
        CircleSolution<Rational> solution =
                EXACT.solve(seeded(n, point, 25, new Random(n))).orElseThrow();
        assertThat(solution.matrix().alpha().im().exact()).hasSize(n - 1);
        assertThat(solution.problem().member()).isInstanceOf(Member.Weights.class);
        assertThat(solution.analysis().warnings()).singleElement().asString().contains("rational one");
        assertThat(EXACT.solve(solution.problem()).orElseThrow()).hasToString(solution.toString());
        assertAgreesWithDigits(solution);
    }

    @Test
    void everyKindOfMemberIsExact() {
        for (Member member : List.of(
                new Member.Sample(1, 0),
                new Member.Uniform(),
                Member.trailing("3pi/2"),
                Member.circuitCoefficients("1", "2/3"))) {
            assertAgreesWithDigits(EXACT.solve(PAPER.withMember(member)).orElseThrow());
        }
    }

    @Test
    void whatNoSmallFieldHoldsIsRefused() {
        assertThatThrownBy(() -> EXACT.solve(Problem.of(Spectrum.circle("pi", "1"))))
                .hasMessageContaining("the angle 1 is neither");
        Problem.Circle large = seeded(40, k -> Real.piTimes(Rational.of(k, 1001)), 2002, new Random(1));
        assertThatThrownBy(() -> EXACT.solve(large)).hasMessageContaining("number field of degree 720");
    }

    @Test
    void aMatrixWithExactEigenvaluesGetsThemAndItsMember() {
        Function<Rational, Complex<Rational>> real = re -> new Complex<>(re, Rational.ZERO);
        Model.Cmv matrix = Model.Cmv.of(
                IntStream.range(2, 6)
                        .mapToObj(k -> real.apply(Rational.of(1, k)))
                        .toList(),
                real.apply(Rational.ONE));
        Problem.Circle problem = EXACT.spectra(matrix, 3).problem();
        assertThat(problem.spectrum()).isEqualTo(Spectrum.circle("0", "2pi/5", "4pi/5", "6pi/5", "8pi/5"));
        assertThat(problem.member()).isEqualTo(Member.parameters("9", "1", "1", "1", "1"));
        Model.Cmv other = Model.Cmv.of(List.of(real.apply(Rational.of(1, 3))), real.apply(Rational.of(-1)));
        assertThatThrownBy(() -> EXACT.spectra(other)).hasMessageContaining("cannot give them");
    }
}
