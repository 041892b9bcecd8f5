package org.wendroff.internal.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wendroff.internal.chart.Chart;
import org.wendroff.internal.chart.InterlacedSpectra;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.NumericContext;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.spectrum.Cone;
import org.wendroff.spectrum.Obstruction;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** The verdict on interlacing, after whatever moves the tolerance allows and the problem needs. */
public final class Repair {
    private static final int DOUBLE_BITS = 52;

    private final Problem problem;
    private final NumericContext<?> context;

    private Repair(Problem problem, NumericContext<?> context) {
        this.problem = problem;
        this.context = context;
    }

    /** Throws {@link Unsolvable} if the spectra cannot be made to interlace. */
    public static Repaired of(Problem problem, NumericContext<?> context) {
        var repair = new Repair(problem, context);
        return problem.tolerance().kind() == Tolerance.Kind.NONE ? repair.asTyped() : repair.withinTolerance();
    }

    private Repaired asTyped() {
        obstruction(problem).ifPresent(found -> {
            throw refusal().asTyped(found);
        });
        var layout = new InterlacedSpectra(problem);
        List<NearCoincidence> twins = NearCoincidence.find(
                layout, context.rounds() ? Math.max(DOUBLE_BITS, context.bits()) : DOUBLE_BITS, context.parallelism);
        List<String> warnings = twins.stream()
                .limit(1)
                .map(pair ->
                        "the leading point %s is within rounding of the eigenvalue %s%s, so the matrix all but falls apart; "
                                        .formatted(
                                                layout.leadingLabel(pair.leading()),
                                                layout.label(pair.node()),
                                                twins.size() > 1 ? " (one of " + twins.size() + " such pairs)" : "")
                                + "if the two are one shared point, --tolerance auto makes them so")
                .toList();
        return new Repaired(problem, layout, Optional.empty(), warnings);
    }

    private Repaired withinTolerance() {
        var metric = new ToleranceMetric(problem);
        Optional<Obstruction> found = obstruction(problem);
        Problem mended = found.isEmpty()
                ? problem
                : mend(problem, false).orElseThrow(() -> refusal().unmended(found.get()));
        var layout = new InterlacedSpectra(shareTwins(metric, mended));
        if (context.rounds() && !context.confirmsDigits() && !Chart.resolves(layout, context)) {
            layout =
                    new InterlacedSpectra(shareTwins(metric, mend(problem, true).orElse(mended)));
        }
        Rational moved = Lists.flatten(Lists.zip(
                        spectra(problem),
                        spectra(layout.problem),
                        (a, b) -> Lists.zip(a.given(), b.given(), metric::distance)))
                .stream()
                .reduce(Rational.ZERO, ToleranceMetric::max);
        return new Repaired(problem, layout, Optional.of(moved), List.of());
    }

    /** Each leading spectrum must interlace the spectrum, and every larger leading one. */
    private static Optional<Obstruction> obstruction(Problem problem) {
        List<Spectrum> all = spectra(problem);
        for (int larger = all.size() - 1; larger > 0; larger--) {
            for (int smaller = larger - 1; smaller >= 0; smaller--) {
                Optional<Obstruction> found = Cone.obstruction(all.get(larger), all.get(smaller));
                if (found.isPresent()) {
                    String pair = all.size() == 2
                            ? ""
                            : "the spectra of orders %d and %d do not interlace: "
                                    .formatted(
                                            all.get(smaller).size(),
                                            all.get(larger).size());
                    return found.map(o -> new Obstruction(pair + o.reason(), o.nodes(), o.leading()));
                }
            }
        }
        return all.size() == 1 ? Cone.obstruction(all.get(0)) : Optional.empty();
    }

    /** The spectrum and the largest block give way to each other; each smaller block then gives way to all above it. */
    private Optional<Problem> mend(Problem posed, boolean partClose) {
        var metric = new ToleranceMetric(posed);
        List<Spectrum> all = new ArrayList<>(spectra(posed));
        int top = all.size() - 1;
        Optional<List<Spectrum>> pair = new InterlacingRepair(
                        metric, all.get(top), all.subList(Math.max(0, top - 1), top), context.parallelism)
                .mend(true, partClose);
        if (pair.isEmpty()) {
            return Optional.empty();
        }
        for (int i = 0; i < pair.get().size(); i++) {
            all.set(top - i, pair.get().get(i));
        }
        for (int block = top - 2; block >= 0; block--) {
            for (int larger = block + 1; larger <= top; larger++) {
                Optional<List<Spectrum>> moved = new InterlacingRepair(
                                metric, all.get(larger), List.of(all.get(block)), context.parallelism)
                        .mend(false, partClose);
                if (moved.isPresent()) {
                    all.set(block, moved.get().get(1));
                }
            }
        }
        return Optional.of(withSpectra(posed, all))
                .filter(mended -> obstruction(mended).isEmpty() && isWithinReach(metric, posed, mended));
    }

    private static boolean isWithinReach(ToleranceMetric metric, Problem posed, Problem mended) {
        return !Lists.flatten(Lists.zip(
                        posed.leading(),
                        mended.leading(),
                        (a, b) -> Lists.zip(
                                a.given(),
                                b.given(),
                                (from, to) -> from.equals(to)
                                        || metric.distance(from, to).compareTo(metric.reach(from)) <= 0)))
                .contains(false);
    }

    private Problem shareTwins(ToleranceMetric metric, Problem mended) {
        List<Spectrum> all = new ArrayList<>(spectra(mended));
        for (int b = 0; b < all.size() - 1; b++) {
            Spectrum block = all.get(b);
            var layout = new InterlacedSpectra(Problem.of(mended.spectrum(), List.of(block)));
            List<Real> values = new ArrayList<>(block.given());
            for (NearCoincidence pair : NearCoincidence.find(layout, DOUBLE_BITS, context.parallelism)) {
                Real typed = problem.leading().get(b).given().get(block.position(pair.leading()));
                Real node = mended.spectrum().given().get(layout.cone.position(pair.node()));
                if (metric.distance(typed, node).compareTo(metric.reach(typed)) <= 0) {
                    values.set(block.position(pair.leading()), node);
                }
            }
            all.set(b, values.equals(block.given()) ? block : Spectrum.of(block.unit(), values));
            if (all.size() > 2 && obstruction(withSpectra(mended, all)).isPresent()) {
                all.set(b, block);
            }
        }
        return withSpectra(mended, all);
    }

    private Refusal refusal() {
        return new Refusal(
                problem,
                context.parallelism,
                tolerance -> mend(problem.withTolerance(tolerance), false).isPresent());
    }

    /** The leading spectra, smallest first, and then the spectrum. */
    public static List<Spectrum> spectra(Problem problem) {
        return Lists.concat(problem.leading(), List.of(problem.spectrum()));
    }

    private static Problem withSpectra(Problem problem, List<Spectrum> all) {
        return Problem.of(Lists.last(all), all.subList(0, all.size() - 1)).withTolerance(problem.tolerance());
    }
}
