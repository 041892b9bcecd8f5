package org.wendroff.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.wendroff.io.write.Output;
import org.wendroff.io.write.OutputFile;
import org.wendroff.io.write.Report;
import org.wendroff.io.write.ResultWriter;
import org.wendroff.io.write.Status;
import org.wendroff.service.Recipient;
import org.wendroff.service.Series;

/** Where the answer to one request goes. It tells the warnings on standard error, and keeps the verdict. */
final class Destination implements Recipient {
    private final Output output;
    private final ResultWriter writer;
    private final ResultWriter text;
    private final Optional<File> file;
    private final Console console;
    private Status status = Status.SOLVED;

    /** A file, with the name that the user gave it. */
    record File(String name, OutputFile output) {
        void write(OutputFile.Content content) throws IOException {
            try {
                output.write(content);
            } catch (IOException e) {
                if (!Console.isBrokenPipe(e)) {
                    throw new IOException("cannot write " + name + ": " + e.getMessage(), e);
                }
            }
        }
    }

    /**
     * @param text the format for people, which can hold any verdict
     * @param file empty for standard output
     */
    Destination(Output output, ResultWriter writer, ResultWriter text, Optional<File> file, Console console) {
        this.output = output;
        this.writer = writer;
        this.text = text;
        this.file = file;
        this.console = console;
    }

    ResultWriter writer() {
        return writer;
    }

    /** The code of the last report. */
    ExitCode code() {
        return ExitCode.of(status);
    }

    @Override
    public void accept(Report report) throws IOException {
        status = report.status();
        if (!writer.supports(report.output())) {
            new Destination(report.output(), text, text, Optional.empty(), console).accept(report);
            file.ifPresent(unwritten -> console.say(unwritten.name() + " was not written"));
            return;
        }
        write(output.isSeries() ? out -> writer.writeItem(report, 0, out) : out -> writer.write(report, out));
        report.warnings().forEach(console::warn);
        writer.losses(report).forEach(console::warn);
        // On a terminal the text has given the reason already.
        if (!(file.isEmpty() && console.showsResults() && writer.equals(text))) {
            tellReason(report);
        }
    }

    @Override
    public void acceptAll(Series series) throws IOException {
        series.warnings().forEach(console::warn);
        write(out -> {
            series.forEach((report, index) -> writeItem(report, index, out));
            out.flush();
            series.remark().ifPresent(console::say);
        });
    }

    private void writeItem(Report report, long index, Writer out) throws IOException {
        status = report.status();
        if (writer.supports(report.output())) {
            writer.writeItem(report, index, out);
            writer.losses(report).forEach(console::warn);
        }
        report.warnings().forEach(console::warn);
        tellReason(report);
    }

    private void tellReason(Report report) {
        report.reason()
                .ifPresent(reason -> console.say(
                        (report.status() == Status.UNSOLVABLE ? "no solution exists: " : "undecided: ") + reason));
    }

    void write(OutputFile.Content content) throws IOException {
        if (file.isPresent()) {
            file.get().write(content);
        } else {
            console.write(content);
        }
    }
}
