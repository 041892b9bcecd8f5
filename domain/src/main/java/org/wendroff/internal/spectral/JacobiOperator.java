package org.wendroff.internal.spectral;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Vectors;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.port.kernel.RowMass;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** A Jacobi matrix, scaled by a power of two so that its entries are near 1. */
public final class JacobiOperator<T> extends Operator<T> {
    /** From this order on, counts and determinants in tuned loops are quicker than a backend's own QR iteration. */
    private static final int TUNED_LOOPS_WIN_FROM = 400;

    private final long shift;
    private final JacobiCoefficients<T> matrix;
    private final Supplier<List<Scaled<T>>> offDiagonal;

    public JacobiOperator(RoundedContext<T> context, JacobiCoefficients<Scaled<T>> unscaled) {
        this(context, unscaled, context.wide.zero());
    }

    /** A block may be far smaller than the distances of interest, or even 0, so the scale covers this reach too. */
    public JacobiOperator(RoundedContext<T> context, JacobiCoefficients<Scaled<T>> unscaled, Scaled<T> reach) {
        super(context, unscaled.order());
        List<Scaled<T>> largest = new ArrayList<>(unscaled.beta());
        largest.add(reach);
        if (order > 1) {
            largest.add(wide.sqrt(real, Collections.max(unscaled.gamma(), Comparator.comparingLong(wide::exponent))));
        }
        this.shift = wide.shiftOf(largest);
        this.matrix = new JacobiCoefficients<>(
                Lists.map(unscaled.beta(), beta -> wide.narrow(beta, shift)),
                Lists.map(unscaled.gamma(), gamma -> wide.narrow(gamma, 2 * shift)));
        this.offDiagonal = new Lazy<>(() ->
                Lists.map(context.roots(unscaled.gamma()), b -> wide.of(b.mantissa(), b.exponent() - shift)));
    }

    @Override
    public T position(Real point) {
        return wide.narrow(context.from(point), shift);
    }

    @Override
    public Scaled<T> value(T position) {
        return wide.of(position, shift);
    }

    @Override
    public List<T> eigenvalues() {
        return eigenvaluesNear(List.of());
    }

    @Override
    public List<T> eigenvaluesNear(List<T> positions) {
        return context.ownLinearAlgebra()
                .filter(own -> order < TUNED_LOOPS_WIN_FROM || !context.hasTunedLoops())
                .map(own -> own.eigenvalues(matrix.beta(), offDiagonal()))
                .orElseGet(() -> bracketedEigenvalues(positions));
    }

    /** An uneven interval keeps the first cuts off the eigenvalue 0 of a symmetric spectrum. */
    List<T> bracketedEigenvalues(List<T> guesses) {
        T radius = radius();
        return order == 1
                ? matrix.beta()
                : Bisection.eigenvalues(
                        this,
                        real.multiply(radius, context.from(-1.0625)),
                        real.multiply(radius, context.from(1.125)),
                        guesses);
    }

    /** The unit eigenvectors, in the order of the eigenvalues. */
    public List<List<T>> eigenvectors() {
        return PlainLinearAlgebra.of(context).eigenvectors(matrix.beta(), offDiagonal());
    }

    private List<T> offDiagonal() {
        return Lists.map(offDiagonal.get(), wide::narrow);
    }

    /** A bound on the eigenvalues' magnitude, by Gershgorin's discs. */
    private T radius() {
        T diagonal = matrix.beta().stream().map(real::abs).reduce(real.zero(), real::max);
        return real.add(diagonal, real.scale(offDiagonal().stream().reduce(real.zero(), real::max), 1));
    }

    @Override
    public int[] counts(List<T> positions) {
        return context.kernels.sturmCounts(matrix, positions);
    }

    @Override
    public int[] ranks(List<T> positions) {
        return IntStream.range(0, order).toArray();
    }

    @Override
    public int countingError() {
        return 8;
    }

    /**
     * With u = ε/2, a step's roundings amount to changing β − x by 3u of itself and γ by 2u. Both β and x are within the
     * scale, and so is √γ, so the matrix moves by at most 6u + 2u. Rounding the point and its probe adds 2u: 5ε in all.
     */
    @Override
    public int signError() {
        return countingError();
    }

    @Override
    public List<Scaled<T>> determinants(List<T> positions) {
        return context.kernels.lineDeterminants(matrix, positions);
    }

    @Override
    public List<T> gaps(List<T> positions) {
        return Lists.zip(positions.subList(1, order), positions, real::subtract);
    }

    @Override
    T leastScale() {
        List<T> b = offDiagonal();
        return real.scale(
                Collections.min(
                        Lists.tabulate(
                                order,
                                k -> real.max(
                                        real.abs(matrix.beta().get(k)),
                                        order == 1
                                                ? real.zero()
                                                : real.max(b.get(Math.max(0, k - 1)), b.get(Math.min(k, order - 2))))),
                        real::compare),
                -1);
    }

    @Override
    List<RowMass<T>> rowMasses(List<T> positions, List<Integer> twists, int row) {
        return context.kernels.lineMasses(matrix, positions, twists, row);
    }

    @Override
    List<T> couplings() {
        return matrix.gamma();
    }

    @Override
    Twisted<T> twisted(T position, OptionalInt row) {
        Eigenvector<T> vector = eigenvector(position, row);
        return new Twisted<>(
                wide.normalised(Lists.map(vector.entries(), q -> wide.multiply(q, q))),
                vector.twist(),
                vector.mismatch());
    }

    /** The unit eigenvectors of eigenvalues that are known to full accuracy, in O(n) time each. */
    public List<List<T>> eigenvectorsAt(List<T> positions) {
        var vectors = new Vectors<>(real);
        return context.parallelism.tabulate(
                "eigenvectors",
                positions.size(),
                order,
                j -> vectors.unit(wide.narrowTogether(
                        eigenvector(positions.get(j), OptionalInt.empty()).entries())));
    }

    private record Eigenvector<T>(List<Scaled<T>> entries, int twist, T mismatch) {}

    /** Fernando's twisted factorisation: the pivots from each end give the ratios of neighbouring entries. */
    private Eigenvector<T> eigenvector(T eigenvalue, OptionalInt row) {
        List<T> shifted = Lists.map(matrix.beta(), beta -> real.subtract(eigenvalue, beta));
        List<T> down = pivots(shifted, matrix.gamma());
        List<T> up = Lists.reversed(pivots(Lists.reversed(shifted), Lists.reversed(matrix.gamma())));
        List<Scaled<T>> b = offDiagonal.get();
        IntFunction<T> mismatch = k -> real.subtract(real.add(down.get(k), up.get(k)), shifted.get(k));
        int twist = row.orElseGet(() -> twist(mismatch));
        return new Eigenvector<>(
                outwardFrom(
                        twist,
                        k -> wide.divide(b.get(k), wide.of(down.get(k))),
                        k -> wide.divide(b.get(k - 1), wide.of(up.get(k)))),
                twist,
                mismatch.apply(twist));
    }

    private List<T> pivots(List<T> shifted, List<T> gamma) {
        List<T> pivots = new ArrayList<>();
        for (int k = 0; k < order; k++) {
            T pivot = k == 0
                    ? shifted.get(0)
                    : real.subtract(shifted.get(k), real.divide(gamma.get(k - 1), pivots.get(k - 1)));
            pivots.add(real.isZero(pivot) ? real.multiply(context.tiny(), order == 1 ? real.one() : radius()) : pivot);
        }
        return pivots;
    }
}
