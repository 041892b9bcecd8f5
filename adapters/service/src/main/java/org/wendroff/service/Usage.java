package org.wendroff.service;

import java.util.List;
import java.util.stream.Stream;
import org.wendroff.io.Option;
import org.wendroff.io.write.Output;

/**
 * What a use case tells of itself, from which an adapter makes its command or its form.
 *
 * @param output what it writes if all goes well
 * @param examples command lines
 */
public record Usage(String name, String summary, Output output, List<Option> options, List<String> examples) {
    /** Starts a usage that has no option yet. */
    static Usage of(String name, String summary, Output output, String... examples) {
        return new Usage(name, summary, output, List.of(), List.of(examples));
    }

    Usage with(Option... more) {
        return with(List.of(more));
    }

    /** Returns this usage with more options, after its own. */
    public Usage with(List<Option> more) {
        return new Usage(
                name,
                summary,
                output,
                Stream.concat(options.stream(), more.stream()).toList(),
                examples);
    }
}
