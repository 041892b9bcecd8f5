package org.wendroff.doubles.internal;

import java.util.Arrays;
import java.util.List;
import org.wendroff.internal.kernel.Points;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Scaled;

/**
 * The products of distances for a block of ascending points. The distances to the block's ends bound how far a factor
 * can move an exponent, so exponents are set aside only when the range is used up.
 */
final class ProductBlock {
    private static final int RANGE = 1000;

    private final double[] base;
    private final double[] offset;
    private final double[] product;
    private final long[] exponent;
    private final int size;
    private int spent;

    ProductBlock(Points<Double> points) {
        this.base = DoubleList.toArray(points.base());
        this.offset = DoubleList.toArray(points.offset());
        this.size = base.length;
        this.product = new double[size];
        this.exponent = new long[size];
        Arrays.fill(product, 1);
    }

    List<Scaled<Double>> over(double[] b, double[] o) {
        int next = 0;
        for (int j = 0; j < b.length; ) {
            int bits = j + 4 <= b.length ? 4 * farBits(b, o, j, j + 3) : Integer.MAX_VALUE;
            if (bits <= RANGE) {
                spend(bits);
                multiply(b[j], o[j], b[j + 1], o[j + 1], b[j + 2], o[j + 2], b[j + 3], o[j + 3]);
                j += 4;
            } else {
                while (next < size && distance(next, b[j], o[j]) < 0) {
                    next++;
                }
                multiplyNear(next, b[j], o[j]);
                j++;
            }
        }
        setExponentsAside();
        return Lists.tabulate(size, i -> new Scaled<>(Math.abs(product[i]), exponent[i]));
    }

    private double distance(int i, double b, double o) {
        return (base[i] - b) + (offset[i] - o);
    }

    /** The most bits that a distance to one of these others is from 1, if they all lie on one side of the block. */
    private int farBits(double[] b, double[] o, int first, int last) {
        double least = distance(0, b[last], o[last]);
        double most = distance(size - 1, b[first], o[first]);
        return least > 0 || most < 0 ? Math.max(bits(least), bits(most)) : RANGE;
    }

    private static int bits(double distance) {
        return distance == 0 ? 0 : Math.abs(Math.getExponent(distance)) + 1;
    }

    /** One other, just before point {@code next} or on it. */
    private void multiplyNear(int next, double b, double o) {
        int bits = Math.max(bits(distance(0, b, o)), bits(distance(size - 1, b, o)));
        for (int i = Math.max(0, next - 1); i < Math.min(size, next + 2); i++) {
            bits = Math.max(bits, bits(distance(i, b, o)));
        }
        spend(bits);
        boolean itself = next < size && distance(next, b, o) == 0;
        double kept = itself ? product[next] : 0;
        multiply(b, o);
        if (itself) {
            product[next] = kept;
        }
    }

    private void multiply(double b, double o) {
        for (int i = 0; i < product.length; i++) {
            product[i] *= (base[i] - b) + (offset[i] - o);
        }
    }

    private void multiply(double b0, double o0, double b1, double o1, double b2, double o2, double b3, double o3) {
        for (int i = 0; i < product.length; i++) {
            double b = base[i];
            double o = offset[i];
            product[i] *=
                    (((b - b0) + (o - o0)) * ((b - b1) + (o - o1))) * (((b - b2) + (o - o2)) * ((b - b3) + (o - o3)));
        }
    }

    private void spend(int bits) {
        if (spent + bits > RANGE) {
            setExponentsAside();
        }
        spent += bits;
    }

    private void setExponentsAside() {
        for (int i = 0; i < size; i++) {
            long raw = Double.doubleToRawLongBits(product[i]);
            long power = Math.getExponent(product[i]);
            exponent[i] += power;
            product[i] = Double.longBitsToDouble(raw - (power << 52));
        }
        spent = 0;
    }
}
