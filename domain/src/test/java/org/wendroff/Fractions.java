package org.wendroff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.wendroff.problem.Problem;
import org.wendroff.result.JacobiMatrix;
import org.wendroff.spectrum.Cone;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;

/** Exact problems, and the little arithmetic that tests them without the solver's code. */
final class Fractions {
    static final Solver<Rational> SOLVER = Solver.using(ExactBackend.create());
    static final Problem.Line PAPER = Problem.of(Spectrum.line(1, 2, 3, 4), Spectrum.line(1.5, 3.5));

    private Fractions() {}

    /** Nodes at integers, and leading points midway between them or, where a band stays, on them. */
    static Problem.Line problem(Random random) {
        double[] x = random.ints(-12, 12)
                .distinct()
                .limit(random.nextInt(3, 9))
                .sorted()
                .asDoubleStream()
                .toArray();
        while (true) {
            double[] y = random.ints(1, 2 * x.length - 2)
                    .distinct()
                    .limit(random.nextInt(1, x.length))
                    .mapToDouble(i -> (x[i / 2] + x[(i + 1) / 2]) / 2)
                    .toArray();
            if (Cone.obstruction(Spectrum.line(x), Spectrum.line(y)).isEmpty()) {
                return Problem.of(Spectrum.line(x), Spectrum.line(y));
            }
        }
    }

    static List<Rational> positive(Random random, int count) {
        return Stream.generate(() -> Rational.of(random.nextInt(1, 30), random.nextInt(1, 8)))
                .limit(count)
                .toList();
    }

    static List<Rational> points(Spectrum spectrum) {
        return spectrum.points().stream().map(Rational.class::cast).toList();
    }

    /** The monic polynomial with these zeros, at x. */
    static Rational monic(Spectrum zeros, Rational x) {
        return points(zeros).stream().map(x::subtract).reduce(Rational.ONE, Rational::multiply);
    }

    /** Σ ω_j x_j^k P_m(x_j) for each k below m. */
    static List<Rational> residuals(Problem problem, List<Rational> weights) {
        List<Rational> x = points(problem.spectrum());
        Spectrum leading = problem.leading().get(0);
        List<Rational> sums = new ArrayList<>(Collections.nCopies(leading.size(), Rational.ZERO));
        for (int j = 0; j < x.size(); j++) {
            Rational term = weights.get(j).multiply(monic(leading, x.get(j)));
            for (int k = 0; k < sums.size(); k++, term = term.multiply(x.get(j))) {
                sums.set(k, sums.get(k).add(term));
            }
        }
        return sums;
    }

    /** The characteristic polynomial of rows from … to − 1, at x. */
    static Rational characteristic(JacobiMatrix<Rational> matrix, int from, int to, Rational x) {
        Rational previous = Rational.ZERO;
        Rational current = Rational.ONE;
        for (int k = from; k < to; k++) {
            Rational coupling = k == from ? Rational.ZERO : matrix.gamma().get(k - 1);
            Rational next = x.subtract(matrix.beta().get(k)).multiply(current).subtract(coupling.multiply(previous));
            previous = current;
            current = next;
        }
        return current;
    }

    static void assertSpectra(Problem problem, JacobiMatrix<Rational> matrix) {
        assertThat(matrix.gamma()).allMatch(gamma -> gamma.signum() > 0);
        Stream.concat(Stream.of(problem.spectrum()), problem.leading().stream())
                .forEach(block -> assertThat(points(block))
                        .map(x -> characteristic(matrix, 0, block.size(), x))
                        .containsOnly(Rational.ZERO));
    }
}
