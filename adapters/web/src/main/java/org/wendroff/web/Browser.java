package org.wendroff.web;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Opens the user's browser with the system's own command, which a Java without a desktop module can run too. */
public final class Browser {
    private Browser() {}

    /** Opens an address without waiting, and tells the consumer if that fails. */
    @SuppressWarnings("FutureReturnValueIgnored") // The command may last as long as the browser does.
    public static void open(String address, Consumer<String> warnings) {
        List<String> command = command(System.getProperty("os.name", ""), address);
        String failure = command.get(0) + " could not open a browser; open the address yourself";
        try {
            new ProcessBuilder(command)
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start()
                    .onExit()
                    .thenAccept(ended -> {
                        if (ended.exitValue() != 0) {
                            warnings.accept(failure);
                        }
                    });
        } catch (IOException noSuchCommand) {
            warnings.accept(failure);
        }
    }

    static List<String> command(String system, String address) {
        String name = system.toLowerCase(Locale.ROOT);
        if (name.startsWith("windows")) {
            return List.of("rundll32", "url.dll,FileProtocolHandler", address);
        }
        return List.of(name.startsWith("mac") ? "open" : "xdg-open", address);
    }
}
