package org.wendroff.internal.geometry.line;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.ComputedValues;
import org.wendroff.internal.precision.Quantities;
import org.wendroff.internal.route.Route;
import org.wendroff.internal.solve.AbstractSolution;
import org.wendroff.internal.solve.ConfirmedMatrix;
import org.wendroff.problem.ChainLayout;
import org.wendroff.problem.Ends;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.result.Chain;
import org.wendroff.result.JacobiMatrix;
import org.wendroff.result.LineSolution;
import org.wendroff.result.Residuals;
import org.wendroff.result.Uncertainty;
import org.wendroff.result.Values;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** A solution on the line. */
public final class LineResult<T> extends AbstractSolution<T, JacobiRecurrence<T>> implements LineSolution<T> {
    private final Problem.Line problem;
    private final JacobiMatrix<T> matrix;
    private final Optional<Chain<T>> chain;
    private final Trust trust;

    private LineResult(
            Problem.Line posed,
            ConfirmedMatrix<T, JacobiRecurrence<T>> confirmed,
            Optional<Chain<T>> chain,
            Trust trust) {
        super(confirmed);
        Problem.Line recorded = posed.withMember(confirmed.member());
        this.problem = ChainParts.layout(confirmed.member().model().isPresent() ? recorded : posed)
                .map(recorded::asChain)
                .orElse(recorded);
        this.trust = trust;
        this.chain = chain;
        this.matrix = new Matrix<>(
                rounded(confirmed.matrix().beta()),
                rounded(confirmed.matrix().gamma()),
                new Lazy<>(() -> ifDefined(candidate ->
                        candidate.context().squareRoots(candidate.matrix().gamma()))));
    }

    /** The solution, with its masses and springs if the problem is about a chain. */
    public static <T> LineSolution<T> of(Problem.Line posed, ConfirmedMatrix<T, JacobiRecurrence<T>> confirmed) {
        Route<T> route = confirmed.route();
        Function<List<Rational>, Values<T>> shown = parts -> route.values(Lists.map(parts, route.ofResults()::from));
        Optional<Chain<T>> chain = ChainParts.layout(posed)
                .map(layout -> confirmed
                        .member()
                        .model()
                        .flatMap(Model::asChain)
                        .map(given -> new Chain<>(shown.apply(given.masses()), shown.apply(given.springs())))
                        .orElseGet(() -> chain(confirmed, layout)));
        var trust = new Trust(
                posed, confirmed, () -> confirmed.member().model().orElseGet(() -> model(posed, confirmed, chain)));
        return new LineResult<>(posed, confirmed.warning(trust.warnings()), chain, trust);
    }

    private static <T> Model model(
            Problem.Line posed, ConfirmedMatrix<T, JacobiRecurrence<T>> confirmed, Optional<Chain<T>> chain) {
        ExtendedRangeArithmetic<T> wide = confirmed.route().ofResults().wide;
        try {
            return chain.<Model>map(parts -> new Model.ChainWithEnds(
                            parts.masses().exact(),
                            parts.springs().exact(),
                            posed.chain().orElseThrow().ends()))
                    .orElseGet(() -> new Model.Jacobi(
                            Lists.map(confirmed.matrix().beta(), wide::toRational),
                            Lists.map(confirmed.matrix().gamma(), wide::toRational)));
        } catch (ArithmeticException symbol) {
            throw new InvalidInputException("a matrix that holds symbols has no residuals and no uncertainty");
        }
    }

    private static <T> Chain<T> chain(ConfirmedMatrix<T, JacobiRecurrence<T>> confirmed, ChainLayout layout) {
        List<ComputedValues<T>> parts = confirmed.candidates().confirmAll(candidate -> {
            NumericContext<T> context = candidate.context();
            Scaled<T> scale = candidate.chart().scale();
            candidate.chart().spectra.nodes.stream()
                    .skip(layout.ends() == Ends.FREE_FREE ? 1 : 0)
                    .limit(1)
                    .map(context::size)
                    .forEach(least -> {
                        if (context.isLostInRounding(least, scale)) {
                            throw ChainParts.lostInRounding(context, least, scale);
                        }
                    });
            ChainParts<T> chain = ChainParts.of(context, candidate.matrix(), layout);
            return List.of(Quantities.relative(chain.masses()), Quantities.relative(chain.springs()));
        });
        return new Chain<>(parts.get(0), parts.get(1));
    }

    record Matrix<T>(Values<T> beta, Values<T> gamma, Supplier<Optional<Values<T>>> roots) implements JacobiMatrix<T> {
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
        return problem;
    }

    @Override
    public JacobiMatrix<T> matrix() {
        return matrix;
    }

    @Override
    public Optional<Chain<T>> chain() {
        return chain;
    }

    @Override
    public Optional<Model> reference() {
        return fit().flatMap(any -> trust.posed().member().model());
    }

    @Override
    public Residuals residuals() {
        return trust.residuals();
    }

    @Override
    public Uncertainty uncertainty() {
        return trust.uncertainty();
    }

    @Override
    public Optional<Values<T>> shift() {
        return closing().filter(values -> !values.isEmpty()).map(Function.identity());
    }

    @Override
    public Values<T> moments() {
        return confirmedMoments().get(0);
    }

    @Override
    public List<Values<T>> polynomials() {
        return dense("polynomials", candidate -> {
            ExtendedRangeArithmetic<T> wide = candidate.context().wide;
            List<List<Scaled<T>>> all = candidate.matrix().polynomials(candidate.context());
            // With every term made positive, the same recurrence gives the size of what may cancel.
            var positive = new JacobiRecurrence<>(
                    Collections.nCopies(
                            matrix.order(), wide.negate(candidate.chart().scale())),
                    Lists.map(candidate.matrix().gamma(), wide::negate));
            var sizes = new Lazy<>(() -> positive.polynomials(candidate.context()));
            return Lists.tabulate(
                    all.size(),
                    k -> Quantities.cancelling(all.get(k), () -> sizes.get().get(k)));
        });
    }

    @Override
    public List<Values<T>> system() {
        return confirmedSystem();
    }

    @Override
    public String toString() {
        return matrix.toString();
    }
}
