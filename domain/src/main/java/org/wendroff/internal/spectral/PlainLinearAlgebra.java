package org.wendroff.internal.spectral;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Vectors;
import org.wendroff.port.LinearAlgebra;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.kernel.JacobiCoefficients;

/** The linear algebra of a backend that brings none. */
public final class PlainLinearAlgebra<T> implements LinearAlgebra<T> {
    private final RoundedContext<T> context;
    private final RealArithmetic<T> real;

    public PlainLinearAlgebra(RoundedContext<T> context) {
        this.context = context;
        this.real = context.real;
    }

    /** The backend's own linear algebra, or else this one. */
    public static <T> LinearAlgebra<T> of(RoundedContext<T> context) {
        return context.ownLinearAlgebra().orElseGet(() -> new PlainLinearAlgebra<>(context));
    }

    private JacobiOperator<T> operator(List<T> diagonal, List<T> offDiagonal) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        return new JacobiOperator<>(
                context,
                new JacobiCoefficients<>(
                        Lists.map(diagonal, wide::of), Lists.map(offDiagonal, b -> wide.power(wide.of(b), 2))));
    }

    @Override
    public List<T> eigenvalues(List<T> diagonal, List<T> offDiagonal) {
        JacobiOperator<T> operator = operator(diagonal, offDiagonal);
        return Lists.map(
                operator.bracketedEigenvalues(List.of()), position -> context.wide.narrow(operator.value(position)));
    }

    @Override
    public List<List<T>> eigenvectors(List<T> diagonal, List<T> offDiagonal) {
        JacobiOperator<T> operator = operator(diagonal, offDiagonal);
        return operator.eigenvectorsAt(operator.bracketedEigenvalues(List.of()));
    }

    /** Gram and Schmidt's method in its modified form. Each pivot is orthogonalised a second time, which is enough. */
    @Override
    public Qr<T> pivotedQr(List<List<T>> columns) {
        var vectors = new Vectors<>(real);
        List<List<T>> rest = new ArrayList<>(columns);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, columns.size()).boxed().toList());
        List<List<T>> q = new ArrayList<>();
        List<List<T>> r = new ArrayList<>();
        int height = columns.get(0).size();
        for (int k = 0; k < Math.min(height, columns.size()); k++) {
            int done = k;
            List<T> norms = Lists.map(rest.subList(k, rest.size()), column -> vectors.dot(column, column));
            int longest = k + norms.indexOf(Collections.max(norms, real::compare));
            Collections.swap(rest, k, longest);
            Collections.swap(order, k, longest);
            r.forEach(row -> Collections.swap(row, done, longest));
            List<T> pivot = vectors.reject(rest.get(k), q);
            if (real.isZero(vectors.dot(pivot, pivot))) {
                break;
            }
            List<T> direction = vectors.unit(vectors.reject(vectors.unit(pivot), q));
            List<T> row = Lists.filled(rest.size(), real.zero());
            context.parallelism.quietly().forEach(rest.size() - k, i -> {
                row.set(done + i, vectors.dot(direction, rest.get(done + i)));
                rest.set(done + i, vectors.plus(rest.get(done + i), real.negate(row.get(done + i)), direction));
            });
            q.add(direction);
            r.add(row);
        }
        return new Qr<>(q, r, order);
    }
}
