package org.wendroff.internal.blocks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** The block system in exact arithmetic, reduced by pivoting. Each row carries the multipliers that make it. */
final class Tableau {
    private final int n;
    private final Parallelism parallelism;

    /** Each row: the n entries, their negated sum, and one multiplier for each original row. */
    private final List<List<Rational>> rows;

    /** The node whose unit column each row holds, or n and above for none. */
    private final int[] basis;

    Tableau(Chart<Rational> chart) {
        List<List<Scaled<Rational>>> system = new BlockSystem<>(chart).rows;
        this.n = chart.spectra.n();
        this.parallelism = chart.context.parallelism;
        this.basis = IntStream.range(n, n + system.size()).toArray();
        this.rows = new ArrayList<>(Lists.tabulate(system.size(), i -> {
            List<Rational> entries = Lists.map(system.get(i), Scaled::mantissa);
            Rational rest = RationalField.INSTANCE.sum(entries).negate();
            List<Rational> row = Lists.flatten(List.of(
                    entries, List.of(rest), Lists.tabulate(system.size(), k -> k == i ? Rational.ONE : Rational.ZERO)));
            return rest.signum() < 0 ? Lists.map(row, Rational::negate) : row;
        }));
    }

    /** Solves for these nodes' weights, as far as they are independent, in terms of the others. */
    void solveFor(List<Integer> nodes) {
        rows.replaceAll(row -> row.subList(0, n));
        for (int node : nodes) {
            IntStream.range(0, rows.size())
                    .filter(i -> basis[i] >= n && rows.get(i).get(node).signum() != 0)
                    .findFirst()
                    .ifPresent(i -> pivot(i, node));
        }
    }

    /** After {@link #solveFor}: the solution that agrees with these weights on the other nodes. */
    List<Rational> complete(List<Rational> weights) {
        List<Rational> solution = new ArrayList<>(weights);
        for (int i = 0; i < basis.length; i++) {
            if (basis[i] < n) {
                Rational sum = RationalField.INSTANCE.sum(Lists.zip(weights, rows.get(i), Rational::multiply));
                solution.set(basis[i], weights.get(basis[i]).subtract(sum));
            }
        }
        return solution;
    }

    /**
     * The first phase of the simplex method on ω = 1 + z, z ≥ 0, with Bland's rule. The rows without a node sum to the
     * objective; when it can fall no more, it is 0 or its negative is a certificate.
     */
    InteriorSearch.Finding simplex() {
        while (true) {
            List<Rational> objective = IntStream.range(0, rows.size())
                    .filter(i -> basis[i] >= n)
                    .mapToObj(rows::get)
                    .reduce(
                            Collections.nCopies(rows.get(0).size(), Rational.ZERO),
                            (a, b) -> Lists.zip(a, b, Rational::add));
            if (objective.get(n).signum() == 0) {
                return new InteriorSearch.Finding(Optional.of(new Centre(vertex(), List.of())), List.of());
            }
            OptionalInt entering = IntStream.range(0, n)
                    .filter(j -> objective.get(j).signum() > 0)
                    .findFirst();
            if (entering.isEmpty()) {
                return new InteriorSearch.Finding(
                        Optional.empty(), Lists.map(objective.subList(n + 1, objective.size()), Rational::negate));
            }
            int column = entering.getAsInt();
            Comparator<Integer> byRatio = Comparator.comparing(
                    i -> rows.get(i).get(n).divide(rows.get(i).get(column)));
            pivot(
                    IntStream.range(0, rows.size())
                            .filter(i -> rows.get(i).get(column).signum() > 0)
                            .boxed()
                            .min(byRatio.thenComparingInt(i -> basis[i]))
                            .orElseThrow(),
                    column);
        }
    }

    private List<Rational> vertex() {
        List<Rational> weights = Lists.filled(n, Rational.ONE);
        IntStream.range(0, rows.size())
                .filter(i -> basis[i] < n)
                .forEach(i -> weights.set(basis[i], Rational.ONE.add(rows.get(i).get(n))));
        return weights;
    }

    private void pivot(int row, int column) {
        Rational divisor = rows.get(row).get(column);
        List<Rational> unit = Lists.map(rows.get(row), entry -> entry.divide(divisor));
        parallelism.forEach(rows.size(), i -> {
            Rational factor = rows.get(i).get(column);
            rows.set(
                    i,
                    i == row
                            ? unit
                            : Lists.zip(rows.get(i), unit, (entry, part) -> entry.subtract(factor.multiply(part))));
        });
        basis[row] = column;
    }
}
