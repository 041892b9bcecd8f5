package org.wendroff.internal.solve;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wendroff.internal.kernel.Coefficients;
import org.wendroff.internal.matrix.FixedFreeChain;
import org.wendroff.internal.matrix.Moments;
import org.wendroff.internal.matrix.Polynomials;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.Quantities;
import org.wendroff.problem.Problem;
import org.wendroff.result.Chain;
import org.wendroff.result.JacobiMatrix;
import org.wendroff.result.LineSolution;
import org.wendroff.result.Values;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** A solution on the line. */
public final class LineResult<T> extends Result<T> implements LineSolution<T> {
    private final JacobiMatrix<T> matrix;
    private final Optional<Chain<T>> chain;

    public LineResult(ConfirmedMatrix<T> settled) {
        super(settled);
        Coefficients.Jacobi<Scaled<T>> coefficients = settled.released().jacobi();
        this.matrix = new Matrix<>(
                released(coefficients.beta()),
                released(coefficients.gamma()),
                new Lazy<>(() -> ifRounding(() -> relative(candidate -> candidate
                        .context()
                        .roots(candidate.recurrence().jacobi().gamma())))));
        this.chain = problem().totalMass().map(this::chain);
    }

    private record Matrix<T>(Values<T> beta, Values<T> gamma, Supplier<Optional<Values<T>>> roots)
            implements JacobiMatrix<T> {
        @Override
        public int order() {
            return beta.size();
        }

        @Override
        public Optional<Values<T>> offDiagonal() {
            return roots.get();
        }

        @Override
        public String toString() {
            return "beta " + beta + ", gamma " + gamma;
        }
    }

    @Override
    public Problem.Line problem() {
        return (Problem.Line) settled.problem();
    }

    @Override
    public JacobiMatrix<T> matrix() {
        return matrix;
    }

    @Override
    public Optional<Chain<T>> chain() {
        return chain;
    }

    private Chain<T> chain(Rational totalMass) {
        List<Values<T>> parts = settled.ladder().settleAll(candidate -> {
            Scaled<T> least =
                    candidate.context().from(candidate.chart().layout.nodes.get(0));
            Scaled<T> largest = candidate.chart().scale();
            if (FixedFreeChain.isLostInRounding(candidate.context(), least, largest)) {
                throw FixedFreeChain.lostInRounding(candidate.context(), least, largest);
            }
            FixedFreeChain<Scaled<T>> parsed = FixedFreeChain.of(
                    candidate.context(), candidate.recurrence().jacobi(), totalMass);
            return List.of(Quantities.relative(parsed.masses()), Quantities.relative(parsed.springs()));
        });
        return new Chain<>(parts.get(0), parts.get(1));
    }

    @Override
    public Values<T> moments() {
        return settled.ladder().settle(candidate -> {
            List<Scaled<T>> nodes = Lists.map(candidate.chart().nodes(), candidate.chart()::value);
            return Quantities.cancelling(
                    Moments.ordinary(candidate.context(), nodes, candidate.weights()),
                    () -> Moments.ordinary(
                            candidate.context(), Lists.map(nodes, candidate.wide()::abs), candidate.weights()));
        });
    }

    @Override
    public List<Values<T>> polynomials() {
        requireDense("polynomials");
        return settled.ladder().settleAll(candidate -> {
            ExtendedRangeArithmetic<T> wide = candidate.wide();
            Coefficients.Jacobi<Scaled<T>> recurrence = candidate.recurrence().jacobi();
            List<List<Scaled<T>>> all = Polynomials.monic(wide, recurrence, candidate.context().parallelism);
            // With every term made positive, the same recurrence gives the size of what may cancel.
            var sizes = new Lazy<>(() -> Polynomials.monic(
                    wide,
                    new Coefficients.Jacobi<>(
                            Collections.nCopies(
                                    recurrence.order(),
                                    wide.negate(candidate.chart().scale())),
                            Lists.map(recurrence.gamma(), wide::negate)),
                    candidate.context().parallelism));
            return Lists.tabulate(
                    all.size(),
                    k -> Quantities.cancelling(all.get(k), () -> sizes.get().get(k)));
        });
    }

    @Override
    public List<Values<T>> system() {
        requireDense("system's rows");
        return settled.ladder()
                .settleAll(candidate -> candidate.chart().layout.problem.leading().stream()
                        .flatMap(block -> Moments.system(
                                candidate.context(),
                                points(candidate, candidate.chart().layout.nodes),
                                points(candidate, block.points()))
                                .stream())
                        .map(Quantities::relative)
                        .toList());
    }

    private List<Scaled<T>> points(Candidate<T> candidate, List<Real> exact) {
        return Lists.map(exact, candidate.context()::from);
    }

    @Override
    List<Coefficients<Scaled<T>>> truncations(Candidate<T> candidate) {
        return Lists.tabulate(
                matrix.order(), k -> candidate.recurrence().jacobi().leading(k + 1));
    }

    @Override
    public String toString() {
        return matrix.toString();
    }
}
