package org.wendroff.io.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.wendroff.value.InvalidInputException;

class OutputFileTest {
    @TempDir
    private Path folder;

    private Path file;

    @BeforeEach
    void makeFile() throws IOException {
        file = Files.writeString(folder.resolve("result.json"), "old");
    }

    @Test
    void replacesTheFileOnlyOnceAllIsWritten() throws IOException {
        OutputFile.at(file, List.of()).write(out -> {
            out.write("γ new");
            out.flush();
            assertThat(file).hasContent("old");
        });
        assertThat(Files.readString(file)).isEqualTo("γ new");
        assertThat(folder.toFile().list()).containsExactly("result.json");
    }

    @Test
    void aFailureLeavesTheOldFileAndNoOther() {
        OutputFile output = OutputFile.at(file, List.of());
        assertThatThrownBy(() -> output.write(out -> {
                    out.write("half");
                    out.flush();
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("result.json");
    }

    @Test
    void theCheckMakesNoFile() {
        OutputFile.at(folder.resolve("new.csv"), List.of(file));
        assertThat(folder.toFile().list()).containsExactly("result.json");
    }

    @Test
    void refusesABadPathAtOnce() {
        assertRefused(folder, "it is a folder");
        assertRefused(folder.resolve("missing/a.csv"), "there is no folder");
        assertRefused(file.resolve("a.csv"), "there is no folder");
        assertRefused(folder.resolve("n".repeat(300) + ".csv"), "no file can be made there");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void refusesAnInputUnderAnyName() throws IOException {
        assertRefused(folder.resolve("./result.json"), "never overwritten");
        assertRefused(Files.createSymbolicLink(folder.resolve("soft"), file), "never overwritten");
        assertRefused(Files.createLink(folder.resolve("hard"), file), "never overwritten");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsALinkAndThePermissions() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file.getFileName());
        OutputFile.at(link, List.of()).write(out -> out.write("new"));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        assertRefused(Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop")), "loop");
    }

    @Test
    void refusesTwoOutputsOfOneName() {
        OutputFile first = OutputFile.at(folder.resolve("a.svg"), List.of());
        first.requireApartFrom(OutputFile.at(folder.resolve("b.svg"), List.of()));
        assertThatThrownBy(() -> first.requireApartFrom(OutputFile.at(folder.resolve("./a.svg"), List.of())))
                .hasMessageContaining("two outputs");
    }

    private void assertRefused(Path path, String cause) {
        assertThatThrownBy(() -> OutputFile.at(path, List.of(file)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }
}
