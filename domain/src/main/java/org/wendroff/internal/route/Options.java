package org.wendroff.internal.route;

import java.util.Optional;
import java.util.function.Function;
import org.wendroff.internal.context.SizeLimits;
import org.wendroff.port.Backend;
import org.wendroff.port.Progress;
import org.wendroff.problem.Method;
import org.wendroff.value.Remedy;

/**
 * A solver's settings, apart from its backend.
 *
 * @param search a faster backend that searches try first
 * @param wording puts a remedy into the words of whoever drives the solver
 */
public record Options(
        int threads,
        Progress progress,
        Method method,
        boolean checks,
        SizeLimits limits,
        Optional<Backend<?>> search,
        Function<Remedy, String> wording) {

    /** In a container the JVM reads files to answer this, and a batch makes a solver for every line. */
    private static final int PROCESSORS = Runtime.getRuntime().availableProcessors();

    public static Options standard() {
        return new Options(
                PROCESSORS,
                Progress.NONE,
                Method.DEFAULT,
                true,
                SizeLimits.ENFORCED,
                Optional.empty(),
                Remedy::describe);
    }

    public Options withThreads(int count) {
        return new Options(count, progress, method, checks, limits, search, wording);
    }

    public Options withProgress(Progress listener) {
        return new Options(threads, listener, method, checks, limits, search, wording);
    }

    public Options withMethod(Method way) {
        return new Options(threads, progress, way, checks, limits, search, wording);
    }

    public Options withoutCheck() {
        return new Options(threads, progress, method, false, limits, search, wording);
    }

    public Options withoutSizeLimits() {
        return new Options(threads, progress, method, checks, SizeLimits.LIFTED, search, wording);
    }

    public Options withSearch(Backend<?> faster) {
        return new Options(threads, progress, method, checks, limits, Optional.of(faster), wording);
    }

    public Options withWording(Function<Remedy, String> words) {
        return new Options(threads, progress, method, checks, limits, search, words);
    }
}
