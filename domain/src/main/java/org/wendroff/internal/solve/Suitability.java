package org.wendroff.internal.solve;

import java.util.Locale;
import java.util.stream.Stream;
import org.wendroff.Method;
import org.wendroff.internal.precision.Workbench;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;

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
}
