package org.wendroff.internal.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wendroff.internal.context.ExactContext;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.digits.Decimals;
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
import org.wendroff.internal.precision.SpelledValues;
import org.wendroff.port.kernel.Points;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.result.Values;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scalar;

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
        return Optional.of(new Member.Trailing(Lists.tabulate(gaps.length, i -> {
            Rational offset = guide.real.toRational(free.offset().get(i));
            Rational node = spectra.nodes
                    .get(gaps[i] + (offset.signum() < 0 ? 1 : 0))
                    .approximate(guide.bits()
                            + Math.max(0, (int) guide.real.exponent(free.base().get(i)) - offset.exponent()));
            return Fractions.simplestWithin(node.add(offset), offset.abs().multiply(accuracy));
        })));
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
