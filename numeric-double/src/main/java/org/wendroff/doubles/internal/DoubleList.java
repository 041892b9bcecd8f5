package org.wendroff.doubles.internal;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;

/** A primitive array behind the lists that the ports speak in. */
final class DoubleList extends AbstractList<Double> implements RandomAccess {
    private final double[] values;

    DoubleList(double[] values) {
        this.values = values;
    }

    /** A new array. */
    static double[] toArray(List<Double> list) {
        if (list instanceof DoubleList primitive) {
            return primitive.values.clone();
        }
        double[] array = new double[list.size()];
        Arrays.setAll(array, list::get);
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
}
