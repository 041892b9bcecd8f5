package org.wendroff.internal.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.Field;
import org.wendroff.value.Complex;

/** The moments of a discrete measure. */
public final class PowerSums {
    /** The points are taken so many at a time, which keeps the memory small. */
    private static final int BLOCK = 1024;

    private PowerSums() {}

    /** Σ w z^k for each k below the count. The observer sees the real part of each partial sum, and of a term of it. */
    public static <V> List<Complex<V>> of(
            Field<V> field, List<Complex<V>> points, List<V> weights, int count, Consumer<V> observer) {
        var complexes = new Complexes<>(field);
        List<List<Complex<V>>> parts = Lists.tabulate((points.size() + BLOCK - 1) / BLOCK, block -> {
            int end = Math.min(points.size(), (block + 1) * BLOCK);
            List<Complex<V>> bases = List.copyOf(points.subList(block * BLOCK, end));
            List<Complex<V>> terms = Lists.map(weights.subList(block * BLOCK, end), complexes::of);
            List<Complex<V>> sums = new ArrayList<>();
            for (int k = 0; k < count; k++) {
                terms = k == 0 ? terms : Lists.zip(terms, bases, complexes::multiply);
                observer.accept(Lists.last(terms).re());
                sums.add(complexes.sum(terms));
                observer.accept(Lists.last(sums).re());
            }
            return sums;
        });
        return Lists.map(Lists.transpose(parts), complexes::sum);
    }
}
