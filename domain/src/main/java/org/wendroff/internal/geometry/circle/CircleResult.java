package org.wendroff.internal.geometry.circle;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.Quantities;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.route.Candidate;
import org.wendroff.internal.solve.AbstractSolution;
import org.wendroff.internal.solve.ConfirmedMatrix;
import org.wendroff.port.kernel.VerblunskyCoefficients;
import org.wendroff.problem.Problem;
import org.wendroff.result.CircleSolution;
import org.wendroff.result.CmvMatrix;
import org.wendroff.result.ComplexValues;
import org.wendroff.result.Values;
import org.wendroff.value.Complex;
import org.wendroff.value.Scaled;

/** A solution on the unit circle. */
public final class CircleResult<T> extends AbstractSolution<T, CmvRecurrence<T>> implements CircleSolution<T> {
    private final ExtendedRangeArithmetic<T> wide;
    private final Problem.Circle problem;
    private final List<CmvMatrix<T>> blocks;
    private final VerblunskyCoefficients<Scaled<T>> whole;

    public CircleResult(Problem.Circle posed, ConfirmedMatrix<T, CmvRecurrence<T>> confirmed) {
        super(confirmed);
        this.wide = confirmed.route().ofResults().wide;
        this.whole = confirmed.matrix().whole();
        this.problem = posed.withMember(confirmed.member());
        this.blocks = Lists.map(
                Problems.spectra(posed),
                spectrum -> new Matrix(confirmed.matrix().leading(spectrum.size())));
    }

    /** The matrix of one of the problem's spectra. */
    private final class Matrix implements CmvMatrix<T> {
        private final VerblunskyCoefficients<Scaled<T>> coefficients;
        private final Supplier<Optional<Values<T>>> rho;

        Matrix(VerblunskyCoefficients<Scaled<T>> coefficients) {
            this.coefficients = coefficients;
            this.rho = new Lazy<>(() -> ifDefined(candidate ->
                    candidate.context().squareRoots(block(candidate).rhoSquared())));
        }

        private VerblunskyCoefficients<Scaled<T>> block(Candidate<T, CmvRecurrence<T>> candidate) {
            return candidate.matrix().leading(order());
        }

        @Override
        public int order() {
            return coefficients.order();
        }

        @Override
        public ComplexValues<T> alpha() {
            return parts(coefficients.alpha());
        }

        @Override
        public Values<T> rho() {
            return rho.get()
                    .orElseGet(() -> radicals(Collections.nCopies(order() - 1, wide.one()), coefficients.rhoSquared()));
        }

        @Override
        public Optional<Values<T>> rhoSquared() {
            return rho.get().isPresent() ? Optional.empty() : Optional.of(rounded(coefficients.rhoSquared()));
        }

        @Override
        public ComplexValues<T> boundary() {
            return parts(List.of(coefficients.boundary()));
        }

        @Override
        public ComplexValues<T> band() {
            return withRoots(coefficients, (numbers, block) -> List.of(new CmvBand<>(numbers, block).entries()))
                    .get(0);
        }

        @Override
        public String toString() {
            return "alpha " + alpha() + ", boundary " + boundary();
        }
    }

    private ComplexValues<T> parts(List<Complex<Scaled<T>>> values) {
        return new ComplexValues<>(rounded(Lists.map(values, Complex::re)), rounded(Lists.map(values, Complex::im)));
    }

    /** Lists of entries that hold ρ's, made from a block: with confirmed digits where the arithmetic has roots, and else as radicals. */
    private List<ComplexValues<T>> withRoots(
            VerblunskyCoefficients<Scaled<T>> block,
            BiFunction<ExtendedRangeArithmetic<T>, VerblunskyCoefficients<Scaled<T>>, List<List<CmvBand.Entry<T>>>>
                    lists) {
        List<ComplexValues<T>> rounded = paired(confirmAll(candidate -> nearOne(
                candidate,
                Lists.all(
                                lists.apply(
                                        candidate.context().wide,
                                        candidate.matrix().leading(block.order())),
                                entries -> evaluated(candidate.context(), entries))
                        .orElse(List.of()))));
        return rounded.isEmpty() ? Lists.map(lists.apply(wide, block), this::spelled) : rounded;
    }

    private Optional<List<Complex<Scaled<T>>>> evaluated(NumericContext<T> context, List<CmvBand.Entry<T>> entries) {
        return context.squareRoots(Lists.map(entries, CmvBand.Entry::radicand))
                .map(roots -> Lists.zip(
                        Lists.map(entries, CmvBand.Entry::coefficient), roots, new Complexes<>(context.wide)::scale));
    }

    private ComplexValues<T> spelled(List<CmvBand.Entry<T>> entries) {
        List<Scaled<T>> radicands = Lists.map(entries, CmvBand.Entry::radicand);
        return new ComplexValues<>(
                radicals(Lists.map(entries, entry -> entry.coefficient().re()), radicands),
                radicals(Lists.map(entries, entry -> entry.coefficient().im()), radicands));
    }

    @Override
    public List<ComplexValues<T>> hessenberg() {
        requireDense("rows of the Hessenberg matrix");
        return withRoots(
                whole, (numbers, block) -> Lists.tabulate(block.order(), new Hessenberg<>(numbers, block)::row));
    }

    @Override
    public ComplexValues<T> reflection() {
        return parts(Lists.map(whole.alpha(), a -> new Complex<>(wide.subtract(wide.zero(), a.re()), a.im())));
    }

    @Override
    public ComplexValues<T> predictor() {
        return paired(confirmAll(candidate -> nearOne(
                        candidate,
                        List.of(Lists.reversed(
                                candidate.matrix().lastOrthogonal(candidate.context(), whole.order()))))))
                .get(0);
    }

    @Override
    public Optional<ComplexValues<T>> secondBoundary() {
        return closing()
                .map(b -> parts(
                        List.of(new Complex<>(b.scaled().get(0), b.scaled().get(1)))));
    }

    @Override
    public Problem.Circle problem() {
        return problem;
    }

    @Override
    public CmvMatrix<T> matrix() {
        return Lists.last(blocks);
    }

    @Override
    public List<CmvMatrix<T>> leadingMatrices() {
        return blocks.subList(0, blocks.size() - 1);
    }

    @Override
    public ComplexValues<T> moments() {
        return paired(confirmedMoments()).get(0);
    }

    @Override
    public List<ComplexValues<T>> polynomials() {
        return paired(dense(
                "polynomials",
                candidate -> nearOne(candidate, candidate.matrix().paraorthogonal(candidate.context()))));
    }

    @Override
    public List<ComplexValues<T>> opuc() {
        return paired(dense(
                "polynomials",
                candidate -> nearOne(candidate, candidate.matrix().orthogonal(candidate.context()))));
    }

    @Override
    public List<ComplexValues<T>> system() {
        return paired(confirmedSystem());
    }

    /** The parts of lists of complex values whose scale is 1. */
    private List<Quantities<T>> nearOne(Candidate<T, ?> candidate, List<List<Complex<Scaled<T>>>> lists) {
        return Lists.flatten(Lists.map(
                lists, list -> Quantities.parts(list, candidate.context().wide.one())));
    }

    private List<ComplexValues<T>> paired(List<Values<T>> parts) {
        return Lists.tabulate(parts.size() / 2, i -> new ComplexValues<>(parts.get(2 * i), parts.get(2 * i + 1)));
    }

    @Override
    public String toString() {
        return matrix().toString();
    }
}
