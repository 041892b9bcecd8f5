package org.wendroff.internal.solve;

import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wendroff.internal.chart.CircleChart;
import org.wendroff.internal.kernel.Coefficients;
import org.wendroff.internal.matrix.CmvBand;
import org.wendroff.internal.matrix.Moments;
import org.wendroff.internal.matrix.Polynomials;
import org.wendroff.internal.matrix.Recurrence;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.Quantities;
import org.wendroff.problem.Problem;
import org.wendroff.result.CircleSolution;
import org.wendroff.result.CmvMatrix;
import org.wendroff.result.ComplexValues;
import org.wendroff.result.Values;
import org.wendroff.value.Complex;
import org.wendroff.value.Scaled;

/** A solution on the unit circle. */
public final class CircleResult<T> extends Result<T> implements CircleSolution<T> {
    private final List<CmvMatrix<T>> blocks;

    public CircleResult(ConfirmedMatrix<T> settled) {
        super(settled);
        this.blocks = Lists.tabulate(settled.problem().leading().size() + 1, Matrix::new);
    }

    /** The matrix of one of the problem's spectra. */
    private final class Matrix implements CmvMatrix<T> {
        private final int block;
        private final Coefficients.Verblunsky<Scaled<T>> coefficients;
        private final Supplier<Values<T>> rho;

        Matrix(int block) {
            this.block = block;
            this.coefficients = of(settled.released());
            this.rho = new Lazy<>(() -> relative(candidate ->
                    candidate.context().roots(of(candidate.recurrence()).rhoSquared())));
        }

        private Coefficients.Verblunsky<Scaled<T>> of(Recurrence<T> recurrence) {
            return (Coefficients.Verblunsky<Scaled<T>>)
                    recurrence.blocks(settled.problem()).get(block);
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
            return rho.get();
        }

        @Override
        public ComplexValues<T> boundary() {
            return parts(List.of(coefficients.boundary()));
        }

        @Override
        public ComplexValues<T> band() {
            return settle(
                            candidate -> List.of(CmvBand.of(candidate.context(), of(candidate.recurrence()))),
                            (candidate, z) -> candidate.wide().one())
                    .get(0);
        }

        private ComplexValues<T> parts(List<Complex<Scaled<T>>> values) {
            return new ComplexValues<>(
                    released(Lists.map(values, Complex::re)), released(Lists.map(values, Complex::im)));
        }

        @Override
        public String toString() {
            return "alpha " + alpha() + ", boundary " + boundary();
        }
    }

    @Override
    public Problem.Circle problem() {
        return (Problem.Circle) settled.problem();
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
        return settle(
                        candidate ->
                                List.of(Moments.trigonometric((CircleChart<T>) candidate.chart(), candidate.weights())),
                        (candidate, moments) -> moments.get(0).re())
                .get(0);
    }

    @Override
    public List<ComplexValues<T>> polynomials() {
        requireDense("polynomials");
        return settle(
                candidate -> {
                    List<List<Complex<Scaled<T>>>> phi = opuc(candidate);
                    List<Complex<Scaled<T>>> closings = closings(candidate);
                    return Lists.tabulate(
                            phi.size() + 1,
                            k -> k == 0
                                    ? phi.get(0)
                                    : Polynomials.szego(candidate.wide(), phi.get(k - 1), closings.get(k - 1)));
                },
                (candidate, polynomial) -> candidate.wide().one());
    }

    @Override
    public List<ComplexValues<T>> opuc() {
        requireDense("polynomials");
        return settle(this::opuc, (candidate, polynomial) -> candidate.wide().one());
    }

    private List<List<Complex<Scaled<T>>>> opuc(Candidate<T> candidate) {
        return Polynomials.opuc(candidate.wide(), candidate.recurrence().verblunsky(), candidate.context().parallelism);
    }

    @Override
    public List<ComplexValues<T>> system() {
        requireDense("system's rows");
        return settle(
                candidate -> candidate.chart().layout.problem.leading().stream()
                        .flatMap(block -> Moments.system((CircleChart<T>) candidate.chart(), block.points()).stream())
                        .toList(),
                (candidate, row) -> row.stream()
                        .map(z -> candidate
                                .wide()
                                .add(
                                        candidate.wide().abs(z.re()),
                                        candidate.wide().abs(z.im())))
                        .reduce(candidate.wide().zero(), candidate.wide()::max));
    }

    /** b_1 … b_n, which is b_n where no spectrum fixes it. */
    private List<Complex<Scaled<T>>> closings(Candidate<T> candidate) {
        List<Complex<Scaled<T>>> closings = Lists.filled(
                matrix().order(), candidate.recurrence().verblunsky().boundary());
        for (int b = 0; b < blocks.size() - 1; b++) {
            closings.set(
                    blocks.get(b).order() - 1, candidate.recurrence().closings().get(b));
        }
        return closings;
    }

    @Override
    List<Coefficients<Scaled<T>>> truncations(Candidate<T> candidate) {
        List<Complex<Scaled<T>>> closings = closings(candidate);
        return Lists.tabulate(
                closings.size(), k -> candidate.recurrence().verblunsky().leading(k + 1, closings.get(k)));
    }

    /** Confirms lists of complex values, a part of which may be the remains of a cancellation on its list's scale. */
    private List<ComplexValues<T>> settle(
            Function<Candidate<T>, List<List<Complex<Scaled<T>>>>> lists,
            BiFunction<Candidate<T>, List<Complex<Scaled<T>>>, Scaled<T>> scale) {
        List<Values<T>> parts = settled.ladder()
                .settleAll(candidate -> lists.apply(candidate).stream()
                        .flatMap(list -> Stream.of(Lists.map(list, Complex::re), Lists.map(list, Complex::im))
                                .map(part -> Quantities.cancelling(
                                        part, () -> Collections.nCopies(list.size(), scale.apply(candidate, list)))))
                        .toList());
        return Lists.tabulate(parts.size() / 2, i -> new ComplexValues<>(parts.get(2 * i), parts.get(2 * i + 1)));
    }

    @Override
    public String toString() {
        return matrix().toString();
    }
}
