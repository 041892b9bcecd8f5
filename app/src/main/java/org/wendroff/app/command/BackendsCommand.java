package org.wendroff.app.command;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.io.IOException;
import java.util.List;
import org.wendroff.app.backend.Backends;
import org.wendroff.app.console.Console;
import org.wendroff.app.console.ExitCode;
import org.wendroff.port.BackendProvider;
import picocli.CommandLine.Command;

@Command(
        name = "backends",
        description = "Lists the backends that --precision can select.",
        footer = {"%nExamples:", "  wendroff backends", "  WENDROFF_PLUGINS=plugins wendroff backends"})
final class BackendsCommand implements Task {
    private final Provider<Backends> backends;
    private final Console console;

    @Inject
    BackendsCommand(Provider<Backends> backends, Console console) {
        this.backends = backends;
        this.console = console;
    }

    @Override
    public ExitCode run() throws IOException {
        List<BackendProvider> providers = backends.get().all();
        int width = providers.stream()
                .mapToInt(provider -> label(provider).length())
                .max()
                .orElse(1);
        console.write(out -> {
            for (BackendProvider provider : providers) {
                String label = label(provider);
                out.write(label + " ".repeat(width + 2 - label.length()) + provider.description() + "\n");
            }
        });
        return ExitCode.DONE;
    }

    private static String label(BackendProvider provider) {
        return provider.name() + (provider.hasAdjustableDigits() ? "[:DIGITS]" : "");
    }
}
