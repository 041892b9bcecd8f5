package org.wendroff.doubles.internal;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.ToDoubleFunction;

/** A primitive array behind the lists that the ports speak in. */
final class DoubleList extends AbstractList<Double> implements RandomAccess {
    private final double[] values;

    DoubleList(double[] values) {
        this.values = values;
    }

    /** A new array. */
    static double[] toArray(List<Double> list) {
        return list instanceof DoubleList primitive ? primitive.values.clone() : toArray(list, Double::doubleValue);
    }

    /** A new array of one part of each entry. */
    static <E> double[] toArray(List<E> list, ToDoubleFunction<E> part) {
        double[] array = new double[list.size()];
        Arrays.setAll(array, i -> part.applyAsDouble(list.get(i)));
        return array;
    }

    @Override
    public Double get(int index) {
        return values[index];
    }

    @Override
    public int size() {
        return values.length;
    }

    static double[] reversed(double[] values) {
        double[] reversed = new double[values.length];
        Arrays.setAll(reversed, k -> values[values.length - 1 - k]);
        return reversed;
    }

    static double[] select(double[] values, int[] indices) {
        double[] selected = new double[indices.length];
        Arrays.setAll(selected, i -> values[indices[i]]);
        return selected;
    }
}
