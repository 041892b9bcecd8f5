package org.wendroff.internal.geometry.circle;

import java.util.List;
import java.util.Optional;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.route.RoundedRoute;
import org.wendroff.internal.route.Route;
import org.wendroff.internal.solve.Eigenvalues;
import org.wendroff.internal.solve.ForwardProblem;
import org.wendroff.internal.solve.InverseProblem;
import org.wendroff.internal.tolerance.ToleranceMetric;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.result.Spectra;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Complex;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Unit;

/** The line spectral frequencies of real α's: the eigenvalues in (0, π) for b_n = −1 and for b_n = 1, in turn. */
public record PredictorSpectra<T>(Route<T> route, Model.Cmv matrix, Unit unit) {
    /** The α's must come back to so many digits, as the entries of any matrix must. */
    private static final Rational RETURN = Rational.of(1, 100_000_000);

    public Spectra<Problem.Circle> solve() {
        requirePredictor();
        List<List<Real>> closed = Lists.map(List.of(-1, 1), this::upperAngles);
        // With b_n = 1 the first eigenvalue is the angle 0.
        List<Real> frequencies =
                Lists.tabulate(matrix.order() - 1, i -> closed.get(i % 2).get((i + 1) / 2));
        Problem.Circle problem = Problem.ofLineSpectralFrequencies(Spectrum.circle(unit, frequencies));
        return new ForwardProblem.Found<>(
                problem,
                route
                        .rounded()
                        .flatMap(rounded -> warning(rounded, problem))
                        .map(warning -> warning.text(route.options.wording()))
                        .stream()
                        .toList());
    }

    private void requirePredictor() {
        if (matrix.order() == 1) {
            throw new InvalidInputException("a matrix of order 1 has no alpha, and so no line spectral frequency");
        }
        for (int k = 0; k < matrix.alpha().size(); k++) {
            Rational noise = ToleranceMetric.rounding(matrix.order(), Rational.of(4));
            if (matrix.alpha().get(k).im().abs().compareTo(noise) > 0) {
                throw new InvalidInputException(
                        "line spectral frequencies need real coefficients, but alpha_" + k + " is complex");
            }
            if (matrix.rhoSquared().get(k).signum() == 0) {
                throw new InvalidInputException(
                        "reflection coefficient " + (k + 1) + " has modulus 1, so the predictor is not stable");
            }
        }
    }

    /** The eigenvalues with this b_n, ascending from the angle 0. */
    private List<Real> upperAngles(int boundary) {
        var closed = new Model.Cmv(
                Lists.map(matrix.alpha(), a -> new Complex<>(a.re(), Rational.ZERO)),
                matrix.rhoSquared(),
                new Complex<>(Rational.of(boundary), Rational.ZERO));
        return Eigenvalues.of(route, new GivenCmv(closed, List.of(), unit, List.of()));
    }

    private Optional<Diagnosis> warning(RoundedRoute<T> rounded, Problem.Circle problem) {
        RoundedContext<T> context = rounded.ofResults();
        Rational allowed =
                RationalField.larger(RETURN, context.field.toRational(context.real.sqrt(context.resultEpsilon())));
        boolean returns = new InverseProblem<>(rounded, Circle.GEOMETRY.<T>matrices())
                        .attempt(
                                problem,
                                confirmed -> Lists.zip(
                                        matrix.alpha(),
                                        confirmed.matrix().entries(),
                                        (alpha, found) -> alpha.re()
                                                .subtract(context.wide.toRational(found))
                                                .abs()))
                        .orElseThrow(() ->
                                context.shortfall("the line spectral frequencies are too close for this precision", 0))
                        .stream()
                        .allMatch(miss -> miss.compareTo(allowed) <= 0);
        return returns
                ? Optional.empty()
                : Optional.of(context.shortfall(
                                "at this precision the frequencies do not determine the coefficients well enough to rebuild them",
                                0)
                        .diagnosis());
    }
}
