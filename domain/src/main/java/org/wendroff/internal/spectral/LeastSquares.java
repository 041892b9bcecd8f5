package org.wendroff.internal.spectral;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Vectors;
import org.wendroff.port.LinearAlgebra;
import org.wendroff.port.RealArithmetic;

/** Projections and least-squares solutions, from a pivoted QR factorisation cut off at a rank. */
public final class LeastSquares<T> {
    private final RoundedContext<T> context;
    private final RealArithmetic<T> real;
    private final Vectors<T> vectors;
    private final LinearAlgebra.Qr<T> qr;
    private final int rank;

    /** Keeps at most so many of the columns. */
    public LeastSquares(RoundedContext<T> context, List<List<T>> columns, int mostKept) {
        this(context, PlainLinearAlgebra.of(context).pivotedQr(columns), mostKept);
    }

    private LeastSquares(RoundedContext<T> context, LinearAlgebra.Qr<T> qr, int mostKept) {
        context.parallelism.checkpoint();
        this.context = context;
        this.real = context.real;
        this.vectors = new Vectors<>(real);
        this.qr = qr;
        this.rank = Math.min(mostKept, qr.q().size());
    }

    /** The same, without the columns whose pivots are at most this. */
    public LeastSquares<T> above(T pivot) {
        return new LeastSquares<>(context, qr, (int) IntStream.range(0, rank)
                .takeWhile(i -> real.compare(real.abs(qr.r().get(i).get(i)), pivot) > 0)
                .count());
    }

    /** The length of what the last kept column adds to the others. */
    public T lastPivot() {
        return real.abs(qr.r().get(rank - 1).get(rank - 1));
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
        return backSubstituted(Lists.tabulate(rank, i -> vectors.dot(qr.q().get(i), target)));
    }

    /** The multipliers of the columns whose sum has these products with them: the solution of the normal equations. */
    public List<T> solveNormal(List<T> products) {
        return backSubstituted(forwardSubstituted(products));
    }

    /** The y with Rᵀ y the products. */
    private List<T> forwardSubstituted(List<T> products) {
        List<T> y = new ArrayList<>();
        for (int i = 0; i < rank; i++) {
            int column = i;
            T known = vectors.dot(y, Lists.map(qr.r().subList(0, i), row -> row.get(column)));
            y.add(real.divide(
                    real.subtract(products.get(qr.order().get(i)), known),
                    qr.r().get(i).get(i)));
        }
        return y;
    }

    private List<T> backSubstituted(List<T> y) {
        List<T> multipliers = Lists.filled(qr.order().size(), real.zero());
        for (int i = rank - 1; i >= 0; i--) {
            T rest = y.get(i);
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

    /**
     * The d that minimises Σ (column_i · d − product_i)² + |damping · d|². Each column gets a slack entry of its own, which
     * makes them independent; the shortest solution then is Q y, with Rᵀ y the products.
     */
    public static <T> List<T> shortestWithProducts(
            RoundedContext<T> context, List<List<T>> columns, List<T> products, T damping) {
        LeastSquares<T> factored = damped(context, columns, damping);
        List<T> y = factored.forwardSubstituted(products);
        List<T> sum = Collections.nCopies(columns.get(0).size(), context.real.zero());
        for (int i = 0; i < y.size(); i++) {
            sum = factored.vectors.plus(sum, y.get(i), factored.qr.q().get(i));
        }
        return sum;
    }

    /** The d that minimises |Σ d_i column_i − target|² + |damping · d|². */
    public static <T> List<T> damped(RoundedContext<T> context, List<List<T>> columns, List<T> target, T damping) {
        return damped(context, columns, damping)
                .solve(Lists.concat(target, Collections.nCopies(columns.size(), context.real.zero())));
    }

    /** The columns, each with a slack entry of this size in a row of its own. */
    public static <T> LeastSquares<T> damped(RoundedContext<T> context, List<List<T>> columns, T damping) {
        List<List<T>> withSlack = Lists.tabulate(
                columns.size(),
                i -> Lists.concat(
                        columns.get(i), Lists.tabulate(columns.size(), k -> k == i ? damping : context.real.zero())));
        return new LeastSquares<>(context, withSlack, columns.size());
    }
}
