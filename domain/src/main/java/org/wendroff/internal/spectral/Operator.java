package org.wendroff.internal.spectral;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.RealArithmetic;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** A Jacobi or CMV matrix whose eigenvalues have positions of moderate size: scaled values, or angles in [−π, π]. */
public abstract sealed class Operator<T> permits JacobiOperator, CmvOperator {
    final RoundedContext<T> context;
    final RealArithmetic<T> real;
    final ExtendedRangeArithmetic<T> wide;
    final int order;

    Operator(RoundedContext<T> context, int order) {
        this.context = context;
        this.real = context.real;
        this.wide = context.wide;
        this.order = order;
    }

    /** The position of a point of a spectrum. */
    public abstract T position(Real point);

    public final List<T> positions(Spectrum spectrum) {
        return Lists.map(spectrum.points(), this::position);
    }

    /** The eigenvalues themselves, ascending; on the circle, radians. */
    public final List<Scaled<T>> values() {
        return Lists.map(eigenvalues(), this::value);
    }

    /** The value or the distance that a position or a difference of positions stands for. */
    public abstract Scaled<T> value(T position);

    /** The positions of the eigenvalues, ascending. On the circle they run from just below 0 to just below 2π. */
    public abstract List<T> eigenvalues();

    /** The eigenvalues that belong to these positions of a spectrum, in the same order and winding. */
    public List<T> eigenvaluesNear(List<T> positions) {
        return eigenvalues();
    }

    /** The squared moduli, summing to 1, of the eigenvector at a position. Even tiny ones have relative accuracy. */
    public final List<Scaled<T>> masses(T eigenvalue) {
        return twisted(eigenvalue, OptionalInt.empty()).masses();
    }

    /**
     * One of the {@link #masses}, freed of the eigenvalue's own error, which the nearest gap magnifies. A second position
     * close by gives the mass's slope, which leads to where the mismatch vanishes.
     */
    public final Scaled<T> mass(T eigenvalue, int row) {
        Twisted<T> here = twisted(eigenvalue, OptionalInt.empty());
        Twisted<T> there = twisted(real.add(eigenvalue, real.scale(real.epsilon(), 8)), OptionalInt.of(here.twist()));
        Scaled<T> mass = here.masses().get(row);
        Scaled<T> change = wide.subtract(there.masses().get(row), mass);
        T fall = real.subtract(here.mismatch(), there.mismatch());
        boolean isLinear = real.compare(real.abs(here.mismatch()), real.abs(fall)) < 0
                && wide.compare(wide.multiply(wide.abs(change), wide.from(16)), mass) < 0;
        return isLinear ? wide.add(mass, wide.multiply(change, wide.of(real.divide(here.mismatch(), fall)))) : mass;
    }

    /**
     * The recurrences from both ends at one position, joined in the row of the twist.
     *
     * @param mismatch how far they disagree there, with a sign; 0 at an eigenvalue
     */
    record Twisted<T>(List<Scaled<T>> masses, int twist, T mismatch) {}

    /** Without a row, the twist is the best one. */
    abstract Twisted<T> twisted(T position, OptionalInt twist);

    /** The number of eigenvalues before each position; on the circle, up to a constant. */
    public abstract int[] counts(List<T> positions);

    /** What {@link #counts} should give just before each point of the matrix's spectrum. */
    public abstract int[] ranks(List<T> positions);

    /** Newton's correction to a position, from the characteristic polynomial; 0 where there is none. */
    abstract T newtonStep(T position);

    /** A bound, in units of ε times the spectrum's scale, on what rounding can shift a count. */
    public abstract int countingError();

    /** The values that are 1 at the twist, and otherwise the products of the ratios on the way out from it. */
    final List<Scaled<T>> outwardFrom(
            int twist, IntFunction<Scaled<T>> towardFirst, IntFunction<Scaled<T>> towardLast) {
        List<Scaled<T>> values = Lists.filled(order, wide.one());
        for (int k = twist - 1; k >= 0; k--) {
            values.set(k, wide.multiply(values.get(k + 1), towardFirst.apply(k)));
        }
        for (int k = twist + 1; k < order; k++) {
            values.set(k, wide.multiply(values.get(k - 1), towardLast.apply(k)));
        }
        return values;
    }

    /** The row where the recurrences from the two ends agree best, which is where the eigenvector is largest. */
    final int twist(IntFunction<T> mismatch) {
        List<T> sizes = Lists.tabulate(order, k -> real.abs(mismatch.apply(k)));
        return IntStream.range(0, order)
                .boxed()
                .min(Comparator.comparing(sizes::get, real::compare))
                .orElseThrow();
    }
}
