package org.wendroff.internal.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.member.CircuitWeights;
import org.wendroff.internal.member.Conversions;
import org.wendroff.internal.member.Membership;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.Confirmation;
import org.wendroff.internal.precision.Quantities;
import org.wendroff.internal.route.Route;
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
    private final Route<T> route;
    private final InterlacedSpectra spectra;
    private final Supplier<Confirmation<T, CircuitWeights<T>>> circuitWeights;

    FamilyResult(Route<T> route, InterlacedSpectra spectra) {
        this.route = route;
        this.spectra = spectra;
        this.circuitWeights = new Lazy<>(() -> route.confirmation(spectra, CircuitWeights::new));
    }

    @Override
    public Cone cone() {
        return spectra.cone;
    }

    @Override
    public Values<T> weights(Circuit circuit) {
        List<Integer> support = circuit.support();
        boolean meetsShared = support.stream().anyMatch(j -> Collections.binarySearch(cone().shared(), j) >= 0);
        if (Lists.last(support) >= spectra.n() || support.size() != (meetsShared ? 1 : rank() + 1)) {
            throw new InvalidInputException(
                    "a circuit is one shared point, or %d of the other nodes among 0 to %d; %s is neither"
                            .formatted(rank() + 1, spectra.n() - 1, support));
        }
        return circuitWeights.get().confirm(weights -> Quantities.relative(weights.of(circuit)));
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
        return objection(route.conversions(spectra), weights).isEmpty();
    }

    @Override
    public Decomposition<T> decompose(List<? extends Real> weights) {
        Conversions<T> conversions = route.conversions(spectra);
        Chart<T> chart = conversions.chart;
        objection(conversions, weights).ifPresent(reason -> {
            throw new InvalidInputException(reason);
        });
        Map<Circuit, Scaled<T>> terms = new CircuitWeights<>(chart)
                .decompose(Lists.map(weights, chart.context::from), chart.wide.from(conversions.coneTolerance()));
        return new Decomposition<>(List.copyOf(terms.keySet()), route.values(List.copyOf(terms.values())));
    }

    private Optional<String> objection(Conversions<T> conversions, List<? extends Real> weights) {
        spectra.requireOneEach(weights, "weights");
        return Membership.objection(conversions, weights);
    }
}
