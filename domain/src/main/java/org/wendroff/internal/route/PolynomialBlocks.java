package org.wendroff.internal.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.wendroff.internal.blocks.Centre;
import org.wendroff.internal.blocks.Feasibility;
import org.wendroff.internal.blocks.InteriorSearch;
import org.wendroff.internal.blocks.MomentConditions;
import org.wendroff.internal.context.ExactContext;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.ExactBuilder;
import org.wendroff.internal.geometry.MatrixFactory;
import org.wendroff.internal.geometry.Powers;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.interlace.InterlacedProblem;
import org.wendroff.internal.member.MemberForms;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Fractions;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.precision.Confirmation;
import org.wendroff.internal.problem.Problems;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.problem.Member;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** Several leading polynomials in fractions: the moments of a rounded solution are made short within the conditions' kernel. */
final class PolynomialBlocks<T, M extends Recurrence<T>> extends SeveralBlocks<T, M> {
    private static final int[] KEPT_BITS = {4, 8, 16, 32, 64, 128, 256};

    private final PolynomialRoute<T> route;
    private final ExactContext<T> context;

    PolynomialBlocks(
            PolynomialRoute<T> route,
            ExactContext<T> context,
            MatrixFactory<T, M> matrices,
            InterlacedProblem interlaced) {
        super(route, matrices, interlaced);
        this.route = route;
        this.context = context;
    }

    @Override
    Plan<T, M> asTheyStand(Optional<Member.Sample> sample) {
        if (sample.isPresent() || !Problems.needsPolynomials(spectra.problem)) {
            throw irrationalWeights();
        }
        var conditions = new MomentConditions(spectra.problem);
        SortedMap<Integer, List<Rational>> fixed = conditions.echelon(route.parallelism);
        int dimension = spectra.n() - 1 - fixed.size();
        Supplier<List<List<Rational>>> guide = new Lazy<>(this::roundedMoments);
        JacobiCoefficients<Rational> matrix = Arrays.stream(KEPT_BITS)
                .limit(fixed.containsKey(0) ? 0 : dimension == 0 ? 1 : KEPT_BITS.length)
                .mapToObj(bits -> moments(
                        fixed,
                        k -> Fractions.simplestWithin(
                                guide.get().get(k).get(0),
                                guide.get().get(k).get(1).scale(-bits))))
                .flatMap(moments ->
                        conditions
                                .matrix(moments, gamma -> context.requireAffordable(spectra.n(), context.from(gamma)))
                                .stream())
                .findFirst()
                .orElseThrow(() -> new PrecisionException(
                        "no rational matrix has these polynomials, but no certificate was found", 0));
        return Plan.of(
                        new Member.Default(),
                        spectra.isSymmetric() ? dimension() : dimension,
                        Plan.Assurance.EXISTS,
                        () -> candidate(matrix.map(context::from)))
                .warning(built -> Optional.of(
                                Diagnosis.of("the default member is irrational, so this is a rational one near it"))
                        .filter(any -> dimension > 0));
    }

    /** The mass is 1, the free moments are chosen, and each other follows from those below it. */
    private List<Rational> moments(SortedMap<Integer, List<Rational>> fixed, IntFunction<Rational> free) {
        List<Rational> moments = new ArrayList<>(List.of(Rational.ONE));
        for (int k = 1; k < spectra.n(); k++) {
            List<Rational> row = fixed.get(k);
            moments.add(
                    row == null
                            ? free.apply(k)
                            : RationalField.INSTANCE
                                    .sum(Lists.zip(moments, row, Rational::multiply))
                                    .negate());
        }
        return moments;
    }

    /** For each k, the default member's Σ ω x^k and Σ ω |x|^k. */
    private List<List<Rational>> roundedMoments() {
        RoundedContext<BigFloat> guide = route.guide(spectra, 2 * spectra.n());
        Centre centre =
                feasibility.find(Lists.concat(route.fasterSearcher().stream().toList(), List.of(guide)));
        ExtendedRangeArithmetic<BigFloat> wide = guide.wide;
        return Powers.rows(
                guide.parallelism,
                InteriorSearch.of(spectra, guide).polish(centre),
                Lists.map(spectra.nodes, guide::from),
                spectra.n(),
                wide::multiply,
                row -> Lists.map(List.of(row, Lists.map(row, wide::abs)), terms -> wide.toRational(wide.sum(terms))));
    }

    private Confirmation<T, Candidate<T, M>> candidate(JacobiCoefficients<Scaled<T>> coefficients) {
        ExactBuilder<T, M> builder = matrices.exact(spectra, context);
        M matrix = matrices.of(spectra, coefficients.beta(), coefficients.gamma());
        MemberForms<T> forms = MemberForms.later(() -> {
            throw irrationalWeights();
        });
        return Confirmation.asComputed(context, new Candidate<>(builder.chart(), forms, matrix, builder::eigenvalues));
    }

    private InvalidInputException irrationalWeights() {
        return context.cannotHold("the weight at an irrational zero");
    }

    /** Polynomials are exact, so a tolerance has nothing to mend. */
    @Override
    List<Supplier<Plan<T, M>>> withinTolerance(Optional<Member.Sample> sample) {
        return List.of();
    }

    @Override
    int digitsTried() {
        return Feasibility.GUIDE_DIGITS;
    }

    @Override
    Plan<T, M> inTheCone(Member.Weights given, List<Real> weights) {
        throw irrationalWeights();
    }

    @Override
    Plan<T, M> nearTheCone(Member.Weights given, List<Real> weights) {
        throw irrationalWeights();
    }
}
