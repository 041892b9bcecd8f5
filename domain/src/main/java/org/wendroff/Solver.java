package org.wendroff;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.wendroff.internal.geometry.GivenMatrix;
import org.wendroff.internal.geometry.circle.CircleProblem;
import org.wendroff.internal.geometry.circle.CircleRule;
import org.wendroff.internal.geometry.circle.GivenCmv;
import org.wendroff.internal.geometry.circle.PredictorSpectra;
import org.wendroff.internal.geometry.line.GivenJacobi;
import org.wendroff.internal.geometry.line.LineProblem;
import org.wendroff.internal.geometry.line.LineRule;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.route.Options;
import org.wendroff.internal.route.Route;
import org.wendroff.internal.rule.RuleSolver;
import org.wendroff.internal.solve.ForwardProblem;
import org.wendroff.port.Backend;
import org.wendroff.port.Progress;
import org.wendroff.port.RealArithmetic;
import org.wendroff.problem.Method;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.result.Analysis;
import org.wendroff.result.CircleSolution;
import org.wendroff.result.LineSolution;
import org.wendroff.result.Outcome;
import org.wendroff.result.Solution;
import org.wendroff.result.Spectra;
import org.wendroff.rule.Rule;
import org.wendroff.rule.RuleProblem;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;
import org.wendroff.value.Remedy;
import org.wendroff.value.Unit;

/**
 * The one way in. It moves values within the problem's tolerance, builds the matrix, confirms its digits and checks it.
 * A solver is immutable and safe to share among threads, and its results do not depend on the number of threads.
 *
 * <p>Every method throws an {@link InvalidInputException} for input that it cannot take, and a
 * {@link CancellationException} soon after its {@link Progress} cancels or its thread is interrupted.
 *
 * @param <T> the backend's type of number
 */
public final class Solver<T> {
    private final Backend<T> backend;
    private final Options options;

    private Solver(Backend<T> backend, Options options) {
        this.backend = backend;
        this.options = options;
    }

    /** Returns a solver that uses every processor and the default method, and checks its results. */
    public static <T> Solver<T> using(Backend<T> backend) {
        return new Solver<>(Objects.requireNonNull(backend), Options.standard());
    }

    /** Returns a solver that works on the caller's thread and at most {@code threads − 1} of the common pool. */
    public Solver<T> withThreads(int threads) {
        if (threads < 1) {
            throw new InvalidInputException("the number of threads must be at least 1, not " + threads);
        }
        return with(options.withThreads(threads));
    }

    /** Returns a solver that reports to this listener, also while a solution computes a section that is asked for. */
    public Solver<T> withProgress(Progress progress) {
        return with(options.withProgress(Objects.requireNonNull(progress)));
    }

    /** Returns a solver that takes this way to the coefficients. */
    public Solver<T> withMethod(Method method) {
        return with(options.withMethod(Objects.requireNonNull(method)));
    }

    /** Returns a solver that skips the check. With several leading spectra it still runs, since the verdict rests on it. */
    public Solver<T> withoutCheck() {
        return with(options.withoutCheck());
    }

    /** Returns a solver that attempts exact, symbolic and enumerated work, and dense results, however large. */
    public Solver<T> withoutSizeLimits() {
        return with(options.withoutSizeLimits());
    }

    /**
     * Returns a solver that tries a faster backend first where it has to search: for a fit, or for weights that meet
     * several leading spectra. What it finds is then rebuilt and checked in the solver's own arithmetic.
     */
    public Solver<T> withSearchBackend(Backend<?> search) {
        if (!(search.arithmetic() instanceof RealArithmetic)) {
            throw new InvalidInputException("a search needs real arithmetic, which " + search.name() + " lacks");
        }
        return with(options.withSearch(search));
    }

    /**
     * Returns a solver whose reasons and warnings put each {@link Remedy} in these words, in place of
     * {@link Remedy#describe}. An exception keeps its remedies apart, in its {@code diagnosis()}.
     */
    public Solver<T> withWording(Function<Remedy, String> wording) {
        return with(options.withWording(Objects.requireNonNull(wording)));
    }

    private Solver<T> with(Options changed) {
        return new Solver<>(backend, changed);
    }

    /** Returns the backend. */
    public Backend<T> backend() {
        return backend;
    }

    /** Decides whether a solution exists, and describes them all. With at most one leading spectrum it takes linear time. */
    public Outcome<Analysis<T>> analyze(Problem posed) {
        Problem problem = Problems.withTrailingBlock(posed);
        return problem instanceof Problem.Line line
                ? new LineProblem<>(Route.of(backend, options), line).analyze()
                : CircleProblem.of(Route.of(backend, options), (Problem.Circle) problem)
                        .analyze();
    }

    /** Builds the problem's member, in O(n²) time and O(n) memory unless it is a fit or has several leading spectra. */
    public Outcome<LineSolution<T>> solve(Problem.Line problem) {
        return onLine(problem, solution -> solution);
    }

    /** Builds the problem's member on the circle. Exact arithmetic takes rational multiples of π, or rational points. */
    public Outcome<CircleSolution<T>> solve(Problem.Circle problem) {
        return onCircle(problem, solution -> solution);
    }

    /** Builds the member of a problem whose geometry is known only at run time. */
    public Outcome<Solution<T>> solve(Problem problem) {
        return problem instanceof Problem.Line line
                ? onLine(line, solution -> solution)
                : onCircle((Problem.Circle) problem, solution -> solution);
    }

    private <S> Outcome<S> onLine(Problem.Line posed, Function<LineSolution<T>, S> typed) {
        return new LineProblem<>(Route.of(backend, options), (Problem.Line) Problems.withTrailingBlock(posed))
                .solve(typed);
    }

    private <S> Outcome<S> onCircle(Problem.Circle problem, Function<CircleSolution<T>, S> typed) {
        return CircleProblem.of(Route.of(backend, options), (Problem.Circle) Problems.withTrailingBlock(problem))
                .solve(typed);
    }

    /** Returns the spectra of a Jacobi matrix and of its leading blocks of these orders. */
    public Spectra<Problem.Line> spectra(Model.Jacobi matrix, int... orders) {
        return forward(GivenJacobi.of(matrix, Arrays.stream(orders).boxed().toList(), Unit.EIGENVALUES));
    }

    /** Returns the spectra of a chain in a unit of the line: free, and with the mass after each of these orders held. */
    public Spectra<Problem.Line> spectra(Model.MassesAndSprings chain, Unit unit, int... orders) {
        return forward(GivenJacobi.of(chain, Arrays.stream(orders).boxed().toList(), unit));
    }

    /** Returns the spectra, in radians, of a CMV matrix and of its leading blocks of these orders, each closed by b_m = 1. */
    public Spectra<Problem.Circle> spectra(Model.Cmv matrix, int... orders) {
        return forward(new GivenCmv(matrix, Arrays.stream(orders).boxed().toList(), Unit.RADIANS, List.of()));
    }

    /**
     * Returns the spectra of any model, in any unit of its geometry. It tries the result by solving it. Exact
     * arithmetic gives eigenvalues that are fractions, rational multiples of π or rational points, and refuses others.
     *
     * @param boundaries on the circle, the direction of b_m for each order, or none for b_m = 1
     * @throws PrecisionException if the eigenvalues cannot be found at this precision
     */
    public Spectra<Problem> spectra(Model model, List<Integer> orders, Unit unit, List<Complex<Rational>> boundaries) {
        Spectra<?> found = model instanceof Model.Cmv matrix
                ? forward(new GivenCmv(matrix, orders, unit, boundaries))
                : forward(GivenJacobi.of(model, orders, unit));
        return new ForwardProblem.Found<>(found.problem(), found.warnings());
    }

    /**
     * Returns the line spectral frequencies of a real CMV matrix's α's, in a unit of angles, as the problem that solves back
     * to them. Its b_n plays no part.
     *
     * @throws PrecisionException if this precision cannot tell the frequencies apart
     */
    public Spectra<Problem.Circle> lineSpectralFrequencies(Model.Cmv matrix, Unit unit) {
        return new PredictorSpectra<>(Route.of(backend, options.withMethod(Method.DEFAULT)), matrix, unit).solve();
    }

    /**
     * Builds and checks a quadrature rule, in O(N²) time; a measure of n points adds O(nN). Each weight is right relative to
     * itself. If no rule has real nodes and positive weights, the outcome has a reason but no other evidence. The reason
     * also says what the errors of moments leave in doubt, as a rule's warnings do.
     */
    public Outcome<Rule<T>> rule(RuleProblem problem) {
        return new RuleSolver<>(
                        Route.of(backend, options),
                        problem.measure().isOnCircle() ? new CircleRule(problem) : new LineRule(problem))
                .solve();
    }

    private <P extends Problem> Spectra<P> forward(GivenMatrix<P> given) {
        return ForwardProblem.spectra(Route.of(backend, options.withMethod(Method.DEFAULT)), given);
    }
}
