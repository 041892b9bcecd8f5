package org.wendroff.app.command;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.Optional;
import org.wendroff.Solver;
import org.wendroff.app.backend.Backends;
import org.wendroff.io.ProblemText;
import org.wendroff.port.Backend;
import org.wendroff.port.Progress;
import org.wendroff.problem.Method;
import org.wendroff.value.InvalidInputException;
import picocli.CommandLine.Option;

/** The options that say how the solver works, and the solvers that they make. */
final class SolverOptions {
    private final Provider<Backends> backends;
    private final Progress progress;

    @Option(names = "--threads", paramLabel = "N", description = "Use at most N threads (default: one a core).")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--no-check", description = "Skip the check of the finished matrix against its spectra.")
    boolean noCheck;

    @Option(names = "--no-limits", description = "Attempt exact and symbolic problems that are refused as too large.")
    boolean noLimits;

    @Inject
    SolverOptions(Provider<Backends> backends, Progress progress) {
        this.backends = backends;
        this.progress = progress;
    }

    int threads() {
        if (threads < 1) {
            throw new InvalidInputException("--threads must be at least 1, not " + threads);
        }
        return Math.min(threads, Runtime.getRuntime().availableProcessors());
    }

    Backend<?> usualBackend() {
        return backends.get().usual();
    }

    /** The solver of the precision and the method that a problem names. */
    Solver<?> solver(ProblemText text) {
        return solver(text.precision())
                .withMethod(text.method().filter("paper"::equals).isPresent() ? Method.PAPER : Method.DEFAULT);
    }

    Solver<?> solver(Optional<String> precision) {
        Backends known = backends.get();
        Backend<?> backend = precision.isPresent() ? known.select(precision.get()) : known.usual();
        Solver<?> solver = Solver.using(backend)
                .withSearchBackend(known.usual())
                .withThreads(threads())
                .withProgress(progress);
        solver = noCheck ? solver.withoutCheck() : solver;
        return noLimits ? solver.withoutSizeLimits() : solver;
    }
}
