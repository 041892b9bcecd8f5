package org.wendroff.internal.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.wendroff.internal.blocks.ExactWeights;
import org.wendroff.internal.blocks.Feasibility;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.geometry.MatrixFactory;
import org.wendroff.internal.geometry.Quadrature;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.interlace.InterlacedProblem;
import org.wendroff.internal.interlace.Leeway;
import org.wendroff.internal.member.Conversions;
import org.wendroff.internal.member.MemberForms;
import org.wendroff.internal.near.NearMatrix;
import org.wendroff.internal.near.NearSearch;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.Fractions;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.spectrum.Cone;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Unit;

/** Several leading spectra in fractions, where weights that meet the conditions are a proof. */
final class ExactBlocks<T, M extends Recurrence<T>> extends SeveralBlocks<T, M> {
    /** The bits, beyond those of the tolerance, to which the nodes and the weights of a near matrix are kept. */
    private static final int[] EXTRA_BITS = {2, 8, 24, 64};

    private final ExactRoute<T> route;
    private final RoundedContext<BigFloat> guide;

    ExactBlocks(ExactRoute<T> route, MatrixFactory<T, M> matrices, InterlacedProblem interlaced) {
        super(route, matrices, interlaced);
        this.route = route;
        this.guide = route.guide(
                spectra, interlaced.leeway().digitsDownTo(interlaced.leeway().narrowest()));
    }

    @Override
    Plan<T, M> asTheyStand(Optional<Member.Sample> sample) {
        List<Rational> found = new ExactWeights(feasibility).near(sample);
        // The cone is convex, so the mean of weights and their mirror image lies in it too.
        List<Rational> weights = Lists.tabulate(
                spectra.n(),
                j -> found.get(j).add(found.get(spectra.symmetry().image(j))).scale(-1));
        return plan(recorded(sample, weights), weights);
    }

    private Member recorded(Optional<Member.Sample> sample, List<Rational> weights) {
        return sample.isPresent() ? new Member.Weights(spectra.inGivenOrder(weights)) : new Member.Default();
    }

    @Override
    Plan<T, M> inTheCone(Member.Weights given, List<Real> weights) {
        return plan(given, weights);
    }

    private Plan<T, M> plan(Member member, List<? extends Real> weights) {
        return Plan.of(
                member, dimension(), Plan.Assurance.EXISTS, () -> route.build(matrices, spectra, forms(weights)));
    }

    private Function<Conversions<T>, MemberForms<T>> forms(List<? extends Real> weights) {
        return conversions -> conversions.ofWeights(Lists.map(weights, conversions.chart.context::from));
    }

    /** A rounded search leads the way, and its nodes and weights become the simplest fractions that will do. */
    @Override
    List<Supplier<Plan<T, M>>> withinTolerance(Optional<Member.Sample> sample) {
        var search = new NearSearch<>(spectra.geometry.<BigFloat>matrices(), interlaced, guide, route.fasterSearcher());
        List<Supplier<Plan<T, M>>> attempts = new ArrayList<>();
        for (Rational distance : search.distances(route.options.limits())) {
            Supplier<Optional<? extends Recurrence<BigFloat>>> found =
                    new Lazy<>(() -> search.within(distance, start(sample)));
            for (int bits : EXTRA_BITS) {
                attempts.add(() -> simplified(found.get().orElseThrow(Leeway::noneFound), bits, sample));
            }
        }
        return attempts;
    }

    private Plan<T, M> simplified(Recurrence<BigFloat> matrix, int extraBits, Optional<Member.Sample> sample) {
        Leeway leeway = interlaced.leeway();
        Rational error = leeway.narrowest().scale(-extraBits);
        List<Rational> eigenvalues =
                Lists.map(matrix.operator(guide, spectra.n()).values(), guide.wide::toRational);
        List<Real> nodes = Lists.zip(
                leeway.posed().spectrum().points(),
                eigenvalues,
                (posed, found) -> sample.isPresent()
                                || posed.approximate(guide.bits())
                                                .subtract(found)
                                                .abs()
                                                .compareTo(error)
                                        <= 0
                        ? posed
                        : Fractions.simplestWithin(found, error));
        List<Rational> weights = Lists.map(Quadrature.masses(guide, matrix, spectra, 0), mass -> {
            Rational weight = guide.wide.toRational(mass);
            return Fractions.simplestWithin(weight, weight.multiply(error).divide(leeway.scale()));
        });
        return near(recorded(sample, weights), nodes, weights);
    }

    @Override
    Plan<T, M> nearTheCone(Member.Weights given, List<Real> weights) {
        return near(given, spectra.nodes, weights);
    }

    private Plan<T, M> near(Member member, List<Real> nodes, List<? extends Real> weights) {
        Spectrum moved = Spectrum.line(Unit.EIGENVALUES, nodes);
        if (Cone.obstruction(moved).isPresent() || !moved.points().equals(nodes)) {
            throw Leeway.noneFound();
        }
        var lone = new InterlacedSpectra(Problem.of(moved, List.of()), spectra.geometry);
        Recurrence<BigFloat> rounded = spectra.geometry
                .<BigFloat>matrices()
                .rounded(spectra, guide)
                .sweep(nodes, Lists.map(weights, guide::from));
        return Plan.of(
                        member,
                        dimension(),
                        Plan.Assurance.IF_CHECKED,
                        () -> route.build(matrices, spectra, lone, forms(weights)))
                .approximating(new NearMatrix<>(guide, rounded));
    }

    @Override
    int digitsTried() {
        return Feasibility.GUIDE_DIGITS;
    }
}
