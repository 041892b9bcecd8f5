package org.wendroff.internal.geometry.line;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.fit.FitResult;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Vectors;
import org.wendroff.port.RealArithmetic;
import org.wendroff.problem.ChainLayout;
import org.wendroff.problem.Model;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** The logarithms of a chain's masses, and of its springs. */
final class ChainFeatures<T> extends JacobiFeatures<T> {
    private final ChainLayout layout;

    ChainFeatures(Chart<T> chart, RoundedContext<T> context, ChainLayout layout) {
        super(chart, context);
        this.layout = layout.withTotalMass(Rational.ONE);
    }

    @Override
    public List<List<Scaled<T>>> halves(JacobiRecurrence<T> matrix) {

        ChainParts<T> chain = ChainParts.of(context, matrix, layout);
        return logarithms(chain.masses(), chain.springs());
    }

    /** A chain is taken as it is, though its end ratio be another. A matrix is refused unless it is a chain's. */
    @Override
    public List<List<Scaled<T>>> halvesOf(Model reference) {
        Model.ChainWithEnds chain =
                reference.asChain().orElseGet(() -> ChainParts.ofReference(context, reference, layout));
        return reference.asChain().isEmpty()
                ? halves(of(reference))
                : logarithms(Lists.map(chain.masses(), wide::from), Lists.map(chain.springs(), wide::from));
    }

    private List<List<Scaled<T>>> logarithms(List<Scaled<T>> masses, List<Scaled<T>> springs) {
        return Lists.map(List.of(masses, springs), half -> Lists.map(half, value -> wide.of(wide.log(real, value))));
    }

    /**
     * The derivatives, up to a common term, follow from any one at the last wall. That is chosen to meet what is asked at the
     * first end: no spring there, or the ratio of the two.
     */
    @Override
    BinaryOperator<List<T>> chainRule(JacobiRecurrence<T> matrix) {
        ChainParts<T> chain = ChainParts.of(context, matrix, layout);
        int n = matrix.order();
        var rates = new Rates<>(
                real,
                Lists.map(
                        relative(Lists.zip(chain.stiffness().subList(0, n), chain.masses(), wide::divide)),
                        wide::narrow),
                Lists.map(
                        relative(Lists.zip(chain.stiffness().subList(1, n + 1), chain.masses(), wide::divide)),
                        wide::narrow));
        List<T> zeros = Collections.nCopies(n, real.zero());
        Change<T> ofWall = rates.change(zeros, zeros, real.one());
        var vectors = new Vectors<>(real);
        return (dBeta, dLogGamma) -> {
            Change<T> free = rates.change(dBeta, dLogGamma, real.zero());
            T wall = layout.ends().isLastFixed()
                    ? real.negate(real.divide(free.excess(), ofWall.excess()))
                    : real.zero();
            return Lists.concat(
                    vectors.plus(free.masses(), wall, ofWall.masses()),
                    chain.existing(vectors.plus(free.stiffness(), wall, ofWall.stiffness())));
        };
    }

    /** The changes of log M_1 … log M_n and of log K_1 … log K_{n+1}, and by how much they miss the condition at the first end. */
    private record Change<T>(List<T> masses, List<T> stiffness, T excess) {}

    /** p_i = K_i / M_i and e_i = K_{i+1} / M_i, which have β_{i−1} = p_i + e_i and γ_i = e_i p_{i+1}. */
    private record Rates<T>(RealArithmetic<T> real, List<T> p, List<T> e) {
        /** Row by row from the last, whose mass stays and whose wall's spring changes so. */
        Change<T> change(List<T> dBeta, List<T> dLogGamma, T wall) {
            int n = p.size();
            List<T> masses = Lists.filled(n, real.zero());
            List<T> stiffness = Lists.filled(n + 1, wall);
            T dLogE = wall;
            for (int i = n - 1; ; i--) {
                T dP = real.subtract(dBeta.get(i), real.multiply(e.get(i), dLogE));
                if (i == 0 && real.isZero(p.get(0))) {
                    return new Change<>(masses, stiffness, dP);
                }
                T dLogP = real.divide(dP, p.get(i));
                stiffness.set(i, real.add(masses.get(i), dLogP));
                if (i == 0) {
                    return new Change<>(masses, stiffness, real.subtract(stiffness.get(0), wall));
                }
                dLogE = real.subtract(dLogGamma.get(i - 1), dLogP);
                masses.set(i - 1, real.subtract(stiffness.get(i), dLogE));
            }
        }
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
        return of(new Model.ChainWithEnds(
                Collections.nCopies(n, Rational.ONE),
                Collections.nCopies(layout.ends().springs(n), spring),
                layout.ends()));
    }

    @Override
    public Optional<Diagnosis> warning(Model reference, double largestResidual) {
        return FitResult.largeChange(largestResidual);
    }
}
