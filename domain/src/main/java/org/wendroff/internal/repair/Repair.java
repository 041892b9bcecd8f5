package org.wendroff.internal.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wendroff.internal.chart.Chart;
import org.wendroff.internal.chart.Layout;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.Workbench;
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
    private final Workbench<?> bench;

    private Repair(Problem problem, Workbench<?> bench) {
        this.problem = problem;
        this.bench = bench;
    }

    /** Throws {@link Unsolvable} if the spectra cannot be made to interlace. */
    public static Repaired of(Problem problem, Workbench<?> bench) {
        var repair = new Repair(problem, bench);
        return problem.tolerance().kind() == Tolerance.Kind.NONE ? repair.asTyped() : repair.withinTolerance();
    }

    private Repaired asTyped() {
        obstruction(problem).ifPresent(found -> {
            throw refusal().asTyped(found);
        });
        var layout = new Layout(problem);
        List<Twins> twins =
                Twins.find(layout, bench.rounds() ? Math.max(DOUBLE_BITS, bench.bits()) : DOUBLE_BITS, bench.work);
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
        var axis = new Axis(problem);
        Optional<Obstruction> found = obstruction(problem);
        Problem mended = found.isEmpty()
                ? problem
                : mend(problem, false).orElseThrow(() -> refusal().unmended(found.get()));
        var layout = new Layout(shareTwins(axis, mended));
        if (bench.rounds() && !bench.confirmsDigits() && !Chart.resolves(layout, bench)) {
            layout = new Layout(shareTwins(axis, mend(problem, true).orElse(mended)));
        }
        Rational moved = Lists.flatten(Lists.zip(
                        spectra(problem),
                        spectra(layout.problem),
                        (a, b) -> Lists.zip(a.given(), b.given(), axis::distance)))
                .stream()
                .reduce(Rational.ZERO, Axis::max);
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
        var axis = new Axis(posed);
        List<Spectrum> all = new ArrayList<>(spectra(posed));
        int top = all.size() - 1;
        Optional<List<Spectrum>> pair = new Mending(
                        axis, all.get(top), all.subList(Math.max(0, top - 1), top), bench.work)
                .mend(true, partClose);
        if (pair.isEmpty()) {
            return Optional.empty();
        }
        for (int i = 0; i < pair.get().size(); i++) {
            all.set(top - i, pair.get().get(i));
        }
        for (int block = top - 2; block >= 0; block--) {
            for (int larger = block + 1; larger <= top; larger++) {
                Optional<List<Spectrum>> moved =
                        new Mending(axis, all.get(larger), List.of(all.get(block)), bench.work).mend(false, partClose);
                if (moved.isPresent()) {
                    all.set(block, moved.get().get(1));
                }
            }
        }
        return Optional.of(withSpectra(posed, all))
                .filter(mended -> obstruction(mended).isEmpty() && isWithinReach(axis, posed, mended));
    }

    private static boolean isWithinReach(Axis axis, Problem posed, Problem mended) {
        return !Lists.flatten(Lists.zip(
                        posed.leading(),
                        mended.leading(),
                        (a, b) -> Lists.zip(
                                a.given(),
                                b.given(),
                                (from, to) -> from.equals(to)
                                        || axis.distance(from, to).compareTo(axis.reach(from)) <= 0)))
                .contains(false);
    }

    private Problem shareTwins(Axis axis, Problem mended) {
        List<Spectrum> all = new ArrayList<>(spectra(mended));
        for (int b = 0; b < all.size() - 1; b++) {
            Spectrum block = all.get(b);
            var layout = new Layout(Problem.of(mended.spectrum(), List.of(block)));
            List<Real> values = new ArrayList<>(block.given());
            for (Twins pair : Twins.find(layout, DOUBLE_BITS, bench.work)) {
                Real typed = problem.leading().get(b).given().get(block.position(pair.leading()));
                Real node = mended.spectrum().given().get(layout.cone.position(pair.node()));
                if (axis.distance(typed, node).compareTo(axis.reach(typed)) <= 0) {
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
                bench.work,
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
