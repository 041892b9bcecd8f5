package org.wendroff.doubles.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.wendroff.value.Scaled;

/**
 * The solutions of a recurrence at a block of points, from one end of a matrix. Each is a pair (x, y) times a power of
 * two. Rows are counted from that end, and step k leads from row k to row k + 1.
 */
abstract class Shots {
    final double[] x;
    final double[] y;
    final long[] exponent;
    final double[] couplings;

    /** With its coupling's exponent, this bounds the bits by which a step stretches or shrinks a pair. */
    private final int strain;

    Shots(int lanes, double[] couplings, int strain) {
        this.x = new double[lanes];
        this.y = new double[lanes];
        this.exponent = new long[lanes];
        this.couplings = couplings;
        this.strain = strain;
    }

    /** The solutions from either end, at the points with these indices. */
    interface Source {
        Shots at(int[] points, boolean down);
    }

    abstract void step(int k);

    /** Writes the squared entry of each solution, times the couplings that it has crossed. */
    abstract void sizes(double[] sizes);

    /** The Wronskian of a lane's pair (x, y) in a row with the pair (upX, upY) from the other end. */
    abstract double wronskian(int lane, int row, double x, double y, double upX, double upY);

    void advance(int from, int to) {
        for (int k = from; k < to; k++) {
            step(k);
        }
    }

    /** The row up to which the pairs stay within so many bits of their size in this one; at least the next. */
    final int reach(int row, int bits) {
        int end = row;
        for (int spent = 0; end < couplings.length; end++) {
            spent += strain + Math.abs(Math.getExponent(couplings[end]));
            if (spent > bits && end > row) {
                break;
            }
        }
        return end;
    }

    /** Brings each pair near 1 by a power of two, which rounds nothing. */
    final void rescale() {
        for (int i = 0; i < x.length; i++) {
            int power = Math.getExponent(Math.abs(x[i]) + Math.abs(y[i]));
            double factor = Exponents.powerOfTwo(-power);
            x[i] *= factor;
            y[i] *= factor;
            exponent[i] += power;
        }
    }

    /**
     * Runs to the last row, and joins the solutions there to the start of those from the other end. A pair stays above
     * 2^−800, so an underflow in it is far less than a rounding error.
     */
    final List<Scaled<Double>> determinants(Shots up) {
        for (int row = 0; row < couplings.length; ) {
            int end = reach(row, 800);
            advance(row, end);
            rescale();
            row = end;
        }
        return IntStream.range(0, x.length)
                .mapToObj(i ->
                        Exponents.scaled(wronskian(i, couplings.length, x[i], y[i], up.x[i], up.y[i]), exponent[i]))
                .toList();
    }
}
