package org.wendroff.internal.structure;

import java.util.Optional;
import java.util.function.Supplier;
import org.wendroff.internal.check.CheckResult;
import org.wendroff.internal.choice.Task;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.geometry.MatrixFactory;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.geometry.Symmetry;
import org.wendroff.internal.interlace.InterlacedProblem;
import org.wendroff.internal.interlace.Interlacer;
import org.wendroff.internal.interlace.Leeway;
import org.wendroff.internal.interlace.Unsolvable;
import org.wendroff.internal.near.NearMatrix;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.route.Plans;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.spectrum.Obstruction;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** A constant diagonal, or real α's. The members are those whose parameters are mirrored, which {@link Symmetry} sees to. */
record SymmetricSteps(Steps inner) implements StructureSteps {
    /** Values are mirrored first, and again if the other steps have moved them. */
    @Override
    public InterlacedProblem interlace(Problem problem, Interlacer interlacer) {
        var pairs = new MirroredPairs(problem, interlacer);
        Optional<Obstruction> fault = pairs.obstruction();
        if (fault.isPresent() && problem.tolerance().kind() == Tolerance.Kind.NONE) {
            throw Unsolvable.of(problem, fault.get());
        }
        InterlacedProblem asTheyAre = inner.interlace(problem, interlacer);
        InterlacedSpectra spectra = fault.isEmpty()
                ? asTheyAre.spectra()
                : interlaceMoved(pairs.repair().orElseThrow(() -> Unsolvable.of(problem, fault.get())), interlacer);
        if (!asTheyAre.hasTolerance()) {
            return asTheyAre;
        }
        var moved = new MirroredPairs(spectra.problem, interlacer);
        return InterlacedProblem.of(
                problem,
                moved.obstruction().isEmpty()
                        ? spectra
                        : interlaceMoved(
                                moved.repair().orElseThrow(Leeway::noneFound).withTolerance(Tolerance.NONE),
                                interlacer));
    }

    @Override
    public Rational longestWay(Problem problem, Interlacer interlacer) {
        return RationalField.larger(
                new MirroredPairs(problem, interlacer).longestWay(), inner.longestWay(problem, interlacer));
    }

    @Override
    public <T, M extends Recurrence<T>> Plans<T, M> choose(Task<T, M> task) {
        InterlacedSpectra spectra = task.spectra();
        return inner.choose(task)
                .map(plan -> plan.near()
                        .map(near -> plan.approximating(symmetric(near, spectra)))
                        .orElse(plan)
                        .finishing(candidate -> candidate.with(
                                candidate.member(),
                                symmetric(task.matrices(), candidate.context(), spectra, candidate.matrix()))));
    }

    private static <S> NearMatrix<S> symmetric(NearMatrix<S> near, InterlacedSpectra spectra) {
        return new NearMatrix<>(
                near.context(), symmetric(spectra.geometry.<S>matrices(), near.context(), spectra, near.matrix()));
    }

    /** The matrix without what rounding has added to its diagonal, or to the imaginary parts. */
    private static <T, M extends Recurrence<T>> M symmetric(
            MatrixFactory<T, M> matrices, NumericContext<T> context, InterlacedSpectra spectra, Recurrence<T> matrix) {
        Supplier<Scaled<T>> centre = () -> context.wide.divide(
                context.wide.add(context.from(spectra.nodes.get(0)), context.from(Lists.last(spectra.nodes))),
                context.wide.from(2));
        return matrices.of(
                spectra,
                context.idealised(matrix.entries(), () -> matrix.symmetricEntries(context, centre)),
                matrix.couplings());
    }

    @Override
    public <T, M extends Recurrence<T>> CheckResult check(Finished<T, M> finished) {
        M matrix = finished.matrix();
        finished.requireEqual(
                matrix.symmetricEntries(
                        finished.context(), () -> matrix.entries().get(0)),
                matrix.couplings(),
                "symmetric");
        return inner.check(finished);
    }
}
