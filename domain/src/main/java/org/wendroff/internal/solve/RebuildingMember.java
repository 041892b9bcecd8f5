package org.wendroff.internal.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.GivenMatrix;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.geometry.Quadrature;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.interlace.Interlacer;
import org.wendroff.internal.interlace.Unsolvable;
import org.wendroff.internal.member.RoundedConversions;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.Quantities;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.route.RoundedRoute;
import org.wendroff.internal.spectral.Operator;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.result.Values;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;
import org.wendroff.value.Unit;

/** The member under which the rounded spectra of a given matrix solve back to it. */
record RebuildingMember<T>(RoundedRoute<T> route, GivenMatrix<?> given) {
    /** Nothing, if these spectra do not determine the matrix well enough. */
    Optional<Member> of(Problem problem) {
        try {
            InterlacedSpectra spectra = new Interlacer(given.geometry(), route, route.parallelism)
                    .interlace(problem)
                    .spectra();
            List<Rational> values = ForwardProblem.literals(values(spectra));
            Member member = hasParameters() ? new Member.Parameters(values) : new Member.Weights(values);
            RoundedContext<T> context = route.precision.guardedFor(spectra::sharedDigits);
            return new InverseProblem<>(route, given.geometry().<T>matrices())
                    .attempt(
                            problem.withMember(member),
                            confirmed -> agree(
                                    context, given.recurrence(context), confirmed.matrix(), spectra.scale(context)))
                    .filter(agrees -> agrees)
                    .map(agrees -> member);
        } catch (Unsolvable | PrecisionException | InvalidInputException e) {
            return Optional.empty();
        }
    }

    /** Parameters keep a tiny distance between a free point and a node, which weights in the cone's test cannot. */
    private boolean hasParameters() {
        return given.orders().size() == 1;
    }

    /** In the order given. Values that a tolerance has moved are not the matrix's own, and have no digits to confirm. */
    private Values<T> values(InterlacedSpectra spectra) {
        if (spectra.problem.tolerance().kind() != Tolerance.Kind.NONE) {
            return route.values(values(route.precision.guardedFor(spectra::sharedDigits), spectra));
        }
        return route.precision
                .confirmation(spectra::sharedDigits, context -> values(context, unrounded(context, spectra)))
                .confirm(Quantities::relative);
    }

    private List<Scaled<T>> values(RoundedContext<T> context, InterlacedSpectra spectra) {
        List<Scaled<T>> weights = Quadrature.masses(context, given.recurrence(context), spectra, 0);
        List<Scaled<T>> values = hasParameters()
                ? RoundedConversions.of(spectra, context)
                        .ofWeights(weights)
                        .parameters()
                        .get()
                : weights;
        if (!values.stream().allMatch(context.wide::isPositive)) {
            throw context.shortfall("a weight was lost to rounding", 0);
        }
        return spectra.inGivenOrder(values);
    }

    /** The spectra with all the working digits, if those lie in the same order. What is shared stays so. */
    private InterlacedSpectra unrounded(RoundedContext<T> context, InterlacedSpectra spectra) {
        if (!hasParameters() || !context.confirmsDigits()) {
            return spectra;
        }
        Map<Real, Real> known = new HashMap<>(Map.of(Rational.ZERO, Rational.ZERO));
        Unit unit = given.geometry().unit();
        List<Spectrum> all = Lists.map(Problems.spectra(spectra.problem), spectrum -> {
            Operator<T> operator = given.recurrence(context).operator(context, spectrum.size());
            List<T> found = operator.eigenvaluesNear(operator.positions(spectrum));
            List<Real> values = new ArrayList<>(spectrum.given());
            for (int j = 0; j < found.size(); j++) {
                Rational sharp = context.toLiteral(operator.value(found.get(j)));
                values.set(
                        spectrum.position(j),
                        known.computeIfAbsent(spectrum.points().get(j), point -> sharp));
            }
            return Spectrum.of(unit, values);
        });
        return Optional.of(Problems.withSpectra(spectra.problem, all))
                .filter(problem -> Problems.obstruction(problem).isEmpty())
                .map(problem -> new InterlacedSpectra(problem, spectra.geometry))
                .filter(sharper -> sharper.cone.bands().equals(spectra.cone.bands()))
                .orElse(spectra);
    }

    /** A matrix is rebuilt if its entries come back to half the digits of doubles, or to a third of more. */
    private boolean agree(RoundedContext<T> context, Recurrence<T> a, Recurrence<T> b, Scaled<T> scale) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        int digits = Math.max(Math.min(8, context.resultDigits() / 2), context.resultDigits() / 3);
        Scaled<T> allowed = wide.multiply(scale, wide.of(context.powerOfTen(-digits)));
        return Lists.zip(a.unknowns(context), b.unknowns(context), wide::subtract).stream()
                .allMatch(change -> wide.compare(wide.abs(change), allowed) <= 0);
    }
}
