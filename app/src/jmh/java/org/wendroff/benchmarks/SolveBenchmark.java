package org.wendroff.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.wendroff.Solver;
import org.wendroff.problem.Method;
import org.wendroff.problem.Problem;
import org.wendroff.result.Solution;

/** Times the whole solve in doubles, from a built problem to the finished matrix. A solve that fails ends the run. */
@State(Scope.Benchmark)
public class SolveBenchmark {
    @Param
    public Geometry geometry = Geometry.LINE;

    @Param("20000")
    public int n;

    @Param("10000")
    public int m;

    @Param
    public Bands bands = Bands.EVEN;

    @Param("DEFAULT")
    public Method method = Method.DEFAULT;

    @Param("1")
    public int threads;

    @Param("true")
    public boolean check;

    private Problem problem;
    private Solver<Double> solver;

    @Setup
    public void pose() {
        var posed = new Case(geometry, n, m, bands, method);
        problem = posed.problem();
        solver = (check ? posed.solver() : posed.solver().withoutCheck()).withThreads(threads);
    }

    @Benchmark
    public Solution<Double> solve() {
        return solver.solve(problem).orElseThrow();
    }
}
