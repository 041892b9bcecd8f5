package org.wendroff.internal.solve;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wendroff.internal.kernel.Coefficients;
import org.wendroff.internal.matrix.FixedFreeChain;
import org.wendroff.internal.matrix.Moments;
import org.wendroff.internal.matrix.Polynomials;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Scaled;
import org.wendroff.internal.number.Wide;
import org.wendroff.internal.precision.Section;
import org.wendroff.problem.Problem;
import org.wendroff.result.Chain;
import org.wendroff.result.JacobiMatrix;
import org.wendroff.result.LineSolution;
import org.wendroff.result.Values;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** A solution on the line. */
public final class LineResult<T> extends Result<T> implements LineSolution<T> {
    private final JacobiMatrix<T> matrix;
    private final Optional<Chain<T>> chain;

    public LineResult(Settled<T> settled) {
        super(settled);
        Coefficients.Jacobi<Scaled<T>> coefficients = settled.released().jacobi();
        this.matrix = new Matrix<>(
                released(coefficients.beta()),
                released(coefficients.gamma()),
                new Lazy<>(() -> ifRounding(() -> relative(
                        draft -> draft.bench().roots(draft.recurrence().jacobi().gamma())))));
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
        List<Values<T>> parts = settled.ladder().settleAll(draft -> {
            Scaled<T> least = draft.bench().from(draft.chart().layout.nodes.get(0));
            Scaled<T> largest = draft.chart().scale();
            if (FixedFreeChain.isLostInRounding(draft.bench(), least, largest)) {
                throw FixedFreeChain.lostInRounding(draft.bench(), least, largest);
            }
            FixedFreeChain<Scaled<T>> parsed =
                    FixedFreeChain.of(draft.bench(), draft.recurrence().jacobi(), totalMass);
            return List.of(Section.relative(parsed.masses()), Section.relative(parsed.springs()));
        });
        return new Chain<>(parts.get(0), parts.get(1));
    }

    @Override
    public Values<T> moments() {
        return settled.ladder().settle(draft -> {
            List<Scaled<T>> nodes = Lists.map(draft.chart().nodes(), draft.chart()::value);
            return Section.cancelling(
                    Moments.ordinary(draft.bench(), nodes, draft.weights()),
                    () -> Moments.ordinary(draft.bench(), Lists.map(nodes, draft.wide()::abs), draft.weights()));
        });
    }

    @Override
    public List<Values<T>> polynomials() {
        requireDense("polynomials");
        return settled.ladder().settleAll(draft -> {
            Wide<T> wide = draft.wide();
            Coefficients.Jacobi<Scaled<T>> recurrence = draft.recurrence().jacobi();
            List<List<Scaled<T>>> all = Polynomials.monic(wide, recurrence, draft.bench().work);
            // With every term made positive, the same recurrence gives the size of what may cancel.
            var sizes = new Lazy<>(() -> Polynomials.monic(
                    wide,
                    new Coefficients.Jacobi<>(
                            Collections.nCopies(
                                    recurrence.order(),
                                    wide.negate(draft.chart().scale())),
                            Lists.map(recurrence.gamma(), wide::negate)),
                    draft.bench().work));
            return Lists.tabulate(
                    all.size(),
                    k -> Section.cancelling(all.get(k), () -> sizes.get().get(k)));
        });
    }

    @Override
    public List<Values<T>> system() {
        requireDense("system's rows");
        return settled.ladder()
                .settleAll(draft -> draft.chart().layout.problem.leading().stream()
                        .flatMap(block -> Moments.system(
                                draft.bench(), points(draft, draft.chart().layout.nodes), points(draft, block.points()))
                                .stream())
                        .map(Section::relative)
                        .toList());
    }

    private List<Scaled<T>> points(Draft<T> draft, List<Real> exact) {
        return Lists.map(exact, draft.bench()::from);
    }

    @Override
    List<Coefficients<Scaled<T>>> truncations(Draft<T> draft) {
        return Lists.tabulate(matrix.order(), k -> draft.recurrence().jacobi().leading(k + 1));
    }

    @Override
    public String toString() {
        return matrix.toString();
    }
}
