package org.wendroff.internal.geometry.line;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Fractions;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.rule.Nodes;
import org.wendroff.internal.rule.RuleContext;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** The nodes and weights of a small exact matrix, if they are fractions: found in many digits, recognised, and proved. */
final class RationalNodes {
    private static final int MAX_ORDER = 32;
    private static final int DIGITS = 100;

    private RationalNodes() {}

    /** The weights have mass 1. */
    static <S> Optional<Nodes<S>> of(NumericContext<S> context, Recurrence<S> matrix) {
        if (matrix.order() > MAX_ORDER) {
            return Optional.empty();
        }
        Optional<List<Scaled<S>>> guesses =
                matrix.order() == 1 ? Optional.of(matrix.entries()) : guesses(context, matrix);
        return guesses.flatMap(points ->
                Lists.all(points, x -> weight(context.wide, matrix, x)).map(weights -> new Nodes<>(points, weights)));
    }

    /** Distinct fractions near the eigenvalues. */
    private static <S> Optional<List<Scaled<S>>> guesses(NumericContext<S> context, Recurrence<S> matrix) {
        RoundedContext<BigFloat> fine = RoundedContext.auxiliary(DIGITS, context.parallelism);
        Function<Scaled<S>, Scaled<BigFloat>> rounded = value -> fine.from(context.wide.toRational(value));
        var near = new JacobiRecurrence<>(Lists.map(matrix.entries(), rounded), Lists.map(matrix.couplings(), rounded));
        List<Rational> found = Lists.map(near.eigenvalues(fine, near.order()), fine.wide::toRational);
        // Three bits a digit leave a tenth of the digits to rounding.
        Rational error = RuleContext.largest(RationalField.INSTANCE, found).scale(-3 * DIGITS);
        return Lists.all(found, node -> Fractions.recognised(node, error))
                .filter(nodes -> Set.copyOf(nodes).size() == nodes.size())
                .map(nodes -> Lists.map(nodes, context::from));
    }

    /** 1 / Σ P_k(x)² / (γ_1 … γ_k), if P_n vanishes at x. */
    private static <S> Optional<Scaled<S>> weight(ExtendedRangeArithmetic<S> wide, Recurrence<S> matrix, Scaled<S> x) {
        List<Scaled<S>> p = JacobiRecurrence.values(wide, matrix, matrix.order(), x, value -> {});
        Scaled<S> norm = wide.one();
        Scaled<S> sum = wide.one();
        for (int k = 1; k < matrix.order(); k++) {
            norm = wide.multiply(norm, matrix.couplings().get(k - 1));
            sum = wide.add(sum, wide.divide(wide.multiply(p.get(k), p.get(k)), norm));
        }
        return wide.isZero(Lists.last(p)) ? Optional.of(wide.divide(wide.one(), sum)) : Optional.empty();
    }
}
