package org.wendroff.expression;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wendroff.ExactBackend;
import org.wendroff.Solver;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.result.LineSolution;
import org.wendroff.result.Outcome;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

class PolynomialTest {
    private static final Solver<Rational> EXACT = Solver.using(ExactBackend.create());

    private static Problem.Line problem(String spectrum, String... leading) {
        return Problem.of(
                Spectrum.line(Polynomial.parse(spectrum)),
                Arrays.stream(leading)
                        .map(text -> Spectrum.line(Polynomial.parse(text)))
                        .toArray(Spectrum.Line[]::new));
    }

    @Test
    void coefficientsAscend() {
        Polynomial given = Polynomial.of(List.of(Rational.of(-3, 2), Rational.of(-1, 2), Rational.ONE));

        assertThat(given.zeros()).contains(List.of(Rational.of(-1), Rational.of(3, 2)));
        assertThat(Polynomial.parse(given.toString()).coefficients()).isEqualTo(given.coefficients());
    }

    /** The expansions are spelt as SymPy and Wolfram print them. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            legendre(3)          | 5*x**3/2 - 3*x/2
            chebyshev_t(4)       | 8*x**4 - 8*x**2 + 1
            ChebyshevU[3, x]     | 8 x^3 - 4 x
            gegenbauer(3,3/2)    | 35*x**3/2 - 15*x/2
            jacobi(2,1,2)        | 21*x**2/4 - 3*x/2 - 3/4
            jacobi(2,-3,1)       | x**2/4 - x + 7/4
            laguerre(2)          | x**2/2 - 2*x + 1
            laguerre(2,3)        | x**2/2 - 5*x + 10
            hermite(3)           | 8*x**3 - 12*x
            hermite_e(4)         | x**4 - 6*x**2 + 3
            (z^3 - i)/(z + i)    | z^2 - i z - 1
            """)
    void familiesAreNormalisedAsInTheDlmf(String text, String expanded) {
        assertThat(Polynomial.parse(text).coefficients())
                .isEqualTo(Polynomial.parse(expanded).coefficients());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            legendre(4)        | legendre(3)        | beta [0, 0, 0, 0], gamma [1/3, 4/15, 9/35]
            chebyshev_t(4)     | chebyshev_t(3)     | beta [0, 0, 0, 0], gamma [1/2, 1/4, 1/4]
            chebyshev_u(4)     | chebyshev_u(3)     | beta [0, 0, 0, 0], gamma [1/4, 1/4, 1/4]
            gegenbauer(4,2)    | gegenbauer(3,2)    | beta [0, 0, 0, 0], gamma [1/6, 5/24, 9/40]
            jacobi(3,1/2,-1/2) | jacobi(2,1/2,-1/2) | beta [-1/2, 0, 0], gamma [1/4, 1/4]
            laguerre(4,2)      | laguerre(3,2)      | beta [3, 5, 7, 9], gamma [3, 8, 15]
            hermite(4)         | hermite(3)         | beta [0, 0, 0, 0], gamma [1/2, 1, 3/2]
            hermite_e(4)       | hermite_e(3)       | beta [0, 0, 0, 0], gamma [1, 2, 3]
            legendre(5)        | legendre(3)        | beta [0, 0, 0, 0, 0], gamma [75/197, 216/985, 197/630, 25/126]
            (x^2-1)*gegenbauer(3,-5/4) | gegenbauer(4,-5/4) | beta [0, 0, 0, 0, 0], gamma [18/19, 28/171, 38/63, 9/7]
            """)
    void twoPolynomialsGiveTheirRecurrence(String spectrum, String leading, String recurrence) {
        assertThat(EXACT.solve(problem(spectrum, leading)).orElseThrow()).hasToString(recurrence);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            legendre(7)     | chebyshev_t(3) | 1
            chebyshev_t(15) | chebyshev_t(3) | 3
            chebyshev_u(11) | x^2 - 3/4      | 2
            laguerre(6)     | laguerre(4,4)  | 0
            """)
    void aRationalMemberIsPickedAndRecorded(String spectrum, String leading, int shared) {
        Problem.Line problem = problem(spectrum, leading);
        for (Member member : List.of(new Member.Default(), new Member.Sample(3, 0))) {
            LineSolution<Rational> solution =
                    EXACT.solve(problem.withMember(member)).orElseThrow();
            assertThat(solution.analysis().family().orElseThrow().cone().shared())
                    .hasSize(shared);
            assertThat(solution.matrix().gamma()).allMatch(gamma -> gamma.signum() > 0);
            for (Polynomial given : List.of(Polynomial.parse(spectrum), Polynomial.parse(leading))) {
                Rational first = given.coefficients().get(given.degree()).re();
                assertThat(solution.polynomials().get(given.degree()))
                        .isEqualTo(given.coefficients().stream()
                                .map(c -> c.re().divide(first))
                                .toList());
            }
            assertThat(solution.problem().member()).isInstanceOf(Member.Trailing.class);
            assertThat(EXACT.solve(solution.problem()).orElseThrow()).hasToString(solution.toString());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "legendre, 7, 5, 3, 1",
        "legendre, 7, 4, 2, 0",
        "legendre, 9, 4, 3, 1",
        "hermite, 40, 21, 20, 0",
        "laguerre, 12, 4, 2, 5"
    })
    void severalBlocksHaveTheirExactDimension(String family, int n, int middle, int least, int dimension) {
        LineSolution<Rational> solution = EXACT.solve(
                        problem(family + "(" + n + ")", family + "(" + middle + ")", family + "(" + least + ")"))
                .orElseThrow();
        assertThat(solution.analysis().dimension()).isEqualTo(dimension);
        assertThat(solution.matrix().gamma()).allMatch(gamma -> gamma.signum() > 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^3+x+1      | x             | are not all real
            x^4+1        | x             | are not all real
            x^3-3x+2     | x             | 1 is a repeated zero
            (x^2-2)*(x^4-4x^2+4) | x     | repeated zero
            laguerre(6)  | laguerre(4,5) | is not below the largest
            """)
    void noSolutionHasItsCause(String spectrum, String leading, String cause) {
        assertThat(EXACT.solve(problem(spectrum, leading)))
                .isInstanceOfSatisfying(
                        Outcome.NoSolution.class,
                        none -> assertThat(none.reason()).contains(cause));
    }

    @Test
    void zerosAreRightRelativeToThemselves() {
        List<Real> zeros =
                Polynomial.parse("x^4 - (2 + 2e-60) x^2 + 4e-60").zeros().orElseThrow();
        assertThat(zeros.get(2)).isEqualTo(Expression.parse("sqrt(2)/10^30").real());
        assertThat(zeros.get(2).approximate(200))
                .isEqualTo(Expression.parse("sqrt(2e-60)").real().approximate(200));
    }

    @Test
    void theZerosOfALargeFamilyHaveEveryBit() {
        List<Real> zeros = Polynomial.parse("chebyshev_t(1500)").zeros().orElseThrow();
        for (int j : new int[] {0, 1, 700, 749, 750, 1499}) {
            Real known = Expression.parse("-cos(" + (2 * j + 1) + "pi/3000)").real();
            assertThat(zeros.get(j).approximate(68)).isEqualTo(known.approximate(68));
            assertThat(zeros.get(j).approximate(300)).isEqualTo(known.approximate(300));
        }
    }

    @Test
    void aPolynomialInZHasAnglesInTheirOneForm() {
        assertThat(Polynomial.parse("z^5 - 1").zeros().orElseThrow())
                .isEqualTo(
                        Spectrum.circle("0", "2pi/5", "4pi/5", "6pi/5", "8pi/5").points());
        assertThat(Polynomial.parse("z^2 - z/2 + 1").zeros().orElseThrow().get(0))
                .isEqualTo(Expression.parse("(1 + sqrt(-15))/4").angle());
        assertThat(Polynomial.parse("z^2 + 3z + 1").zeros()).isEmpty();
    }
}
