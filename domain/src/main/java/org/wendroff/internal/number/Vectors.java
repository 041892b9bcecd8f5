package org.wendroff.internal.number;

import java.util.List;
import org.wendroff.port.RealArithmetic;

/** Lists as vectors. */
public record Vectors<T>(RealArithmetic<T> real) {
    public T dot(List<T> a, List<T> b) {
        T sum = real.zero();
        for (int i = 0; i < a.size(); i++) {
            sum = real.add(sum, real.multiply(a.get(i), b.get(i)));
        }
        return sum;
    }

    /** a + factor · b. */
    public List<T> plus(List<T> a, T factor, List<T> b) {
        return Lists.zip(a, b, (x, y) -> real.add(x, real.multiply(factor, y)));
    }

    public List<T> times(T factor, List<T> a) {
        return Lists.map(a, x -> real.multiply(x, factor));
    }

    public List<T> unit(List<T> a) {
        return times(real.divide(real.one(), real.sqrt(dot(a, a))), a);
    }

    /** The part of a that is orthogonal to these orthonormal vectors. */
    public List<T> reject(List<T> a, List<List<T>> basis) {
        List<T> rest = a;
        for (List<T> q : basis) {
            rest = plus(rest, real.negate(dot(q, rest)), q);
        }
        return rest;
    }

    public T maxAbs(List<T> a) {
        return a.stream().map(real::abs).reduce(real.zero(), real::max);
    }
}
