package org.wendroff.internal.rule;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.result.CmvMatrix;
import org.wendroff.result.ComplexValues;
import org.wendroff.result.JacobiMatrix;
import org.wendroff.rule.Measure;
import org.wendroff.rule.RuleProblem;
import org.wendroff.value.Complex;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** One rule on the line or on the circle: the steps that differ between the two. */
public interface RuleGeometry {
    RuleProblem problem();

    /** The number of nodes. */
    int size();

    /** The degree that the rule has for any measure. */
    int degree();

    /** The order of the measure's matrix that holds all that the rule depends on. */
    int order();

    /** The number of moments that give that matrix. */
    int momentCount();

    /** The number of that matrix's rows whose coefficients the moments give. */
    int coefficientCount();

    /** The source for nodes and weights. */
    RuleSource table(Measure.Discrete measure, Parallelism parallelism);

    /** The source for a family or a matrix. */
    RuleSource coefficients();

    /** The matrix with these {@link Recurrence#entries} and couplings. */
    <S> Recurrence<S> matrix(List<Scaled<S>> entries, List<Scaled<S>> couplings);

    /** The same matrix in another arithmetic. */
    default <S, U> Recurrence<U> converted(Recurrence<S> matrix, Function<Scaled<S>, Scaled<U>> function) {
        return matrix(Lists.map(matrix.entries(), function), Lists.map(matrix.couplings(), function));
    }

    /** A node, as the number whose powers the moments integrate. */
    <S> Complex<Scaled<S>> point(RuleContext<S> context, Real node);

    /** The measure's matrix. If some coupling is not positive, it ends with that one. */
    <S> Recurrence<S> fromMoments(RuleContext<S> context, List<Complex<Scaled<S>>> moments);

    /** The order of the last moment that the last coupling of a matrix of this order depends on. */
    int lastMoment(int order);

    /** The leading block of this order of the matrix of a discrete measure, in O(n · order) time. */
    <S> Recurrence<S> sweep(RoundedContext<S> context, Nodes<S> measure, int order);

    /** The rule's matrix, from the measure's. */
    <S> Recurrence<S> completed(RuleContext<S> context, Recurrence<S> measure);

    /** The rule's nodes, and its weights of mass 1. */
    <S> Nodes<S> nodes(RoundedContext<S> context, Recurrence<S> matrix);

    /** The same to the last digit of another arithmetic, if there is a quick way that vouches for its own accuracy. */
    default <S> Optional<Nodes<S>> quickNodes(
            RoundedContext<S> context, Recurrence<S> matrix, RoundedContext<?> target) {
        return Optional.empty();
    }

    /** The same in exact arithmetic, if the nodes are found to be fractions. */
    default <S> Optional<Nodes<S>> rationalNodes(ExactRun<S> context, Recurrence<S> matrix) {
        return Optional.empty();
    }

    /** The size against which each entry may count as 0. */
    <S> List<Scaled<S>> entryScales(RuleContext<S> context, Recurrence<S> matrix);

    /** The same for each node. */
    <S> List<Scaled<S>> nodeScales(ExtendedRangeArithmetic<S> wide, Nodes<S> nodes);

    /** The factor by which the nodes' closeness magnifies their rounding errors. */
    <S> Scaled<S> crowding(RoundedContext<S> context, Nodes<S> nodes);

    /** The largest relative difference between the coefficients that the moments up to this degree determine. */
    <S> Scaled<S> distance(RuleContext<S> context, Recurrence<S> first, Recurrence<S> second, int degree);

    /** How far two measures of mass 1 differ on a bounded basis of the polynomials up to the rule's degree. */
    <S> Scaled<S> discrepancy(RoundedContext<S> context, Nodes<S> first, Nodes<S> second);

    /** Whether the matrix has these moments exactly, up to a common factor. */
    <S> boolean hasMoments(ExactRun<S> context, Recurrence<S> matrix, List<Complex<Scaled<S>>> moments);

    /** The ascending coefficients of the matrix's characteristic polynomial, in exact arithmetic. */
    <S> List<Complex<Scaled<S>>> polynomial(ExactRun<S> context, Recurrence<S> matrix);

    /** The leading block of this order. */
    <S> Recurrence<S> leading(Recurrence<S> matrix, int order);

    /** The matrix as the API shows it. */
    <T> MatrixViews<T> views(Derived<T> derived, NumericContext<T> context, Recurrence<T> matrix);

    /** A rule's matrix, of one kind or the other. */
    record MatrixViews<T>(
            Optional<JacobiMatrix<T>> jacobi, Optional<CmvMatrix<T>> cmv, Optional<ComplexValues<T>> reflection) {}
}
