package org.wendroff.internal.rule;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.wendroff.internal.context.ExactContext;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.context.SizeLimits;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.ComputedValues;
import org.wendroff.internal.precision.Confirmation;
import org.wendroff.internal.precision.Precision;
import org.wendroff.internal.route.RoundedRoute;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;
import org.wendroff.value.Remedy;
import org.wendroff.value.Scaled;

/**
 * Builds a rule whose digits are confirmed. An adjustable backend does that itself. One of a fixed precision borrows the
 * domain's own arithmetic, except where the work is large and two runs in its own arithmetic agree.
 */
final class RoundedRules<T> {
    /** A longer sweep is first tried in the backend's own arithmetic. */
    private static final long LONG_SWEEP = 50_000;

    /** So are the eigenvalues of a larger matrix. */
    private static final int LARGE_ORDER = 64;

    /** The most work, in steps at 20 digits, that a sweep is given at a precision that nobody asked for. */
    private static final double RAISED_SWEEP = 3e6;

    private final RuleConstruction construction;
    private final Precision<T> precision;
    private final SizeLimits limits;
    private final RoundedContext<T> own;

    /** The faults that single runs have met. */
    private final Map<List<Object>, NoRule> faults = new HashMap<>();

    private record Confirmed<S>(Sections<S> sections, Recurrence<S> matrix) {}

    RoundedRules(RuleConstruction construction, RoundedRoute<T> route) {
        this.construction = construction;
        this.precision = route.precision;
        this.limits = route.options.limits();
        this.own = precision.guarded(0);
    }

    Draft<T> build() {
        if (own.confirmsDigits()) {
            return withNodes(confirmedMatrix(precision));
        }
        return attempt(construction.source().steps() > LONG_SWEEP, this::byTwinRuns)
                .orElseGet(this::borrowingDigits);
    }

    private Draft<T> byTwinRuns() {
        return construction
                .source()
                .centred(own)
                .map(source -> aboutCentre(new RuleConstruction(construction.geometry(), source)))
                .orElseGet(() -> withNodes(confirmed(new TwinRuns<>(own, own, run -> level(construction, run)))));
    }

    private Draft<T> aboutCentre(RuleConstruction centred) {
        Confirmed<BigFloat> fine = confirmed(new TwinRuns<>(finer().guarded(0), own, run -> level(centred, run)));
        Sections<T> sections = rounded(fine.sections());
        return draft(
                sections,
                construction.geometry().converted(fine.matrix(), this::rounded),
                sections.confirm(centred::nodes));
    }

    /** The draft whose nodes are the confirmed lists of {@link RuleConstruction#nodes}. */
    private Draft<T> draft(Sections<T> sections, Recurrence<T> matrix, List<ComputedValues<T>> lists) {
        var nodes = new Nodes<>(
                lists.get(0).scaled(), lists.get(1).scaled(), lists.get(2).scaled());
        Scaled<T> mass = lists.get(3).scaled().get(0);
        RoundedContext<T> results = precision.ofResults();
        return new Draft<>(
                matrix,
                sections.derived(),
                Optional.of(nodes),
                Optional.of(mass),
                Optional.empty(),
                results.wide.of(results.resultEpsilon()),
                check -> check.ofRounded(results, sections, matrix, nodes, mass));
    }

    private Precision<BigFloat> finer() {
        return new Precision.Adjustable<>(new AuxiliaryBackend(2 * own.digits() + 2), own.parallelism);
    }

    private Draft<T> withNodes(Confirmed<T> found) {
        return draft(found.sections(), found.matrix(), found.sections().confirm(construction::nodes));
    }

    /** The matrix has twice the digits of the result, which its nodes and weights may need. */
    private Draft<T> borrowingDigits() {
        Precision<BigFloat> finer = finer();
        Confirmed<BigFloat> fine = confirmedMatrix(finer);
        Sections<T> sections = rounded(fine.sections());
        Recurrence<T> matrix = construction.geometry().converted(fine.matrix(), this::rounded);
        RoundedContext<BigFloat> context = finer.guarded(0);
        List<ComputedValues<T>> nodes = construction
                .geometry()
                .quickNodes(context, fine.matrix(), own)
                .map(unit -> Lists.map(
                        construction.withMass(new RoundedRun<>(context), unit), list -> rounded(list.values())))
                .or(() -> attempt(matrix.order() > LARGE_ORDER, () -> nodesByTwinRuns(matrix)))
                .orElseGet(() -> sections.confirm(construction::nodes));
        return draft(sections, matrix, nodes);
    }

    private List<ComputedValues<T>> nodesByTwinRuns(Recurrence<T> matrix) {
        return new TwinRuns<>(own, own, context -> context)
                .confirmAll(context -> construction.nodes(
                        context,
                        construction
                                .geometry()
                                .matrix(context.perturbed(matrix.entries()), context.perturbed(matrix.couplings()))));
    }

    private static <R> Optional<R> attempt(boolean isWorthwhile, Supplier<R> work) {
        try {
            return isWorthwhile ? Optional.of(work.get()) : Optional.empty();
        } catch (PrecisionException needsMoreDigits) {
            return Optional.empty();
        }
    }

    private Sections<T> rounded(Sections<BigFloat> fine) {
        return computation -> Lists.map(fine.confirm(computation), list -> rounded(list.scaled()));
    }

    private Scaled<T> rounded(Scaled<BigFloat> value) {
        return RuleContext.converted(own, value.mantissa());
    }

    private ComputedValues<T> rounded(List<Scaled<BigFloat>> values) {
        return new ComputedValues<>(own.wide, Lists.map(values, this::rounded));
    }

    private <S> Confirmed<S> confirmed(Confirmation<S, Sections.Level<S>> levels) {
        Sections<S> sections = Sections.of(levels);
        return new Confirmed<>(sections, construction.confirmedMatrix(sections));
    }

    /** No precision shows that a value is 0. Where the digits do not settle, fractions give the verdict or the matrix. */
    private <S> Confirmed<S> confirmedMatrix(Precision<S> levels) {
        try {
            return confirmed(levels.confirmation(construction.source()::lostDigits, this::affordableLevel));
        } catch (PrecisionException unsettled) {
            Recurrence<Rational> exact;
            try {
                exact = construction.exactMatrix(
                        new ExactRun<>(ExactContext.ofFractions(own.parallelism, limits), limits));
            } catch (InvalidInputException irrationalOrTooLong) {
                Diagnosis refusal = irrationalOrTooLong.diagnosis();
                throw new PrecisionException(new Diagnosis(
                        "the digits do not settle, as happens where a value that decides whether the rule exists is 0, and "
                                + refusal.cause(),
                        refusal.remedies().stream()
                                .filter(new Remedy.NoSizeLimits()::equals)
                                .toList()));
            }
            return confirmed(levels.confirmation(
                    () -> 0,
                    context -> new Sections.Level<>(
                            new RoundedRun<>(context),
                            construction.geometry().converted(exact, value -> context.from(value.mantissa())))));
        }
    }

    private <S> Sections.Level<S> affordableLevel(RoundedContext<S> context) {
        int expected = 2 * (context.resultDigits() + construction.source().lostDigits()) + 30;
        if (limits == SizeLimits.ENFORCED
                && context.digits() > expected
                && construction.source().steps() * Math.pow(context.digits() / 20.0, 1.7) > RAISED_SWEEP) {
            throw context.shortfall("the digits did not settle at a precision that so long a table allows", 0);
        }
        return level(construction, new RoundedRun<>(context));
    }

    /** A negative value is a verdict once two different runs agree on it. */
    private <S> Sections.Level<S> level(RuleConstruction steps, RoundedRun<S> context) {
        try {
            return new Sections.Level<>(context, steps.matrix(context));
        } catch (NoRule fault) {
            List<Object> run = List.of(context.numbers().bits(), context.perturbs());
            synchronized (faults) {
                faults.remove(run);
                if (fault.isCertain() || faults.values().stream().anyMatch(fault::agreesWith)) {
                    throw fault;
                }
                faults.put(run, fault);
            }
            throw context.undecided();
        }
    }
}
