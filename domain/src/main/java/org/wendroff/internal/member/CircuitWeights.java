package org.wendroff.internal.member;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.spectrum.Band;
import org.wendroff.spectrum.Circuit;
import org.wendroff.value.Scaled;

/** The weights 1 / (P_m(x_j) Q′(x_j)) of circuits, their sums, and the way back from a sum. */
public final class CircuitWeights<T> {
    private final Chart<T> chart;
    private final InterlacedSpectra spectra;
    private final ExtendedRangeArithmetic<T> wide;
    private final List<Integer> firstSupport;
    private final Supplier<List<Scaled<T>>> firstMagnitudes;

    public CircuitWeights(Chart<T> chart) {
        this.chart = chart;
        this.spectra = chart.spectra;
        this.wide = chart.wide;
        this.firstSupport = Lists.map(spectra.cone.bands(), Band::start);
        this.firstMagnitudes = new Lazy<>(() -> magnitudes(firstSupport, firstSupport));
    }

    /** All n weights. The support is one shared point, or as many other nodes as there are bands. */
    public List<Scaled<T>> of(Circuit circuit) {
        List<Scaled<T>> weights = Lists.filled(spectra.n(), wide.zero());
        List<Integer> support = circuit.support();
        if (Collections.binarySearch(spectra.cone.shared(), support.get(0)) >= 0) {
            weights.set(support.get(0), wide.one());
            return weights;
        }
        // Circuits in order differ from the first in few nodes, whose factors alone need exchanging.
        List<Integer> added = without(support, firstSupport);
        List<Integer> kept = without(support, added);
        List<Scaled<T>> exchange = chart.quotient(
                chart.nodePoints(kept),
                List.of(chart.nodePoints(without(firstSupport, kept))),
                List.of(chart.nodePoints(added)));
        for (int i = 0; i < kept.size(); i++) {
            weights.set(kept.get(i), wide.multiply(firstMagnitudes.get().get(band(kept.get(i))), exchange.get(i)));
        }
        List<Scaled<T>> fresh = magnitudes(added, support);
        for (int i = 0; i < added.size(); i++) {
            weights.set(added.get(i), fresh.get(i));
        }
        // P_m changes sign from each band to the next, and Q′ from each node of the support to the next.
        for (int i = 0; i < support.size(); i++) {
            if ((band(support.get(i)) + i) % 2 != 0) {
                weights.set(support.get(i), wide.negate(weights.get(support.get(i))));
            }
        }
        return weights;
    }

    private List<Scaled<T>> magnitudes(List<Integer> nodes, List<Integer> support) {
        return chart.quotient(
                chart.nodePoints(nodes), List.of(), List.of(chart.points(chart.leading()), chart.nodePoints(support)));
    }

    private int band(int node) {
        int found = Collections.binarySearch(firstSupport, node);
        return found >= 0 ? found : -found - 2;
    }

    private static List<Integer> without(List<Integer> nodes, List<Integer> sorted) {
        return nodes.stream()
                .filter(j -> Collections.binarySearch(sorted, j) < 0)
                .toList();
    }

    /** The sum over all extreme rays, in order, of each one's weights times its coefficient. */
    public List<Scaled<T>> sum(BiFunction<Integer, Circuit, Scaled<T>> coefficient) {
        List<Scaled<T>> total = Lists.filled(spectra.n(), wide.zero());
        LongConsumer done = chart.context.parallelism.stage(
                "circuits", spectra.cone.circuitCount().longValue());
        Iterator<Circuit> circuits = spectra.cone.circuits().iterator();
        for (int index = 0; circuits.hasNext(); index++) {
            Circuit circuit = circuits.next();
            Scaled<T> factor = coefficient.apply(index, circuit);
            if (!wide.isZero(factor)) {
                add(total, factor, circuit, of(circuit));
            }
            done.accept(1);
        }
        return total;
    }

    private void add(List<Scaled<T>> total, Scaled<T> factor, Circuit circuit, List<Scaled<T>> weights) {
        for (int j : circuit.support()) {
            total.set(j, wide.add(total.get(j), wide.multiply(factor, weights.get(j))));
        }
    }

    /**
     * Weights in the cone as a sum of extreme rays. Each step takes from every band the node with the largest part of its
     * weight left, and subtracts their circuit until one of them is used up. What remains stays in the cone.
     */
    public Map<Circuit, Scaled<T>> decompose(List<Scaled<T>> weights, Scaled<T> noise) {
        Map<Circuit, Scaled<T>> terms = new LinkedHashMap<>();
        List<Scaled<T>> left = new ArrayList<>(weights);
        Function<Integer, Scaled<T>> part = j -> wide.divide(left.get(j), weights.get(j));
        Comparator<Integer> byPart = Comparator.comparing(part, wide::compare);
        while (true) {
            chart.context.parallelism.checkpoint();
            var circuit = new Circuit(Lists.map(
                    spectra.cone.bands(),
                    band -> band.nodes().boxed().max(byPart).orElseThrow()));
            if (circuit.support().stream().anyMatch(j -> wide.compare(part.apply(j), noise) <= 0)) {
                break;
            }
            List<Scaled<T>> ray = of(circuit);
            Function<Integer, Scaled<T>> room = j -> wide.divide(left.get(j), ray.get(j));
            int tightest = Collections.min(circuit.support(), Comparator.comparing(room, wide::compare));
            Scaled<T> coefficient = room.apply(tightest);
            terms.put(circuit, coefficient);
            add(left, wide.negate(coefficient), circuit, ray);
            left.set(tightest, wide.zero());
        }
        Scaled<T> allowed = wide.multiply(noise, wide.from(10L * spectra.n()));
        if (spectra.unshared.stream().anyMatch(j -> wide.compare(part.apply(j), allowed) > 0)) {
            throw chart.context.shortfall("rounding left a part of the weights that no circuit accounts for", 0);
        }
        spectra.cone.shared().forEach(j -> terms.put(Circuit.of(j), weights.get(j)));
        return terms;
    }
}
