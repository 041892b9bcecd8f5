package org.wendroff.internal.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wendroff.internal.context.ExactContext;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.digits.Decimals;
import org.wendroff.internal.geometry.ExactBuilder;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.geometry.MatrixFactory;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.interlace.InterlacedProblem;
import org.wendroff.internal.member.Draws;
import org.wendroff.internal.member.RoundedConversions;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.Fractions;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.Confirmation;
import org.wendroff.internal.precision.RationalGuess;
import org.wendroff.internal.precision.SpelledValues;
import org.wendroff.internal.problem.Problems;
import org.wendroff.port.kernel.Points;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.result.Values;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scalar;
import org.wendroff.value.Scaled;

/** Exact work on the line from polynomials with irrational zeros, whose rational members are those with rational free points. */
final class PolynomialRoute<T> extends ExactRoute<T> {
    private static final int SHOWN_DIGITS = 30;

    private final ExactContext<T> context;

    PolynomialRoute(String backendName, Options options, ExactContext<T> context) {
        super(backendName, options, context);
        this.context = context;
    }

    @Override
    public void validate(Problem problem, Geometry geometry) {
        // Whatever needs an irrational zero refuses it by name.
    }

    /** The simplest fraction near each free point, as a trailing spectrum. */
    @Override
    public Optional<Member> standIn(InterlacedSpectra spectra, Member.Parameters wanted, Rational accuracy) {
        int[] gaps = spectra.gaps();
        if (gaps.length == 0) {
            return Optional.empty();
        }
        RoundedContext<BigFloat> guide = guide(spectra, 0);
        RoundedConversions<BigFloat> rounded = RoundedConversions.of(spectra, guide);
        Points<BigFloat> free = rounded.ofParameters(
                        Lists.map(spectra.<Scalar>inNodeOrder(wanted.values(), "parameters"), guide::from))
                .freePoints()
                .get()
                .free();
        List<Rational> points = Lists.tabulate(gaps.length, i -> {
            Rational offset = guide.real.toRational(free.offset().get(i));
            Rational node = spectra.nodes
                    .get(gaps[i] + (offset.signum() < 0 ? 1 : 0))
                    .approximate(guide.bits()
                            + Math.max(0, (int) guide.real.exponent(free.base().get(i)) - offset.exponent()));
            return Fractions.simplestWithin(node.add(offset), offset.abs().multiply(accuracy));
        });
        return Optional.of(
                new Member.Trailing(spectra.isSymmetric() ? mirrored(points, spectra.problem.spectrum()) : points));
    }

    /** The lower half of ascending points, and its image in the centre of a spectrum. */
    private static List<Rational> mirrored(List<Rational> points, Spectrum spectrum) {
        Rational centre = Problems.trace(spectrum).orElseThrow().divide(Rational.of(spectrum.size()));
        int last = points.size() - 1;
        return Lists.tabulate(
                points.size(),
                i -> 2 * i < last
                        ? points.get(i)
                        : 2 * i == last ? centre : centre.scale(1).subtract(points.get(last - i)));
    }

    /** All shared points get the first one's share, since they may be zeros of one irreducible factor. */
    @Override
    public Member.Parameters draw(InterlacedSpectra spectra, Draws draws) {
        List<Scalar> t = new ArrayList<>(spectra.inNodeOrder(
                draws.member(RoundedConversions.of(spectra, guide(spectra, 0))).values(), "parameters"));
        List<Integer> shared = spectra.cone.shared();
        shared.forEach(j -> t.set(j, t.get(shared.get(0))));
        return new Member.Parameters(spectra.inGivenOrder(t));
    }

    @Override
    public <M extends Recurrence<T>> SeveralBlocks<T, M> severalBlocks(
            MatrixFactory<T, M> matrices, InterlacedProblem interlaced) {
        return new PolynomialBlocks<>(this, context, matrices, interlaced);
    }

    /** The entries are found in many digits and recognised as fractions. The check then proves them. */
    @Override
    public <M extends Recurrence<T>> Confirmation<T, Candidate<T, M>> build(
            MatrixFactory<T, M> matrices, InterlacedSpectra spectra, Construction unique) {
        ExactBuilder<T, M> builder = matrices.exact(spectra, context);
        Function<List<T>, M> matrix = values -> {
            List<Scaled<T>> all = Lists.map(values, context.wide::of);
            return matrices.of(spectra, all.subList(0, spectra.n()), all.subList(spectra.n(), all.size()));
        };
        List<T> values = RationalGuess.recover(
                context,
                "an entry of the matrix",
                fine -> coefficients(spectra.geometry.matrices(), spectra, fine, unique),
                true,
                guess -> builder.hasSpectrum(matrix.apply(guess), spectra.problem.spectrum()));
        return Confirmation.asComputed(
                context,
                new Candidate<>(
                        builder.chart(),
                        unique.forms(conversions(spectra)),
                        matrix.apply(values),
                        builder::eigenvalues));
    }

    private static <M extends Recurrence<BigFloat>> List<BigFloat> coefficients(
            MatrixFactory<BigFloat, M> matrices,
            InterlacedSpectra spectra,
            RoundedContext<BigFloat> fine,
            Construction unique) {
        M matrix = unique.matrix(matrices, matrices.rounded(spectra, fine));
        return Lists.map(Lists.concat(matrix.entries(), matrix.couplings()), Scaled::mantissa);
    }

    /** An irrational zero is shown by its first digits. */
    @Override
    public Values<T> points(List<Real> points) {
        return new SpelledValues<>(
                context.field,
                points.size(),
                j -> points.get(j) instanceof Rational exact
                        ? exact.toString()
                        : Decimals.format(
                                points.get(j).approximate(4 * SHOWN_DIGITS).toDecimal(SHOWN_DIGITS)),
                j -> points.get(j) instanceof Rational exact
                        ? Optional.of(context.field.from(exact))
                        : Optional.empty(),
                (j, bits) -> points.get(j).approximate(bits));
    }
}
