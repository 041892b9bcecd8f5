package org.wendroff.internal.solve;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wendroff.internal.context.ExactContext;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.digits.Integers;
import org.wendroff.internal.geometry.GivenMatrix;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.geometry.MatrixFactory;
import org.wendroff.internal.geometry.Quadrature;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.member.RoundedConversions;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.Fractions;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.route.RoundedRoute;
import org.wendroff.internal.route.Route;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.result.Spectra;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Remedy;
import org.wendroff.value.Scaled;

/** The spectra of a given matrix in exact arithmetic: found in many digits, recognised, and then proved. */
record ExactSpectra<T, P extends Problem>(Route<T> route, GivenMatrix<P> given) {
    private static final int DIGITS = 80;
    private static final int DOUBTFUL_DIGITS = 20;

    Spectra<P> solve() {
        Recurrence<Rational> matrix = given.exactly();
        route.options.limits().requireExactSpectra(given.order());
        var guide = new ForwardProblem<>(RoundedRoute.auxiliary(DIGITS, route.options, route.parallelism), given);
        List<List<Rational>> values = guide.spectra();
        Rational accuracy = Rational.of(BigInteger.ONE, Integers.powerOfTen(DIGITS - DOUBTFUL_DIGITS));
        Rational scale = Lists.last(values).stream().map(Rational::abs).reduce(accuracy, RationalField::larger);
        P problem = given.recognised(values, accuracy.multiply(scale))
                .filter(guess -> Problems.obstruction(guess).isEmpty())
                .orElseThrow(this::irrational);
        Route<?> holding =
                given.geometry().needsSines() ? route.withSines(problem).route() : route;
        return proved(holding, problem, matrix, members(problem, accuracy));
    }

    private InvalidInputException irrational() {
        return new InvalidInputException(
                "the eigenvalues are not all distinct fractions, multiples of pi or rational points, so "
                        + route.backendName + " arithmetic cannot give them",
                new Remedy.Rounding());
    }

    /** The matrix's parameters and its weights, as far as they look like fractions. */
    private List<Member> members(Problem problem, Rational accuracy) {
        var spectra = new InterlacedSpectra(problem, given.geometry());
        RoundedContext<BigFloat> fine = RoundedContext.auxiliary(DIGITS + spectra.sharedDigits(), route.parallelism);
        List<Scaled<BigFloat>> weights = Quadrature.masses(fine, given.recurrence(fine), spectra, 0);
        Function<List<Scaled<BigFloat>>, Optional<List<Rational>>> recognised =
                list -> Lists.all(spectra.inGivenOrder(list), value -> {
                    Rational near = fine.wide.toRational(value);
                    return Fractions.recognised(near, near.multiply(accuracy));
                });
        Optional<Member> parameters = given.orders().size() == 1
                ? recognised
                        .apply(RoundedConversions.of(spectra, fine)
                                .ofWeights(weights)
                                .parameters()
                                .get())
                        .map(Member.Parameters::new)
                : Optional.empty();
        return Stream.concat(parameters.stream(), recognised.apply(weights).map(Member.Weights::new).stream())
                .toList();
    }

    private <U> Spectra<P> proved(Route<U> holding, P problem, Recurrence<Rational> matrix, List<Member> members) {
        return proved(holding, given.geometry().<U>matrices(), problem, matrix, members);
    }

    private <U, M extends Recurrence<U>> Spectra<P> proved(
            Route<U> holding,
            MatrixFactory<U, M> matrices,
            P problem,
            Recurrence<Rational> fractions,
            List<Member> members) {
        var spectra = new InterlacedSpectra(problem, given.geometry());
        M matrix = matrices.converted(
                spectra,
                fractions,
                ExactContext.ofFractions(route.parallelism, route.options.limits()),
                holding.ofResults());
        if (!holding.hasExactly(matrices, spectra, matrix)) {
            throw irrational();
        }
        var inverse = new InverseProblem<>(holding, matrices);
        return members.stream()
                .map(member -> given.withMember(problem, member))
                .filter(posed -> rebuilds(inverse, posed, matrix))
                .findFirst()
                .<Spectra<P>>map(posed -> new ForwardProblem.Found<>(posed, List.of()))
                .orElseGet(() -> new ForwardProblem.Found<>(
                        problem,
                        List.of(Diagnosis.of(
                                        "no list of fractions rebuilds the matrix exactly, so the member is left out",
                                        new Remedy.Rounding())
                                .text(route.options.wording()))));
    }

    private static <U, M extends Recurrence<U>> boolean rebuilds(
            InverseProblem<U, M> inverse, Problem problem, M matrix) {
        try {
            return inverse.attempt(problem, ConfirmedMatrix::matrix).equals(Optional.of(matrix));
        } catch (InvalidInputException e) {
            return false;
        }
    }
}
