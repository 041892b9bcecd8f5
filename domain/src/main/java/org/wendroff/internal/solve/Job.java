package org.wendroff.internal.solve;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.wendroff.internal.chart.Chart;
import org.wendroff.internal.chart.Layout;
import org.wendroff.internal.kernel.Work;
import org.wendroff.internal.matrix.Recurrence;
import org.wendroff.internal.member.Draws;
import org.wendroff.internal.precision.Ladder;
import org.wendroff.internal.precision.Precision;
import org.wendroff.internal.repair.Repair;
import org.wendroff.internal.repair.Repaired;
import org.wendroff.internal.repair.Unsolvable;
import org.wendroff.port.Backend;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.result.Analysis;
import org.wendroff.result.Check;
import org.wendroff.result.Outcome;
import org.wendroff.value.PrecisionException;

/** One call of the solver: from a problem, through its verdict and its member, to a checked solution. */
public final class Job<T> {
    private final Options options;
    private final Precision<T> precision;

    public Job(Backend<T> backend, Options options) {
        this.options = options;
        this.precision = new Precision<>(backend, new Work(options.threads(), options.progress()), options.limited());
    }

    public Outcome<Analysis<T>> analyze(Problem problem) {
        return attempt(
                problem,
                repaired -> new AnalysisResult<>(
                        precision, repaired, repaired.layout().cone.dimension()));
    }

    public <S> Outcome<S> solve(Problem problem, Function<Settled<T>, S> result) {
        return attempt(problem, repaired -> result.apply(settle(problem, repaired)));
    }

    private <S> Outcome<S> attempt(Problem problem, Function<Repaired, S> work) {
        Suitability.require(precision.nominal(), problem, options.method());
        try {
            return new Outcome.Solved<>(work.apply(Repair.of(problem, precision)));
        } catch (Unsolvable verdict) {
            return verdict.outcome();
        } catch (PrecisionException e) {
            return new Outcome.Undecided<>(Objects.requireNonNull(e.getMessage()), e.digits());
        }
    }

    private Settled<T> settle(Problem problem, Repaired repaired) {
        Layout layout = repaired.layout();
        Member member = problem.member() instanceof Member.Sample sample
                ? new Draws(sample.seed(), sample.index())
                        .member(Chart.of(layout, precision.guardedFor(layout::sharedDigits)))
                : problem.member();
        var ladder = new Ladder<>(
                precision, layout::sharedDigits, bench -> Draft.of(Chart.of(layout, bench), member, options.method()));
        Recurrence<T> released = Settled.release(ladder, layout.circle);
        Optional<Check> check = options.checks()
                ? Optional.of(CheckResult.of(precision.guarded(10), layout.problem, released))
                : Optional.empty();
        var analysis = new AnalysisResult<>(precision, repaired, layout.cone.dimension());
        return new Settled<>(
                problem.withMember(member), precision, ladder, released, analysis, check, Optional.empty());
    }
}
