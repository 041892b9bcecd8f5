package org.wendroff.app.command;

import java.io.IOException;
import org.wendroff.app.console.ExitCode;
import org.wendroff.value.InvalidInputException;

/** A command whose options have been filled in. */
public interface Task {
    /** Does the work. Bad input raises an {@link InvalidInputException}. */
    ExitCode run() throws IOException;
}
