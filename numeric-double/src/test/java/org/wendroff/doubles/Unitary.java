package org.wendroff.doubles;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.simple.SimpleMatrix;
import org.wendroff.problem.Problem;
import org.wendroff.result.CircleSolution;
import org.wendroff.result.CmvMatrix;
import org.wendroff.spectrum.Spectrum;

/** A CMV matrix as the real matrix [Re, −Im; Im, Re], which EJML can take apart. */
record Unitary(SimpleMatrix real) {
    static Unitary of(CmvMatrix<Double> matrix) {
        ZMatrixRMaj dense = Ejml.dense(matrix);
        int n = dense.numRows;
        var real = new SimpleMatrix(2 * n, 2 * n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                real.set(i, j, dense.getReal(i, j));
                real.set(n + i, n + j, dense.getReal(i, j));
                real.set(n + i, j, dense.getImag(i, j));
                real.set(i, n + j, -dense.getImag(i, j));
            }
        }
        return new Unitary(real);
    }

    double defect() {
        return real.transpose()
                .mult(real)
                .minus(SimpleMatrix.identity(real.getNumRows()))
                .elementMaxAbs();
    }

    /** The Hermitian part of e^(−iφ) C has the eigenvalues cos(θ − φ), and two values of φ pin each θ down. */
    double miss(Spectrum spectrum) {
        int n = spectrum.size();
        var timesI = new SimpleMatrix(new double[][] {{0, -1}, {1, 0}}).kron(SimpleMatrix.identity(n));
        return DoubleStream.of(0.3, 0.3 + Math.PI / 2)
                .flatMap(phi -> {
                    SimpleMatrix turned =
                            real.scale(Math.cos(phi)).minus(timesI.mult(real).scale(Math.sin(phi)));
                    double[] found = Inputs.eigenvalues(
                            turned.plus(turned.transpose()).scale(0.5).getDDRM());
                    double[] wanted = spectrum.points().stream()
                            .mapToDouble(x -> Math.cos(x.doubleValue() - phi))
                            .sorted()
                            .toArray();
                    return IntStream.range(0, 2 * n).mapToDouble(j -> Math.abs(found[j] - wanted[j / 2]));
                })
                .max()
                .orElseThrow();
    }

    /** The largest miss of any point of the problem. */
    static double miss(CircleSolution<Double> solution, Problem problem) {
        double largest = of(solution.matrix()).miss(problem.spectrum());
        for (int i = 0; i < problem.leading().size(); i++) {
            largest = Math.max(
                    largest,
                    of(solution.leadingMatrices().get(i)).miss(problem.leading().get(i)));
        }
        return largest;
    }
}
