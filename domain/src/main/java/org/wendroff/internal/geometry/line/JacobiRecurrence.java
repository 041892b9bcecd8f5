package org.wendroff.internal.geometry.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.spectral.JacobiOperator;
import org.wendroff.port.Field;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.problem.Model;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Scaled;

/** P_{k+1} = (x − β_k) P_k − γ_k P_{k−1}, by β_0 … β_{n−1} and γ_1 … γ_{n−1}. */
public record JacobiRecurrence<T>(List<Scaled<T>> beta, List<Scaled<T>> gamma) implements Recurrence<T> {
    static <T> JacobiRecurrence<T> of(JacobiCoefficients<Scaled<T>> coefficients) {
        return new JacobiRecurrence<>(coefficients.beta(), coefficients.gamma());
    }

    /** A user's matrix or chain, rounded once. */
    static <T> JacobiRecurrence<T> of(NumericContext<T> context, Model.Jacobi matrix) {
        return new JacobiRecurrence<>(
                Lists.map(matrix.beta(), context.wide::from), Lists.map(matrix.gamma(), context.wide::from));
    }

    /** The Jacobi matrix that a user's model stands for. */
    static Model.Jacobi entriesOf(Model model) {
        if (model instanceof Model.Jacobi matrix) {
            return matrix;
        }
        return model.asChain()
                .orElseThrow(() ->
                        new InvalidInputException("the problem is on the line, but its reference is a CMV matrix"))
                .toJacobi();
    }

    @Override
    public List<Scaled<T>> couplings() {
        return gamma;
    }

    @Override
    public List<Scaled<T>> entries() {
        return beta;
    }

    @Override
    public List<Scaled<T>> symmetricEntries(NumericContext<T> context, Supplier<Scaled<T>> centre) {
        return Collections.nCopies(order(), centre.get());
    }

    JacobiRecurrence<T> mirrored() {
        return new JacobiRecurrence<>(Lists.reversed(beta), Lists.reversed(gamma));
    }

    /** The matrix whose last diagonal entry has gained so much. */
    JacobiRecurrence<T> shifted(NumericContext<T> context, Scaled<T> shift) {
        return new JacobiRecurrence<>(
                Lists.concat(beta.subList(0, order() - 1), List.of(context.wide.add(Lists.last(beta), shift))), gamma);
    }

    @Override
    public List<Scaled<T>> unknowns(RoundedContext<T> context) {
        return Lists.concat(beta, context.roots(gamma));
    }

    @Override
    public List<JacobiRecurrence<T>> pieces(NumericContext<T> context, int order) {
        List<Integer> cuts = cuts(context, order);
        return Lists.zip(
                cuts.subList(1, cuts.size()),
                cuts,
                (end, start) -> new JacobiRecurrence<>(beta.subList(start, end), gamma.subList(start, end - 1)));
    }

    JacobiCoefficients<Scaled<T>> leading(int order) {
        return new JacobiCoefficients<>(beta.subList(0, order), gamma.subList(0, order - 1));
    }

    @Override
    public JacobiOperator<T> operator(RoundedContext<T> context, int order, Scaled<T> reach) {
        return new JacobiOperator<>(context, leading(order), reach);
    }

    /** The unit eigenvectors of a leading block, by ascending eigenvalue. */
    List<List<T>> eigenvectors(RoundedContext<T> context, int order) {
        return operator(context, order, context.wide.zero()).eigenvectors();
    }

    /** The matrix whose β's and then √γ's have changed by so much. */
    JacobiRecurrence<T> moved(RoundedContext<T> context, List<Scaled<T>> change) {
        List<Scaled<T>> moved = Lists.zip(unknowns(context), change, context.wide::add);
        return new JacobiRecurrence<>(
                moved.subList(0, order()),
                Lists.map(moved.subList(order(), moved.size()), b -> context.wide.power(b, 2)));
    }

    /** P_0(x) … P_degree(x) of a Jacobi matrix. The observer sees each value that a step starts from. */
    static <T> List<Scaled<T>> values(
            ExtendedRangeArithmetic<T> wide,
            Recurrence<T> matrix,
            int degree,
            Scaled<T> x,
            Consumer<Scaled<T>> observer) {
        List<Scaled<T>> p = new ArrayList<>(List.of(wide.one()));
        for (int k = 0; k < degree; k++) {
            observer.accept(p.get(k));
            Scaled<T> next = wide.multiply(wide.subtract(x, matrix.entries().get(k)), p.get(k));
            p.add(
                    k == 0
                            ? next
                            : wide.subtract(
                                    next, wide.multiply(matrix.couplings().get(k - 1), p.get(k - 1))));
        }
        return p;
    }

    /** The coefficients, ascending, of P_0 … P_n. */
    List<List<Scaled<T>>> polynomials(NumericContext<T> context) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        List<List<Scaled<T>>> all = new ArrayList<>(List.of(List.of(wide.one())));
        for (int k = 0; k < order(); k++) {
            context.parallelism.checkpoint();
            List<Scaled<T>> next = new ArrayList<>(Lists.concat(List.of(wide.zero()), all.get(k)));
            subtractMultiple(wide, next, beta.get(k), all.get(k));
            if (k > 0) {
                subtractMultiple(wide, next, gamma.get(k - 1), all.get(k - 1));
            }
            all.add(next);
        }
        return all;
    }

    private static <V> void subtractMultiple(Field<V> field, List<V> target, V factor, List<V> polynomial) {
        for (int i = 0; i < polynomial.size(); i++) {
            target.set(i, field.subtract(target.get(i), field.multiply(factor, polynomial.get(i))));
        }
    }
}
