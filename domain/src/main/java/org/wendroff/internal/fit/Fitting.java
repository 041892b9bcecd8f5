package org.wendroff.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.geometry.MatrixFactory;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.problem.Member;
import org.wendroff.problem.Model;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** One fit: the search for the member nearest to a reference or to uniform, and the report on the final matrix. */
public final class Fitting {

    /** Rounding points that have more digits in common than this moves the optimum, so a finer search must finish. */
    private static final int HARMLESS_DIGITS = 6;

    /** A coupling this much smaller than that of the family's centre has all but vanished. */
    private static final double VANISHING = 1e-6;

    private static final int DOUBLE_DIGITS = 16;
    private static final int SPARE_DIGITS = 4;

    private final InterlacedSpectra spectra;
    private final Optional<Model> reference;
    private final RoundedContext<BigFloat> fine;

    /**
     * Where a search ended.
     *
     * @param start the length of the residuals where it began
     * @param inverseCurvature as {@link Descent#inverseCurvature} has it
     * @param warnings what is known to be amiss
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and its array never changes.
    public record Optimum(
            Member.Parameters member,
            double[] theta,
            double start,
            boolean converged,
            Supplier<UnaryOperator<double[]>> inverseCurvature,
            List<Diagnosis> warnings) {}

    public Fitting(InterlacedSpectra spectra, Optional<Model> reference, Parallelism parallelism) {
        this.spectra = spectra;
        this.reference = reference;
        this.fine = RoundedContext.auxiliary(24 + spectra.sharedDigits(), parallelism);
    }

    /** Refuses a reference that has no distance from the members. */
    public void requireComparable() {
        reference.ifPresent(model -> objective(fine));
    }

    /** Searches in a faster arithmetic as far as that can go, and otherwise in the domain's own. */
    public Optimum search(Optional<RoundedContext<?>> faster) {
        return faster.filter(spectra::isResolvedBy)
                .map(this::searchIn)
                .map(rough -> spectra.sharedDigits() > HARMLESS_DIGITS
                        ? finish(new Descent<>(objective(fine)), rough)
                        : rough)
                .orElseGet(() -> searchIn(fine));
    }

    public Optimum searchIn(RoundedContext<?> context) {
        return restart(
                new Descent<>(objective(context.quietly())), context.parallelism.stage("fit", Restarts.starts()));
    }

    private <S> Objective<S, ?> objective(RoundedContext<S> context) {
        return new Objective<>(spectra.geometry.<S>matrices().rounded(spectra, context), reference);
    }

    private static <S, M extends Recurrence<S>> Optimum restart(Descent<S, M> descent, LongConsumer done) {
        Restarts.Best<M> best = new Restarts<>(descent).search(done);
        return optimum(descent, best.end(), best.start());
    }

    private static <S, M extends Recurrence<S>> Optimum finish(Descent<S, M> descent, Optimum rough) {
        return descent.visit(rough.theta())
                .map(visit -> optimum(descent, descent.descend(visit), rough.start()))
                .orElse(rough);
    }

    private static <S, M extends Recurrence<S>> Optimum optimum(
            Descent<S, M> descent, Descent.Visit<M> end, double start) {
        return new Optimum(
                new Member.Parameters(descent.box.parameters(descent.freePoints(end.theta()))),
                end.theta(),
                start,
                end.converged(),
                () -> descent.inverseCurvature(end),
                List.of());
    }

    /** The optimum to the digits of doubles, for exact arithmetic to build a member from. */
    public Optimum polishForFractions(Optimum rough, Optional<RoundedContext<?>> faster) {
        return polish(
                rough,
                faster.filter(any -> spectra.sharedDigits() <= HARMLESS_DIGITS).orElse(fine),
                DOUBLE_DIGITS);
    }

    /** The optimum to so many digits. Its parameters keep a few more, so that the matrix has them all. */
    public Optimum polish(Optimum rough, RoundedContext<?> context, int digits) {
        if (rough.theta().length == 0) {
            return rough;
        }
        int kept = context.confirmsDigits() ? digits + SPARE_DIGITS : digits + 1;
        Polish.Polished polished = new Polish<>(
                        objective(context.quietly()), rough.inverseCurvature().get())
                .from(rough.theta(), context.confirmsDigits() ? kept + 1 : digits - 2);
        boolean fallsShort = context.confirmsDigits() && polished.digits() <= digits;
        return new Optimum(
                new Member.Parameters(Lists.map(polished.parameters(), t -> Rational.of(t.toDecimal(kept)))),
                rough.theta(),
                rough.start(),
                rough.converged(),
                rough.inverseCurvature(),
                fallsShort
                        ? List.of(Diagnosis.of(
                                "the fit has settled to %d digits; the further ones are those of a member near the optimum"
                                        .formatted(polished.digits())))
                        : List.of());
    }

    /** The distance is measured afresh, on the matrix that is handed out. */
    public <T> FitResult report(Optimum optimum, Recurrence<T> matrix, NumericContext<T> context) {
        return report(optimum, spectra.geometry.matrices(), matrix, context);
    }

    private <T, M extends Recurrence<BigFloat>> FitResult report(
            Optimum optimum, MatrixFactory<BigFloat, M> matrices, Recurrence<T> found, NumericContext<T> context) {
        var objective = new Objective<>(matrices.rounded(spectra, fine), reference);
        M matrix = matrices.converted(spectra, found, context, fine);
        List<Scaled<BigFloat>> couplings = matrix.couplings();
        double[] residuals = objective.residuals(matrix);
        double largest = Arrays.stream(residuals).map(Math::abs).max().orElse(0);
        List<Diagnosis> warnings = new ArrayList<>();
        reference
                .flatMap(model -> objective.features.of(model).split(fine))
                .ifPresent(split -> warnings.add(Diagnosis.of("the reference " + split + ", which no member does")));
        reference.flatMap(model -> objective.features.warning(model, largest)).ifPresent(warnings::add);
        Box<BigFloat> box = Box.of(objective.builder);
        List<Scaled<BigFloat>> usual =
                box.matrix(objective.builder, box.centre()).couplings();
        IntStream.range(0, couplings.size())
                .filter(k -> fine.wide.toDouble(fine.wide.divide(couplings.get(k), usual.get(k))) < VANISHING)
                .findFirst()
                .ifPresent(k -> warnings.add(Diagnosis.of(
                        "the best member lies on the family's edge, where the matrix falls apart between rows %d and %d; this is a valid one near it"
                                .formatted(k + 1, k + 2))));
        if (!optimum.converged()) {
            warnings.add(FitResult.UNFINISHED);
        }
        warnings.addAll(optimum.warnings());
        return new FitResult(
                objective.distance(optimum.start()),
                objective.distance(Objective.length(residuals)),
                optimum.converged(),
                List.copyOf(warnings));
    }
}
