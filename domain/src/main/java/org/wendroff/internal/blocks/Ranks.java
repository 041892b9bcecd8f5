package org.wendroff.internal.blocks;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.value.Real;

/**
 * How many of the block system's conditions are independent.
 *
 * @param rows all the conditions
 * @param typed their rank for the values as typed, or an upper bound on it
 * @param consistent the most that spectra of one matrix can give
 * @param contradicts whether the values as typed are known to give more than that
 */
public record Ranks(int rows, int typed, int consistent, boolean contradicts) {

    /** Conditions up to order m concern the moments up to degree 2m − 1, and leave the mass free. */
    static Ranks of(InterlacedSpectra spectra, Parallelism parallelism) {
        Geometry geometry = spectra.geometry;
        List<Set<Real>> blocks = spectra.problem.leading().stream()
                .filter(block -> geometry.conditions(block.size()) > 0)
                .map(block -> Set.copyOf(block.points()))
                .toList();
        int columns = (int) spectra.problem.spectrum().points().stream()
                .filter(x -> !blocks.stream().allMatch(block -> block.contains(x)))
                .count();
        int rows = 0;
        int possible = 0;
        for (Set<Real> block : blocks) {
            int conditions = geometry.conditions(block.size());
            rows += conditions;
            possible = Math.min(possible + conditions, block.size() - 1 + conditions);
        }
        OptionalInt exact = geometry.exactRank(spectra.problem, parallelism);
        int typed = exact.orElse(Math.min(rows, columns));
        int consistent = Math.min(typed, Math.min(possible, columns - 1));
        return new Ranks(rows, typed, consistent, exact.isPresent() && typed > consistent);
    }

    /** Whether rounded values will almost surely contradict each other. */
    public boolean isOverdetermined() {
        return rows > consistent;
    }
}
