package org.wendroff.io.plot;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wendroff.result.Solution;

/**
 * Gathers members of one family into a figure of how their coefficients vary, in memory that their number does not raise.
 * It is for one thread.
 */
public final class Spread {
    private @Nullable Scene scene;
    private List<Bundle> bundles = List.of();
    private long count;

    /** Starts with no member. */
    public Spread() {}

    /** Adds a solution of the same spectra as those before it. */
    public void add(Solution<?> member) {
        List<Curve> curves = Curve.of(member);
        if (count++ == 0) {
            scene = Scene.of(member.problem(), member.analysis());
            bundles = curves.stream().map(Bundle::of).toList();
        } else {
            bundles = IntStream.range(0, bundles.size())
                    .mapToObj(i -> bundles.get(i).plus(curves.get(i)))
                    .toList();
        }
    }

    /**
     * Draws the spectra, the range of each coefficient over all the members, and the first few members.
     *
     * @throws IllegalStateException if there is no member yet
     */
    public Plot plot() {
        if (scene == null) {
            throw new IllegalStateException("a spread needs at least one member");
        }
        return bundles.isEmpty() ? Plot.ofSymbols(scene) : Plot.of(Figure.of(scene, bundles, count));
    }
}
