package org.wendroff.internal.solve;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.wendroff.internal.precision.NumericContext;
import org.wendroff.internal.repair.Repair;
import org.wendroff.problem.Member;
import org.wendroff.problem.Method;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Unit;

/** Refuses a problem that this arithmetic, this method or this choice of member cannot serve. */
final class Preconditions {
    private Preconditions() {}

    static void require(NumericContext<?> context, Problem problem, Method method) {
        if (!context.rounds()) {
            if (problem instanceof Problem.Circle) {
                throw new InvalidInputException("the circle needs half-angle sines, which are not rational, so "
                        + context.name() + " arithmetic cannot serve; --precision N does, to any number of digits");
            }
            Repair.spectra(problem).forEach(spectrum -> requireRational(context, spectrum));
        }
        if (problem.member() instanceof Member.Nearest nearest) {
            requireReference(problem, nearest.reference());
        }
        if (problem.leading().size() > 1) {
            Member member = problem.member();
            if (!(member instanceof Member.Default
                    || member instanceof Member.Weights
                    || member instanceof Member.Sample)) {
                throw oneLeadingOnly("--"
                        + member.getClass()
                                .getSimpleName()
                                .replaceAll("(?<=[a-z])(?=[A-Z])", "-")
                                .toLowerCase(Locale.ROOT));
            }
            if (method == Method.PAPER || context.isSymbolic()) {
                throw oneLeadingOnly(method == Method.PAPER ? "--method paper" : "--precision symbolic");
            }
        }
    }

    private static void requireReference(Problem problem, Model reference) {
        boolean circle = problem instanceof Problem.Circle;
        if (reference instanceof Model.Cmv != circle) {
            throw new InvalidInputException(
                    circle
                            ? "the problem is on the circle, but its reference is no CMV matrix"
                            : "the problem is on the line, but its reference is a CMV matrix");
        }
        if (reference.order() != problem.spectrum().size()) {
            throw new InvalidInputException("the reference has order %d, but the spectrum has %d values"
                    .formatted(reference.order(), problem.spectrum().size()));
        }
    }

    private static void requireRational(NumericContext<?> context, Spectrum spectrum) {
        for (int i = 0; i < spectrum.size(); i++) {
            if (!(spectrum.points().get(i) instanceof Rational)) {
                String value = spectrum.unit() == Unit.EIGENVALUES
                        ? spectrum.label(i)
                        : "the eigenvalue of " + spectrum.label(i) + " " + spectrum.unit();
                throw new InvalidInputException(value + " is irrational, which " + context.name()
                        + " arithmetic cannot hold; use --precision N");
            }
        }
    }

    private static InvalidInputException oneLeadingOnly(String option) {
        return new InvalidInputException(
                option
                        + " makes sense for one leading spectrum only; with several, take the default member, give --weights, or sample");
    }

    static void requireForward(
            NumericContext<?> context,
            Model model,
            List<Integer> orders,
            Unit unit,
            List<Complex<Rational>> boundaries) {
        if (!context.rounds()) {
            throw new InvalidInputException("eigenvalues are irrational as a rule, so " + context.name()
                    + " arithmetic cannot give spectra; use --precision N");
        }
        if (unit.isAngle() != model instanceof Model.Cmv) {
            throw new InvalidInputException(
                    "the unit " + unit + " does not suit a " + (unit.isAngle() ? "Jacobi" : "CMV") + " matrix");
        }
        for (int order : orders) {
            if (order < 1 || order >= model.order()) {
                throw new InvalidInputException(
                        "a leading block must have an order from 1 to %d, not %d".formatted(model.order() - 1, order));
            }
        }
        if (Set.copyOf(orders).size() < orders.size()) {
            throw new InvalidInputException("the orders " + orders + " repeat, but a block has only one spectrum");
        }
        if (boundaries.size() != orders.size()) {
            throw new InvalidInputException(
                    "%d orders need as many boundaries, not %d".formatted(orders.size(), boundaries.size()));
        }
        if (boundaries.stream().anyMatch(b -> b.re().signum() == 0 && b.im().signum() == 0)) {
            throw new InvalidInputException("a boundary is a point of the unit circle, which 0 is not");
        }
    }
}
