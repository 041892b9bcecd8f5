package org.wendroff.internal.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.member.TrailingPoints;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.ComputedValues;
import org.wendroff.internal.precision.Quantities;
import org.wendroff.internal.route.Candidate;
import org.wendroff.result.Analysis;
import org.wendroff.result.Check;
import org.wendroff.result.Fit;
import org.wendroff.result.Solution;
import org.wendroff.result.Values;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Scaled;

/** What solutions on the line and on the circle share. Each section confirms its own digits, when it is asked for. */
public abstract class AbstractSolution<T, M extends Recurrence<T>> implements Solution<T> {

    private final ConfirmedMatrix<T, M> confirmed;
    private final Analysis<T> analysis;
    private final Supplier<Values<T>> weights = new Lazy<>(() -> relative(Candidate::unitWeights));

    protected AbstractSolution(ConfirmedMatrix<T, M> confirmed) {
        this.confirmed = confirmed;
        this.analysis = new AnalysisResult<>(confirmed.route(), confirmed.interlaced(), confirmed.dimension());
    }

    @Override
    public final Analysis<T> analysis() {
        return analysis;
    }

    @Override
    public final Optional<Check> check() {
        return confirmed.check();
    }

    @Override
    public final Optional<Fit> fit() {
        return confirmed.fit();
    }

    @Override
    public final Values<T> weights() {
        return weights.get();
    }

    @Override
    public final Optional<Values<T>> logWeights() {
        return ifDefined(candidate -> candidate.context().logWeights(candidate.unitWeights()));
    }

    @Override
    public final Values<T> weightScale() {
        return relative(candidate -> List.of(candidate.context().wide.sum(candidate.weights())));
    }

    @Override
    public final Values<T> paperWeights() {
        return relative(Candidate::weights);
    }

    @Override
    public final Values<T> parameters() {
        return relative(candidate -> candidate.member().parameters().get());
    }

    @Override
    public final Values<T> trailing() {
        if (confirmed.interlaced().isMirrorImage()) {
            return analysis().secondSpectrum().orElseThrow();
        }
        confirmed.route().requireEigenvalues("points of the trailing spectrum");
        return confirmed
                .candidates()
                .confirm(candidate -> Quantities.onScale(
                        TrailingPoints.values(
                                candidate.chart(),
                                candidate.member().freePoints().get()),
                        candidate.chart().scale()));
    }

    @Override
    public final List<Values<T>> zeros() {
        confirmed.route().requireEigenvalues("zeros");
        return dense("zeros", candidate -> {
            int n = candidate.matrix().order();
            IntFunction<Quantities<T>> ofDegree = k -> Quantities.onScale(
                    k == 0 ? List.of() : candidate.eigenvalues(k),
                    candidate.chart().scale());
            return candidate.context().parallelism.tabulate("zeros", n + 1, (long) n * n, ofDegree);
        });
    }

    /** As {@link Chart#moments} has them. */
    protected final List<Values<T>> confirmedMoments() {
        return confirmAll(candidate -> candidate.chart().moments(candidate.weights()));
    }

    /** As {@link Chart#system} has it, for each leading spectrum in turn. */
    protected final List<Values<T>> confirmedSystem() {
        if (!problem().structures().isEmpty()) {
            throw new InvalidInputException(
                    "the system holds the conditions of leading spectra, and none of a structure");
        }
        return dense(
                "rows of the system",
                candidate -> Lists.flatten(
                        Lists.map(candidate.chart().spectra.problem.leading(), candidate.chart()::system)));
    }

    /** As {@link Chart#closing} has it for the second spectrum, if there is one. */
    protected final Optional<ComputedValues<T>> closing() {
        return confirmed
                .interlaced()
                .second()
                .map(second -> confirmed
                        .candidates()
                        .confirm(candidate -> candidate.chart().closing(second)));
    }

    private Values<T> relative(Function<Candidate<T, M>, List<Scaled<T>>> values) {
        return confirmed.candidates().confirm(candidate -> Quantities.relative(values.apply(candidate)));
    }

    /** Values whose every digit counts, if the arithmetic has them. */
    protected final Optional<Values<T>> ifDefined(Function<Candidate<T, M>, Optional<List<Scaled<T>>>> values) {
        return confirmAll(candidate -> values.apply(candidate).map(Quantities::relative).stream()
                        .toList())
                .stream()
                .findFirst();
    }

    /** A section of about n² values. */
    protected final List<Values<T>> dense(String section, Function<Candidate<T, M>, List<Quantities<T>>> quantities) {
        requireDense(section);
        return confirmAll(quantities);
    }

    protected final void requireDense(String section) {
        confirmed
                .route()
                .options
                .limits()
                .requireDense(section, confirmed.matrix().order());
    }

    protected final List<Values<T>> confirmAll(Function<Candidate<T, M>, List<Quantities<T>>> quantities) {
        return List.copyOf(confirmed.candidates().confirmAll(quantities));
    }

    /** Values of the confirmed matrix. */
    protected final Values<T> rounded(List<Scaled<T>> values) {
        return confirmed.route().values(values);
    }
}
