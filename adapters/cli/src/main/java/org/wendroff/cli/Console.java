package org.wendroff.cli;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import org.wendroff.io.write.OutputFile;

/** Standard output for results, and standard error for messages and one passing line of status. Both are UTF-8. */
public final class Console {
    private static final String ERASE_LINE = "\r\u001B[K";

    private final Environment environment;
    private final Writer out;
    private final PrintWriter err;
    private final Set<String> warned = new HashSet<>();
    private boolean statusShown;
    private boolean statusEnded;

    /** Makes the console on these streams. */
    public Console(Environment environment) {
        this.environment = environment;
        this.out = new BufferedWriter(new OutputStreamWriter(environment.out(), StandardCharsets.UTF_8), 1 << 16);
        this.err = new PrintWriter(environment.err(), true, StandardCharsets.UTF_8);
    }

    /** Writes to standard output. If its reader has left, as {@code head} does, the writing just ends. */
    void write(OutputFile.Content content) throws IOException {
        if (showsResults()) {
            endStatus();
        }
        try {
            try {
                content.writeTo(out);
            } finally {
                out.flush();
            }
        } catch (IOException e) {
            if (!isClosedPipe(e)) {
                throw new IOException("cannot write to standard output: " + e.getMessage(), e);
            }
        }
    }

    /** Writes a text that is a command's whole answer. */
    ExitCode print(String text) throws IOException {
        write(writer -> writer.write(text));
        return ExitCode.DONE;
    }

    /** The system's message may be in any language, but only a pipe has no position. */
    private boolean isClosedPipe(IOException failure) {
        try {
            if (environment.out() instanceof FileOutputStream file) {
                return file.getChannel().position() < 0;
            }
        } catch (IOException noPosition) {
            return true;
        }
        return isBrokenPipe(failure);
    }

    /** Returns whether a failure says that the reader has left. */
    static boolean isBrokenPipe(IOException failure) {
        return "Broken pipe".equals(failure.getMessage());
    }

    /** Returns whether results and messages appear side by side on a terminal. */
    boolean showsResults() {
        return environment.terminal() == Environment.Terminal.BOTH;
    }

    /** Writes a message. Control characters from the user's files never reach the terminal. */
    public synchronized void say(String message) {
        eraseStatus();
        err.println("wendroff: " + message.replaceAll("[\\p{Cc}&&[^\n]]", " "));
    }

    /** Writes a warning, unless this run has given it already. */
    public synchronized void warn(String warning) {
        if (warned.add(warning)) {
            say("warning: " + warning);
        }
    }

    boolean canShowStatus() {
        return environment.terminal() != Environment.Terminal.NONE;
    }

    synchronized void showStatus(String line) {
        if (!statusEnded) {
            err.append(ERASE_LINE).append(line).flush();
            statusShown = true;
        }
    }

    /** Erases the line of status, and shows no other. */
    public synchronized void endStatus() {
        eraseStatus();
        statusEnded = true;
    }

    private void eraseStatus() {
        if (statusShown) {
            err.append(ERASE_LINE).flush();
            statusShown = false;
        }
    }
}
