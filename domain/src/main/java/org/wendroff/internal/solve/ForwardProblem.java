package org.wendroff.internal.solve;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.GivenMatrix;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.geometry.Quadrature;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.interlace.Interlacer;
import org.wendroff.internal.interlace.Resolution;
import org.wendroff.internal.interlace.Unsolvable;
import org.wendroff.internal.member.RoundedConversions;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.ComputedValues;
import org.wendroff.internal.route.RoundedRoute;
import org.wendroff.internal.spectral.Operator;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.result.Outcome;
import org.wendroff.result.Spectra;
import org.wendroff.result.Values;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Limits;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;
import org.wendroff.value.Remedy;
import org.wendroff.value.Scaled;

/** A matrix's spectra, and the member under which they solve back to it. */
public final class ForwardProblem<T, P extends Problem> {

    /** The most rows for which the precision that is advised has been tried. */
    private static final int TRIED_ORDER = 150;

    private final RoundedRoute<T> route;
    private final GivenMatrix<P> given;

    /** The problem, and what its reader should know. */
    public record Found<P extends Problem>(P problem, List<String> warnings) implements Spectra<P> {}

    public ForwardProblem(RoundedRoute<T> route, GivenMatrix<P> given) {
        this.route = route;
        this.given = given;
    }

    public Spectra<P> solve() {
        requireOrders();
        List<List<Rational>> spectra = spectra();
        return rebuildable(spectra)
                .<Spectra<P>>map(problem -> new Found<>(problem, List.of()))
                .orElseGet(() -> withoutMember(spectra));
    }

    private void requireOrders() {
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
    private List<List<Rational>> spectra() {
        List<Integer> orders = Lists.concat(given.orders(), List.of(given.order()));
        List<ComputedValues<T>> confirmed = route.precision
                .confirmation(() -> 0, context -> context)
                .confirmAll(context -> {
                    Recurrence<T> matrix = given.recurrence(context);
                    return given.inUnit(
                            context,
                            Lists.map(
                                    orders,
                                    order -> matrix.operator(context, order).values()));
                });
        return Lists.map(confirmed, ForwardProblem::literals);
    }

    /** The numbers that the values' texts spell. */
    private static List<Rational> literals(Values<?> values) {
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
                .flatMap(tolerance -> memberThatRebuilds(given.problem(spectra, tolerance, new Member.Default()))
                        .map(member -> given.problem(spectra, tolerance, member))
                        .stream())
                .findFirst();
    }

    /** Parameters keep a tiny distance between a free point and a node, which weights in the cone's test cannot. */
    private Optional<Member> memberThatRebuilds(Problem problem) {
        try {
            InterlacedSpectra spectra = new Interlacer(given.geometry(), route, route.parallelism)
                    .interlace(problem)
                    .spectra();
            RoundedContext<T> context = route.precision.guardedFor(spectra::sharedDigits);
            Recurrence<T> matrix = given.recurrence(context);
            List<Scaled<T>> weights = Quadrature.masses(context, matrix, spectra, 0);
            boolean hasParameters = given.orders().size() == 1;
            List<Scaled<T>> values = hasParameters
                    ? RoundedConversions.of(spectra, context)
                            .ofWeights(weights)
                            .parameters()
                            .get()
                    : weights;
            if (!values.stream().allMatch(context.wide::isPositive)) {
                return Optional.empty();
            }
            List<Rational> literals = spectra.inGivenOrder(literals(route.values(values)));
            Member member = hasParameters ? new Member.Parameters(literals) : new Member.Weights(literals);
            Outcome<Boolean> rebuilt = inverse()
                    .solve(
                            problem.withMember(member),
                            confirmed -> agree(context, matrix, confirmed.matrix(), spectra.scale(context)));
            return Optional.of(member).filter(unused -> rebuilt.failure().isEmpty() && rebuilt.orElseThrow());
        } catch (Unsolvable | PrecisionException | InvalidInputException e) {
            return Optional.empty();
        }
    }

    private InverseProblem<T, ?> inverse() {
        return new InverseProblem<>(route, given.geometry().<T>matrices());
    }

    /** A matrix is rebuilt if its entries come back to half the digits of doubles, or to a third of more. */
    private boolean agree(RoundedContext<T> context, Recurrence<T> a, Recurrence<T> b, Scaled<T> scale) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        int digits = Math.max(Math.min(8, context.resultDigits() / 2), context.resultDigits() / 3);
        Scaled<T> allowed = wide.multiply(scale, wide.of(context.powerOfTen(-digits)));
        return Lists.zip(a.unknowns(context), b.unknowns(context), wide::subtract).stream()
                .allMatch(change -> wide.compare(wide.abs(change), allowed) <= 0);
    }

    private Spectra<P> withoutMember(List<List<Rational>> spectra) {
        List<P> problems = tolerances(spectra)
                .map(tolerance -> given.problem(spectra, tolerance, new Member.Default()))
                .toList();
        Diagnosis warning = Diagnosis.of(
                "at this precision the spectra do not determine the matrix well enough to rebuild it, so the member is left out",
                new Remedy.MoreDigits(sufficientDigits()));
        return new Found<>(
                problems.stream()
                        .filter(problem -> inverse().analyze(problem).failure().isEmpty())
                        .findFirst()
                        .orElse(problems.get(0)),
                List.of(warning.text(route.options.wording())));
    }

    /** An eigenvector with a tiny mass somewhere has an eigenvalue about that near to one of a block. */
    private int sufficientDigits() {
        RoundedContext<T> context = route.precision.guarded(0);
        int n = given.order();
        Operator<T> operator = given.recurrence(context).operator(context, n);
        List<T> eigenvalues = operator.eigenvalues();
        List<Integer> rows = Lists.concat(given.orders(), List.of(n - 1));
        long lostBits = Collections.max(context.parallelism.tabulate("weights", n, 8L * n, j -> {
            List<Scaled<T>> masses = operator.masses(eigenvalues.get(j));
            return Collections.max(Lists.map(rows, row -> -context.wide.exponent(masses.get(row))));
        }));
        int digits =
                context.shortfall("", (long) (1.5 * lostBits * Math.log10(2))).digits();
        for (int tries = 0; tries < 4 && n <= TRIED_ORDER && !rebuildsAt(digits - 6); tries++) {
            digits *= 2;
        }
        return Math.min(digits, Limits.digits());
    }

    private boolean rebuildsAt(int digits) {
        var finer = new ForwardProblem<>(RoundedRoute.auxiliary(digits, route.options, route.parallelism), given);
        return finer.rebuildable(finer.spectra()).isPresent();
    }
}
