package org.wendroff.internal.solve;

import java.util.Optional;
import org.wendroff.port.Backend;
import org.wendroff.port.Progress;
import org.wendroff.problem.Method;

/** A solver's settings, apart from its backend. */
public record Options(
        int threads, Progress progress, Method method, boolean checks, boolean limited, Optional<Backend<?>> search) {}
