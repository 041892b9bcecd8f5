package org.wendroff.doubles;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.wendroff.problem.Ends;
import org.wendroff.problem.Model;
import org.wendroff.result.Chain;
import org.wendroff.result.LineSolution;

/** A chain whose frequencies come from its assembled mass and stiffness matrices, by EJML's dense route. */
record Springs(double[] masses, double[] springs, Ends ends) {
    static Springs random(int n, Ends ends, Random random) {
        return new Springs(Inputs.tabulate(n, i -> 2), Inputs.tabulate(ends.springs(n), i -> 900), ends)
                .perturbed(0.2, random);
    }

    static Springs of(LineSolution<Double> solution) {
        Chain<Double> chain = solution.chain().orElseThrow();
        return new Springs(
                chain.masses().toDoubles(),
                chain.springs().toDoubles(),
                solution.problem().chain().orElseThrow().ends());
    }

    /** With Gaussian noise on the logarithm of each part. */
    Springs perturbed(double noise, Random random) {
        UnaryOperator<double[]> shake =
                parts -> Inputs.tabulate(parts.length, i -> parts[i] * Math.exp(noise * random.nextGaussian()));
        return new Springs(shake.apply(masses), shake.apply(springs), ends);
    }

    Model.ChainWithEnds model() {
        return Model.ChainWithEnds.of(masses, springs, ends);
    }

    double[] parts() {
        return DoubleStream.concat(Arrays.stream(masses), Arrays.stream(springs))
                .toArray();
    }

    /** The angular frequencies of the first so many masses, with the next one held. A rigid mode has exactly 0. */
    double[] frequencies(int order) {
        var scaled = new DMatrixRMaj(order, order);
        for (int s = 0; s < springs.length; s++) {
            int right = ends.isFirstFixed() ? s : s + 1;
            for (int i = Math.max(0, right - 1); i <= Math.min(right, order - 1); i++) {
                for (int j = Math.max(0, right - 1); j <= Math.min(right, order - 1); j++) {
                    scaled.add(i, j, (i == j ? 1 : -1) * springs[s] / Math.sqrt(masses[i] * masses[j]));
                }
            }
        }
        double[] squares = Inputs.eigenvalues(scaled);
        return Inputs.tabulate(order, j -> squares[j] < 1e-13 * squares[order - 1] ? 0 : Math.sqrt(squares[j]));
    }
}
