package org.wendroff.internal.spectral;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.kernel.RowMass;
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
        List<Real> points = spectrum.points();
        return context.parallelism.tabulate("points", points.size(), 16, j -> position(points.get(j)));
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
    public abstract List<T> eigenvaluesNear(List<T> positions);

    /** The squared moduli, summing to 1, of the eigenvector at a position. Even tiny ones have relative accuracy. */
    public final List<Scaled<T>> masses(T eigenvalue) {
        return twisted(eigenvalue, OptionalInt.empty()).masses();
    }

    /** The {@link #masses(List, int) mass} of one eigenvector. Many at once are far quicker. */
    public final Scaled<T> mass(T eigenvalue, int row) {
        return masses(List.of(eigenvalue), row).get(0);
    }

    /**
     * Each eigenvector's mass in one row, freed of the eigenvalue's own error, which the nearest gap magnifies. A second
     * position close by gives the mass's slope, which leads to where the determinant vanishes.
     */
    public final List<Scaled<T>> masses(List<T> eigenvalues, int row) {
        T shift = real.scale(real.epsilon(), 8);
        List<RowMass<T>> here = rowMassesInRange(eigenvalues, List.of(), row);
        List<RowMass<T>> there =
                rowMassesInRange(Lists.map(eigenvalues, x -> real.add(x, shift)), Lists.map(here, RowMass::twist), row);
        return context.parallelism.tabulate("weights", here.size(), 16, j -> {
            if (isSound(here.get(j)) && isSound(there.get(j))) {
                return corrected(here.get(j), there.get(j));
            }
            Twisted<T> first = twisted(eigenvalues.get(j), OptionalInt.empty());
            Twisted<T> second = twisted(real.add(eigenvalues.get(j), shift), OptionalInt.of(first.twist()));
            return corrected(inRow(first, row), inRow(second, row));
        });
    }

    /** The same without the correction, in half the time: enough where only their sizes matter. */
    public final List<Scaled<T>> roughMasses(List<T> eigenvalues, int row) {
        List<RowMass<T>> found = rowMassesInRange(eigenvalues, List.of(), row);
        return context.parallelism.tabulate(
                "weights",
                found.size(),
                16,
                j -> isSound(found.get(j))
                        ? found.get(j).mass()
                        : masses(eigenvalues.get(j)).get(row));
    }

    /** The loops take plain numbers. If a coupling underflows in those, every mass is left to the {@link #twisted} factorisation. */
    private List<RowMass<T>> rowMassesInRange(List<T> positions, List<Integer> twists, int row) {
        return couplings().stream().allMatch(c -> real.signum(c) > 0 && wide.fits(wide.of(c), 0, 16))
                ? rowMasses(positions, twists, row)
                : Collections.nCopies(positions.size(), new RowMass<>(wide.zero(), 0, wide.zero()));
    }

    private boolean isSound(RowMass<T> entry) {
        return wide.isPositive(entry.mass()) && wide.isFinite(entry.determinant());
    }

    private RowMass<T> inRow(Twisted<T> vector, int row) {
        return new RowMass<>(vector.masses().get(row), vector.twist(), wide.of(vector.mismatch()));
    }

    private Scaled<T> corrected(RowMass<T> here, RowMass<T> there) {
        Scaled<T> change = wide.subtract(there.mass(), here.mass());
        Scaled<T> fall = wide.subtract(here.determinant(), there.determinant());
        boolean isLinear = wide.compare(wide.abs(here.determinant()), wide.abs(fall)) < 0
                && wide.compare(wide.multiply(wide.abs(change), wide.from(16)), here.mass()) < 0;
        return isLinear
                ? wide.add(here.mass(), wide.multiply(change, wide.divide(here.determinant(), fall)))
                : here.mass();
    }

    /** Without twists, each is the best one. */
    abstract List<RowMass<T>> rowMasses(List<T> positions, List<Integer> twists, int row);

    /** The γ's or the ρ²'s as the loops get them. */
    abstract List<T> couplings();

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

    /** The characteristic polynomial at each position, times a constant that gives it the sign of (−1)^count. */
    public abstract List<Scaled<T>> determinants(List<T> positions);

    /** The distance from each position of a spectrum to the next. The line has one fewer than the circle. */
    public abstract List<T> gaps(List<T> positions);

    /** The size of the smallest row, below which an eigenvalue has no relative accuracy to offer. */
    abstract T leastScale();

    /** What {@link #countingError} is to a count, for the sign of a determinant. */
    public abstract int signError();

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
