package org.wendroff.doubles.internal;

import java.util.Arrays;
import org.wendroff.port.kernel.Points;

/** {@link Points} in primitive arrays. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and its arrays never change.
record PointArrays(double[] base, double[] offset) {
    static PointArrays of(Points<Double> points) {
        return new PointArrays(DoubleList.toArray(points.base()), DoubleList.toArray(points.offset()));
    }

    int size() {
        return base.length;
    }

    PointArrays slice(int from, int to) {
        return new PointArrays(Arrays.copyOfRange(base, from, to), Arrays.copyOfRange(offset, from, to));
    }

    PointArrays select(int[] indices) {
        return new PointArrays(DoubleList.select(base, indices), DoubleList.select(offset, indices));
    }

    /** Point i of these less point j of the others. */
    double minus(int i, PointArrays others, int j) {
        return (base[i] - others.base[j]) + (offset[i] - others.offset[j]);
    }
}
