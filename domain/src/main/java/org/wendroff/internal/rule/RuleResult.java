package org.wendroff.internal.rule;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.wendroff.result.CmvMatrix;
import org.wendroff.result.ComplexValues;
import org.wendroff.result.JacobiMatrix;
import org.wendroff.result.Values;
import org.wendroff.rule.Rule;
import org.wendroff.rule.RuleProblem;

/**
 * A rule as the API shows it.
 *
 * @param values the nodes, the weights and the Gauss weights; none if exact arithmetic cannot hold them
 */
record RuleResult<T>(
        RuleProblem problem,
        int size,
        int degree,
        List<Values<T>> values,
        Optional<Values<T>> mass,
        RuleGeometry.MatrixViews<T> views,
        Optional<ComplexValues<T>> polynomial,
        Optional<BigDecimal> check,
        List<String> warnings)
        implements Rule<T> {
    @Override
    public boolean hasNodes() {
        return !values.isEmpty();
    }

    @Override
    public Values<T> nodes() {
        return list(0);
    }

    @Override
    public Values<T> weights() {
        return list(1);
    }

    private Values<T> list(int index) {
        if (!hasNodes()) {
            throw new ArithmeticException(
                    "exact arithmetic has this rule's coefficients and its polynomial, but not its nodes and weights");
        }
        return values.get(index);
    }

    @Override
    public Optional<Values<T>> gaussWeights() {
        return hasNodes() && problem.isKronrod() ? Optional.of(values.get(2)) : Optional.empty();
    }

    @Override
    public Optional<JacobiMatrix<T>> jacobi() {
        return views.jacobi();
    }

    @Override
    public Optional<CmvMatrix<T>> cmv() {
        return views.cmv();
    }

    @Override
    public Optional<ComplexValues<T>> reflection() {
        return views.reflection();
    }

    @Override
    public String toString() {
        return "a rule of degree " + degree
                + (hasNodes() ? " with nodes " + nodes() + " and weights " + weights() : "");
    }
}
