package org.wendroff.internal.measured;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.interlace.TypedDigits;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.spectral.PlainLinearAlgebra;
import org.wendroff.port.LinearAlgebra;
import org.wendroff.problem.ChainLayout;
import org.wendroff.problem.Model;
import org.wendroff.problem.Prior;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.result.Uncertainty;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.Rational;
import org.wendroff.value.Remedy;
import org.wendroff.value.Scaled;

/** How far the errors of the values leave a model's parts open, to first order. */
public final class Deviations<T> {
    private static final int DIGITS = 6;
    private static final int NAMED_PARTS = 4;

    /** With a prior, a part is undetermined if the values take less than a twentieth off the spread. */
    private static final double UNINFORMED = 0.95;

    /** Below this share of the prior's variance, 1 − |q|² has cancelled, and the errors of the values are all that is left. */
    private static final double CANCELLED = 1e-10;

    /** A deviation that says no more than that nothing is known. */
    private static final double BOUNDLESS = 1e15;

    private final Response<T> response;
    private final Optional<Prior> prior;
    private final int n;

    /** That of each coordinate. */
    private final double[] deviations;

    /**
     * @param prior with the model itself, if its spread is to count
     * @param layout the total mass and the end ratio that count as known
     * @param dimension that of the family, which bounds the number of independent values
     */
    public Deviations(
            RoundedContext<T> context,
            Problem problem,
            Model model,
            Optional<Prior> prior,
            Optional<ChainLayout> layout,
            int dimension) {
        this.response = new Response<>(context, model, problem, layout);
        this.prior = prior;
        this.n = model.order();
        List<List<T>> rows = Lists.map(response.rows(response.origin()), Response.Row::gradient);
        double[] sigma = Arrays.copyOf(errors(problem, response.observations), rows.size());
        int size = response.unknowns.size();
        this.deviations = rows.isEmpty()
                ? new double[size]
                : prior.map(given -> withPrior(rows, sigma, given))
                        .orElseGet(() -> carried(rows, sigma, size - dimension).noise);
    }

    /** The relative σ of each value. It errs uniformly, within the tolerance or within half its last digit. */
    private static double[] errors(Problem problem, List<Observation> observations) {
        TypedDigits typed = TypedDigits.of(problem);
        boolean digitsCount = typed.areRounded() || problem.tolerance().kind() == Tolerance.Kind.NONE;
        return observations.stream()
                .mapToDouble(value -> value.relative(RationalField.larger(
                                value.reach(),
                                digitsCount
                                                && value.block()
                                                        .values()
                                                        .polynomial()
                                                        .isEmpty()
                                        ? typed.halfUnit(value.value())
                                        : Rational.ZERO))
                        / Math.sqrt(3))
                .toArray();
    }

    /**
     * With G the rows and Σ their variances, the covariance is s² − s⁴ Gᵀ (s² G Gᵀ + Σ)⁻¹ G: what is left of s² beside the
     * columns (G, σ / s).
     */
    private double[] withPrior(List<List<T>> rows, double[] sigma, Prior given) {
        RoundedContext<T> context = response.context;
        double spread = given.spread().doubleValue();
        List<PartLimits> limits = PartLimits.of(given, response.unknowns.size());
        double[] floored = Arrays.stream(sigma)
                .map(error -> Math.max(error, CANCELLED * spread))
                .toArray();
        Carried carried = carried(
                Lists.tabulate(
                        rows.size(),
                        i -> Lists.concat(
                                Lists.zip(
                                        rows.get(i),
                                        limits,
                                        (entry, limit) -> limit.isFixed() ? context.real.zero() : entry),
                                Lists.tabulate(rows.size(), k -> context.from(k == i ? floored[i] / spread : 0)))),
                sigma,
                rows.size());
        return IntStream.range(0, limits.size())
                .mapToDouble(k -> limits.get(k).isFixed()
                        ? 0
                        : carried.unseen[k] > CANCELLED ? spread * Math.sqrt(carried.unseen[k]) : carried.noise[k])
                .toArray();
    }

    /**
     * @param noise the deviation of each coordinate of the shortest change that follows the values' errors
     * @param unseen the share of each coordinate's unit vector that is orthogonal to the rows
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and its arrays never change.
    private record Carried(double[] noise, double[] unseen) {}

    /** With the rows as the columns of Q R, an error e moves θ by Q R⁻ᵀ e. A few digits will do, so doubles finish the work. */
    private Carried carried(List<List<T>> rows, double[] sigma, int mostRank) {
        RoundedContext<T> context = response.context;
        LinearAlgebra.Qr<T> qr = PlainLinearAlgebra.of(context).pivotedQr(rows);
        int rank = Math.min(mostRank, qr.q().size());
        Function<List<List<T>>, double[][]> doubles = lists -> lists.stream()
                .limit(rank)
                .map(list -> list.stream().mapToDouble(context.real::toDouble).toArray())
                .toArray(double[][]::new);
        double[][] q = doubles.apply(qr.q());
        double[][] r = doubles.apply(qr.r());
        var carried = new Carried(new double[response.unknowns.size()], new double[response.unknowns.size()]);
        for (int k = 0; k < carried.noise.length; k++) {
            context.parallelism.checkpoint();
            double[] gain = new double[rank];
            double variance = 0;
            carried.unseen[k] = 1;
            for (int i = rank - 1; i >= 0; i--) {
                gain[i] = q[i][k];
                for (int j = i + 1; j < rank; j++) {
                    gain[i] -= r[i][j] * gain[j];
                }
                gain[i] /= r[i][i];
                variance += Math.pow(gain[i] * sigma[qr.order().get(i)], 2);
                carried.unseen[k] -= q[i][k] * q[i][k];
            }
            carried.noise[k] = Math.sqrt(variance) < BOUNDLESS ? Math.sqrt(variance) : BOUNDLESS;
        }
        return carried;
    }

    public Uncertainty uncertainty() {
        List<Scaled<T>> slopes = response.unknowns.slopes(response.unknowns.parts(response.origin()));
        List<BigDecimal> all = Lists.tabulate(
                deviations.length,
                k -> response.context
                        .wide
                        .toRational(slopes.get(k))
                        .multiply(Rational.of(deviations[k]))
                        .toDecimal(DIGITS));
        return new Uncertainty(all.subList(0, n), all.subList(n, all.size()));
    }

    /** What to tell of the parts that the values do not determine. */
    public Optional<Diagnosis> warning() {
        double limit =
                prior.map(given -> UNINFORMED * given.spread().doubleValue()).orElse(response.unknowns.undetermined());
        List<Integer> open = IntStream.range(0, deviations.length)
                .filter(k -> deviations[k] >= limit)
                .boxed()
                .toList();
        if (open.isEmpty()) {
            return Optional.empty();
        }
        String names =
                open.stream().limit(NAMED_PARTS).map(response.unknowns::name).collect(Collectors.joining(", "))
                        + (open.size() > NAMED_PARTS
                                ? " and " + (open.size() - NAMED_PARTS) + " more of the " + deviations.length + " parts"
                                : "");
        return Optional.of(
                prior.isPresent()
                        ? Diagnosis.of(
                                "the values leave " + names
                                        + " undetermined, so the result rests on the model there; more modes, another held mass or a smaller tolerance would help")
                        : Diagnosis.of(
                                "the tolerance or the last digit of the values leaves " + names
                                        + " undetermined; a model of the parts or more accurate values would help",
                                new Remedy.WithModel()));
    }
}
