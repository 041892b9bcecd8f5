package org.wendroff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wendroff.Fractions.PAPER;
import static org.wendroff.Fractions.SOLVER;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.wendroff.problem.Member;
import org.wendroff.problem.Method;
import org.wendroff.problem.Problem;
import org.wendroff.result.LineSolution;
import org.wendroff.result.Outcome;
import org.wendroff.spectrum.Cone;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;

/** The ways to choose one matrix of the family. */
class MemberTest {
    @Property(seed = "21", tries = 150)
    void theTrailingSpectrumIsThatOfTheLastRows(@ForAll long seed) {
        var random = new Random(seed);
        Problem.Line problem = Fractions.problem(random);
        Cone cone = Cone.of(problem.spectrum(), problem.leading().get(0));
        List<Rational> x = Fractions.points(problem.spectrum());
        List<Rational> trailing = Stream.concat(
                        cone.shared().stream().map(x::get),
                        cone.bands().stream()
                                .flatMap(band -> band.nodes()
                                        .skip(1)
                                        .mapToObj(j -> x.get(j).subtract(Rational.of(random.nextInt(1, 9), 9)))))
                .sorted()
                .toList();
        LineSolution<Rational> solution =
                SOLVER.solve(problem.withMember(new Member.Trailing(trailing))).orElseThrow();
        Fractions.assertSpectra(problem, solution.matrix());
        assertThat(solution.trailing().exact()).isEqualTo(trailing);
        assertThat(trailing)
                .allMatch(s -> Fractions.characteristic(solution.matrix(), x.size() - trailing.size(), x.size(), s)
                                .signum()
                        == 0);
    }

    @Property(seed = "22", tries = 150)
    void aSampleIsRebuiltFromItsParametersAndFromItsWeights(@ForAll long seed) {
        Problem.Line problem = Fractions.problem(new Random(seed));
        LineSolution<Rational> sample =
                SOLVER.solve(problem.withMember(new Member.Sample(seed, 3))).orElseThrow();
        Fractions.assertSpectra(problem, sample.matrix());
        LineSolution<Rational> byWeights = SOLVER.solve(problem.withMember(new Member.Weights(sample.weights())))
                .orElseThrow();
        assertThat(Stream.of(sample.problem().member(), new Member.Parameters(byWeights.parameters())))
                .map(member -> SOLVER.solve(problem.withMember(member))
                        .orElseThrow()
                        .matrix()
                        .toString())
                .containsOnly(sample.matrix().toString(), byWeights.matrix().toString())
                .containsOnly(sample.matrix().toString());
    }

    @Test
    void samplesFollowTheJdksSplitMix64() {
        long start = new SplittableRandom(42).longs(3).toArray()[2];
        double draw = ((new SplittableRandom(start).nextLong() >>> 32) + 0.5) / 0x1p32;
        assertThat(SOLVER.solve(PAPER.withMember(new Member.Sample(42, 2)))
                        .orElseThrow()
                        .trailing()
                        .exact())
                .containsExactly(Rational.of(2 + draw));
    }

    @Test
    void samplesDifferWhenEveryLeadingPointIsShared() {
        Problem.Line problem = Problem.of(Spectrum.line(0, 1, 2, 3, 4), Spectrum.line(1, 3));
        assertThat(IntStream.range(0, 5)
                        .mapToObj(i -> SOLVER.solve(problem.withMember(new Member.Sample(1, i)))
                                .orElseThrow()
                                .toString()))
                .doesNotHaveDuplicates();
    }

    @Test
    void parametersFollowTheOrderInWhichTheSpectrumWasGiven() {
        Problem.Line shuffled = Problem.of(Spectrum.line(3, 1, 4, 2), Spectrum.line(3.5, 1.5));
        assertThat(SOLVER.solve(shuffled.withMember(Member.parameters(3, 1, 1, 1)))
                        .orElseThrow()
                        .paperWeights())
                .hasToString("[2/3, 2/3, 2, 14/15]");
    }

    @Test
    void aMeasureAloneGivesItsRecurrenceHoweverLightANode() {
        Problem.Line problem = Problem.of(Spectrum.line(0, 1)).withMember(Member.weights("1", "1e-5000"));
        Rational share = Rational.ONE.divide(Rational.parse("1e5000").add(Rational.ONE));
        assertThat(SOLVER.solve(problem).orElseThrow().matrix().gamma().exact())
                .containsExactly(share.multiply(Rational.ONE.subtract(share)));
    }

    static Stream<Arguments> badMembers() {
        return Stream.of(
                Arguments.of(Member.parameters(1, 1, 1), "4 values, so as many parameters are needed, not 3"),
                Arguments.of(Member.parameters(1, 0, 1, 1), "must be positive"),
                Arguments.of(Member.parameters("1", "a", "1", "1"), "a symbolic backend"),
                Arguments.of(Member.circuitCoefficients("1", "0"), "node 3"),
                Arguments.of(Member.circuitCoefficients("1", "-1"), "cannot be negative"),
                Arguments.of(Member.circuitCoefficients("1"), "2"),
                Arguments.of(Member.weights(1, 1, 1, 1), "cone"),
                Arguments.of(new Member() {}, "member"));
    }

    @Test
    void aTrailingSpectrumThatFailsToInterlaceIsAVerdict() {
        assertThat(SOLVER.solve(PAPER.withMember(Member.trailing(3.25))))
                .isInstanceOfSatisfying(
                        Outcome.NoSolution.class,
                        none -> assertThat(none.reason()).contains("between 2 and 3"));
    }

    @ParameterizedTest
    @MethodSource
    void badMembers(Member member, String cause) {
        assertThatThrownBy(() -> SOLVER.solve(PAPER.withMember(member)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void workThatCannotFinishIsRefusedWithTheWayOut() {
        Problem.Line vast = Problem.of(
                Spectrum.line(IntStream.range(0, 2000).asDoubleStream().toArray()),
                Spectrum.line(
                        IntStream.range(1, 1000).mapToDouble(k -> 2 * k - 0.5).toArray()));
        for (Method method : Method.values()) {
            assertThatThrownBy(() -> SOLVER.withMethod(method).solve(vast))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("without size limits");
        }
    }
}
