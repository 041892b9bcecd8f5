package org.wendroff.internal.geometry.line;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.wendroff.internal.blocks.IntegerPoints;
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

    private static int modulo(long prime, IntegerPoints points, Parallelism parallelism) {
        long[] x = residues(points.nodes, prime);
        Map<Integer, long[]> byLeadingColumn = new TreeMap<>();
        for (List<BigInteger> block : points.blocks) {
            long[] y = residues(block, prime);
            long[] row = Arrays.stream(x)
                    .map(at ->
                            Arrays.stream(y).reduce(1, (product, zero) -> Math.floorMod(product * (at - zero), prime)))
                    .toArray();
            for (int k = 0; k < y.length; k++) {
                parallelism.checkpoint();
                long[] rest = row.clone();
                byLeadingColumn.forEach((column, pivot) -> {
                    long factor = rest[column];
                    Arrays.setAll(rest, j -> Math.floorMod(rest[j] * pivot[column] - factor * pivot[j], prime));
                });
                IntStream.range(0, x.length)
                        .filter(j -> rest[j] != 0)
                        .findFirst()
                        .ifPresent(j -> byLeadingColumn.put(j, rest));
                Arrays.setAll(row, j -> row[j] * x[j] % prime);
            }
        }
        return byLeadingColumn.size();
    }

    private static long[] residues(List<BigInteger> values, long prime) {
        return values.stream()
                .mapToLong(value -> value.mod(BigInteger.valueOf(prime)).longValue())
                .toArray();
    }
}
