package org.wendroff.app.command;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.wendroff.app.console.Console;
import org.wendroff.app.console.ExitCode;
import org.wendroff.io.write.OutputFile;
import org.wendroff.io.write.Report;
import org.wendroff.io.write.ResultWriter;
import org.wendroff.io.write.Status;

/**
 * Where results go.
 *
 * @param text the format for people, which can hold any verdict
 * @param file empty for standard output
 */
record Destination(ResultWriter writer, ResultWriter text, Optional<File> file, Console console) {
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

    /** Writes one result as a whole document, and returns its verdict. */
    ExitCode deliver(Report report) throws IOException {
        return deliver(report, out -> writer.write(report, out));
    }

    /** Writes the verdict that stands in place of a whole series. */
    ExitCode deliverInstead(Report report) throws IOException {
        return deliver(report, out -> writer.writeItem(report, 0, out));
    }

    private ExitCode deliver(Report report, OutputFile.Content content) throws IOException {
        if (!writer.supports(report.output())) {
            ExitCode code = new Destination(text, text, Optional.empty(), console).deliver(report);
            file.ifPresent(unwritten -> console.say(unwritten.name() + " was not written"));
            return code;
        }
        write(content);
        report.warnings().forEach(console::warn);
        writer.losses(report).forEach(console::warn);
        // On a terminal the text has given the reason already.
        if (!(file.isEmpty() && console.showsResults() && writer.equals(text))) {
            tellReason(report);
        }
        return ExitCode.of(report.status());
    }

    /** Writes one item of a series, from within {@link #write}. */
    void writeItem(Report report, long index, Writer out) throws IOException {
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
