package org.wendroff.internal.measured;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.fit.FitResult;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.problem.ChainLayout;
import org.wendroff.problem.Model;
import org.wendroff.problem.Prior;
import org.wendroff.problem.Problem;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.Rational;

/** From a prior and measured values to the most probable model, in exact numbers. */
public final class ModelFit {
    /** The digits that a part keeps where the tolerance asks for no more. */
    private static final int KEPT_DIGITS = 12;

    /** The digits that it keeps beyond those of the tolerance, or of the result. */
    private static final int SPARE_DIGITS = 8;

    private final Problem.Line problem;
    private final Prior prior;

    /** What the problem states of the chain. What it leaves open is estimated with the parts. */
    private final Optional<ChainLayout> layout;

    /** The model, and how it was found. */
    public record Found(Model model, FitResult report) {}

    /** A stated total mass first scales the whole model, which changes no frequency. */
    public ModelFit(Problem.Line problem, Prior prior) {
        this.problem = problem;
        this.layout = problem.chain();
        this.prior = prior.fixed().isPresent()
                ? prior
                : prior.withModel(layout.flatMap(ChainLayout::totalMass)
                        .map(mass -> withTotalMass(prior.model(), mass))
                        .orElse(prior.model()));
    }

    private static Model withTotalMass(Model model, Rational mass) {
        Model.ChainWithEnds chain = model.asChain().orElseThrow();
        Rational factor = mass.divide(RationalField.INSTANCE.sum(chain.masses()));
        return new Model.ChainWithEnds(
                Lists.map(chain.masses(), factor::multiply),
                Lists.map(chain.springs(), factor::multiply),
                chain.ends());
    }

    /** Searches in one arithmetic, and meets what must be met exactly in another. */
    public <S, T> Found search(RoundedContext<S> rough, RoundedContext<T> fine, Parallelism parallelism) {
        Estimation.Trial<S> found =
                new Estimation<>(response(rough), prior).search(parallelism.stage("fit", Estimation.starts()));
        Response<T> response = response(fine);
        var estimation = new Estimation<>(response, prior);
        List<T> theta = Lists.map(found.theta(), part -> fine.real.from(rough.real.toRational(part)));
        theta = estimation.hasTightRows()
                ? estimation.meet(theta, found.converged()).theta()
                : theta;
        return new Found(exactly(response, theta), report(response, theta, found.converged()));
    }

    private <T> Response<T> response(RoundedContext<T> context) {
        return new Response<>(context, prior.model(), problem, layout);
    }

    private <T> Model exactly(Response<T> response, List<T> theta) {
        RoundedContext<T> context = response.context;
        double tightest = response.observations.stream()
                .mapToDouble(value -> value.relative(value.reach()))
                .min()
                .orElse(1);
        int digits = (int) Math.min(context.digits() + 1, Math.max(KEPT_DIGITS, SPARE_DIGITS - Math.log10(tightest)));
        List<PartLimits> limits = PartLimits.of(prior, theta.size());
        List<Rational> found = Lists.map(response.unknowns.parts(theta), context.wide::toRational);
        Optional<ChainLayout> kept = keptLayout();
        Rational factor = kept.flatMap(ChainLayout::totalMass)
                .filter(any -> isScalable())
                .map(mass -> mass.divide(RationalField.INSTANCE.sum(
                        found.subList(0, prior.model().order()))))
                .orElse(Rational.ONE);
        List<Rational> parts = new ArrayList<>(Lists.zip(
                found,
                limits,
                (part, limit) -> limit.clamp(Rational.of(part.multiply(factor).toDecimal(digits)))));
        kept.ifPresent(
                stated -> meetLayout(stated, parts, limits, Rational.of(BigDecimal.ONE.scaleByPowerOfTen(3 - digits))));
        return response.unknowns.model(parts);
    }

    private boolean isScalable() {
        return prior.fixed().isEmpty() && prior.bounds().isEmpty();
    }

    /** Unless a part is fixed or bounded, the chain keeps the model's total mass, as after any fit. A common factor sees to that. */
    private Optional<ChainLayout> keptLayout() {
        return layout.map(stated -> isScalable()
                ? stated.withTotalMass(RationalField.INSTANCE.sum(
                        prior.model().asChain().orElseThrow().masses()))
                : stated);
    }

    /** The heaviest mass and the last spring take up what rounding has left of the total mass and of the end ratio. */
    private void meetLayout(ChainLayout stated, List<Rational> parts, List<PartLimits> limits, Rational rounding) {
        int n = prior.model().order();
        BiConsumer<Integer, Rational> adjust = (k, value) -> {
            if (value.subtract(parts.get(k))
                            .abs()
                            .compareTo(parts.get(k).multiply(rounding).multiply(Rational.of(n)))
                    <= 0) {
                parts.set(k, limits.get(k).clamp(value));
            }
        };
        stated.totalMass().ifPresent(mass -> {
            int heaviest = parts.indexOf(Collections.max(parts.subList(0, n)));
            adjust.accept(
                    heaviest, parts.get(heaviest).add(mass).subtract(RationalField.INSTANCE.sum(parts.subList(0, n))));
        });
        stated.endRatio()
                .ifPresent(ratio -> adjust.accept(parts.size() - 1, parts.get(n).multiply(ratio)));
    }

    /** The distance is that of any fit. The search starts from the model itself, at the distance 0. */
    private <T> FitResult report(Response<T> response, List<T> theta, boolean converged) {
        RoundedContext<T> context = response.context;
        double[] change = theta.stream().mapToDouble(context.real::toDouble).toArray();
        int n = prior.model().order();
        List<Diagnosis> warnings = new ArrayList<>();
        Rational distance;
        if (layout.isPresent()) {
            double mean = Arrays.stream(change).average().orElse(0);
            distance = Rational.of(Math.sqrt(
                    Arrays.stream(change).map(part -> Math.pow(part - mean, 2)).sum()));
            FitResult.largeChange(Arrays.stream(change).map(Math::abs).max().orElse(0))
                    .ifPresent(warnings::add);
        } else {
            double length = Math.sqrt(IntStream.range(0, change.length)
                    .mapToDouble(k -> (k < n ? 1 : 2) * change[k] * change[k])
                    .sum());
            distance = Rational.of(length)
                    .multiply(context.wide.toRational(
                            response.unknowns.slopes(List.of()).get(0)));
        }
        if (!converged) {
            warnings.add(FitResult.UNFINISHED);
        }
        return new FitResult(BigDecimal.ZERO, distance.toDecimal(KEPT_DIGITS), converged, warnings);
    }
}
