package org.wendroff.internal.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.wendroff.internal.check.CheckResult;
import org.wendroff.internal.check.ToleranceGate;
import org.wendroff.internal.choice.Choices;
import org.wendroff.internal.choice.Task;
import org.wendroff.internal.geometry.MatrixFactory;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.interlace.Interlacer;
import org.wendroff.internal.interlace.ToleranceAdvice;
import org.wendroff.internal.interlace.Unsolvable;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.Confirmation;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.route.Candidate;
import org.wendroff.internal.route.Plan;
import org.wendroff.internal.route.Plans;
import org.wendroff.internal.route.Route;
import org.wendroff.internal.route.SeveralBlocks;
import org.wendroff.internal.structure.Finished;
import org.wendroff.internal.structure.Steps;
import org.wendroff.problem.Member;
import org.wendroff.problem.Method;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Structure;
import org.wendroff.result.Analysis;
import org.wendroff.result.Outcome;
import org.wendroff.spectrum.Obstruction;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;

/** From a problem, through its verdict and its member, to a checked matrix. */
public record InverseProblem<T, M extends Recurrence<T>>(Route<T> route, MatrixFactory<T, M> matrices) {

    /** A solve, from top to bottom. */
    private ConfirmedMatrix<T, M> solve(Problem posed) {
        Steps steps = Steps.of(posed);
        Problem problem = steps.reduce(posed, matrices.geometry());
        validate(problem);
        Task<T, M> task = interlace(steps, problem);
        return choose(steps, task).firstThatWorks(plan -> {
            Rational move = gate(plan, task);
            Confirmation<T, Candidate<T, M>> candidates = plan.build();
            M matrix = ConfirmedMatrix.confirm(candidates, task);
            Optional<CheckResult> check = check(steps, plan, task, candidates, matrix);
            return ConfirmedMatrix.of(task, plan, candidates, matrix, move, check);
        });
    }

    public <S> Outcome<S> solve(Problem problem, Function<ConfirmedMatrix<T, M>, S> result) {
        return outcome(problem, () -> result.apply(solve(problem)));
    }

    /** The result, for a caller that has no use for the reason of a failure. */
    public <S> Optional<S> attempt(Problem problem, Function<ConfirmedMatrix<T, M>, S> result) {
        try {
            return Optional.of(result.apply(solve(problem)));
        } catch (Unsolvable | PrecisionException e) {
            return Optional.empty();
        }
    }

    public <S> Outcome<S> analyze(Problem posed, Function<Analysis<T>, S> result) {
        Problem problem = posed.withMember(new Member.Default());
        return outcome(problem, () -> result.apply(analysis(problem)));
    }

    /** With several leading spectra, only a checked matrix or exact weights show that there is a solution. */
    private Analysis<T> analysis(Problem posed) {
        Steps steps = Steps.of(posed);
        Problem problem = steps.reduce(posed, matrices.geometry());
        validate(problem);
        Task<T, M> task = interlace(steps, problem);
        if (!task.spectra().hasSeveralBlocks()) {
            return new AnalysisResult<>(route, task.interlaced(), task.spectra().dimension());
        }
        return choose(steps, task).firstThatWorks(plan -> {
            Rational move = gate(plan, task);
            if (plan.assurance() == Plan.Assurance.IF_CHECKED) {
                Confirmation<T, Candidate<T, M>> candidates = plan.build();
                check(steps, plan, task, candidates, ConfirmedMatrix.confirm(candidates, task));
            }
            return new AnalysisResult<>(route, task.interlaced().with(move, List.of()), plan.dimension());
        });
    }

    private void validate(Problem problem) {
        if (problem.structure(Structure.LowestModes.class).isPresent()) {
            throw new InvalidInputException("the lowest modes describe no family; they need a model to fit");
        }
        Problems.requirePositiveFrequencies(problem);
        route.validate(problem, matrices.geometry());
        Choices.validate(problem, matrices.geometry());
        if (route.options.method() == Method.PAPER && problem.leading().size() > 1) {
            throw SeveralBlocks.refusal("the paper's method");
        }
    }

    private Task<T, M> interlace(Steps steps, Problem problem) {
        return new Task<>(route, matrices, steps.interlace(problem, interlacer()));
    }

    private Interlacer interlacer() {
        return new Interlacer(matrices.geometry(), route, route.parallelism);
    }

    private Plans<T, M> choose(Steps steps, Task<T, M> task) {
        if (route.options.method() == Method.PAPER) {
            route.options.limits().requireListable(task.spectra().cone.circuitCount());
        }
        return steps.choose(task).map(plan -> plan.warning(matrix -> route.caution(task.spectra())));
    }

    private Rational gate(Plan<T, M> plan, Task<T, M> task) {
        return new ToleranceGate(task.interlaced()).pass(plan.near());
    }

    /** With several leading spectra the verdict rests on the check, so it cannot be turned off. */
    private Optional<CheckResult> check(
            Steps steps, Plan<T, M> plan, Task<T, M> task, Confirmation<T, Candidate<T, M>> candidates, M matrix) {
        if (!route.options.checks()
                && !task.spectra().hasSeveralBlocks()
                && plan.assurance() == Plan.Assurance.EXISTS) {
            return Optional.empty();
        }
        // The repaired values and the matrix may lie on opposite sides of the posed ones.
        Rational slack =
                plan.near().isPresent() ? task.interlaced().leeway().widest().scale(1) : Rational.ZERO;
        return Optional.of(steps.check(new Finished<>(task, candidates, matrix, slack)));
    }

    private <S> Outcome<S> outcome(Problem problem, Supplier<S> work) {
        Optional<Obstruction> astray = Problems.strayZeros(problem);
        if (astray.isPresent()) {
            return new Outcome.NoSolution<>(astray.get().reason(), astray, Optional.empty());
        }
        try {
            return new Outcome.Solved<>(work.get());
        } catch (Unsolvable verdict) {
            return verdict.outcome(diagnosis -> advised(problem, diagnosis));
        } catch (PrecisionException e) {
            boolean valuesMayBeAtFault = problem.leading().size() > 1 || e.digits() == 0;
            return new Outcome.Undecided<>(
                    valuesMayBeAtFault
                            ? advised(problem, e.diagnosis())
                            : e.diagnosis().text(route.options.wording()),
                    e.digits());
        }
    }

    private String advised(Problem problem, Diagnosis failure) {
        Steps steps = Steps.of(problem);
        return new ToleranceAdvice(problem, matrices.geometry())
                .addedTo(
                        failure,
                        () -> steps.longestWay(steps.reduce(problem, matrices.geometry()), interlacer()),
                        tolerance -> isSolvable(problem.withTolerance(tolerance)))
                .text(route.options.wording());
    }

    /** Large problems with several leading spectra are not tried. */
    boolean isSolvable(Problem problem) {
        int n = problem.spectrum().size();
        if (problem.leading().size() > 1
                && !route.options
                        .limits()
                        .allowRepeatedSearch(n, Lists.last(problem.leading()).size())) {
            return false;
        }
        try {
            analysis(problem);
            return true;
        } catch (Unsolvable | PrecisionException | InvalidInputException e) {
            return false;
        }
    }
}
