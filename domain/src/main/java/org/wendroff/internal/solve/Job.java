package org.wendroff.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.wendroff.internal.chart.Chart;
import org.wendroff.internal.chart.InterlacedSpectra;
import org.wendroff.internal.fit.FitResult;
import org.wendroff.internal.fit.Fitting;
import org.wendroff.internal.matrix.Recurrence;
import org.wendroff.internal.member.Draws;
import org.wendroff.internal.precision.DigitConfirmation;
import org.wendroff.internal.precision.NumericContext;
import org.wendroff.internal.precision.Precision;
import org.wendroff.internal.repair.RemainingTolerance;
import org.wendroff.internal.repair.Repair;
import org.wendroff.internal.repair.Repaired;
import org.wendroff.internal.repair.Unsolvable;
import org.wendroff.port.Backend;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.result.Analysis;
import org.wendroff.result.Check;
import org.wendroff.result.Fit;
import org.wendroff.result.Outcome;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;

/** One call of the solver: from a problem, through its verdict and its member, to a checked solution. */
public final class Job<T> {
    private final Options options;
    private final Precision<T> precision;

    public Job(Backend<T> backend, Options options) {
        this.options = options;
        this.precision =
                new Precision<>(backend, new Parallelism(options.threads(), options.progress()), options.limited());
    }

    /** With several leading spectra, only a checked matrix or exact weights show that there is a solution. */
    public Outcome<Analysis<T>> analyze(Problem problem) {
        return attempt(problem.withMember(new Member.Default()), repaired -> {
            if (!repaired.layout().hasSeveralBlocks()) {
                return new AnalysisResult<>(
                        precision, repaired, repaired.layout().cone.dimension());
            }
            return severalBlocks(repaired)
                    .carryOut(plan -> precision.nominal().rounds()
                            ? settle(repaired, plan, Optional.empty()).analysis()
                            : new AnalysisResult<>(precision, repaired, plan.dimension()));
        });
    }

    public <S> Outcome<S> solve(Problem problem, Function<ConfirmedMatrix<T>, S> result) {
        return attempt(problem, repaired -> result.apply(solve(repaired)));
    }

    private <S> Outcome<S> attempt(Problem problem, Function<Repaired, S> parallelism) {
        NumericContext<T> context = precision.nominal();
        Preconditions.require(context, problem, options.method());
        try {
            return new Outcome.Solved<>(parallelism.apply(Repair.of(problem, context)));
        } catch (Unsolvable verdict) {
            return verdict.outcome();
        } catch (PrecisionException e) {
            return new Outcome.Undecided<>(Objects.requireNonNull(e.getMessage()), e.digits());
        }
    }

    private ConfirmedMatrix<T> solve(Repaired repaired) {
        InterlacedSpectra layout = repaired.layout();
        if (layout.hasSeveralBlocks()) {
            return severalBlocks(repaired).carryOut(plan -> settle(repaired, plan, Optional.empty()));
        }
        Member member = repaired.posed().member();
        Optional<Fitting> fitting = Optional.empty();
        if (member instanceof Member.Sample sample) {
            member = new Draws(sample.seed(), sample.index())
                    .member(Chart.of(layout, precision.guardedFor(layout::sharedDigits)));
        } else if (member instanceof Member.Nearest || member instanceof Member.Uniform) {
            fitting = Optional.of(new Fitting(repaired.posed(), layout, precision.nominal(), searcher()));
            member = fitting.get().member();
        }
        return settle(repaired, new OneBlock<>(member, layout.cone.dimension(), options.method()), fitting);
    }

    private SeveralBlocks<T> severalBlocks(Repaired repaired) {
        NumericContext<T> context = precision.guardedFor(repaired.layout()::sharedDigits);
        List<NumericContext<?>> searchers = new ArrayList<>(List.of(context));
        searcher().ifPresent(faster -> searchers.add(0, faster));
        return new SeveralBlocks<>(repaired, context, searchers);
    }

    /** The faster arithmetic that searches try first, if it is not the solver's own. */
    private Optional<NumericContext<?>> searcher() {
        return options.search()
                .filter(backend -> !backend.name().equals(precision.backend().name()))
                .map(backend -> NumericContext.of(backend, precision.parallelism(), options.limited()));
    }

    private ConfirmedMatrix<T> settle(Repaired repaired, Plan<T> plan, Optional<Fitting> fitting) {
        InterlacedSpectra layout = repaired.layout();
        var ladder = new DigitConfirmation<>(
                precision, layout::depth, context -> plan.candidate(Chart.shaken(layout, context)));
        NumericContext<T> checker = precision.guarded(10);
        Recurrence<T> released = ConfirmedMatrix.release(ladder, layout.circle);
        Optional<RemainingTolerance> slack =
                plan.mayMiss() ? Optional.of(new RemainingTolerance(repaired)) : Optional.empty();
        Optional<CheckResult> check = options.checks() || layout.hasSeveralBlocks()
                ? Optional.of(CheckResult.of(checker, layout.problem, released, slack))
                : Optional.empty();
        Optional<FitResult> fit =
                fitting.map(search -> search.report(released.whole().map(checker.wide::toRational)));
        Repaired account = repaired.with(
                check.map(CheckResult::move).orElse(Rational.ZERO),
                fit.map(FitResult::warnings).orElse(List.of()));
        return new ConfirmedMatrix<>(
                repaired.posed().withMember(plan.member()),
                precision,
                ladder,
                released,
                new AnalysisResult<>(precision, account, plan.dimension()),
                check.map(Check.class::cast),
                fit.map(Fit.class::cast));
    }
}
