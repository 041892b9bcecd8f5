package org.wendroff.internal.solve;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.wendroff.internal.precision.Workbench;
import org.wendroff.problem.Member;
import org.wendroff.problem.Method;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Unit;

/** Refuses a problem that this arithmetic, this method or this choice of member cannot serve. */
final class Suitability {
    private Suitability() {}

    static void require(Workbench<?> bench, Problem problem, Method method) {
        if (!bench.rounds()) {
            if (problem instanceof Problem.Circle) {
                throw new InvalidInputException("the circle needs half-angle sines, which are not rational, so "
                        + bench.name() + " arithmetic cannot serve; --precision N does, to any number of digits");
            }
            Stream.concat(problem.leading().stream(), Stream.of(problem.spectrum()))
                    .flatMap(spectrum -> spectrum.points().stream())
                    .filter(point -> !(point instanceof Rational))
                    .forEach(bench::from);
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
            if (method == Method.PAPER || bench.isSymbolic()) {
                throw oneLeadingOnly(method == Method.PAPER ? "--method paper" : "--precision symbolic");
            }
        }
    }

    private static InvalidInputException oneLeadingOnly(String option) {
        return new InvalidInputException(
                option
                        + " makes sense for one leading spectrum only; with several, take the default member, give --weights, or sample");
    }

    static void requireForward(
            Workbench<?> bench, Model model, List<Integer> orders, Unit unit, List<Complex<Rational>> boundaries) {
        if (!bench.rounds()) {
            throw new InvalidInputException("eigenvalues are irrational as a rule, so " + bench.name()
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
