package org.wendroff.internal.geometry.line;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.wendroff.internal.blocks.IntegerPoints;
import org.wendroff.internal.blocks.MomentConditions;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.kernel.Parallelism;

/** The rank of the rows x^k P_m(x) of all leading spectra. */
final class ModularRank {

    private static final List<Long> PRIMES = List.of(2_147_483_629L, 2_147_483_587L);

    private ModularRank() {}

    /** Modulo a prime it can only fall, which is rare; the larger of two is taken, and a rank too low would end in a failed check. */
    static int of(IntegerPoints points, Parallelism parallelism) {
        return PRIMES.stream()
                .mapToInt(prime -> modulo(prime, points, parallelism))
                .max()
                .orElseThrow();
    }

    /** The same of the conditions on the moments. */
    static int of(MomentConditions conditions, Parallelism parallelism) {
        List<List<BigInteger>> rows =
                Lists.map(conditions.rows(), row -> IntegerPoints.over(IntegerPoints.commonDenominator(row), row));
        return PRIMES.stream()
                .mapToInt(prime -> rank(Lists.map(rows, row -> residues(row, prime)), prime, parallelism))
                .max()
                .orElseThrow();
    }

    private static int modulo(long prime, IntegerPoints points, Parallelism parallelism) {
        long[] x = residues(points.nodes, prime);
        List<long[]> rows = new ArrayList<>();
        for (List<BigInteger> block : points.blocks) {
            long[] y = residues(block, prime);
            long[] row = Arrays.stream(x)
                    .map(at ->
                            Arrays.stream(y).reduce(1, (product, zero) -> Math.floorMod(product * (at - zero), prime)))
                    .toArray();
            for (int k = 0; k < y.length; k++) {
                rows.add(row.clone());
                Arrays.setAll(row, j -> row[j] * x[j] % prime);
            }
        }
        return rank(rows, prime, parallelism);
    }

    private static int rank(List<long[]> rows, long prime, Parallelism parallelism) {
        Map<Integer, long[]> byLeadingColumn = new TreeMap<>();
        for (long[] rest : rows) {
            parallelism.checkpoint();
            byLeadingColumn.forEach((column, pivot) -> {
                long factor = rest[column];
                Arrays.setAll(rest, j -> Math.floorMod(rest[j] * pivot[column] - factor * pivot[j], prime));
            });
            IntStream.range(0, rest.length)
                    .filter(j -> rest[j] != 0)
                    .findFirst()
                    .ifPresent(j -> byLeadingColumn.put(j, rest));
        }
        return byLeadingColumn.size();
    }

    private static long[] residues(List<BigInteger> values, long prime) {
        return values.stream()
                .mapToLong(value -> value.mod(BigInteger.valueOf(prime)).longValue())
                .toArray();
    }
}
