package org.wendroff.doubles.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wendroff.value.Scaled;

/**
 * The products of distances for a block of ascending points. The distances to the block's ends bound how far a factor
 * can move an exponent, so exponents are set aside only when the range is used up.
 */
final class ProductBlock {
    private static final int RANGE = 1000;
    private static final int RUN = 32;

    private final double[] base;
    private final double[] offset;
    private final double[] product;
    private final long[] exponent;
    private final int size;
    private int spent;

    ProductBlock(PointArrays points) {
        this.base = points.base();
        this.offset = points.offset();
        this.size = base.length;
        this.product = new double[size];
        this.exponent = new long[size];
        Arrays.fill(product, 1);
    }

    /** Ascending points. Those that are known to have no offsets cost an addition less. */
    record Others(PointArrays points, boolean haveOffsets) {
        static List<Others> of(PointArrays points) {
            return List.of(among(points, false), among(points, true));
        }

        private static Others among(PointArrays points, boolean haveOffsets) {
            int[] chosen = new int[points.size()];
            int count = 0;
            for (int j = 0; j < chosen.length; j++) {
                if ((points.offset()[j] != 0) == haveOffsets) {
                    chosen[count++] = j;
                }
            }
            return new Others(points.select(Arrays.copyOf(chosen, count)), haveOffsets);
        }
    }

    List<Scaled<Double>> over(List<Others> all) {
        all.forEach(this::multiply);
        setExponentsAside();
        List<Scaled<Double>> products = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            products.add(new Scaled<>(Math.abs(product[i]), exponent[i]));
        }
        return products;
    }

    private void multiply(Others others) {
        double[] b = others.points().base();
        double[] o = others.points().offset();
        int next = 0;
        for (int j = 0; j < b.length; ) {
            int run = Math.min(RUN, b.length - j) & -4;
            while (run > 0 && run * farBits(b, o, j, j + run - 1) > RANGE) {
                run = (run / 2) & -4;
            }
            if (run > 0) {
                spend(run * farBits(b, o, j, j + run - 1));
                if (others.haveOffsets()) {
                    multiplyFar(b, o, j, j + run);
                } else {
                    multiplyFar(b, j, j + run);
                }
                j += run;
            } else {
                while (next < size && distance(next, b[j], o[j]) < 0) {
                    next++;
                }
                multiplyNear(next, b[j], o[j]);
                j++;
            }
        }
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
            product[i] *= (base[i] - b) - (o - offset[i]);
        }
    }

    /** Two others a pass. HotSpot fails to vectorise a sum or a product of two like terms, hence the chain and the signs. */
    private void multiplyFar(double[] b, double[] o, int from, int to) {
        for (int j = from; j < to; j += 2) {
            double b0 = b[j];
            double o0 = o[j];
            double b1 = b[j + 1];
            double o1 = o[j + 1];
            for (int i = 0; i < product.length; i++) {
                double at = base[i];
                double beside = offset[i];
                product[i] = product[i] * ((at - b0) - (o0 - beside)) * ((at - b1) - (o1 - beside));
            }
        }
    }

    private void multiplyFar(double[] b, int from, int to) {
        for (int j = from; j < to; j += 4) {
            double b0 = b[j];
            double b1 = b[j + 1];
            double b2 = b[j + 2];
            double b3 = b[j + 3];
            for (int i = 0; i < product.length; i++) {
                double at = base[i];
                double beside = offset[i];
                product[i] =
                        product[i] * (at - b0 + beside) * (at - b1 + beside) * (at - b2 + beside) * (at - b3 + beside);
            }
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
