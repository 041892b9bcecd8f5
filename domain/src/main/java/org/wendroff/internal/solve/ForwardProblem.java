package org.wendroff.internal.solve;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.GivenMatrix;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.interlace.Resolution;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.ComputedValues;
import org.wendroff.internal.route.RoundedRoute;
import org.wendroff.internal.route.Route;
import org.wendroff.internal.spectral.Operator;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.result.Spectra;
import org.wendroff.result.Values;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Limits;
import org.wendroff.value.Rational;
import org.wendroff.value.Remedy;

/** A matrix's spectra, and the member under which they solve back to it. */
public final class ForwardProblem<T, P extends Problem> {

    /** The most work, in steps of a recurrence at few digits, that goes into trying the precision that is advised: a second or two. */
    private static final double TRIAL_WORK = 7e5;

    /** So many eigenvectors, spread over the spectrum, are enough to estimate that precision. */
    private static final int SAMPLED_EIGENVECTORS = 2000;

    private final RoundedRoute<T> route;
    private final GivenMatrix<P> given;

    /** The problem, and what its reader should know. */
    public record Found<P extends Problem>(P problem, List<String> warnings) implements Spectra<P> {}

    ForwardProblem(RoundedRoute<T> route, GivenMatrix<P> given) {
        this.route = route;
        this.given = given;
    }

    public static <T, P extends Problem> Spectra<P> spectra(Route<T> route, GivenMatrix<P> given) {
        requireOrders(given);
        return route.rounded()
                .map(rounded -> new ForwardProblem<>(rounded, given).solve())
                .orElseGet(new ExactSpectra<>(route, given)::solve);
    }

    private Spectra<P> solve() {
        List<List<Rational>> spectra = spectra();
        RoundedContext<T> context = route.precision.guarded(0);
        Optional<String> split = given.recurrence(context).split(context);
        if (split.isPresent()) {
            return withoutMember(
                    spectra, Diagnosis.of("the matrix " + split.get() + ", so no member of a family rebuilds it"));
        }
        return rebuildable(spectra)
                .<Spectra<P>>map(problem -> new Found<>(problem, List.of()))
                .orElseGet(() -> withoutMember(
                        spectra,
                        Diagnosis.of(
                                "at this precision the spectra do not determine the matrix well enough to rebuild it, so the member is left out",
                                new Remedy.MoreDigits(sufficientDigits()))));
    }

    private static void requireOrders(GivenMatrix<?> given) {
        for (int order : given.orders()) {
            if (order < 1 || order >= given.order()) {
                throw new InvalidInputException(
                        "a leading block must have an order from 1 to %d, not %d".formatted(given.order() - 1, order));
            }
        }
        if (Set.copyOf(given.orders()).size() < given.orders().size()) {
            throw new InvalidInputException(
                    "the orders " + given.orders() + " repeat, but a block has only one spectrum");
        }
    }

    /** Those of each leading block and then of the whole, with confirmed digits. */
    List<List<Rational>> spectra() {
        List<Integer> orders = Lists.concat(given.orders(), List.of(given.order()));
        List<ComputedValues<T>> confirmed = route.precision
                .confirmation(() -> 0, context -> context)
                .confirmAll(context -> {
                    Recurrence<T> matrix = given.recurrence(context);
                    return given.inUnit(context, Lists.map(orders, order -> matrix.eigenvalues(context, order)));
                });
        return Lists.map(confirmed, ForwardProblem::literals);
    }

    /** The numbers that the values' texts spell. */
    static List<Rational> literals(Values<?> values) {
        return Lists.tabulate(values.size(), i -> Rational.of(new BigDecimal(values.text(i))));
    }

    /** Rounding may have made values cross, or part a shared point, so the second tolerance allows for it. */
    private Stream<Tolerance> tolerances(List<List<Rational>> spectra) {
        RoundedContext<T> context = route.precision.guarded(0);
        BigDecimal rounding = Collections.max(Lists.map(Lists.last(spectra), Rational::abs))
                .multiply(Rational.of(4L * Math.max(given.order(), 16)))
                .multiply(context.field.toRational(context.resultEpsilon()))
                .toDecimal(1);
        boolean isDouble = !context.confirmsDigits() && context.bits() <= Resolution.DOUBLE_BITS;
        return Stream.of(
                Tolerance.NONE,
                isDouble ? Tolerance.AUTO : new Tolerance(Tolerance.Kind.ABSOLUTE, Rational.of(rounding)));
    }

    private Optional<P> rebuildable(List<List<Rational>> spectra) {
        return tolerances(spectra)
                .flatMap(tolerance -> new RebuildingMember<>(route, given)
                                .of(given.problem(spectra, tolerance, new Member.Default()))
                                .map(member -> given.problem(spectra, tolerance, member))
                                .stream())
                .findFirst();
    }

    private Spectra<P> withoutMember(List<List<Rational>> spectra, Diagnosis warning) {
        var inverse = new InverseProblem<>(route, given.geometry().<T>matrices());
        List<P> problems = tolerances(spectra)
                .map(tolerance -> given.problem(spectra, tolerance, new Member.Default()))
                .toList();
        return new Found<>(
                problems.stream().filter(inverse::isSolvable).findFirst().orElse(Lists.last(problems)),
                List.of(warning.text(route.options.wording())));
    }

    /** An estimate, doubled until a trial succeeds for as long as trials are cheap. */
    private int sufficientDigits() {
        RoundedContext<T> context = route.precision.guarded(0);
        List<Long> sizes = Lists.map(given.recurrence(context).couplings(), context.wide::exponent);
        long grading = sizes.isEmpty() ? 0 : (Collections.max(sizes) - Collections.min(sizes)) / 2;
        // Bisection takes a step for each bit by which the small entries lie below the large.
        IntToDoubleFunction work =
                digits -> Math.pow(given.order(), 2) * (15.0 + grading) * (1 + Math.pow(digits / 150.0, 2));
        int resolving = context.digits() + (int) (2 * grading * Math.log10(2));
        long lostBits = grading > context.bits() / 4 && work.applyAsDouble(resolving) <= TRIAL_WORK
                ? lostBits(RoundedContext.auxiliary(resolving, route.parallelism))
                : lostBits(context);
        int digits =
                context.shortfall("", (long) (1.5 * lostBits * Math.log10(2))).digits();
        while (work.applyAsDouble(digits) <= TRIAL_WORK && !rebuildsAt(digits - 6)) {
            digits *= 2;
        }
        return Math.min(digits, Limits.digits());
    }

    /** An eigenvector with a tiny mass somewhere has an eigenvalue about that near to one of a block. */
    private <S> long lostBits(RoundedContext<S> context) {
        int n = given.order();
        Operator<S> operator = given.recurrence(context).operator(context, n);
        List<S> all = operator.eigenvalues();
        int tried = Math.min(n, SAMPLED_EIGENVECTORS);
        List<S> eigenvalues = Lists.tabulate(tried, i -> all.get((int) ((n - 1L) * i / Math.max(1, tried - 1))));
        List<Integer> rows = Lists.concat(given.orders(), List.of(0, n - 1));
        return rows.stream()
                .flatMap(row -> operator.roughMasses(eigenvalues, row).stream())
                .mapToLong(mass -> -context.wide.exponent(mass))
                .max()
                .orElseThrow();
    }

    private boolean rebuildsAt(int digits) {
        var finer = new ForwardProblem<>(RoundedRoute.auxiliary(digits, route.options, route.parallelism), given);
        return finer.rebuildable(finer.spectra()).isPresent();
    }
}
