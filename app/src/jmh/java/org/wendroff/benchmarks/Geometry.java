package org.wendroff.benchmarks;

import java.util.stream.IntStream;
import org.wendroff.problem.Problem;
import org.wendroff.spectrum.Spectrum;

/** The benchmarks' problems. Each leading point lies about midway between two neighbouring nodes. */
public enum Geometry {
    /** The nodes are Chebyshev's. */
    LINE,
    /** The nodes are the roots of unity, each turned by up to a quarter of their spacing. */
    CIRCLE;

    /** Returns the n nodes, ascending; on the circle, their radians. */
    double[] nodes(int n) {
        return IntStream.range(0, n).mapToDouble(j -> point(j, n)).toArray();
    }

    /** Returns the number of bands that m leading points make. */
    int bandCount(int m) {
        return this == LINE ? m + 1 : m;
    }

    Problem problem(int n, int m, Bands bands) {
        double[] leading = IntStream.rangeClosed(1, m)
                .mapToDouble(k -> point(bands.nodesInFirst(k, bandCount(m), n) - 0.5, n))
                .toArray();
        return this == LINE
                ? Problem.of(Spectrum.line(nodes(n)), Spectrum.line(leading))
                : Problem.of(Spectrum.circle(nodes(n)), Spectrum.circle(leading));
    }

    private double point(double index, int n) {
        return this == LINE
                ? -StrictMath.cos(Math.PI * (index + 0.5) / n)
                : 2 * Math.PI * (index + 0.25 * StrictMath.sin(index)) / n;
    }
}
