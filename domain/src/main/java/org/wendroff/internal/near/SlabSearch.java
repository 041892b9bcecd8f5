package org.wendroff.internal.near;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.wendroff.internal.blocks.Rescaling;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.spectral.LeastSquares;
import org.wendroff.port.RealArithmetic;
import org.wendroff.value.Scaled;

/**
 * Looks for positive weights inside some slabs. Each face gets a slack s &gt; 0, and the search is that for any positive
 * solution of a linear system: project (1, …, 1), and rescale the unknowns until the projection is positive.
 */
final class SlabSearch<T> {
    private static final int STEPS_FROM_AFAR = 500;
    private static final int STEPS_FROM_NEARBY = 50;

    private final RoundedContext<T> context;
    private final RealArithmetic<T> real;
    private final ExtendedRangeArithmetic<T> wide;
    private final List<Slab<T>> slabs;
    private final List<List<Scaled<T>>> faces;

    SlabSearch(RoundedContext<T> context, List<Slab<T>> slabs) {
        this.context = context;
        this.real = context.real;
        this.wide = context.wide;
        this.slabs = slabs;
        this.faces = Lists.concat(
                Lists.map(slabs, slab -> Lists.zip(slab.width(), slab.residual(), wide::add)),
                Lists.map(slabs, slab -> Lists.zip(slab.width(), slab.residual(), wide::subtract)));
    }

    /** From weights that may be off by any number of decades. */
    Optional<List<Scaled<T>>> fromAfar(List<Scaled<T>> weights) {
        return search(weights, Lists.map(faces, face -> size(face, weights)), STEPS_FROM_AFAR);
    }

    /** From weights that are nearly right. The first step is then Newton's, toward the middle of each slab. */
    Optional<List<Scaled<T>>> fromNearby(List<Scaled<T>> weights) {
        List<Scaled<T>> widths = Lists.map(slabs, slab -> size(slab.width(), weights));
        return search(weights, Lists.concat(widths, widths), STEPS_FROM_NEARBY);
    }

    private Scaled<T> size(List<Scaled<T>> row, List<Scaled<T>> weights) {
        return wide.sum(Lists.zip(row, weights, (entry, weight) -> wide.abs(wide.multiply(entry, weight))));
    }

    private Optional<List<Scaled<T>>> search(List<Scaled<T>> start, List<Scaled<T>> slacks, int steps) {
        List<Scaled<T>> unknowns = Lists.concat(slacks, start);
        List<T> ones = Collections.nCopies(unknowns.size(), real.one());
        for (int step = 0; step < steps && unknowns.stream().allMatch(wide::isPositive); step++) {
            List<T> delta = new LeastSquares<>(context, solutions(unknowns), start.size()).reject(ones);
            if (!delta.stream().allMatch(real::isFinite) || delta.stream().allMatch(d -> real.signum(d) > 0)) {
                break;
            }
            Rescaling<T> rescaling = new Rescaling<>(context, delta);
            if (rescaling.isSolved()) {
                return Optional.of(rescaling.solution(unknowns).subList(faces.size(), unknowns.size()));
            }
            unknowns = rescaling.next(unknowns);
        }
        return Optional.empty();
    }

    /** A basis of the solutions, relative to the slacks and the weights as they stand: one for each node. */
    private List<List<T>> solutions(List<Scaled<T>> unknowns) {
        int n = unknowns.size() - faces.size();
        return context.parallelism.quietly().tabulate("", n, faces.size(), j -> {
            Scaled<T> weight = unknowns.get(faces.size() + j);
            return Lists.concat(
                    Lists.zip(
                            faces,
                            unknowns,
                            (face, slack) -> wide.narrow(wide.divide(wide.multiply(face.get(j), weight), slack))),
                    Lists.tabulate(n, i -> i == j ? real.one() : real.zero()));
        });
    }
}
