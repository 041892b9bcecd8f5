package org.wendroff.app.command;

import org.jspecify.annotations.Nullable;
import org.wendroff.io.read.DecimalMark;
import picocli.CommandLine.Option;

/** The option that settles whether 1,5 is one value or two. */
final class DecimalOption {
    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "The decimal mark, point or comma, for input that could be read both ways.")
    @Nullable
    String mark;

    DecimalMark mark() {
        return mark == null ? DecimalMark.UNKNOWN : DecimalMark.parse(mark, "--decimal");
    }
}
