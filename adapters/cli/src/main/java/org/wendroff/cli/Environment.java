package org.wendroff.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Objects;

/**
 * All that a run sees of the world outside.
 *
 * @param folder what relative file names start from
 * @param plugins the folders of plug-ins, as {@code WENDROFF_PLUGINS} lists them; empty for none
 * @param terminal which of the streams a person is watching
 */
public record Environment(
        Path folder, InputStream in, OutputStream out, OutputStream err, String plugins, Terminal terminal) {
    /** The streams that go to a terminal. */
    public enum Terminal {
        NONE,
        /** Standard error, while standard output goes to a file or a pipe. */
        ERROR,
        BOTH
    }

    /** Returns the environment of this process. */
    public static Environment system() {
        return new Environment(
                Path.of(""),
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Objects.requireNonNullElse(System.getenv("WENDROFF_PLUGINS"), ""),
                findTerminal());
    }

    /** Java cannot ask about standard error, so the launcher tells. Without it, the console is the best evidence. */
    private static Terminal findTerminal() {
        String told = System.getProperty("wendroff.terminal");
        if (told != null) {
            return Terminal.valueOf(told);
        }
        // These releases offer a console even in a pipe.
        int release = Runtime.version().feature();
        return (release >= 22 && release <= 24) || Objects.isNull(System.console()) ? Terminal.NONE : Terminal.BOTH;
    }
}
