package org.wendroff.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.kernel.Parallelism;

/** The rows first_j · nodes_j^k, of which moments are the sums and the paper's system is made. */
public final class Powers {
    private Powers() {}

    /** What is made of each row, for k = 0 … count − 1. */
    public static <V, R> List<R> rows(
            Parallelism parallelism,
            List<V> first,
            List<V> nodes,
            int count,
            BinaryOperator<V> multiply,
            Function<List<V>, R> use) {
        LongConsumer done = parallelism.stage("powers", count);
        List<R> results = new ArrayList<>();
        List<V> row = first;
        for (int k = 0; k < count; k++) {
            results.add(use.apply(row));
            row = Lists.zip(row, nodes, multiply);
            done.accept(1);
        }
        return results;
    }
}
