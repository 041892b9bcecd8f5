package org.wendroff.internal.tolerance;

import java.util.List;
import java.util.stream.IntStream;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.problem.Problems;
import org.wendroff.problem.Problem;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** Values on the line that are their own eigenvalues. */
public sealed class EigenvalueMetric extends ToleranceMetric permits FrequencyMetric {
    public EigenvalueMetric(Problem problem) {
        super(problem, largest(problem.spectrum()));
    }

    private static Rational largest(Spectrum spectrum) {
        Rational largest = RationalField.INSTANCE.max(
                Problems.given(spectrum, 0).approximate(BITS).abs(),
                Problems.given(spectrum, spectrum.size() - 1).approximate(BITS).abs());
        return largest.signum() == 0 ? Rational.ONE : largest;
    }

    @Override
    public Rational slope(Real value) {
        return Rational.ONE;
    }

    /** Ascending values have ascending ends of their reaches, so none overtakes another. */
    @Override
    public final ToleranceMetric withoutOvertaking(Problem problem) {
        return this;
    }

    /** Two steps of the doubles' spacing. */
    @Override
    final int stepExponent(Rational at) {
        return at.signum() == 0 ? Integer.MIN_VALUE / 2 : at.exponent() + 1;
    }

    @Override
    final Rational at(Real value) {
        return value.approximate(BITS);
    }

    @Override
    final Rational shorterWay(Rational direct) {
        return direct;
    }

    @Override
    final Rational wrapped(Rational place) {
        return place;
    }

    @Override
    final Rational lifted(List<Rational> places, int index) {
        return places.get(index);
    }

    @Override
    final int[] gaps(GapAssignment.Pooling pooling, int n, int m) {
        int[] z = pooling.pool(m, 0, n - m - 1);
        return IntStream.range(0, m).map(k -> z[k] + k).toArray();
    }

    @Override
    final int slotAt(int[] slots, int k, int n) {
        return k < 0 ? -1 : k == slots.length ? 2 * n - 1 : slots[k];
    }

    @Override
    final int firstSlot(int[] slots) {
        return 0;
    }

    @Override
    final List<MovablePoint> inOneRow(List<MovablePoint> points) {
        return points;
    }
}
