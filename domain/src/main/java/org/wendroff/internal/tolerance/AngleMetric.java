package org.wendroff.internal.tolerance;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.problem.Problems;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Unit;

/** Angles in radians, degrees or turns. */
public final class AngleMetric extends ToleranceMetric {
    private static final Rational TURN = Real.piTimes(Rational.of(2)).approximate(BITS);

    private final Unit unit;
    private final Rational period;

    public AngleMetric(Problem problem) {
        super(problem, Rational.of(period(problem).doubleValue() / (2 * Math.PI)));
        this.unit = problem.spectrum().unit();
        this.period = period(problem);
    }

    private static Rational period(Problem problem) {
        Unit unit = problem.spectrum().unit();
        return unit == Unit.RADIANS ? TURN : Rational.of(unit == Unit.DEGREES ? 360 : 1);
    }

    @Override
    public Rational slope(Real value) {
        return Rational.ONE.divide(scale);
    }

    /** Under a percentage one angle can overtake another, so each gets the longest reach of any. */
    @Override
    public ToleranceMetric withoutOvertaking(Problem problem) {
        if (tolerance.kind() != Tolerance.Kind.RELATIVE) {
            return this;
        }
        Rational longest = Collections.max(
                Lists.flatten(Lists.map(Problems.spectra(problem), each -> Lists.map(each.given(), this::reach))));
        return new AngleMetric(problem.withTolerance(new Tolerance(Tolerance.Kind.ABSOLUTE, longest)));
    }

    /** Sixteen ε of a radian. */
    @Override
    int stepExponent(Rational at) {
        return scale.exponent() + 4;
    }

    @Override
    Rational at(Real value) {
        return unit == Unit.RADIANS ? unit.toEigenvalue(value).approximate(BITS) : wrapped(value.approximate(BITS));
    }

    @Override
    Rational shorterWay(Rational direct) {
        return RationalField.min(direct, period.subtract(direct).abs());
    }

    /** The place within the first turn. In radians it must lose the same approximate turns that it was given. */
    @Override
    Rational wrapped(Rational place) {
        Rational turns = place.divide(period);
        return period.multiply(Rational.of(turns.numerator().mod(turns.denominator()), turns.denominator()));
    }

    @Override
    Rational lifted(List<Rational> places, int index) {
        int turns = Math.floorDiv(index, places.size());
        Rational place = places.get(Math.floorMod(index, places.size()));
        return turns == 0 ? place : place.add(period.multiply(Rational.of(turns)));
    }

    @Override
    int longestLag() {
        return 1;
    }

    /** The points go round three times, so that those of the middle round have their true neighbours. */
    @Override
    int[] gaps(GapAssignment.Pooling pooling, int n, int m) {
        int[] z = pooling.pool(3 * m, Integer.MIN_VALUE, Integer.MAX_VALUE);
        return IntStream.range(0, m)
                .map(k -> Math.min(z[m + k], z[m] + n - m) + m + k - n)
                .toArray();
    }

    @Override
    int slotAt(int[] slots, int k, int n) {
        return slots[Math.floorMod(k, slots.length)] + 2 * n * Math.floorDiv(k, slots.length);
    }

    @Override
    int firstSlot(int[] slots) {
        return slots.length == 0 ? 0 : slots[0];
    }

    /** The circle is cut at its widest gap. */
    @Override
    List<MovablePoint> inOneRow(List<MovablePoint> points) {
        List<MovablePoint> twice = Lists.concat(points, Lists.map(points, point -> point.shifted(period)));
        List<Rational> widths =
                Lists.tabulate(points.size(), i -> twice.get(i + 1).target.subtract(twice.get(i).target));
        int cut = widths.indexOf(Collections.max(widths)) + 1;
        return twice.subList(cut, cut + points.size());
    }
}
