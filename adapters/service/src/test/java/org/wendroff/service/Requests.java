package org.wendroff.service;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wendroff.io.read.Inputs;
import org.wendroff.port.BackendProvider;
import org.wendroff.port.Progress;

/** Requests with no command line behind them, and the solvers for them. */
final class Requests {
    static final Solvers SOLVERS = new Solvers(() -> new Backends(
            ServiceLoader.load(BackendProvider.class).stream()
                    .map(ServiceLoader.Provider::get)
                    .collect(Collectors.toMap(BackendProvider::name, Function.identity())),
            "double",
            "double"));

    private Requests() {}

    static Request of(Map<String, List<String>> arguments, InputStream in) {
        return new Request(
                arguments, mark -> new Inputs(Path.of("no-such-folder"), in, mark, file -> {}), Progress.NONE);
    }
}
