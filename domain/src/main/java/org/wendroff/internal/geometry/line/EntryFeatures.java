package org.wendroff.internal.geometry.line;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.number.Lists;
import org.wendroff.problem.Model;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.Rational;
import org.wendroff.value.Remedy;
import org.wendroff.value.Scaled;

/** β and √2 b, whose length is the Frobenius norm of the symmetric form. */
final class EntryFeatures<T> extends JacobiFeatures<T> {
    static final Diagnosis NOT_AS_A_CHAIN = Diagnosis.of(
            "the reference is a chain, but the distance is that of its matrix, not of its masses and springs",
            new Remedy.AsChain());

    EntryFeatures(Chart<T> chart, RoundedContext<T> context) {
        super(chart, context);
    }

    @Override
    public List<List<Scaled<T>>> halves(JacobiRecurrence<T> matrix) {
        return List.of(
                relative(matrix.beta()),
                relative(context.roots(Lists.map(matrix.gamma(), gamma -> wide.add(gamma, gamma)))));
    }

    @Override
    BinaryOperator<List<T>> chainRule(JacobiRecurrence<T> matrix) {
        List<T> b = offDiagonal(matrix);
        T rootHalf = real.sqrt(context.from(0.5));
        return (dBeta, dLogGamma) -> Lists.concat(
                dBeta, Lists.zip(b, dLogGamma, (entry, d) -> real.multiply(real.multiply(rootHalf, entry), d)));
    }

    @Override
    public Scaled<T> unit() {
        return chart.scale();
    }

    /** The eigenvalues of a constant matrix span four times its coupling. */
    @Override
    public JacobiRecurrence<T> uniform() {
        int n = chart.spectra.n();
        Rational low = chart.spectra.nodes.get(0).approximate(64);
        Rational high = Lists.last(chart.spectra.nodes).approximate(64);
        return of(Model.Jacobi.symmetric(
                Collections.nCopies(n, low.add(high).scale(-1)),
                Collections.nCopies(n - 1, high.subtract(low).scale(-2))));
    }

    @Override
    public Optional<Diagnosis> warning(Model reference, double largestResidual) {
        return reference.asChain().isPresent() ? Optional.of(NOT_AS_A_CHAIN) : Optional.empty();
    }
}
