package org.wendroff.benchmarks;

import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.wendroff.Solver;
import org.wendroff.doubles.DoubleBackend;
import org.wendroff.problem.Problem;
import org.wendroff.spectrum.Spectrum;

/** Times a serial sweep over all n nodes, and fails unless it finds the solver's coefficients for the same measure. */
@State(Scope.Benchmark)
public class BaselineBenchmark {
    private static final double AGREEMENT = 1e-9;

    @Param
    public Geometry geometry = Geometry.LINE;

    @Param("20000")
    public int n;

    private double[] nodes = {};
    private double[][] rows = {};

    @Setup
    public void placeNodes() {
        nodes = geometry.nodes(n);
    }

    @Benchmark
    public void sweep() {
        rows = geometry == Geometry.LINE ? SerialSweeps.line(nodes) : SerialSweeps.circle(nodes);
    }

    @TearDown
    public void verify() {
        var solver = Solver.using(DoubleBackend.create());
        if (geometry == Geometry.LINE) {
            var matrix =
                    solver.solve(Problem.of(Spectrum.line(nodes))).orElseThrow().matrix();
            requireAgreement(matrix.beta().toDoubles(), rows[0], 0);
            requireAgreement(matrix.gamma().toDoubles(), rows[1], 1);
        } else {
            var matrix = solver.solve(Problem.of(Spectrum.circle(nodes)))
                    .orElseThrow()
                    .matrix();
            requireAgreement(matrix.alpha().re().toDoubles(), rows[0], 0);
            requireAgreement(matrix.alpha().im().toDoubles(), rows[1], 0);
        }
    }

    private static void requireAgreement(double[] expected, double[] row, int offset) {
        double difference = IntStream.range(0, expected.length)
                .mapToDouble(k -> Math.abs(expected[k] - row[k + offset]))
                .max()
                .orElseThrow();
        if (!(difference <= AGREEMENT)) {
            throw new IllegalStateException("the serial sweep differs from the solver by " + difference);
        }
    }
}
