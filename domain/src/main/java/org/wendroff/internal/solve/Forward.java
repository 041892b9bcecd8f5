package org.wendroff.internal.solve;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.internal.chart.Chart;
import org.wendroff.internal.chart.InterlacedSpectra;
import org.wendroff.internal.kernel.Coefficients;
import org.wendroff.internal.matrix.Models;
import org.wendroff.internal.member.MemberForms;
import org.wendroff.internal.number.BigFloatArithmetic;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.NumericContext;
import org.wendroff.internal.precision.PlainBackend;
import org.wendroff.internal.precision.Precision;
import org.wendroff.internal.repair.Repair;
import org.wendroff.internal.repair.Unsolvable;
import org.wendroff.internal.spectral.Operator;
import org.wendroff.internal.spectral.Quadrature;
import org.wendroff.internal.spectral.Verification;
import org.wendroff.port.Backend;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.problem.Member;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.result.Outcome;
import org.wendroff.result.Spectra;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Limits;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;
import org.wendroff.value.Unit;

/** The forward problem: a matrix's spectra, and the member under which they solve back to it. */
public final class Forward<T> {
    /** The most rows for which the precision that is advised has been tried. */
    private static final int TRIED_ORDER = 150;

    private final Precision<T> precision;
    private final Options options;
    private final Model model;
    private final List<Integer> orders;
    private final Unit unit;
    private final List<Complex<Rational>> boundaries;

    /** The problem, and what its reader should know. */
    public record Found<P extends Problem>(P problem, List<String> warnings) implements Spectra<P> {
        public <Q extends Problem> Found<Q> as(Class<Q> geometry) {
            return new Found<>(geometry.cast(problem), warnings);
        }
    }

    public Forward(
            Backend<T> backend,
            Options options,
            Model model,
            List<Integer> orders,
            Unit unit,
            List<Complex<Rational>> boundaries) {
        this.precision =
                new Precision<>(backend, new Parallelism(options.threads(), options.progress()), options.limited());
        this.options = options;
        this.model = model;
        this.orders = List.copyOf(orders);
        this.unit = unit;
        this.boundaries = boundaries.isEmpty()
                ? Collections.nCopies(orders.size(), new Complex<>(Rational.ONE, Rational.ZERO))
                : List.copyOf(boundaries);
        Preconditions.requireForward(precision.nominal(), model, this.orders, unit, this.boundaries);
    }

    public Found<Problem> run() {
        Problem plain = spectra();
        return rebuildable(plain)
                .map(problem -> new Found<>(problem, List.of()))
                .orElseGet(() -> {
                    Problem solvable = candidates(plain)
                            .filter(problem -> new Job<>(precision.backend(), options)
                                    .analyze(problem)
                                    .failure()
                                    .isEmpty())
                            .findFirst()
                            .orElse(plain);
                    return new Found<>(
                            solvable,
                            List.of(
                                    "at this precision the spectra do not determine the matrix well enough to rebuild it, so the member is left out; --precision "
                                            + sufficientDigits() + " can"));
                });
    }

    private Problem spectra() {
        return new ModelSpectra<>(precision, model, orders, unit, boundaries).problem();
    }

    /** Rounding may have made values cross, or part a shared point, so the second candidate allows for it. */
    private Stream<Problem> candidates(Problem plain) {
        NumericContext<T> context = precision.nominal();
        Rational largest = Collections.max(Lists.map(
                plain.spectrum().given(), value -> value.approximate(64).abs()));
        BigDecimal rounding = largest.multiply(Rational.of(4L * Math.max(model.order(), 16)))
                .multiply(context.field.toRational(context.resultEpsilon()))
                .toDecimal(1);
        boolean isDouble = !context.confirmsDigits() && context.bits() <= 52;
        return Stream.of(
                plain,
                plain.withTolerance(
                        isDouble ? Tolerance.AUTO : new Tolerance(Tolerance.Kind.ABSOLUTE, Rational.of(rounding))));
    }

    private Optional<Problem> rebuildable(Problem plain) {
        return candidates(plain)
                .flatMap(problem -> withMember(problem).stream())
                .findFirst();
    }

    /** Parameters keep a tiny distance between a free point and a node, which weights in the cone's test cannot. */
    private Optional<Problem> withMember(Problem problem) {
        try {
            InterlacedSpectra layout = Repair.of(problem, precision.nominal()).layout();
            NumericContext<T> context = precision.guardedFor(layout::sharedDigits);
            Coefficients<Scaled<T>> matrix = Models.coefficients(context, model);
            List<Scaled<T>> weights = Quadrature.masses(context, matrix, layout, 0);
            List<Scaled<T>> values = orders.size() == 1
                    ? MemberForms.ofWeights(Chart.of(layout, context), weights)
                            .parameters()
                            .get()
                    : weights;
            if (!values.stream().allMatch(context.wide::isPositive)) {
                return Optional.empty();
            }
            List<Rational> given = layout.inGivenOrder(ModelSpectra.literals(precision.rounded(values)));
            Problem posed =
                    problem.withMember(orders.size() == 1 ? new Member.Parameters(given) : new Member.Weights(given));
            Outcome<Boolean> rebuilt = new Job<>(precision.backend(), options)
                    .solve(
                            posed,
                            settled -> agree(
                                    context,
                                    matrix,
                                    settled.released().whole(),
                                    new Verification<>(context, posed).scale()));
            return rebuilt.failure().isEmpty() && rebuilt.orElseThrow() ? Optional.of(posed) : Optional.empty();
        } catch (Unsolvable | PrecisionException | InvalidInputException e) {
            return Optional.empty();
        }
    }

    /** A matrix is rebuilt if its entries come back to half the digits of doubles, or to a third of more. */
    private boolean agree(
            NumericContext<T> context, Coefficients<Scaled<T>> a, Coefficients<Scaled<T>> b, Scaled<T> scale) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        int digits = Math.max(Math.min(8, context.resultDigits() / 2), context.resultDigits() / 3);
        Scaled<T> allowed = wide.multiply(scale, wide.of(context.powerOfTen(-digits)));
        return Lists.zip(entries(context, a), entries(context, b), wide::subtract).stream()
                .allMatch(change -> wide.compare(wide.abs(change), allowed) <= 0);
    }

    private List<Scaled<T>> entries(NumericContext<T> context, Coefficients<Scaled<T>> matrix) {
        if (matrix instanceof Coefficients.Jacobi<Scaled<T>> jacobi) {
            return Lists.concat(jacobi.beta(), context.roots(jacobi.gamma()));
        }
        List<Complex<Scaled<T>>> alpha = ((Coefficients.Verblunsky<Scaled<T>>) matrix).alpha();
        return Lists.concat(Lists.map(alpha, Complex::re), Lists.map(alpha, Complex::im));
    }

    /** An eigenvector with a tiny mass somewhere has an eigenvalue about that near to one of a block. */
    private int sufficientDigits() {
        NumericContext<T> context = precision.nominal();
        Operator<T> operator = Operator.of(context, Models.coefficients(context, model));
        List<T> eigenvalues = operator.eigenvalues();
        long lostBits =
                Collections.max(context.parallelism.tabulate("weights", model.order(), 8L * model.order(), j -> {
                    List<Scaled<T>> masses = operator.masses(eigenvalues.get(j));
                    return IntStream.concat(orders.stream().mapToInt(m -> m), IntStream.of(model.order() - 1))
                            .mapToLong(m -> -context.wide.exponent(masses.get(m)))
                            .max()
                            .orElseThrow();
                }));
        int digits =
                context.shortfall("", (long) (1.5 * lostBits * Math.log10(2))).digits();
        for (int tries = 0; tries < 4 && model.order() <= TRIED_ORDER && !rebuilds(digits - 6); tries++) {
            digits *= 2;
        }
        return Math.min(digits, Limits.digits());
    }

    private boolean rebuilds(int digits) {
        var finer = new Forward<>(
                new PlainBackend<>("auxiliary", new BigFloatArithmetic(digits)),
                options,
                model,
                orders,
                unit,
                boundaries);
        return finer.rebuildable(finer.spectra()).isPresent();
    }
}
