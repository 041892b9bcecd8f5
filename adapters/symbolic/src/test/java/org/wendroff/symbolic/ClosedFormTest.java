package org.wendroff.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wendroff.symbolic.Infix.parseAll;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wendroff.ExactBackend;
import org.wendroff.Solver;
import org.wendroff.problem.Member;
import org.wendroff.problem.Method;
import org.wendroff.problem.Problem;
import org.wendroff.result.JacobiMatrix;
import org.wendroff.result.LineSolution;
import org.wendroff.result.Values;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Symbol;

/** The paper's families on the line, as functions of their parameters. */
class ClosedFormTest {
    private static final Solver<RationalFunction> SOLVER = Solver.using(SymbolicBackend.create());
    private static final Problem.Line FOUR = Problem.of(Spectrum.line(1, 2, 3, 4), Spectrum.line(1.5, 3.5));
    private static final Problem.Line SEVEN =
            Problem.of(Spectrum.line(0, 1, 2, 3, 4, 5, 6), Spectrum.line(0.5, 2.5, 4.5));

    @Test
    void thePapersMethodGivesThePapersFormulas() {
        LineSolution<RationalFunction> solution =
                SOLVER.withMethod(Method.PAPER).solve(FOUR).orElseThrow();

        String even = "(3*s1 + 2)/(s1 + 1)";
        String odd = "(2*s1 + 3)/(s1 + 1)";
        String cubic = "(3*s1^3 + 13*s1^2 + 13*s1 + 3)";
        assertThat(solution.matrix().beta()).isEqualTo(parseAll(even, odd, even, odd));
        assertThat(solution.matrix().gamma())
                .isEqualTo(parseAll(
                        "(3*s1^2 + 10*s1 + 3)/(4*(s1 + 1)^2)",
                        "15*(s1 + 1)^2/(4*(3*s1^2 + 10*s1 + 3))",
                        "4*s1*(2*s1^2 + 5*s1 + 2)/((s1 + 1)*" + cubic + ")"));
        assertThat(solution.paperWeights()).isEqualTo(parseAll("2*s1/15 + 4/15", "2/3", "2*s1/3", "4*s1/15 + 2/15"));
        assertThat(solution.polynomials().get(3))
                .isEqualTo(parseAll(
                        "3*(-12*s1^3 - 53*s1^2 - 42*s1 - 8)/" + cubic,
                        "(57*s1^3 + 237*s1^2 + 202*s1 + 42)/" + cubic,
                        "-(8*s1 + 7)/(s1 + 1)",
                        "1"));
    }

    @Test
    void theDefaultSymbolsAreNamedAfterTheirNodes() {
        assertThat(SOLVER.solve(FOUR).orElseThrow().matrix().beta().text(0)).isEqualTo("(3*t3 + 2)/(t3 + 1)");
    }

    @Test
    void aMemberMayHoldTheCallersSymbols() {
        Symbol a = new Symbol("a");
        Symbol b = new Symbol("b");
        for (Member member : List.of(
                new Member.Parameters(List.of(Rational.ONE, a, b, Rational.of(7))),
                new Member.CircuitCoefficients(List.of(a, b)))) {
            assertThat(SOLVER.solve(FOUR.withMember(member))
                            .orElseThrow()
                            .matrix()
                            .beta()
                            .text(0))
                    .isEqualTo("(2*a + 3*b)/(a + b)");
        }
    }

    @Test
    void threeSymbolsAtOrderSevenSpecialiseToExactMembers() {
        JacobiMatrix<RationalFunction> family =
                SOLVER.solve(SEVEN).orElseThrow().matrix();
        Map<Symbol, Rational> point = Map.of(
                new Symbol("t3"), Rational.of(2),
                new Symbol("t5"), Rational.of(3, 7),
                new Symbol("t7"), Rational.of(11));
        JacobiMatrix<Rational> member = Solver.using(ExactBackend.create())
                .solve(SEVEN.withMember(Member.parameters("1", "1", "2", "1", "3/7", "1", "11")))
                .orElseThrow()
                .matrix();

        assertThat(family.gamma().get(3).symbols()).isEqualTo(point.keySet());
        assertThat(readBack(family.beta(), point)).isEqualTo(member.beta());
        assertThat(readBack(family.gamma(), point)).isEqualTo(member.gamma());
    }

    private static List<Rational> readBack(Values<RationalFunction> values, Map<Symbol, Rational> point) {
        return IntStream.range(0, values.size())
                .mapToObj(k -> Infix.parse(values.text(k)).evaluate(point))
                .toList();
    }

    @Test
    void anAngleInRadiansIsRefused() {
        Problem.Circle circle = Problem.of(Spectrum.circle("1", "4pi/3", "5pi/3"), Spectrum.circle("0", "pi"));
        assertThatThrownBy(() -> SOLVER.solve(circle))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("the angle 1 is neither");
    }
}
