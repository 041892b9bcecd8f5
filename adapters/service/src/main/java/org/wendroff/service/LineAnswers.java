package org.wendroff.service;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.wendroff.io.ProblemText;
import org.wendroff.io.read.JsonLines;
import org.wendroff.io.read.LineSyntax;
import org.wendroff.io.read.RequestLine;
import org.wendroff.io.write.Report;
import org.wendroff.io.write.ResultWriter;

/** Answers each line of a batch with one result or, however the line fails, with an error. */
final class LineAnswers implements InOrder.Answers {
    private final List<UseCase> useCases;
    private final List<LineSyntax> commands;
    private final Request batch;
    private final String file;
    private final ResultWriter writer;

    /**
     * @param useCases those that a line may name; the first is the default
     * @param batch the request whose options override each line
     * @param file the name of the batch's file, beside which a line's own files are looked for
     */
    LineAnswers(List<UseCase> useCases, Request batch, String file, ResultWriter writer) {
        this.useCases = useCases;
        this.commands =
                useCases.stream().map(useCase -> syntax(useCase.usage())).toList();
        this.batch = batch;
        this.file = file;
        this.writer = writer;
    }

    /** A line writes no file, so it has no plot. */
    private static LineSyntax syntax(Usage usage) {
        return new LineSyntax(
                usage.name(),
                usage.options().stream()
                        .filter(option -> !option.key().equals(SharedOptions.PLOT.key()))
                        .toList(),
                usage.options().contains(SharedOptions.PROBLEM_FILE));
    }

    @Override
    public Optional<String> to(JsonLines.Entry entry, long index, boolean alone) throws IOException {
        Optional<ProblemText.Id> id = Optional.empty();
        try {
            var line = new RequestLine(file, entry);
            id = line.id();
            LineSyntax command = line.command(commands);
            var answer = new Answer(id, index);
            useCases.get(commands.indexOf(command))
                    .prepare(batch.forLine(line, command))
                    .run(answer);
            return Optional.of(answer.text);
        } catch (Batch.Abort | CancellationException fatal) {
            throw fatal;
        } catch (RuntimeException | Error thrown) {
            Failure failure = Failure.of(thrown);
            return failure.kind() == Failure.Kind.OUT_OF_MEMORY && !alone
                    ? Optional.empty()
                    : Optional.of(text(failure.report(id).withLine(entry.number()), index));
        }
    }

    @Override
    public String toUnread(int number, long index, Throwable cause) throws IOException {
        return text(Failure.of(cause).report(Optional.empty()).withLine(number), index);
    }

    private String text(Report report, long index) throws IOException {
        var out = new StringWriter();
        writer.writeItem(report, index, out);
        return out.toString();
    }

    /** Takes a report or a series, and makes one item of it. */
    private final class Answer implements Recipient {
        private final Optional<ProblemText.Id> id;
        private final long index;
        private String text = "";

        Answer(Optional<ProblemText.Id> id, long index) {
            this.id = id;
            this.index = index;
        }

        @Override
        public void accept(Report report) throws IOException {
            text = text(id.map(report::withId).orElse(report), index);
        }

        @Override
        public void acceptAll(Series series) throws IOException {
            accept(series.joined());
        }
    }
}
