package org.wendroff.internal.geometry.circle;

import java.util.List;
import java.util.Optional;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.Quantities;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.route.Candidate;
import org.wendroff.internal.solve.AbstractSolution;
import org.wendroff.internal.solve.ConfirmedMatrix;
import org.wendroff.problem.Problem;
import org.wendroff.result.CircleSolution;
import org.wendroff.result.CmvMatrix;
import org.wendroff.result.ComplexValues;
import org.wendroff.value.Complex;
import org.wendroff.value.Scaled;

/** A solution on the unit circle. */
public final class CircleResult<T> extends AbstractSolution<T, CmvRecurrence<T>> implements CircleSolution<T> {
    private final Problem.Circle problem;
    private final List<CmvView<T>> blocks;

    public CircleResult(Problem.Circle posed, ConfirmedMatrix<T, CmvRecurrence<T>> confirmed) {
        super(confirmed);
        this.problem = posed.withMember(confirmed.member());
        this.blocks = Lists.map(
                Problems.spectra(posed),
                spectrum -> new CmvView<>(
                        confirmed.route().ofResults(),
                        confirmed.matrix().leading(spectrum.size()),
                        this::rounded,
                        formula -> confirmAll(candidate -> formula.of(
                                candidate.context(),
                                CmvRecurrence.of(candidate.matrix().leading(spectrum.size()))))));
    }

    @Override
    public List<ComplexValues<T>> hessenberg() {
        requireDense("rows of the Hessenberg matrix");
        return Lists.last(blocks).hessenberg();
    }

    @Override
    public ComplexValues<T> reflection() {
        return Lists.last(blocks).reflection();
    }

    @Override
    public ComplexValues<T> predictor() {
        return CmvView.paired(confirmAll(candidate -> nearOne(
                        candidate,
                        List.of(Lists.reversed(
                                candidate.matrix().lastOrthogonal(candidate.context(), matrix().order()))))))
                .get(0);
    }

    @Override
    public Optional<ComplexValues<T>> secondBoundary() {
        return closing()
                .map(b -> Lists.last(blocks)
                        .parts(List.of(
                                new Complex<>(b.scaled().get(0), b.scaled().get(1)))));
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
        return List.copyOf(blocks.subList(0, blocks.size() - 1));
    }

    @Override
    public ComplexValues<T> moments() {
        return CmvView.paired(confirmedMoments()).get(0);
    }

    @Override
    public List<ComplexValues<T>> polynomials() {
        return CmvView.paired(dense(
                "polynomials",
                candidate -> nearOne(candidate, candidate.matrix().paraorthogonal(candidate.context()))));
    }

    @Override
    public List<ComplexValues<T>> opuc() {
        return CmvView.paired(dense(
                "polynomials",
                candidate -> nearOne(candidate, candidate.matrix().orthogonal(candidate.context()))));
    }

    @Override
    public List<ComplexValues<T>> system() {
        return CmvView.paired(confirmedSystem());
    }

    /** The parts of lists of complex values whose scale is 1. */
    private List<Quantities<T>> nearOne(Candidate<T, ?> candidate, List<List<Complex<Scaled<T>>>> lists) {
        return Lists.flatten(Lists.map(
                lists, list -> Quantities.parts(list, candidate.context().wide.one())));
    }

    @Override
    public String toString() {
        return matrix().toString();
    }
}
