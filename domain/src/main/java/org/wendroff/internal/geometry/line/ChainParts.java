package org.wendroff.internal.geometry.line;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.problem.ChainLayout;
import org.wendroff.problem.Ends;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/**
 * The masses and springs of a Jacobi matrix. With K_i before mass i, β_{i−1} = (K_i + K_{i+1}) / M_i and
 * γ_i = K_{i+1}² / (M_i M_{i+1}). So at a free end K_i / M_i or K_{i+1} / M_i are the matrix's pivots from that end.
 *
 * @param stiffness K_1 … K_{n+1}, with 0 at a free end
 */
record ChainParts<T>(List<Scaled<T>> masses, List<Scaled<T>> stiffness, Ends ends) {
    /** The problem's layout, with nothing left open. */
    static Optional<ChainLayout> layout(Problem.Line problem) {
        return problem.chain().map(given -> new ChainLayout(given.ends(), problem.totalMass(), problem.endRatio()));
    }

    /** The refusal of an eigenvalue that is lost in rounding, with which go the lowest frequency and the spring at the wall. */
    static <T> PrecisionException lostInRounding(NumericContext<T> context, Scaled<T> least, Scaled<T> largest) {
        long lostBits = context.wide.isZero(least) ? 0 : context.wide.exponent(largest) - context.wide.exponent(least);
        return tooNearZero(context, (long) (lostBits * Math.log10(2)));
    }

    private static PrecisionException tooNearZero(NumericContext<?> context, long lostDigits) {
        return context.shortfall(
                "the least eigenvalue is too near 0 for frequencies or a chain at this precision", lostDigits);
    }

    /** The one chain of a complete layout that has this matrix. */
    static <T> ChainParts<T> of(NumericContext<T> context, JacobiRecurrence<T> matrix, ChainLayout layout) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        ChainParts<T> parts = switch (layout.ends()) {
            case FIXED_FREE -> freeAtTheEnd(context, matrix);
            case FREE_FIXED -> freeAtTheEnd(context, matrix.mirrored()).mirrored();
            case FREE_FREE -> unsupported(context, matrix);
            case FIXED_FIXED -> betweenWalls(context, matrix, layout.endRatio().orElseThrow());
        };
        Scaled<T> factor = wide.divide(wide.from(layout.totalMass().orElseThrow()), wide.sum(parts.masses));
        return new ChainParts<>(
                Lists.map(parts.masses, mass -> wide.multiply(mass, factor)),
                Lists.map(parts.stiffness, spring -> wide.multiply(spring, factor)),
                layout.ends());
    }

    /** The chain that a user's Jacobi matrix stands for. Rounded entries cannot show that a matrix is singular, as a free chain's is. */
    static <T> Model.ChainWithEnds ofReference(RoundedContext<T> context, Model reference, ChainLayout layout) {
        JacobiRecurrence<T> matrix = JacobiRecurrence.of(context, JacobiRecurrence.entriesOf(reference));
        matrix.split(context).ifPresent(split -> {
            throw new InvalidInputException("the reference " + split + ", so it is no chain");
        });
        if (layout.ends() == Ends.FREE_FREE) {
            throw new InvalidInputException("the reference of a free-free chain must be a chain, not a matrix");
        }
        try {
            ChainParts<T> parts = of(context, matrix, layout);
            return new Model.ChainWithEnds(
                    Lists.map(parts.masses, context::toLiteral),
                    Lists.map(parts.springs(), context::toLiteral),
                    layout.ends());
        } catch (PrecisionException e) {
            throw new InvalidInputException("the reference is not positive definite, so it is no chain");
        }
    }

    /** The springs that exist, from end to end. */
    List<Scaled<T>> springs() {
        return existing(stiffness);
    }

    /** Of values for K_1 … K_{n+1}, those of the springs that exist. */
    <V> List<V> existing(List<V> all) {
        return all.subList(ends.isFirstFixed() ? 0 : 1, all.size() - (ends.isLastFixed() ? 0 : 1));
    }

    private ChainParts<T> mirrored() {
        return new ChainParts<>(
                Lists.reversed(masses), Lists.reversed(stiffness), Ends.of(ends.isLastFixed(), ends.isFirstFixed()));
    }

    /** The pivots from the first row on, up to the first that is not positive. */
    private static <T> List<Scaled<T>> pivots(NumericContext<T> context, JacobiRecurrence<T> matrix) {
        List<Scaled<T>> pivots = new ArrayList<>(matrix.beta().subList(0, 1));
        for (int i = 1; i < matrix.order() && !context.hasLostSign(pivots.get(i - 1)); i++) {
            pivots.add(context.wide.subtract(
                    matrix.beta().get(i), context.wide.divide(matrix.gamma().get(i - 1), pivots.get(i - 1))));
        }
        return pivots;
    }

    private static <T> List<Scaled<T>> positivePivots(NumericContext<T> context, JacobiRecurrence<T> matrix) {
        List<Scaled<T>> pivots = pivots(context, matrix);
        if (context.hasLostSign(Lists.last(pivots))) {
            throw tooNearZero(context, 0);
        }
        return pivots;
    }

    private static <T> ChainParts<T> freeAtTheEnd(NumericContext<T> context, JacobiRecurrence<T> matrix) {
        return ofRates(context, matrix, Lists.reversed(positivePivots(context, matrix.mirrored())), Ends.FIXED_FREE);
    }

    /** The chain with a free last mass and these p_i = K_i / M_i. Then M_{i+1} / M_i = γ_i / p_{i+1}². */
    private static <T> ChainParts<T> ofRates(
            NumericContext<T> context, JacobiRecurrence<T> matrix, List<Scaled<T>> rates, Ends ends) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        List<Scaled<T>> masses = Lists.filled(rates.size(), wide.one());
        for (int i = rates.size() - 1; i > 0; i--) {
            masses.set(
                    i - 1,
                    wide.divide(
                            wide.multiply(masses.get(i), rates.get(i)),
                            wide.divide(matrix.gamma().get(i - 1), rates.get(i))));
        }
        return new ChainParts<>(
                masses, Lists.concat(Lists.zip(masses, rates, wide::multiply), List.of(wide.zero())), ends);
    }

    /** The pivots from the two ends meet in the row where they agree best, which is that of the heaviest mass. */
    private static <T> ChainParts<T> unsupported(NumericContext<T> context, JacobiRecurrence<T> matrix) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        int n = matrix.order();
        List<Scaled<T>> down = pivots(context, matrix);
        List<Scaled<T>> up = pivots(context, matrix.mirrored());
        IntFunction<Scaled<T>> mismatch = row -> wide.subtract(
                wide.add(down.get(row), up.get(n - 1 - row)), matrix.beta().get(row));
        int twist = IntStream.range(n - up.size(), down.size())
                .boxed()
                .min(Comparator.comparing(
                        row -> mismatch.apply(row),
                        (a, b) -> wide.isZero(wide.subtract(a, b)) ? 0 : wide.compare(wide.abs(a), wide.abs(b))))
                .orElseThrow(() -> tooNearZero(context, 0));
        List<Scaled<T>> rates = Lists.tabulate(
                n,
                i -> i == 0
                        ? wide.zero()
                        : i <= twist ? wide.divide(matrix.gamma().get(i - 1), down.get(i - 1)) : up.get(n - 1 - i));
        return ofRates(context, matrix, rates, Ends.FREE_FREE);
    }

    /**
     * The roots of the masses are g + s h, where J g and J h vanish but in the first and in the last row, and g_n = h_n. The g's
     * are those of the chain with a free end. With w = h / g, the walls' springs have the ratio r if s² + (1 − r) s = r / w_1.
     */
    private static <T> ChainParts<T> betweenWalls(
            NumericContext<T> context, JacobiRecurrence<T> matrix, Rational ratio) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        int n = matrix.order();
        ChainParts<T> free = freeAtTheEnd(context, matrix);
        List<Scaled<T>> down = positivePivots(context, matrix);
        List<Scaled<T>> w = Lists.filled(n, wide.one());
        for (int i = n - 1; i > 0; i--) {
            w.set(
                    i - 1,
                    wide.divide(
                            wide.multiply(w.get(i), free.stiffness.get(i)),
                            wide.multiply(free.masses.get(i - 1), down.get(i - 1))));
        }
        Scaled<T> s = positiveRoot(
                context, wide.from(Rational.ONE.subtract(ratio).scale(-1)), wide.divide(wide.from(ratio), w.get(0)));
        List<Scaled<T>> growth = Lists.map(w, part -> wide.add(wide.one(), wide.multiply(s, part)));
        List<Scaled<T>> before = Lists.tabulate(
                n,
                i -> wide.product(
                        List.of(free.stiffness.get(i), growth.get(i), i == 0 ? wide.one() : growth.get(i - 1))));
        return new ChainParts<>(
                Lists.zip(free.masses, growth, (mass, factor) -> wide.product(List.of(mass, factor, factor))),
                Lists.concat(before, List.of(wide.multiply(before.get(0), wide.from(ratio)))),
                Ends.FIXED_FIXED);
    }

    /** That of s² + 2 a s = c, in the form that does not cancel. */
    private static <T> Scaled<T> positiveRoot(NumericContext<T> context, Scaled<T> a, Scaled<T> c) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        Scaled<T> root = context.squareRoot(wide.add(wide.multiply(a, a), c), "a mass of this chain between two walls");
        return wide.signum(a) > 0 ? wide.divide(c, wide.add(root, a)) : wide.subtract(root, a);
    }
}
