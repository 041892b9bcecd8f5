package org.wendroff.doubles.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.wendroff.port.kernel.RowMass;
import org.wendroff.value.Scaled;

/** The solutions from one end of a matrix at a block of points, each followed as far as its twist. */
final class MassBlock {
    /** A size is a square, and must stay in range. */
    private static final int BITS = 400;

    private final Shots shots;
    private final double[] sizes;

    /** The sizes in the rows before this one, each times the couplings between there and here. */
    private final double[] sum;

    /** The sizes in the row whose mass is wanted, and the product of the couplings since. */
    private final List<Scaled<Double>> inRow = new ArrayList<>();

    private double crossed = 1;
    private long crossedExponent;

    /**
     * A solution at its twist. Squared entries are taken over the one there.
     *
     * @param before their sum in the earlier rows
     * @param inRow the one in the row whose mass is wanted, if the solution has come through it
     */
    private record Arrival(double x, double y, long exponent, double before, Scaled<Double> inRow) {}

    private MassBlock(Shots shots) {
        this.shots = shots;
        this.sizes = new double[shots.x.length];
        this.sum = new double[shots.x.length];
    }

    /** The masses in a row, for points whose twists ascend. */
    static List<RowMass<Double>> masses(Shots.Source source, int[] points, int[] twists, int row) {
        Shots down = source.at(points, true);
        int last = down.couplings.length;
        int top = points.length - 1;
        List<Arrival> above = new MassBlock(down).arrivals(i -> twists[i], row);
        List<Arrival> below = new MassBlock(source.at(
                        IntStream.rangeClosed(0, top).map(i -> points[top - i]).toArray(), false))
                .arrivals(i -> last - twists[top - i], last - row);
        return IntStream.rangeClosed(0, top)
                .mapToObj(i -> {
                    Arrival a = above.get(i);
                    Arrival b = below.get(top - i);
                    Scaled<Double> square = row <= twists[i] ? a.inRow : b.inRow;
                    return new RowMass<>(
                            Exponents.scaled(square.mantissa() / (1 + a.before + b.before), square.exponent()),
                            twists[i],
                            Exponents.scaled(
                                    down.wronskian(i, twists[i], a.x, a.y, b.x, b.y), a.exponent + b.exponent));
                })
                .toList();
    }

    private List<Arrival> arrivals(IntUnaryOperator twist, int wanted) {
        List<Arrival> arrivals = new ArrayList<>();
        for (int row = 0, end = 0; ; row++) {
            if (row == end) {
                rescale();
                end = shots.reach(row, BITS);
            }
            shots.sizes(sizes);
            for (int i = 0; row == wanted && i < sizes.length; i++) {
                inRow.add(Exponents.scaled(sizes[i] < Double.MIN_NORMAL ? 0 : sizes[i], 2 * shots.exponent[i]));
            }
            while (twist.applyAsInt(arrivals.size()) == row) {
                arrivals.add(arrival(arrivals.size()));
                if (arrivals.size() == sizes.length) {
                    return arrivals;
                }
            }
            cross(row, row >= wanted);
        }
    }

    private Arrival arrival(int i) {
        Scaled<Double> square = inRow.isEmpty() ? new Scaled<>(0.0, 0) : inRow.get(i);
        Scaled<Double> pair = Exponents.scaled(Math.abs(shots.x[i]) + Math.abs(shots.y[i]), 0);
        double factor = Exponents.powerOfTwo(-pair.exponent());
        return new Arrival(
                shots.x[i] * factor,
                shots.y[i] * factor,
                shots.exponent[i] + pair.exponent(),
                sum[i] / sizes[i],
                Exponents.scaled(
                        square.mantissa() * crossed / sizes[i],
                        square.exponent() + crossedExponent - 2 * shots.exponent[i]));
    }

    private void cross(int row, boolean isPastWanted) {
        double coupling = shots.couplings[row];
        accumulate(coupling);
        shots.step(row);
        if (isPastWanted) {
            int power = Math.getExponent(crossed * coupling);
            crossed = crossed * coupling * Exponents.powerOfTwo(-power);
            crossedExponent += power;
        }
    }

    private void accumulate(double coupling) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] = coupling * (sum[i] + sizes[i]);
        }
    }

    private void rescale() {
        long[] before = shots.exponent.clone();
        shots.rescale();
        for (int i = 0; i < sum.length; i++) {
            double factor = Exponents.powerOfTwo(before[i] - shots.exponent[i]);
            sum[i] = sum[i] * factor * factor;
        }
    }
}
