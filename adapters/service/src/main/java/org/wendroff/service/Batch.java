package org.wendroff.service;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.wendroff.io.Option;
import org.wendroff.io.read.JsonLines;
import org.wendroff.io.write.Output;
import org.wendroff.io.write.ResultWriter;

/** Answers a file of requests, one a line. A line that fails gets an error for its answer, and stops nothing. */
public final class Batch {
    private static final Option FILE = Option.operand(
            "file",
            Option.Arity.AT_MOST_ONE,
            "One JSON object a line (default: standard input). Options override each.");

    private final List<UseCase> useCases;
    private final Solvers solvers;

    /** Takes the use cases that a line may name. The first answers a line that names none. */
    public Batch(List<UseCase> useCases, Solvers solvers) {
        this.useCases = List.copyOf(useCases);
        this.solvers = solvers;
    }

    /** A failure that ends the whole batch, and not just the line that met it. */
    public static final class Abort extends RuntimeException {
        /** Wraps the failure. */
        public Abort(RuntimeException cause) {
            super(cause);
        }
    }

    /** Returns the name and the options. */
    public Usage usage() {
        return Usage.of(
                        "batch",
                        """
                        Answers a JSON Lines file of problems in parallel, one result a line.
                        A line may have a command other than solve, and that command's options as keys.
                        Results keep the input's order. A bad line gets the status error, and stops nothing.""",
                        Output.BATCH,
                        "wendroff batch problems.jsonl --tolerance auto --output results.jsonl")
                .with(FILE)
                .with(SharedOptions.SETTINGS)
                .with(SharedOptions.SHOW)
                .with(SharedOptions.SOLVER);
    }

    /** Checks the options, since a bad one is the request's fault and not each line's, and opens the file. */
    public JsonLines open(Request request) {
        request.readKeys();
        solvers.of(request);
        request.sections(1);
        return request.inputs().lines(file(request));
    }

    /** Writes the answer to each line, in the lines' order. */
    public void answer(Request request, JsonLines lines, ResultWriter writer, Writer out) throws IOException {
        InOrder.answer(
                lines,
                request.threads(),
                new LineAnswers(useCases, request, file(request), writer),
                out,
                done -> request.progress().advanced("batch", done, lines.estimatedCount()));
    }

    private static String file(Request request) {
        return request.argument(FILE).orElse("-");
    }
}
