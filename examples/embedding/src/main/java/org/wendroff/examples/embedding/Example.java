package org.wendroff.examples.embedding;

import java.util.Arrays;
import org.apfloat.Apfloat;
import org.ejml.data.DMatrixRMaj;
import org.wendroff.Solver;
import org.wendroff.apfloat.ApfloatBackend;
import org.wendroff.doubles.DoubleBackend;
import org.wendroff.doubles.Ejml;
import org.wendroff.problem.Problem;
import org.wendroff.result.CmvMatrix;
import org.wendroff.result.JacobiMatrix;
import org.wendroff.spectrum.Spectrum;

/** Builds a Jacobi matrix in doubles and a CMV matrix to 30 digits, and asks why a third matrix does not exist. */
public final class Example {
    private Example() {}

    public static void main(String[] args) {
        // A Jacobi matrix from its eigenvalues and those of its leading 2 x 2 block.
        var solver = Solver.using(DoubleBackend.create());
        var line = Problem.of(Spectrum.line(1, 2, 3, 4), Spectrum.line(1.5, 3.5));
        JacobiMatrix<Double> jacobi = solver.solve(line).orElseThrow().matrix();
        double[] diagonal = jacobi.beta().toDoubles();
        DMatrixRMaj dense = Ejml.dense(jacobi);
        System.out.println(Arrays.toString(diagonal) + " " + dense.get(1, 2));

        // A CMV matrix from angles, to 30 correct digits.
        var precise = Solver.using(ApfloatBackend.create(30));
        var circle = Problem.of(Spectrum.circle("pi/2", "4pi/3", "5pi/3"), Spectrum.circle("0", "pi"));
        CmvMatrix<Apfloat> cmv = precise.solve(circle).orElseThrow().matrix();
        System.out.println(cmv.alpha().get(1).re().toString(true));

        // "No solution" is an answer, and it names the points at fault.
        var crowded = Problem.of(Spectrum.line(1, 2, 3, 4), Spectrum.line("3.4", "3.6"));
        solver.solve(crowded).failure().ifPresent(System.out::println);
    }
}
