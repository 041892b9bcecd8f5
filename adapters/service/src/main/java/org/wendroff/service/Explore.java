package org.wendroff.service;

import java.util.List;
import java.util.stream.Stream;
import org.wendroff.io.Option;
import org.wendroff.io.write.Output;
import org.wendroff.value.InvalidInputException;

/** The options of the command that serves the page. Every command loads this class, so {@link Exploration} does the work. */
public final class Explore {
    /** The options of {@code solve} that the page has a field for. */
    static final List<Option> SOLVE = Stream.of(
                    SharedOptions.PROBLEM, SharedOptions.MEMBER, List.of(SharedOptions.SHOW), SharedOptions.SOLVER)
            .flatMap(List::stream)
            .toList();

    private static final int HIGHEST_PORT = 65_535;
    private static final Option PORT = Option.of("port", "N", "Listen on this port (default: any free one).");
    private static final Option NO_BROWSER = Option.toggle("no_browser", "Print the address, and open no browser.");

    private Explore() {}

    /** Returns the command's name and options. */
    public static Usage usage() {
        return Usage.of(
                        "explore",
                        "Opens a page on which the family moves as you drag.\n"
                                + "It prints the page's address, and serves this computer alone until interrupted.",
                        Output.SOLUTION,
                        "wendroff explore",
                        "wendroff explore --spectrum 1..12 --leading 2.5,4.5,7.5,10.5",
                        "wendroff explore problem.json --port 8080 --no-browser")
                .with(SOLVE)
                .with(PORT, NO_BROWSER);
    }

    /** Returns the port that a request asks for; 0 for any. */
    public static int port(Request request) {
        long port = request.integer(PORT, 0, 0);
        if (port > HIGHEST_PORT) {
            throw new InvalidInputException(PORT.flag() + " must be at most " + HIGHEST_PORT + ", not " + port);
        }
        return (int) port;
    }

    /** Returns whether the page is to be opened in a browser. */
    public static boolean opensBrowser(Request request) {
        return !request.has(NO_BROWSER);
    }
}
