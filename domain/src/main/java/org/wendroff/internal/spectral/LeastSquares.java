package org.wendroff.internal.spectral;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Vectors;
import org.wendroff.internal.precision.Workbench;
import org.wendroff.port.LinearAlgebra;
import org.wendroff.port.RealArithmetic;

/** Projections and least-squares solutions, from a pivoted QR factorisation cut off at a rank. */
public final class LeastSquares<T> {
    private final Workbench<T> bench;
    private final RealArithmetic<T> real;
    private final Vectors<T> vectors;
    private final LinearAlgebra.Qr<T> qr;
    private final int rank;

    /** Keeps at most so many of the columns. */
    public LeastSquares(Workbench<T> bench, List<List<T>> columns, int mostKept) {
        this(bench, PlainLinearAlgebra.of(bench).pivotedQr(columns), mostKept);
    }

    private LeastSquares(Workbench<T> bench, LinearAlgebra.Qr<T> qr, int mostKept) {
        bench.work.checkpoint();
        this.bench = bench;
        this.real = bench.real();
        this.vectors = new Vectors<>(real);
        this.qr = qr;
        this.rank = Math.min(mostKept, qr.q().size());
    }

    /** The same, without the columns whose pivots are at most this. */
    public LeastSquares<T> above(T pivot) {
        return new LeastSquares<>(bench, qr, (int) IntStream.range(0, rank)
                .takeWhile(i -> real.compare(real.abs(qr.r().get(i).get(i)), pivot) > 0)
                .count());
    }

    /** The columns that are kept, in pivot order. */
    public List<Integer> kept() {
        return qr.order().subList(0, rank);
    }

    /** The part of a vector that is orthogonal to the kept columns. */
    public List<T> reject(List<T> vector) {
        return vectors.reject(vector, qr.q().subList(0, rank));
    }

    /** The multipliers of the columns whose sum is nearest to the target; 0 for those not kept. */
    public List<T> solve(List<T> target) {
        List<T> multipliers = Lists.filled(qr.order().size(), real.zero());
        for (int i = rank - 1; i >= 0; i--) {
            T rest = vectors.dot(qr.q().get(i), target);
            for (int j = i + 1; j < rank; j++) {
                rest = real.subtract(
                        rest,
                        real.multiply(
                                qr.r().get(i).get(j), multipliers.get(qr.order().get(j))));
            }
            multipliers.set(qr.order().get(i), real.divide(rest, qr.r().get(i).get(i)));
        }
        return multipliers;
    }

    /** The shortest vector whose products with all the columns are nearest to these. */
    public List<T> shortestWithProducts(List<T> products) {
        List<T> coefficients =
                new LeastSquares<>(bench, qr.r().subList(0, rank), rank).solve(Lists.map(qr.order(), products::get));
        List<T> sum = Collections.nCopies(qr.q().get(0).size(), real.zero());
        for (int i = 0; i < rank; i++) {
            sum = vectors.plus(sum, coefficients.get(i), qr.q().get(i));
        }
        return sum;
    }
}
