package org.wendroff.internal.member;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.FreePoints;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.kernel.Points;
import org.wendroff.problem.Member;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/**
 * Steele, Lea and Flood's SplitMix64. It is spelled out so that a seed's meaning does not rest on the JDK. Member number i
 * starts from output number i of the seed's own sequence.
 */
public final class Draws {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private long state;

    public Draws(long seed, long index) {
        this.state = mix(seed + (index + 1) * GOLDEN_GAMMA);
    }

    /** The middle of one of 2^32 equal parts of (0, 1): short enough for exact arithmetic, and exact in doubles. */
    public double next() {
        state += GOLDEN_GAMMA;
        return Math.scalb((mix(state) >>> 32) + 0.5, -32);
    }

    private static long mix(long seed) {
        long z = (seed ^ (seed >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    /** The parameters, in the order given, of a member whose free points and then shares are these draws. */
    public <T> Member.Parameters member(Conversions<T> conversions) {
        Chart<T> chart = conversions.chart;
        NumericContext<T> context = chart.context;
        List<Points<T>> free = new ArrayList<>();
        Map<Integer, Double> shares = new HashMap<>();
        for (int gap : chart.spectra.gaps()) {
            double share = chart.spectra.isSymmetric()
                    ? mirroredShare(gap, chart.spectra.symmetry().image(gap + 1), shares)
                    : next();
            free.add(conversions.across(gap, exactly(context, share), exactly(context, 1 - share)));
        }
        List<Scaled<T>> shared = Lists.map(chart.spectra.cone.shared(), j -> {
            double share = next();
            return chart.wide.of(context.field.divide(exactly(context, share), exactly(context, 1 - share)));
        });
        return new Member.Parameters(conversions.exactParameters(new FreePoints<>(Points.join(free), shared)));
    }

    /** The free point of a gap mirrors that of its image, which may be the gap itself. */
    private double mirroredShare(int gap, int image, Map<Integer, Double> earlier) {
        Double drawn = earlier.get(image);
        double share = image == gap ? 0.5 : drawn == null ? next() : 1 - drawn;
        earlier.put(gap, share);
        return share;
    }

    private static <T> T exactly(NumericContext<T> context, double draw) {
        return context.field.from(Rational.of(draw));
    }
}
