package org.wendroff.internal.geometry.line;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.number.Lists;
import org.wendroff.problem.Model;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** The logarithms of a chain's masses, and of its springs. */
final class ChainFeatures<T> extends JacobiFeatures<T> {
    ChainFeatures(Chart<T> chart, RoundedContext<T> context) {
        super(chart, context);
    }

    @Override
    public List<List<Scaled<T>>> halves(JacobiRecurrence<T> matrix) {
        if (matrix.gamma().stream().anyMatch(wide::isZero)) {
            throw new InvalidInputException(
                    "the reference " + matrix.split(context).orElseThrow() + ", so it is no chain");
        }
        FixedFreeChain<T> chain = FixedFreeChain.of(context, matrix, Rational.ONE);
        return Lists.map(
                List.of(chain.masses(), chain.springs()),
                half -> Lists.map(half, value -> wide.of(wide.log(real, value))));
    }

    /** It follows {@link FixedFreeChain}'s factorisation, up to a common term. */
    @Override
    List<T> chainRule(List<T> beta, List<T> b, List<T> dBeta, List<T> dLogGamma) {
        int n = beta.size();
        List<T> d = Lists.filled(2 * n, real.zero());
        T p = beta.get(n - 1);
        T dLogP = real.divide(dBeta.get(n - 1), p);
        d.set(2 * n - 1, dLogP);
        for (int i = n - 2; i >= 0; i--) {
            T e = real.divide(real.multiply(b.get(i), b.get(i)), p);
            T dLogE = real.subtract(dLogGamma.get(i), dLogP);
            d.set(i, real.subtract(real.add(d.get(i + 1), dLogP), dLogE));
            p = real.subtract(beta.get(i), e);
            dLogP = real.divide(real.subtract(dBeta.get(i), real.multiply(e, dLogE)), p);
            d.set(n + i, real.add(d.get(i), dLogP));
        }
        return d;
    }

    @Override
    public Scaled<T> unit() {
        return wide.one();
    }

    @Override
    public boolean ignoresCommonShift() {
        return true;
    }

    @Override
    public JacobiRecurrence<T> uniform() {
        int n = chart.spectra.n();
        Rational spring = Lists.last(chart.spectra.nodes).approximate(64).scale(-2);
        return of(new Model.MassesAndSprings(Collections.nCopies(n, Rational.ONE), Collections.nCopies(n, spring)));
    }

    /** The residuals are log ratios. Large ones more often mean a slip in the data than a poor model. */
    @Override
    public Optional<Diagnosis> warning(Model reference, double largestResidual) {
        double factor = Math.exp(largestResidual);
        return factor > 2
                ? Optional.of(Diagnosis.of(String.format(
                        Locale.ROOT,
                        "the fit changes a mass or a spring by a factor of %.3g; check the unit, and that no mode is missing",
                        factor)))
                : Optional.empty();
    }
}
