package org.wendroff.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.wendroff.Solver;
import org.wendroff.apfloat.ApfloatBackend;
import org.wendroff.problem.Problem;
import org.wendroff.result.Solution;

/** Times a confirmed and checked solve at many digits, at m = n/2 with even bands. A solve that fails ends the run. */
@State(Scope.Benchmark)
public class DigitsBenchmark {
    @Param
    public Geometry geometry = Geometry.LINE;

    @Param("1000")
    public int n;

    @Param("50")
    public int digits;

    private Problem problem;
    private Solver<?> solver;

    @Setup
    public void pose() {
        problem = geometry.problem(n, n / 2, Bands.EVEN);
        solver = Solver.using(ApfloatBackend.create(digits));
    }

    @Benchmark
    public Solution<?> solve() {
        return solver.solve(problem).orElseThrow();
    }
}
