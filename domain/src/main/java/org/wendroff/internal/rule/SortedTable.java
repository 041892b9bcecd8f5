package org.wendroff.internal.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wendroff.internal.digits.Computable;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.rule.Measure;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;
import org.wendroff.value.Unit;

/**
 * A discrete measure in ascending order, without its zero weights, and with each repeated node taken once. It holds the
 * nearest doubles, and goes back to the table for an exact value.
 */
final class SortedTable {
    private static final int RADIX_BITS = 11;
    /** A mean is far from 0 if it lies so many standard deviations away. */
    private static final double FAR = 16;

    private final Measure.Discrete table;
    private final Unit unit;

    /** For each point, the first row of the table that has it. */
    private final int[] rows;

    private final double[] nearestNodes;
    private final double[] nearestWeights;

    /** The terms of the weights of repeated nodes, by point. Fractions among them are added up. */
    private final Map<Integer, List<Real>> sums = new HashMap<>();

    private int size;
    private int sharedDigits;

    SortedTable(Measure.Discrete table, Unit unit, Parallelism parallelism) {
        this.table = table;
        this.unit = unit;
        int count = table.nodes().size();
        double[] x = new double[count];
        double[] w = new double[count];
        List<Boolean> weighs = parallelism.tabulate("reading the measure", count, 16, row -> {
            Real weight = table.weights().get(row);
            if (weight.signum() < 0) {
                throw new InvalidInputException(
                        "weight " + (row + 1) + " is " + weight.toLiteral() + ", but must not be negative");
            }
            x[row] = nodeIn(row).doubleValue() + 0.0;
            w[row] = weight.doubleValue();
            return weight.signum() > 0;
        });
        rows = ascending(IntStream.range(0, count).filter(weighs::get).toArray(), x);
        nearestNodes = new double[rows.length];
        nearestWeights = new double[rows.length];
        for (int from = 0, to = 0; from < rows.length; from = to) {
            while (to < rows.length && x[rows[to]] == x[rows[from]]) {
                to++;
            }
            if (to == from + 1) {
                append(rows[from], x[rows[from]], w[rows[from]]);
            } else {
                parallelism.checkpoint();
                appendTied(Arrays.copyOfRange(rows, from, to), x[rows[from]]);
            }
        }
    }

    /** The rows in the order of their keys, by a radix sort, which moves no objects. Equal keys keep their order. */
    private static int[] ascending(int[] rows, double[] keys) {
        int[] order = rows;
        for (int shift = 0; shift < Long.SIZE; shift += RADIX_BITS) {
            int[] digits = new int[keys.length];
            int[] places = new int[(1 << RADIX_BITS) + 1];
            for (int row : rows) {
                // With its sign flipped, and all else too if it is negative, a double's bits rise as it does.
                long bits = Double.doubleToLongBits(keys[row]);
                digits[row] = (int) ((bits ^ (bits >> 63 | Long.MIN_VALUE)) >>> shift) & ((1 << RADIX_BITS) - 1);
                places[digits[row] + 1]++;
            }
            for (int digit = 1; digit < places.length; digit++) {
                places[digit] += places[digit - 1];
            }
            int[] next = new int[rows.length];
            for (int row : order) {
                next[places[digits[row]]++] = row;
            }
            order = next;
        }
        return order;
    }

    private void append(int row, double node, double weight) {
        rows[size] = row;
        nearestNodes[size] = node;
        nearestWeights[size++] = weight;
    }

    /** Rows whose nodes have the same nearest double are told apart exactly. */
    private void appendTied(int[] tied, double key) {
        var points = new TreeMap<Real, List<Integer>>();
        for (int row : tied) {
            points.computeIfAbsent(nodeIn(row), node -> new ArrayList<>()).add(row);
        }
        points.forEach((node, itsRows) -> {
            Real lower = points.lowerKey(node);
            if (lower != null) {
                Rational value = node.approximate(Computable.PATIENCE);
                Rational gap = value.subtract(lower.approximate(Computable.PATIENCE));
                sharedDigits = Math.max(sharedDigits, (value.exponent() - gap.exponent()) * 3 / 10);
            }
            List<Real> terms = added(itsRows);
            sums.put(size, terms);
            append(itsRows.get(0), key, terms.size() == 1 ? terms.get(0).doubleValue() : Double.NaN);
        });
    }

    private List<Real> added(List<Integer> itsRows) {
        Rational fractions = Rational.ZERO;
        List<Real> terms = new ArrayList<>();
        for (int row : itsRows) {
            Real weight = table.weights().get(row);
            if (weight instanceof Rational fraction) {
                fractions = fractions.add(fraction);
            } else {
                terms.add(weight);
            }
        }
        terms.add(fractions);
        return terms;
    }

    private Real nodeIn(int row) {
        return unit.toEigenvalue(table.nodes().get(row));
    }

    /** The number of distinct points of positive weight. */
    int size() {
        return size;
    }

    /** The digits that the closest two nodes have in common, if doubles cannot tell them apart. */
    int sharedDigits() {
        return sharedDigits;
    }

    /** The mean of the measure, roughly, if that is far from 0. */
    Optional<Rational> farCentre() {
        double mass = sum(point -> 1);
        double mean = sum(point -> nearestNodes[point]) / mass;
        double variance = sum(point -> Math.pow(nearestNodes[point] / mean - 1, 2)) / mass;
        return FAR * FAR * variance < 1 && Double.isFinite(mean) ? Optional.of(Rational.of(mean)) : Optional.empty();
    }

    private double sum(IntToDoubleFunction term) {
        return IntStream.range(0, size)
                .filter(point -> Double.isFinite(nearestWeights[point]))
                .mapToDouble(point -> nearestWeights[point] * term.applyAsDouble(point))
                .sum();
    }

    Real node(int point) {
        return nodeIn(rows[point]);
    }

    <S> List<Scaled<S>> nodes(RuleContext<S> context) {
        return context.column(size, nearestNodes, point -> context.numbers().from(node(point)));
    }

    <S> List<Scaled<S>> weights(RuleContext<S> context) {
        return context.column(
                size,
                nearestWeights,
                point -> sums.containsKey(point)
                        ? context.wide().sum(Lists.map(sums.get(point), context.numbers()::from))
                        : context.numbers().from(table.weights().get(rows[point])));
    }
}
