package org.wendroff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wendroff.value.Remedy;

class VocabularyTest {

    private static final Pattern FLAG = Pattern.compile("(?<![\\w-])--[a-z]{2}");

    /** Advice is a {@link Remedy}, which each adapter words. */
    @Test
    void theDomainNamesNoCommandLineFlag() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(file).content().doesNotContainPattern(FLAG));
        }
    }
}
