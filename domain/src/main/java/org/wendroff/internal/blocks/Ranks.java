package org.wendroff.internal.blocks;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.wendroff.internal.chart.InterlacedSpectra;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.value.Real;

/**
 * How many of the block system's conditions are independent.
 *
 * @param rows all the conditions
 * @param typed their rank for the values as typed; on the circle, only an upper bound
 * @param consistent the most that spectra of one matrix can give
 */
public record Ranks(int rows, int typed, int consistent) {
    private static final List<Long> PRIMES = List.of(2_147_483_629L, 2_147_483_587L);

    /** Conditions up to order m concern the moments up to degree 2m − 1, and leave the mass free. */
    public static Ranks of(InterlacedSpectra layout, Parallelism parallelism) {
        int less = layout.circle ? 1 : 0;
        List<Set<Real>> blocks = layout.problem.leading().stream()
                .filter(block -> block.size() > less)
                .map(block -> Set.copyOf(block.points()))
                .toList();
        int columns = (int) layout.problem.spectrum().points().stream()
                .filter(x -> !blocks.stream().allMatch(block -> block.contains(x)))
                .count();
        int rows = 0;
        int consistent = 0;
        for (Set<Real> block : blocks) {
            rows += block.size() - less;
            consistent = Math.min(consistent + block.size() - less, 2 * block.size() - 1 - less);
        }
        int typed = layout.circle
                ? Math.min(rows, columns)
                : modularRank(new IntegerPoints(layout.problem, 64), parallelism);
        return new Ranks(rows, typed, Math.min(typed, Math.min(consistent, columns - 1)));
    }

    /** Whether rounded values will almost surely contradict each other. */
    public boolean isOverdetermined() {
        return rows > consistent;
    }

    /**
     * The rank of the rows x^k P_m(x). Modulo a prime it can only fall, which is rare; the larger of two is taken, and a
     * rank too low would end in a failed check.
     */
    private static int modularRank(IntegerPoints points, Parallelism parallelism) {
        return PRIMES.stream()
                .mapToInt(prime -> modularRank(points, prime, parallelism))
                .max()
                .orElseThrow();
    }

    private static int modularRank(IntegerPoints points, long prime, Parallelism parallelism) {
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
