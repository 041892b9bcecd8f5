package org.wendroff.internal.structure;

import java.util.List;
import org.wendroff.internal.check.CheckResult;
import org.wendroff.internal.choice.Task;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.geometry.MatrixFactory;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.interlace.InterlacedProblem;
import org.wendroff.internal.interlace.Interlacer;
import org.wendroff.internal.interlace.Unsolvable;
import org.wendroff.internal.member.MemberForms;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.problem.Mirrors;
import org.wendroff.internal.route.Plans;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Structure;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Diagnosis;

/** A trailing block, which is the leading block of the mirror image. That is built, and then turned round. */
record TrailingSteps(Steps inner) implements StructureSteps {
    @Override
    public Problem reduce(Problem posed, Geometry geometry) {
        Spectrum block =
                posed.structure(Structure.TrailingBlock.class).orElseThrow().spectrum();
        Problem image = Problem.of(posed.spectrum(), List.of(block))
                .withTolerance(posed.tolerance())
                .withMember(
                        posed.member() instanceof Member.Nearest nearest
                                ? new Member.Nearest(Mirrors.of(nearest.reference()))
                                : posed.member());
        image = posed.structure(Structure.Symmetric.class)
                .map(image::withStructure)
                .orElse(image);
        return inner.reduce(geometry.withLayout(image), geometry);
    }

    private static String fromTheOtherEnd(String sentence) {
        return sentence.replace("leading", "trailing");
    }

    @Override
    public InterlacedProblem interlace(Problem problem, Interlacer interlacer) {
        try {
            InterlacedProblem image = inner.interlace(problem, interlacer);
            return new InterlacedProblem(
                    image.posed(),
                    image.spectra(),
                    image.moved(),
                    Lists.map(
                            image.warnings(),
                            warning -> new Diagnosis(fromTheOtherEnd(warning.cause()), warning.remedies())),
                    true);
        } catch (Unsolvable verdict) {
            throw verdict.reworded(TrailingSteps::fromTheOtherEnd);
        }
    }

    @Override
    public <T, M extends Recurrence<T>> Plans<T, M> choose(Task<T, M> task) {
        MatrixFactory<T, M> matrices = task.matrices();
        return inner.choose(task)
                .map(plan -> plan.finishing(image -> {
                            var forms = new MemberForms<>(
                                    new Lazy<>(() -> image.chart().mirroredWeights(image.weights())),
                                    image.member().parameters(),
                                    image.member().freePoints());
                            return image.with(forms, matrices.mirrored(image.context(), image.matrix()));
                        })
                        .remarkingOn(matrix -> matrices.mirrored(task.route().ofResults(), matrix)));
    }

    @Override
    public <T, M extends Recurrence<T>> CheckResult check(Finished<T, M> finished) {
        Finished<T, M> image = finished.with(finished.mirrored());
        return inner.check(
                image.with(image.closedFor(finished.task().interlaced().second().orElseThrow())));
    }
}
