package org.wendroff.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wendroff.cli.Environment;
import org.wendroff.cli.ExitCode;

class FilesTest {
    private static final String PROBLEM = "{\"spectrum\": [1, 2, 3, 4], \"leading\": [1.5, 3.5]}";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "r.json,{",
        "r.CSV,beta",
        "r.mtx,%%MatrixMarket",
        "r.tex,\\documentclass",
        "r.wl,<|",
        "r.m --format wolfram,<|",
        "r.txt,Solved",
        "result,Solved",
        "r.dat --format csv,beta"
    })
    void theExtensionPicksTheFormat(String output, String start) {
        assertThat(Run.in(folder, "solve" + Run.LINE + " --output " + output)
                        .quiet()
                        .out())
                .isEmpty();
        assertThat(folder.resolve(output.split(" ")[0])).content().startsWith(start);
    }

    @ParameterizedTest
    @CsvSource({"solve,J.m", "solve,J.M", "sample,J.m"})
    void matlabsExtensionWarnsThatItWritesWolfram(String command, String file) {
        Run run = Run.in(folder, command + Run.LINE + " --output " + file);

        assertThat(run.code()).isZero();
        assertThat(run.err()).hasLineCount(1).contains("warning", file, "Wolfram", "MATLAB", ".csv", ".json", ".mtx");
        assertThat(folder.resolve(file)).content().startsWith("<|");
    }

    @ParameterizedTest
    @CsvSource({
        "solve p.json,0",
        "analyze p.json,0",
        "sample p.json --count 3,0",
        "solve p.json --leading 9,3",
        "sample p.json --leading 9,3",
        "analyze p.json --leading 9,3"
    })
    void drawsWhateverTheVerdict(String command, int code) throws IOException {
        Files.writeString(folder.resolve("p.json"), PROBLEM);

        assertThat(Run.in(folder, command + " --plot p.svg").code()).isEqualTo(code);
        assertThat(folder.resolve("p.svg")).content().contains("<svg").contains("</svg>");
    }

    @ParameterizedTest
    @CsvSource({
        "solve p.json --output p.json,never overwritten",
        "solve p.json --output ./p.json,never overwritten",
        "solve --spectrum p.json:spectrum -o p.json,never overwritten",
        "batch p.json -o p.json,never overwritten",
        "solve p.json -o absent/r.json,there is no folder",
        "solve p.json -o r.xyz,names no format",
        "solve p.json --plot p.png,must end in .svg",
        "solve p.json -o r.json --plot absent/p.svg,there is no folder",
        "solve p.json -o p.svg --format json --plot p.svg,p.svg"
    })
    void aBadPathLosesNothing(String command, String cause) throws IOException {
        Path input = Files.writeString(folder.resolve("p.json"), PROBLEM);

        Run.in(folder, command).refused(cause);
        assertThat(input).hasContent(PROBLEM);
        assertThat(folder.toFile().list()).containsExactly("p.json");
    }

    @Test
    void aBatchDoesNotOverwriteAFileThatOneOfItsLinesReads() throws IOException {
        Path reference = Files.writeString(folder.resolve("r.json"), "{\"beta\": [1, 2], \"gamma\": [1]}");

        Run.run(folder, "{\"spectrum\": [0, 3], \"member\": {\"nearest\": \"r.json\"}}", "", "batch -o r.json")
                .refused("never overwritten");
        assertThat(reference).content().contains("gamma\": [1]");
    }

    @Test
    void aVerdictLeavesAMatrixFileAlone() throws IOException {
        Path old = Files.writeString(folder.resolve("J.mtx"), "old");

        Run run = Run.in(folder, "solve --spectrum 1,2 --leading 3 -o J.mtx");

        assertThat(run.code()).isEqualTo(3);
        assertThat(run.out()).startsWith("No solution");
        assertThat(run.err()).contains("J.mtx was not written");
        assertThat(old).hasContent("old");
    }

    @ParameterizedTest
    @CsvSource({
        "Broken pipe,DONE,''",
        "No space left on device,FAILURE,wendroff: cannot write to standard output: No space left on device"
    })
    void onlyAClosedPipeEndsQuietly(String cause, ExitCode code, String message) {
        var err = new ByteArrayOutputStream();
        var failing = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(cause);
            }
        };
        var program = new Program(
                new Environment(Run.DATA, InputStream.nullInputStream(), failing, err, "", Environment.Terminal.NONE));

        assertThat(program.run("sample", "paper-line.json", "--count", "1000000000", "--format", "json"))
                .isEqualTo(code);
        assertThat(err.toString(StandardCharsets.UTF_8).strip()).isEqualTo(message);
    }
}
