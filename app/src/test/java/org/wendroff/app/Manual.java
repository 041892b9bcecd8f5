package org.wendroff.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README and the pages under docs, and the blocks of code in them. */
final class Manual {
    private Manual() {}

    /** A block of code, and the {@code text} block right below it if there is one. */
    record Block(String code, Optional<String> shown) {
        /** Asserts that the lines that are shown, but for "...", are in the output. */
        void hasPrinted(CharSequence output) {
            shown.stream()
                    .flatMap(String::lines)
                    .flatMap(line -> Arrays.stream(line.split("\\.\\.\\.|…")))
                    .map(String::strip)
                    .forEach(part -> assertThat(output).as(code).contains(part));
        }
    }

    /** The paths, from the root, of the pages that have a block in this language. */
    static Stream<String> pagesWith(String language) throws IOException {
        try (Stream<Path> docs = Files.walk(Run.ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(Run.ROOT.resolve("README.md")), docs.sorted())
                    .map(page -> Run.ROOT.relativize(page).toString())
                    .filter(page ->
                            page.endsWith(".md") && !blocks(page, language).isEmpty())
                    .toList()
                    .stream();
        }
    }

    static List<Block> blocks(String page, String language) {
        return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```\n(?:\\s*^```text\n(.*?)^```)?")
                .matcher(read(Run.ROOT.resolve(page)))
                .results()
                .map(found -> new Block(found.group(1), Optional.ofNullable(found.group(2))))
                .toList();
    }

    static String read(Path file) {
        try {
            return Files.readString(file).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
