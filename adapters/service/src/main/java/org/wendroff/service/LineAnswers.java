package org.wendroff.service;

import java.io.IOException;
import java.io.StringWriter;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.wendroff.io.ProblemText;
import org.wendroff.io.read.JsonLines;
import org.wendroff.io.write.Report;
import org.wendroff.io.write.ResultWriter;

/**
 * Answers each line of a batch with its result or, however the line fails, with an error.
 *
 * @param batch the request whose options override each line
 * @param file the name of the batch's file, beside which a line's own files are looked for
 */
record LineAnswers(UseCase useCase, Request batch, String file, ResultWriter writer) implements InOrder.Answers {
    @Override
    public Optional<String> to(JsonLines.Entry line, long index, boolean alone) throws IOException {
        Request request = batch.forLine();
        try {
            var out = new StringWriter();
            request.readLine(file, line);
            useCase.prepare(request).run(report -> writer.writeItem(report, index, out));
            return Optional.of(out.toString());
        } catch (Batch.Abort | CancellationException fatal) {
            throw fatal;
        } catch (RuntimeException | Error thrown) {
            Optional<ProblemText.Id> id = request.id();
            Failure failure = Failure.of(thrown);
            return failure.kind() == Failure.Kind.OUT_OF_MEMORY && !alone
                    ? Optional.empty()
                    : Optional.of(text(failure.report(id).withLine(line.number()), index));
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
}
