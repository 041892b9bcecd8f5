package org.wendroff.service;

import java.util.Optional;
import java.util.function.Supplier;
import org.wendroff.Solver;
import org.wendroff.io.ProblemText;
import org.wendroff.io.Setting;
import org.wendroff.port.Backend;
import org.wendroff.problem.Method;

/** Makes the solver that a request asks for. */
public final class Solvers {
    private final Supplier<Backends> backends;

    /** Takes the backends, which are asked for only when a solver is. */
    public Solvers(Supplier<Backends> backends) {
        this.backends = backends;
    }

    /** The backend in which a plot finds what exact arithmetic cannot. */
    Backend<?> rounding() {
        return backends.get().usual();
    }

    /** The solver of the precision and the method that a problem names. */
    Solver<?> of(Request request, ProblemText problem) {
        return of(request, problem.word(Setting.PRECISION))
                .withMethod(problem.word(Setting.METHOD).equals(Optional.of("paper")) ? Method.PAPER : Method.DEFAULT);
    }

    /** The solver of the precision that the request's own option names. */
    Solver<?> of(Request request) {
        return of(request, request.argument(Setting.PRECISION.option()));
    }

    private Solver<?> of(Request request, Optional<String> precision) {
        return of(request, precision.isPresent() ? backends.get().select(precision.get()) : rounding());
    }

    /** The solver that the request asks for, on this backend. */
    Solver<?> of(Request request, Backend<?> backend) {
        Solver<?> solver = Solver.using(backend)
                .withWording(Wording::of)
                .withSearchBackend(rounding())
                .withThreads(request.threads())
                .withProgress(request.progress());
        solver = request.has(SharedOptions.NO_CHECK) ? solver.withoutCheck() : solver;
        return request.has(SharedOptions.NO_LIMITS) ? solver.withoutSizeLimits() : solver;
    }
}
