package org.wendroff.port.kernel;

import java.util.ArrayList;
import java.util.List;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.OrderedField;
import org.wendroff.value.Scaled;

/** The generic loops of the line. */
record LineLoops<T>(OrderedField<T> field, Parallelism parallelism) {
    /** Each node adds a row, and chases the bulge it makes along the coefficients so far; g_0 is the mass and g_k is γ_k. */
    JacobiCoefficients<T> lineSweep(List<T> nodes, List<T> weights, int order) {
        T one = field.one();
        List<T> beta = new ArrayList<>(nodes.subList(0, order));
        List<T> g = Lists.filled(order, field.zero());
        Pipeline.run(parallelism, nodes.size(), order, 1, (pipeline, node) -> {
            T lambda = nodes.get(node);
            T p = weights.get(node);
            T c = one;
            T t = field.zero();
            for (int k = 0; k <= node && k < order; k++) {
                pipeline.pace(node, k);
                T r = field.add(g.get(k), p);
                T inverse = field.divide(one, r);
                T s = field.multiply(p, inverse);
                c = field.multiply(g.set(k, field.multiply(c, r)), inverse);
                T u = field.subtract(field.multiply(s, field.subtract(beta.get(k), lambda)), field.multiply(c, t));
                beta.set(k, field.subtract(beta.get(k), field.subtract(u, t)));
                t = u;
                p = field.multiply(u, field.divide(u, s));
            }
        });
        return new JacobiCoefficients<>(beta, g.subList(1, g.size()));
    }

    /** The sign changes of the polynomials P_k(x) (−1)^k. */
    int[] sturmCounts(JacobiCoefficients<T> matrix, List<T> points) {
        // Three terms need no division, and wide exponents need no rescaling.
        var wide = new ExtendedRangeArithmetic<>(field);
        JacobiCoefficients<Scaled<T>> entries = matrix.map(wide::of);
        return parallelism.count(points.size(), matrix.order(), i -> {
            Scaled<T> x = wide.of(points.get(i));
            Scaled<T> previous = wide.zero();
            Scaled<T> current = wide.one();
            int sign = 1;
            int changes = 0;
            for (int k = 0; k < matrix.order(); k++) {
                Scaled<T> next = wide.multiply(wide.subtract(entries.beta().get(k), x), current);
                if (k > 0) {
                    next = wide.subtract(next, wide.multiply(entries.gamma().get(k - 1), previous));
                }
                previous = current;
                current = next;
                if (wide.signum(current) == -sign) {
                    sign = -sign;
                    changes++;
                }
            }
            return changes;
        });
    }
}
