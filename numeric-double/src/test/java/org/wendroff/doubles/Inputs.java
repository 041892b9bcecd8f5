package org.wendroff.doubles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.wendroff.Solver;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.result.JacobiMatrix;
import org.wendroff.result.LineSolution;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;

/** Hard spectra and random matrices, and their eigenvalues by EJML's dense route. */
final class Inputs {
    static final Solver<Double> SOLVER = Solver.using(DoubleBackend.create());

    private Inputs() {}

    static double[] tabulate(int n, IntToDoubleFunction entry) {
        return IntStream.range(0, n).mapToDouble(entry).toArray();
    }

    /** One point inside each of m random gaps of ascending values. */
    static double[] between(double[] x, int m, Random random) {
        return random.ints(1, x.length)
                .distinct()
                .limit(m)
                .mapToDouble(j -> x[j - 1] + (x[j] - x[j - 1]) * random.nextDouble(0.1, 0.9))
                .toArray();
    }

    /** Diagonal 2 and off-diagonal 1, with Gaussian noise. */
    static Tridiagonal disordered(int n, double noise, Random random) {
        return new Tridiagonal(tabulate(n, k -> 2), tabulate(n - 1, k -> 1)).perturbed(noise, random);
    }

    static Tridiagonal legendre(int n) {
        return new Tridiagonal(new double[n], tabulate(n - 1, k -> (k + 1) / Math.sqrt(4.0 * (k + 1) * (k + 1) - 1)));
    }

    static Model.Cmv cmv(double[] re, double[] im) {
        return Model.Cmv.of(
                IntStream.range(0, re.length)
                        .mapToObj(k -> new Complex<>(Rational.of(re[k]), Rational.of(im[k])))
                        .toList(),
                new Complex<>(Rational.of(3, 5), Rational.of(4, 5)));
    }

    static double[] eigenvalues(DMatrixRMaj symmetric) {
        var decomposition = DecompositionFactory_DDRM.eig(symmetric.numRows, false, true);
        assertThat(decomposition.decompose(symmetric)).isTrue();
        return IntStream.range(0, symmetric.numRows)
                .mapToDouble(j -> decomposition.getEigenvalue(j).real)
                .sorted()
                .toArray();
    }

    static double distance(double[] a, double[] b) {
        return Math.sqrt(Arrays.stream(tabulate(a.length, k -> Math.pow(a[k] - b[k], 2)))
                .sum());
    }

    /** A symmetric matrix. */
    record Tridiagonal(double[] diagonal, double[] offDiagonal) {
        static Tridiagonal of(LineSolution<Double> solution) {
            JacobiMatrix<Double> matrix = solution.matrix();
            return new Tridiagonal(
                    matrix.beta().toDoubles(),
                    matrix.offDiagonal().orElseThrow().toDoubles());
        }

        Tridiagonal perturbed(double noise, Random random) {
            UnaryOperator<double[]> shake =
                    values -> tabulate(values.length, k -> values[k] + noise * random.nextGaussian());
            return new Tridiagonal(shake.apply(diagonal), shake.apply(offDiagonal));
        }

        Model.Jacobi model() {
            return Model.Jacobi.symmetric(diagonal, offDiagonal);
        }

        double[] spectrum(int order) {
            var dense = new DMatrixRMaj(order, order);
            for (int k = 0; k < order; k++) {
                dense.set(k, k, diagonal[k]);
                if (k > 0) {
                    dense.set(k, k - 1, offDiagonal[k - 1]);
                    dense.set(k - 1, k, offDiagonal[k - 1]);
                }
            }
            return eigenvalues(dense);
        }

        Problem.Line problem(int... orders) {
            return Problem.of(
                    Spectrum.line(spectrum(diagonal.length)),
                    Arrays.stream(orders)
                            .mapToObj(m -> Spectrum.line(spectrum(m)))
                            .toArray(Spectrum.Line[]::new));
        }

        /** In the Frobenius norm. */
        double distanceTo(Tridiagonal other) {
            return Math.hypot(
                    distance(diagonal, other.diagonal), Math.sqrt(2) * distance(offDiagonal, other.offDiagonal));
        }

        /** The largest miss of any point of the problem. */
        double miss(Problem problem) {
            return Stream.concat(Stream.of(problem.spectrum()), problem.leading().stream())
                    .flatMapToDouble(block -> {
                        double[] found = spectrum(block.size());
                        return IntStream.range(0, found.length)
                                .mapToDouble(j -> Math.abs(
                                        found[j] - block.points().get(j).doubleValue()));
                    })
                    .max()
                    .orElseThrow();
        }
    }
}
