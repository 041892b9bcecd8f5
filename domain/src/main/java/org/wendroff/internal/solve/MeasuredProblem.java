package org.wendroff.internal.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wendroff.internal.blocks.Feasibility;
import org.wendroff.internal.choice.Task;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.digits.Decimals;
import org.wendroff.internal.geometry.MatrixFactory;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.interlace.InterlacedProblem;
import org.wendroff.internal.interlace.Interlacer;
import org.wendroff.internal.interlace.Leeway;
import org.wendroff.internal.interlace.Unsolvable;
import org.wendroff.internal.measured.Comparison;
import org.wendroff.internal.measured.LowestModes;
import org.wendroff.internal.measured.ModelFit;
import org.wendroff.internal.precision.Confirmation;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.route.Candidate;
import org.wendroff.internal.route.Route;
import org.wendroff.internal.structure.FreeChainSteps;
import org.wendroff.problem.ChainLayout;
import org.wendroff.problem.Member;
import org.wendroff.problem.Model;
import org.wendroff.problem.Prior;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Structure;
import org.wendroff.problem.Tolerance;
import org.wendroff.result.Check;
import org.wendroff.result.Outcome;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;

/** From measured values and a model to a checked matrix. It is the model that is fitted, for noisy values define no family to search. */
public record MeasuredProblem<T, M extends Recurrence<T>>(
        Route<T> route, MatrixFactory<T, M> matrices, Problem.Line problem, Prior prior) {
    /** A total mass or an end ratio that is met so nearly is met. */
    private static final Rational SAME = Rational.of(1, 1_000_000_000);

    /** A fit to measurements, from top to bottom. */
    private ConfirmedMatrix<T, M> solve() {
        validate();
        requirePossible();
        RoundedContext<?> fine = route.finest(digitsOfTolerance());
        Optional<ModelFit.Found> found = problem.member() instanceof Member.Given
                ? Optional.empty()
                : Optional.of(new ModelFit(problem, prior).search(route.rough(), fine, route.parallelism));
        Model model = found.map(ModelFit.Found::model).orElse(prior.model());
        Model.Jacobi entries =
                model.asChain().map(Model.ChainWithEnds::toJacobi).orElseGet(() -> (Model.Jacobi) model);
        Comparison<?> comparison = new Comparison<>(fine, problem, entries);
        Rational miss = comparison.requireWithinTolerance(found.isPresent() ? failure() : "the model");
        layoutFault(model).ifPresent(fault -> {
            throw new PrecisionException(failure() + " does not keep " + fault, 0);
        });
        InterlacedProblem reached =
                new Interlacer(matrices.geometry(), route, route.parallelism).interlace(comparison.reached());
        Task<T, M> task = new Task<>(route, matrices, reached);
        Confirmation<T, Candidate<T, M>> candidates =
                route.given(matrices, task.spectra(), entries.beta(), entries.gamma());
        M matrix = ConfirmedMatrix.confirm(candidates, task);
        Rational slack = comparison.rounding().add(reached.moved().orElseThrow());
        Optional<Check> check = route.options.checks()
                ? Optional.of(route.check(matrices, task.spectra(), matrix, slack))
                : Optional.empty();
        return new ConfirmedMatrix<>(
                route,
                new InterlacedProblem(
                        problem,
                        task.spectra(),
                        Optional.of(miss).filter(any -> problem.tolerance().kind() != Tolerance.Kind.NONE),
                        found.map(fit -> fit.report().warnings()).orElse(List.of())),
                new Member.Given(prior.withModel(model)),
                candidates,
                matrix,
                dimension(reached),
                check,
                found.map(ModelFit.Found::report));
    }

    public <S> Outcome<S> solve(Function<ConfirmedMatrix<T, M>, S> result) {
        try {
            return new Outcome.Solved<>(result.apply(solve()));
        } catch (Unsolvable verdict) {
            return verdict.outcome(diagnosis -> diagnosis.text(route.options.wording()));
        } catch (PrecisionException e) {
            return new Outcome.Undecided<>(e.diagnosis().text(route.options.wording()), e.digits());
        }
    }

    private String failure() {
        return "no model was found that meets the values"
                + (problem.tolerance().kind() == Tolerance.Kind.NONE ? "" : " within the tolerance")
                + (prior.bounds().isEmpty() ? "" : " and keeps the bounds") + "; the best one";
    }

    private int digitsOfTolerance() {
        Leeway leeway = new Leeway(problem, matrices.geometry());
        return leeway.digitsDownTo(leeway.narrowest());
    }

    private int dimension(InterlacedProblem reached) {
        return reached.spectra().hasSeveralBlocks()
                ? new Feasibility(reached, route.parallelism, route.options.limits()).dimension()
                : reached.spectra().dimension();
    }

    private Optional<Structure.LowestModes> lowest() {
        return problem.structure(Structure.LowestModes.class);
    }

    private void validate() {
        Problems.requirePositiveFrequencies(problem);
        int n = prior.model().order();
        if (lowest().isPresent()
                ? n < problem.spectrum().size()
                : n != problem.spectrum().size()) {
            throw Problems.wrongOrder(problem, n);
        }
        lowest().stream()
                .flatMap(modes -> modes.orders().stream())
                .filter(order -> order >= n)
                .findFirst()
                .ifPresent(order -> {
                    throw new InvalidInputException(
                            "mass %d is held, but the model has only %d".formatted(order + 1, n));
                });
        if (lowest().isEmpty()) {
            route.options.limits().requireFit(n);
        }
        if (problem.tolerance().kind() == Tolerance.Kind.NONE) {
            route.requireRounding("a model that meets values without a tolerance");
        }
        if (prior.model() instanceof Model.Jacobi matrix
                && problem.member() instanceof Member.Given
                && matrix.gamma().contains(Rational.ZERO)) {
            throw new InvalidInputException("the model splits after row "
                    + (matrix.gamma().indexOf(Rational.ZERO) + 1) + ", which no Jacobi matrix does");
        }
        boolean isGiven = problem.member() instanceof Member.Given;
        layoutFault(
                        prior.model(),
                        isGiven || prior.fixed().equals(Optional.of(Prior.Part.MASS)),
                        isGiven || prior.fixed().equals(Optional.of(Prior.Part.SPRING)))
                .ifPresent(fault -> {
                    throw new InvalidInputException("the parts that may not change contradict " + fault);
                });
    }

    private Optional<String> layoutFault(Model model) {
        return layoutFault(model, true, true);
    }

    /** What the problem states of its chain, and this model does not have. */
    private Optional<String> layoutFault(Model model, boolean ofMasses, boolean ofSprings) {
        return problem.chain().flatMap(stated -> {
            ChainLayout own = model.asChain().orElseThrow().layout();
            return fault("total mass", stated.totalMass().filter(any -> ofMasses), own.totalMass())
                    .or(() -> fault("end ratio", stated.endRatio().filter(any -> ofSprings), own.endRatio()));
        });
    }

    private static Optional<String> fault(String name, Optional<Rational> stated, Optional<Rational> own) {
        return stated.filter(value -> value.subtract(own.orElseThrow()).abs().compareTo(value.multiply(SAME)) > 0)
                .map(value -> "the %s %s: theirs is %s"
                        .formatted(
                                name,
                                value.toLiteral(),
                                Decimals.format(own.orElseThrow().toDecimal(10))));
    }

    /** Throws the verdict where no matrix at all has the values. */
    private void requirePossible() {
        Problems.strayZeros(problem).ifPresent(found -> {
            throw Unsolvable.of(problem.withTolerance(Tolerance.NONE), found);
        });
        if (Problems.hasRigidMode(problem)) {
            FreeChainSteps.requireRigidMode(problem, matrices.geometry());
        }
        if (lowest().isPresent()) {
            LowestModes.requireInterlacing(
                    problem, prior.model().order(), matrices.geometry().metric(problem));
            return;
        }
        try {
            new Interlacer(matrices.geometry(), route, route.parallelism).interlace(problem);
        } catch (PrecisionException unsettled) {
            // A model may be found where no repair was.
        }
    }
}
