package org.wendroff.internal.fit;

import java.util.List;
import java.util.function.IntFunction;
import org.wendroff.internal.geometry.FreePoints;
import org.wendroff.internal.geometry.RoundedBuilder;
import org.wendroff.internal.geometry.Symmetry;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.spectrum.Band;
import org.wendroff.value.Scaled;

/** The symmetric members. The coordinates are the logarithms of the free parameters, each of which a node shares with its image. */
final class SymmetricBox<T> extends Box<T> {
    private final ExtendedRangeArithmetic<T> wide;
    private final Symmetry symmetry;
    private final List<Integer> freeNodes;

    SymmetricBox(RoundedBuilder<T, ?> builder) {
        super(builder);
        this.wide = chart.wide;
        this.symmetry = chart.spectra.symmetry();
        this.freeNodes = symmetry.freeNodes();
    }

    @Override
    int dimension() {
        return freeNodes.size();
    }

    @Override
    FreePoints<T> freePoints(List<T> theta) {
        List<Scaled<T>> t = Lists.filled(chart.spectra.n(), wide.one());
        for (int i = 0; i < theta.size(); i++) {
            t.set(freeNodes.get(i), wide.of(exp(theta.get(i))));
        }
        return conversions.ofParameters(symmetry.mirrored(t)).freePoints().get();
    }

    @Override
    List<Scaled<T>> exponentials(FreePoints<T> at) {
        return Lists.map(freeNodes, conversions.parameters(at)::get);
    }

    @Override
    IntFunction<List<T>> logWeightDerivatives(FreePoints<T> at) {
        List<Scaled<T>> t = conversions.parameters(at);
        List<List<T>> byParameter = Lists.transpose(Lists.tabulate(t.size(), j -> logDerivatives(j, t)));
        return i -> {
            int node = freeNodes.get(i);
            int image = symmetry.image(node);
            return image == node
                    ? byParameter.get(node)
                    : Lists.zip(byParameter.get(node), byParameter.get(image), real::add);
        };
    }

    /** ω_j is t_j times a sum Σ t_i / |d(x_j, x_i)| for each other band, so ∂ log ω_j / ∂ log t_i is that term's share of its sum. */
    private List<T> logDerivatives(int node, List<Scaled<T>> t) {
        List<T> derivatives = Lists.filled(t.size(), real.zero());
        derivatives.set(node, real.one());
        T x = chart.nodes().get(node);
        for (Band band : chart.spectra.cone.bands()) {
            if (node < band.start() || node >= band.end()) {
                List<Scaled<T>> shares = wide.normalised(band.nodes()
                        .mapToObj(i -> wide.divide(
                                t.get(i),
                                wide.abs(chart.separation(x, chart.nodes().get(i)))))
                        .toList());
                band.nodes().forEach(i -> derivatives.set(i, wide.narrow(shares.get(i - band.start()))));
            }
        }
        return derivatives;
    }
}
