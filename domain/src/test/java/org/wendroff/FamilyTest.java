package org.wendroff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wendroff.Fractions.PAPER;
import static org.wendroff.Fractions.SOLVER;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.wendroff.problem.Member;
import org.wendroff.problem.Method;
import org.wendroff.problem.Problem;
import org.wendroff.result.Family;
import org.wendroff.result.LineSolution;
import org.wendroff.spectrum.Circuit;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;

/** The structure of the cone, in exact arithmetic. */
class FamilyTest {
    private static Family<Rational> family(Problem problem) {
        return SOLVER.analyze(problem).orElseThrow().family().orElseThrow();
    }

    private static List<Rational> combine(
            Family<Rational> family, List<Circuit> circuits, List<Rational> coefficients) {
        return IntStream.range(0, family.cone().nodes().size())
                .mapToObj(j -> IntStream.range(0, circuits.size())
                        .mapToObj(i -> family.weights(circuits.get(i)).get(j).multiply(coefficients.get(i)))
                        .reduce(Rational.ZERO, Rational::add))
                .toList();
    }

    @Test
    void thePapersExampleHasItsCircuitsWeightsAndPolynomials() {
        Family<Rational> family = family(PAPER);
        assertThat(family.cone().circuits().map(family::weights).map(Object::toString))
                .containsExactly("[4/15, 2/3, 0, 2/15]", "[2/15, 0, 2/3, 4/15]");
        LineSolution<Rational> solution = SOLVER.solve(PAPER).orElseThrow();
        assertThat(solution.paperWeights()).hasToString("[2/5, 2/3, 2/3, 2/5]");
        assertThat(solution.polynomials().subList(1, 4))
                .map(Object::toString)
                .containsExactly("[-5/2, 1]", "[21/4, -5, 1]", "[-345/32, 269/16, -15/2, 1]");
        assertThat(solution.system())
                .map(Object::toString)
                .containsExactly("[5/4, -3/4, -3/4, 5/4]", "[5/4, -3/2, -9/4, 5]");
    }

    @Property(seed = "11", tries = 150)
    void eachRayIsNonnegativeAndSolvesTheSystem(@ForAll long seed) {
        Problem.Line problem = Fractions.problem(new Random(seed));
        Family<Rational> family = family(problem);
        assertThat(family.cone().circuits()).isNotEmpty().allSatisfy(ray -> {
            List<Rational> weights = family.weights(ray);
            assertThat(Fractions.residuals(problem, weights)).containsOnly(Rational.ZERO);
            assertThat(weights)
                    .map(Rational::signum)
                    .isEqualTo(IntStream.range(0, weights.size())
                            .mapToObj(j -> ray.support().contains(j) ? 1 : 0)
                            .toList());
        });
    }

    @Property(seed = "12", tries = 150)
    void theFactoredSumIsTheEnumeratedOne(@ForAll long seed) {
        var random = new Random(seed);
        Problem.Line problem = Fractions.problem(random);
        List<Rational> t = Fractions.positive(random, problem.spectrum().size());
        Family<Rational> family = family(problem);
        Assume.that(family.cone().shared().isEmpty());
        List<Circuit> rays = family.cone().circuits().toList();
        List<Rational> products = rays.stream()
                .map(ray -> ray.support().stream().map(t::get).reduce(Rational.ONE, Rational::multiply))
                .toList();
        assertThat(SOLVER.solve(problem.withMember(new Member.Parameters(t)))
                        .orElseThrow()
                        .paperWeights()
                        .exact())
                .isEqualTo(combine(family, rays, products));
    }

    @Property(seed = "13", tries = 150)
    void thePapersMethodAgreesWithTheDefault(@ForAll long seed) {
        var random = new Random(seed);
        Problem.Line posed = Fractions.problem(random);
        Problem.Line problem = posed.withMember(new Member.Parameters(
                Fractions.positive(random, posed.spectrum().size())));
        LineSolution<Rational> usual = SOLVER.solve(problem).orElseThrow();
        LineSolution<Rational> paper =
                SOLVER.withMethod(Method.PAPER).solve(problem).orElseThrow();
        Fractions.assertSpectra(problem, usual.matrix());
        assertThat(paper.matrix()).hasToString(usual.matrix().toString());
        assertThat(paper.paperWeights().exact()).isEqualTo(usual.paperWeights().exact());
    }

    @Property(seed = "14", tries = 150)
    void anyCombinationOfRaysDecomposesIntoAtMostN(@ForAll long seed) {
        var random = new Random(seed);
        Problem.Line problem = Fractions.problem(random);
        Family<Rational> family = family(problem);
        List<Circuit> rays = family.cone().circuits().toList();
        List<Rational> coefficients = Fractions.positive(random, rays.size());
        List<Rational> weights = combine(family, rays, coefficients);
        assertThat(SOLVER.solve(problem.withMember(new Member.CircuitCoefficients(coefficients)))
                        .orElseThrow()
                        .paperWeights()
                        .exact())
                .isEqualTo(weights);
        assertThat(family.contains(weights)).isTrue();

        Family.Decomposition<Rational> parts = family.decompose(weights);
        assertThat(parts.circuits()).isSubsetOf(rays).hasSizeLessThanOrEqualTo(weights.size());
        assertThat(parts.coefficients()).allMatch(c -> c.signum() > 0);
        assertThat(combine(family, parts.circuits(), parts.coefficients())).isEqualTo(weights);

        List<Rational> outside = new ArrayList<>(weights);
        outside.set(0, weights.get(0).add(Rational.parse("1e-40")));
        assertThat(family.contains(outside)).isFalse();
    }

    @Property(seed = "15", tries = 150)
    void theBasisSpansTheKernel(@ForAll long seed) {
        Problem.Line problem = Fractions.problem(new Random(seed));
        Family<Rational> family = family(problem);
        List<Circuit> basis = family.kernelBasis();
        assertThat(basis)
                .hasSize(problem.spectrum().size() - problem.leading().get(0).size())
                .allSatisfy(circuit -> assertThat(Fractions.residuals(problem, family.weights(circuit)))
                        .containsOnly(Rational.ZERO));
        // A vector is independent of those before it if it weighs a node that they do not.
        Set<Integer> weighed = new HashSet<>();
        for (Circuit circuit : basis) {
            assertThat(circuit.support())
                    .noneMatch(j -> family.weights(circuit).get(j).signum() == 0);
            assertThat(weighed.addAll(circuit.support())).isTrue();
        }
    }

    @Test
    void aCircuitThatMissesABandHasBothSigns() {
        assertThat(family(PAPER).weights(Circuit.of(0, 1, 2))).hasToString("[2/5, 4/3, -2/3, 0]");
        assertThatThrownBy(() -> family(PAPER).weights(Circuit.of(0, 1))).isInstanceOf(InvalidInputException.class);
    }
}
