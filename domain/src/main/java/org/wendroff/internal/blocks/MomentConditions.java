package org.wendroff.internal.blocks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Polynomials;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.problem.Problems;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.problem.Problem;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;

/**
 * Several leading spectra as conditions on the moments μ_0 … μ_{n−1}, which are rational though the nodes are not: the measure
 * takes each x^k P_m modulo P_n to 0.
 */
public final class MomentConditions {
    private static final Polynomials<Rational> RING = new Polynomials<>(RationalField.INSTANCE);

    private final List<Rational> whole;
    private final List<List<Rational>> rows = new ArrayList<>();

    public MomentConditions(Problem problem) {
        this.whole = Problems.polynomial(problem.spectrum()).orElseThrow();
        for (Spectrum block : problem.leading()) {
            List<Rational> row = Problems.polynomial(block).orElseThrow();
            for (int k = 0; k < block.size(); k++) {
                rows.add(Lists.concat(row, Collections.nCopies(whole.size() - 1 - row.size(), Rational.ZERO)));
                row = RING.remainder(Lists.concat(List.of(Rational.ZERO), row), whole);
            }
        }
    }

    public List<List<Rational>> rows() {
        return rows;
    }

    /** For each moment that the conditions fix, the row that gives it from the lower ones; its own entry is 1. */
    public SortedMap<Integer, List<Rational>> echelon(Parallelism parallelism) {
        SortedMap<Integer, List<Rational>> byMoment = new TreeMap<>();
        for (List<Rational> row : rows) {
            List<Rational> rest = RING.of(row);
            for (List<Rational> pivot; (pivot = byMoment.get(rest.size() - 1)) != null; ) {
                parallelism.checkpoint();
                rest = RING.subtract(rest, RING.times(Lists.last(rest), pivot));
            }
            if (!rest.isEmpty()) {
                byMoment.put(rest.size() - 1, RING.monic(rest));
            }
        }
        return byMoment;
    }

    /**
     * The matrix of these moments, by Euclid's algorithm on the polynomial part of P_n Σ μ_k / x^(k+1); nothing unless its
     * γ's are positive.
     */
    public Optional<JacobiCoefficients<Rational>> matrix(List<Rational> moments, Consumer<Rational> guard) {
        int n = moments.size();
        List<Rational> product = RING.multiply(whole, Lists.reversed(moments));
        List<Rational> numerator = product.subList(Math.min(n, product.size()), product.size());
        Polynomials.ContinuedFraction<Rational> fraction = RING.continuedFraction(numerator, whole, guard);
        return fraction.gamma().size() == n && fraction.gamma().stream().allMatch(gamma -> gamma.signum() > 0)
                ? Optional.of(new JacobiCoefficients<>(
                        fraction.beta(), fraction.gamma().subList(1, n)))
                : Optional.empty();
    }
}
