package org.wendroff;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.wendroff.internal.solve.CircleResult;
import org.wendroff.internal.solve.Forward;
import org.wendroff.internal.solve.Job;
import org.wendroff.internal.solve.LineResult;
import org.wendroff.internal.solve.Options;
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
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;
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
        return new Solver<>(
                Objects.requireNonNull(backend),
                new Options(
                        Runtime.getRuntime().availableProcessors(),
                        Progress.NONE,
                        Method.DEFAULT,
                        true,
                        true,
                        Optional.empty()));
    }

    /** Returns a solver that works on the caller's thread and at most {@code threads − 1} of the common pool. */
    public Solver<T> withThreads(int threads) {
        if (threads < 1) {
            throw new InvalidInputException("the number of threads must be at least 1, not " + threads);
        }
        return with(new Options(
                threads, options.progress(), options.method(), options.checks(), options.limited(), options.search()));
    }

    /** Returns a solver that reports to this listener, also while a solution computes a section that is asked for. */
    public Solver<T> withProgress(Progress progress) {
        return with(new Options(
                options.threads(),
                Objects.requireNonNull(progress),
                options.method(),
                options.checks(),
                options.limited(),
                options.search()));
    }

    /** Returns a solver that takes this way to the coefficients. */
    public Solver<T> withMethod(Method method) {
        return with(new Options(
                options.threads(),
                options.progress(),
                Objects.requireNonNull(method),
                options.checks(),
                options.limited(),
                options.search()));
    }

    /** Returns a solver that skips the check. With several leading spectra it still runs, since the verdict rests on it. */
    public Solver<T> withoutCheck() {
        return with(new Options(
                options.threads(), options.progress(), options.method(), false, options.limited(), options.search()));
    }

    /** Returns a solver that attempts exact, symbolic and enumerated work, and dense results, however large. */
    public Solver<T> withoutSizeLimits() {
        return with(new Options(
                options.threads(), options.progress(), options.method(), options.checks(), false, options.search()));
    }

    /**
     * Returns a solver that tries a faster backend first where it has to search: for a fit, or for weights that meet
     * several leading spectra. What it finds is then rebuilt and checked in the solver's own arithmetic.
     */
    public Solver<T> withSearchBackend(Backend<?> search) {
        if (!(search.arithmetic() instanceof RealArithmetic)) {
            throw new InvalidInputException("a search needs real arithmetic, which " + search.name() + " lacks");
        }
        return with(new Options(
                options.threads(),
                options.progress(),
                options.method(),
                options.checks(),
                options.limited(),
                Optional.of(search)));
    }

    private Solver<T> with(Options changed) {
        return new Solver<>(backend, changed);
    }

    /** Returns the backend. */
    public Backend<T> backend() {
        return backend;
    }

    /** Decides whether a solution exists, and describes them all. With at most one leading spectrum it takes linear time. */
    public Outcome<Analysis<T>> analyze(Problem problem) {
        return new Job<>(backend, options).analyze(problem);
    }

    /** Builds the problem's member, in O(n²) time and O(n) memory unless it is a fit or has several leading spectra. */
    public Outcome<LineSolution<T>> solve(Problem.Line problem) {
        return new Job<>(backend, options).solve(problem, LineResult::new);
    }

    /** Builds the problem's member on the circle, which needs real arithmetic. */
    public Outcome<CircleSolution<T>> solve(Problem.Circle problem) {
        return new Job<>(backend, options).solve(problem, CircleResult::new);
    }

    /** Builds the member of a problem whose geometry is known only at run time. */
    public Outcome<Solution<T>> solve(Problem problem) {
        return new Job<>(backend, options)
                .solve(problem, problem instanceof Problem.Line ? LineResult::new : CircleResult::new);
    }

    /** Returns the spectra of a Jacobi matrix and of its leading blocks of these orders. */
    public Spectra<Problem.Line> spectra(Model.Jacobi matrix, int... orders) {
        return forward(matrix, Arrays.stream(orders).boxed().toList(), Unit.EIGENVALUES, List.of())
                .as(Problem.Line.class);
    }

    /** Returns the spectra of a chain in a unit of the line: free, and with the mass after each of these orders held. */
    public Spectra<Problem.Line> spectra(Model.MassesAndSprings chain, Unit unit, int... orders) {
        return forward(chain, Arrays.stream(orders).boxed().toList(), unit, List.of())
                .as(Problem.Line.class);
    }

    /** Returns the spectra, in radians, of a CMV matrix and of its leading blocks of these orders, each closed by b_m = 1. */
    public Spectra<Problem.Circle> spectra(Model.Cmv matrix, int... orders) {
        return forward(matrix, Arrays.stream(orders).boxed().toList(), Unit.RADIANS, List.of())
                .as(Problem.Circle.class);
    }

    /**
     * Returns the spectra of any model, in any unit of its geometry. It needs real arithmetic, and tries the result by
     * solving it.
     *
     * @param boundaries on the circle, the direction of b_m for each order, or none for b_m = 1
     * @throws PrecisionException if the eigenvalues cannot be found at this precision
     */
    public Spectra<Problem> spectra(Model model, List<Integer> orders, Unit unit, List<Complex<Rational>> boundaries) {
        return forward(model, orders, unit, boundaries);
    }

    private Forward.Found<Problem> forward(
            Model model, List<Integer> orders, Unit unit, List<Complex<Rational>> boundaries) {
        return new Forward<>(backend, withMethod(Method.DEFAULT).options, model, orders, unit, boundaries).run();
    }
}
