package org.wendroff.benchmarks;

import org.wendroff.Solver;
import org.wendroff.doubles.DoubleBackend;
import org.wendroff.problem.Method;
import org.wendroff.problem.Problem;

/** A problem and the method that is to solve it. */
record Case(Geometry geometry, int n, int m, Bands bands, Method method) {
    /** Returns the usual case: m = n/2 and even bands. */
    static Case halved(Geometry geometry, int n, Method method) {
        return new Case(geometry, n, n / 2, Bands.EVEN, method);
    }

    Problem problem() {
        return geometry.problem(n, m, bands);
    }

    Solver<Double> solver() {
        return Solver.using(DoubleBackend.create()).withMethod(method);
    }

    /** Solves the problem, and returns the bound that the check proves. It throws if there is no solution. */
    double bound() {
        return solver().solve(problem())
                .orElseThrow()
                .check()
                .orElseThrow()
                .bound()
                .doubleValue();
    }
}
