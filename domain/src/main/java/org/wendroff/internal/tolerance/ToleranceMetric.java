package org.wendroff.internal.tolerance;

import java.util.List;
import java.util.Optional;
import org.wendroff.internal.problem.Problems;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** A problem's values as rationals in their own unit, where tolerances and moves are measured. */
public abstract sealed class ToleranceMetric permits EigenvalueMetric, AngleMetric {
    /** The bits to which an irrational value is taken: far more than any tolerance in use resolves. */
    static final int BITS = 400;

    private static final int DOUBLE_BITS = 52;

    final Tolerance tolerance;

    /** max|x| on the line, and one radian on the circle. */
    public final Rational scale;

    /** What an eigensolver in doubles leaves. */
    final Rational rounding;

    final boolean hasRigidMode;

    ToleranceMetric(Problem problem, Rational scale) {
        this.tolerance = problem.tolerance();
        this.scale = scale;
        this.hasRigidMode = Problems.hasRigidMode(problem);
        this.rounding = rounding(problem.spectrum().size(), scale);
    }

    /** What an eigensolver in doubles leaves in n values of this scale. */
    public static Rational rounding(int n, Rational scale) {
        return scale.multiply(Rational.of(4L * Math.max(n, 16))).scale(-DOUBLE_BITS);
    }

    /** How far a value may move. */
    public final Rational reach(Real value) {
        if (isRigidMode(value)) {
            return Rational.ZERO;
        }
        Rational size = value.approximate(64).abs();
        return switch (tolerance.kind()) {
            case NONE, ABSOLUTE -> tolerance.amount();
            case RELATIVE -> tolerance.amount().multiply(size);
            case AUTO -> roundingAt(size);
        };
    }

    /** Whether this is the 0 of a free chain, which may not move. */
    public final boolean isRigidMode(Real value) {
        return hasRigidMode && value.signum() == 0;
    }

    Rational roundingAt(Rational size) {
        return rounding;
    }

    /** The length of a move. */
    public final Rational distance(Real from, Real to) {
        return from.equals(to)
                ? Rational.ZERO
                : shorterWay(at(from).subtract(at(to)).abs());
    }

    /** Whether a value may move there. */
    public final boolean isWithinReach(Real from, Real to) {
        return from.equals(to) || distance(from, to).compareTo(reach(from)) <= 0;
    }

    /** The least that an eigenvalue moves for each unit that its value moves, within {@link #linearReach}. */
    public abstract Rational slope(Real value);

    /** The part of the reach over which {@link #slope} holds. */
    public Rational linearReach(Real value) {
        return reach(value);
    }

    /** The most that a value's eigenvalue can move within its reach. */
    public Rational largestShift(Real value) {
        return reach(value).multiply(slope(value));
    }

    /** A metric at least as generous, under which a repair that fails proves that there is none. */
    public abstract ToleranceMetric withoutOvertaking(Problem problem);

    /** A distance that parts two values here in doubles. */
    final Rational step(Rational at) {
        return Rational.ONE.scale(Math.max(stepExponent(at) - DOUBLE_BITS, scale.exponent() - 99));
    }

    abstract int stepExponent(Rational at);

    /** Where a value lies. */
    abstract Rational at(Real value);

    abstract Rational shorterWay(Rational direct);

    /** The value that stands for a place. */
    abstract Rational wrapped(Rational place);

    /** The place of value number {@code index} of an ascending list, which on the circle goes on in both directions. */
    abstract Rational lifted(List<Rational> places, int index);

    /** By how many places one of two alternating lists may lag: on the circle, a value may have crossed the cut. */
    int longestLag() {
        return 0;
    }

    /** The gap of each of m leading points among n nodes. */
    abstract int[] gaps(GapAssignment.Pooling pooling, int n, int m);

    /** The slot of leading point k for −1 ≤ k ≤ m, where those beyond the ends stand for what bounds the outer bands. */
    abstract int slotAt(int[] slots, int k, int n);

    /** The slot at which the order of the points begins. */
    abstract int firstSlot(int[] slots);

    /** The points as one ascending row, whose two ends do not hinder each other. */
    abstract List<MovablePoint> inOneRow(List<MovablePoint> points);

    /** The lowest place that any of these points may take. */
    Optional<Rational> floor(List<MovablePoint> points) {
        return Optional.empty();
    }
}
