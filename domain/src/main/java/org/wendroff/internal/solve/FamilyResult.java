package org.wendroff.internal.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.wendroff.internal.chart.Chart;
import org.wendroff.internal.chart.InterlacedSpectra;
import org.wendroff.internal.member.CircuitWeights;
import org.wendroff.internal.member.Membership;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.DigitConfirmation;
import org.wendroff.internal.precision.Precision;
import org.wendroff.internal.precision.Quantities;
import org.wendroff.result.Family;
import org.wendroff.result.Values;
import org.wendroff.spectrum.Band;
import org.wendroff.spectrum.Circuit;
import org.wendroff.spectrum.Cone;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** The cone with its arithmetic. */
final class FamilyResult<T> implements Family<T> {
    private final Precision<T> precision;
    private final InterlacedSpectra layout;
    private final Supplier<DigitConfirmation<T, CircuitWeights<T>>> ladder;

    FamilyResult(Precision<T> precision, InterlacedSpectra layout) {
        this.precision = precision;
        this.layout = layout;
        this.ladder = new Lazy<>(() -> new DigitConfirmation<>(
                precision, layout::sharedDigits, context -> new CircuitWeights<>(Chart.of(layout, context))));
    }

    @Override
    public Cone cone() {
        return layout.cone;
    }

    @Override
    public Values<T> weights(Circuit circuit) {
        List<Integer> support = circuit.support();
        boolean meetsShared = support.stream().anyMatch(j -> Collections.binarySearch(cone().shared(), j) >= 0);
        if (Lists.last(support) >= layout.n() || support.size() != (meetsShared ? 1 : rank() + 1)) {
            throw new InvalidInputException(
                    "a circuit is one shared point, or %d of the other nodes among 0 to %d; %s is neither"
                            .formatted(rank() + 1, layout.n() - 1, support));
        }
        return ladder.get().settle(weights -> Quantities.relative(weights.of(circuit)));
    }

    @Override
    public int rank() {
        return cone().bands().size() - 1;
    }

    /** The first circuit, and one more for each other node, which only that one holds. */
    @Override
    public List<Circuit> kernelBasis() {
        List<Integer> first = Lists.map(cone().bands(), Band::start);
        List<Circuit> basis = new ArrayList<>(List.of(new Circuit(first)));
        for (int r = first.size() - 1; r >= 0; r--) {
            for (int node = first.get(r) + 1; node < cone().bands().get(r).end(); node++) {
                List<Integer> support = new ArrayList<>(first);
                support.set(r, node);
                basis.add(new Circuit(support));
            }
        }
        return Lists.concat(basis, Lists.map(cone().shared(), Circuit::of));
    }

    @Override
    public boolean contains(List<? extends Real> weights) {
        return objection(chart(), weights).isEmpty();
    }

    @Override
    public Decomposition<T> decompose(List<? extends Real> weights) {
        Chart<T> chart = chart();
        objection(chart, weights).ifPresent(reason -> {
            throw new InvalidInputException(reason);
        });
        Map<Circuit, Scaled<T>> terms = new CircuitWeights<>(chart)
                .decompose(
                        Lists.map(weights, chart.context::from), chart.wide.from(Membership.tolerance(chart.context)));
        return new Decomposition<>(List.copyOf(terms.keySet()), precision.rounded(List.copyOf(terms.values())));
    }

    private Chart<T> chart() {
        return Chart.of(layout, precision.guardedFor(layout::sharedDigits));
    }

    private Optional<String> objection(Chart<T> chart, List<? extends Real> weights) {
        layout.requireOneEach(weights, "weights");
        return Membership.objection(chart, weights, Membership.tolerance(chart.context));
    }
}
