package org.wendroff.internal.precision;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.result.Values;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** Values with wide exponents, behind the list that the API shows. */
public final class ComputedValues<T> extends AbstractList<T> implements Values<T>, RandomAccess {
    private final ExtendedRangeArithmetic<T> wide;
    private final List<Scaled<T>> values;

    public ComputedValues(ExtendedRangeArithmetic<T> wide, List<Scaled<T>> values) {
        this.wide = wide;
        this.values = values;
    }

    /** The values with their exponents. */
    public List<Scaled<T>> scaled() {
        return values;
    }

    @Override
    public int size() {
        return values.size();
    }

    @Override
    public T get(int index) {
        if (!isInRange(index)) {
            throw outOfRange(index);
        }
        return StandInBackend.ordinary(wide.narrow(values.get(index)));
    }

    @Override
    public String text(int index) {
        return wide.format(values.get(index));
    }

    @Override
    public boolean isInRange(int index) {
        return wide.fits(values.get(index), 0, 0);
    }

    @Override
    public Rational exact(int index) {
        return wide.toRational(values.get(index));
    }

    @Override
    public Rational approximate(int index, int bits) {
        return wide.approximate(values.get(index), bits);
    }

    @Override
    public double[] toDoubles() {
        double[] doubles = new double[size()];
        for (int i = 0; i < doubles.length; i++) {
            doubles[i] = wide.toDouble(values.get(i));
            boolean normal = Math.abs(doubles[i]) >= Double.MIN_NORMAL && Double.isFinite(doubles[i]);
            if (!normal && !wide.isZero(values.get(i))) {
                throw outOfRange(i);
            }
        }
        return doubles;
    }

    private ArithmeticException outOfRange(int index) {
        return new ArithmeticException(
                "value " + index + " is " + text(index) + ", beyond the range of its type; text() and exact() give it");
    }

    @Override
    public String toString() {
        return Lists.tabulate(size(), this::text).toString();
    }
}
