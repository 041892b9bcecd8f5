package org.wendroff.internal.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.wendroff.internal.check.CheckResult;
import org.wendroff.internal.choice.Choice;
import org.wendroff.internal.choice.Choices;
import org.wendroff.internal.choice.Task;
import org.wendroff.internal.geometry.MatrixFactory;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.interlace.InterlacedProblem;
import org.wendroff.internal.interlace.Interlacer;
import org.wendroff.internal.interlace.RemainingTolerance;
import org.wendroff.internal.interlace.Unsolvable;
import org.wendroff.internal.precision.ComputedValues;
import org.wendroff.internal.precision.Confirmation;
import org.wendroff.internal.precision.Quantities;
import org.wendroff.internal.route.Candidate;
import org.wendroff.internal.route.Plan;
import org.wendroff.internal.route.Plans;
import org.wendroff.internal.route.Route;
import org.wendroff.internal.route.SeveralBlocks;
import org.wendroff.problem.Member;
import org.wendroff.problem.Method;
import org.wendroff.problem.Problem;
import org.wendroff.result.Analysis;
import org.wendroff.result.Outcome;
import org.wendroff.value.PrecisionException;

/** From a problem, through its verdict and its member, to a checked matrix. */
public record InverseProblem<T, M extends Recurrence<T>>(Route<T> route, MatrixFactory<T, M> matrices) {

    /** A solve, from top to bottom. */
    private ConfirmedMatrix<T, M> solve(Problem problem) {
        Choice choice = validate(problem);
        Task<T, M> task = interlace(problem);
        return choose(choice, task).firstThatWorks(plan -> {
            Confirmation<T, Candidate<T, M>> candidates = plan.build();
            M matrix = confirm(candidates, task);
            Optional<CheckResult> check = check(matrix, plan, task);
            return ConfirmedMatrix.of(task, plan, candidates, matrix, check);
        });
    }

    public <S> Outcome<S> solve(Problem problem, Function<ConfirmedMatrix<T, M>, S> result) {
        return outcome(() -> result.apply(solve(problem)));
    }

    /** With several leading spectra, only a checked matrix or exact weights show that there is a solution. */
    public Outcome<Analysis<T>> analyze(Problem posed) {
        Problem problem = posed.withMember(new Member.Default());
        return outcome(() -> {
            Choice choice = validate(problem);
            Task<T, M> task = interlace(problem);
            if (!task.spectra().hasSeveralBlocks()) {
                return new AnalysisResult<>(
                        route, task.interlaced(), task.spectra().cone.dimension());
            }
            return choose(choice, task)
                    .firstThatWorks(plan -> new AnalysisResult<>(route, proved(plan, task), plan.dimension()));
        });
    }

    private InterlacedProblem proved(Plan<T, M> plan, Task<T, M> task) {
        return plan.assurance() == Plan.Assurance.EXISTS
                ? task.interlaced()
                : task.interlaced()
                        .with(
                                check(confirm(plan.build(), task), plan, task)
                                        .orElseThrow()
                                        .move(),
                                List.of());
    }

    private Choice validate(Problem problem) {
        route.validate(problem, matrices.geometry());
        Choice choice = Choices.validated(problem, matrices.geometry());
        if (route.options.method() == Method.PAPER && problem.leading().size() > 1) {
            throw SeveralBlocks.refusal("the paper's method");
        }
        return choice;
    }

    private Task<T, M> interlace(Problem problem) {
        return new Task<>(
                route, matrices, new Interlacer(matrices.geometry(), route, route.parallelism).interlace(problem));
    }

    private Plans<T, M> choose(Choice choice, Task<T, M> task) {
        if (route.options.method() == Method.PAPER) {
            route.options.limits().requireListable(task.spectra().cone.circuitCount());
        }
        return choice.choose(task);
    }

    /** The matrix as it is handed out: every digit of a coupling counts, and the other entries are on the spectrum's scale. */
    private M confirm(Confirmation<T, Candidate<T, M>> candidates, Task<T, M> task) {
        List<ComputedValues<T>> parts = candidates.confirmAll(candidate -> List.of(
                Quantities.onScale(
                        candidate.matrix().entries(), candidate.chart().scale()),
                Quantities.relative(candidate.matrix().couplings())));
        return matrices.of(task.spectra(), parts.get(0).scaled(), parts.get(1).scaled());
    }

    /** With several leading spectra the verdict rests on the check, so it cannot be turned off. */
    private Optional<CheckResult> check(M matrix, Plan<T, M> plan, Task<T, M> task) {
        if (!route.options.checks()
                && !task.spectra().hasSeveralBlocks()
                && plan.assurance() == Plan.Assurance.EXISTS) {
            return Optional.empty();
        }
        Optional<RemainingTolerance> slack = plan.assurance() == Plan.Assurance.WITHIN_TOLERANCE
                ? Optional.of(new RemainingTolerance(task.interlaced()))
                : Optional.empty();
        return Optional.of(route.check(matrices, task.spectra(), matrix, slack));
    }

    private <S> Outcome<S> outcome(Supplier<S> work) {
        try {
            return new Outcome.Solved<>(work.get());
        } catch (Unsolvable verdict) {
            return verdict.outcome(route.options.wording());
        } catch (PrecisionException e) {
            return new Outcome.Undecided<>(e.diagnosis().text(route.options.wording()), e.digits());
        }
    }
}
