package org.wendroff.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.wendroff.io.Option;
import org.wendroff.service.Usage;
import org.wendroff.value.InvalidInputException;

/**
 * One command of the command line.
 *
 * @param summary its first line stands in the list of commands
 * @param examples command lines
 */
public record Command(String name, String summary, List<Option> options, List<String> examples, Action action) {
    /** What a command does. Bad input raises an {@link InvalidInputException}. */
    @FunctionalInterface
    interface Action {
        /** The arguments are by the key of each option that is given. */
        ExitCode run(Map<String, List<String>> arguments) throws IOException;
    }

    static Command of(Usage usage, Action action) {
        return new Command(usage.name(), usage.summary(), usage.options(), usage.examples(), action);
    }
}
