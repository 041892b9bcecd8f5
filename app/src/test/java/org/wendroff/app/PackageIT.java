package org.wendroff.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged program as a process. */
@DisabledOnOs(OS.WINDOWS)
class PackageIT {
    private static final String ENDLESS =
            "./wendroff sample examples/data/paper-line.json --count 1000000000 --format json";

    private Shell shell;

    @BeforeEach
    void enter(@TempDir Path folder) throws IOException {
        shell = Shell.in(folder);
    }

    @Test
    void theZipRunsFromAPathWithSpacesAndWithJavaAlone() throws Exception {
        String name = Shell.PACKAGE.getFileName().toString();
        Run run = shell.run("""
                set -e
                mkdir 'my tools' && cd 'my tools'
                "$JAVA_HOME/bin/jar" xf '%s'
                cd .. && home='my tools/%s'
                "$JAVA_HOME/bin/java" -jar "$home/lib/wendroff.jar" solve "$home/examples/data/paper-line.json" --precision exact
                LC_ALL=C sh "$home/bin/wendroff" solve --circle --spectrum "$(printf '\\317\\200')/2,4pi/3,5pi/3" --leading 0,pi
                """.formatted(Shell.ZIP, name));

        assertThat(run.quiet().out()).contains("15/16", "-0.73205080756887");
    }

    @Test
    void theZipHasTheExamplesAndNothingBuiltFromThem() throws Exception {
        try (Stream<Path> files = Files.walk(Shell.PACKAGE.resolve("examples"))) {
            assertThat(files.map(file -> file.getFileName().toString()))
                    .contains("Example.java", "DoubleDoubles.java", "pyproject.toml", "py.typed", "wendroff.m")
                    .doesNotContain("target", "build", "__pycache__");
        }
    }

    @Test
    @DisabledIfSystemProperty(named = "quick", matches = ".*")
    void theZipHasTheJavadoc() throws IOException {
        try (Stream<Path> files = Files.walk(Shell.PACKAGE.resolve("javadoc"))) {
            assertThat(files.map(file -> file.getFileName().toString().replace(".html", "")))
                    .contains("Solver", "DoubleBackend", "ApfloatBackend", "SymbolicBackend", "BackendContract");
        }
    }

    /** cmd.exe can miss a label in a script whose lines end otherwise. */
    @Test
    void theScriptForWindowsHasItsLineEndsAndTheOtherScriptsTuning() throws IOException {
        String script = Files.readString(Shell.PACKAGE.resolve("bin/wendroff.cmd"));
        assertThat(script).doesNotContainPattern("[^\r]\n");
        assertThat(Pattern.compile("-XX:\\w+=\\w+")
                        .matcher(Files.readString(Shell.PACKAGE.resolve("bin/wendroff")))
                        .results())
                .isNotEmpty()
                .allSatisfy(option -> assertThat(script).contains(option.group()));
    }

    @Test
    void theScriptRunsThroughALink() throws Exception {
        Run run = shell.run(
                "ln -s '%s' link && ./link --version && rm link".formatted(Shell.PACKAGE.resolve("bin/wendroff")));

        assertThat(run.quiet().out()).startsWith("wendroff ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "LANG=xx_XX.UTF-8", "LC_ALL=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX"})
    void namesNeedNotBeAsciiInAnyLocale(String variables) throws Exception {
        Run run = shell.run("""
                unset LANG "${!LC_@}"; pi=$(printf '\\317\\200'); echo 1 2 4 > "$pi.txt"
                env %s ./wendroff solve --spectrum "$pi.txt" --leading "$pi" --format json
                """.formatted(variables));

        assertThat(Run.numbers(run.quiet().json().at("/used/leading"))).containsExactly(Math.PI);
    }

    @Test
    void everyLibraryHasItsNotice() throws IOException {
        List<String> words = List.of(
                Files.readString(Shell.PACKAGE.resolve("licenses/NOTICES.txt")).split("[\\s,]+"));

        assertThat(Shell.PACKAGE
                        .resolve("lib")
                        .toFile()
                        .list((lib, name) -> name.endsWith(".jar") && !name.startsWith("wendroff")))
                .isNotEmpty()
                .allSatisfy(jar -> assertThat(words).contains(jar.replaceFirst("-\\d.*", "")));
    }

    @Test
    void theNoticesNameOnlyLicencesThatShip() throws IOException {
        Path licenses = Shell.PACKAGE.resolve("licenses");
        Stream<String> named = Pattern.compile("[\\w.-]+\\.txt")
                .matcher(Files.readString(licenses.resolve("NOTICES.txt")))
                .results()
                .map(MatchResult::group);

        assertThat(named.distinct())
                .containsExactlyInAnyOrder(licenses.toFile().list((folder, name) -> !name.equals("NOTICES.txt")));
    }

    /** These classes were read in their sources. Another version of their library has to be read again. */
    @ParameterizedTest
    @CsvSource({
        "rings-2.5.8.jar, cc/redberry/rings/bigint/",
        "rings-2.5.8.jar, cc/redberry/rings/util/(ArraysUtil|IntComparator|IntTimSort)",
        "trove4j-3.0.3.jar, gnu/trove/impl/(HashFunctions|PrimeFinder)"
    })
    void classesWithTermsOfTheirOwnAreNamed(String library, String prefix) throws IOException {
        String notices = Files.readString(Shell.PACKAGE.resolve("licenses/NOTICES.txt"));
        try (var jar = new ZipFile(Shell.PACKAGE.resolve("lib").resolve(library).toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.matches(prefix + "\\w*\\.class")))
                    .isNotEmpty()
                    .allSatisfy(name ->
                            assertThat(notices).containsPattern("\\b" + name.replaceAll(".*/|\\.class", "") + "\\b"));
        }
    }

    @Test
    void aClosedPipeEndsQuietly() throws Exception {
        assertThat(shell.run(ENDLESS + " | head -n 1").quiet().jsonLines()).hasSize(1);
    }

    @Test
    void aSignalLeavesNoHalfWrittenFile() throws Exception {
        // A process in the background ignores SIGINT, and the JVM ends the same way on SIGTERM.
        Run run = shell.run("mkdir out; " + ENDLESS + """
                 -o out/r.json &
                until [ -n "$(find out -type f -size +0)" ]; do kill -0 $! || exit; sleep 0.1; done
                kill $!; wait $!
                """);

        assertThat(run).isEqualTo(new Run(143, "", ""));
        assertThat(shell.folder().resolve("out")).isEmptyDirectory();
    }

    @Test
    void aFileOnStandardInputIsNotOverwritten() throws Exception {
        shell.run("./wendroff solve - -o examples/data/paper-line.json < examples/data/paper-line.json")
                .refused("never overwritten");
    }

    @Test
    void runningOutOfMemorySaysWhatToRaise() throws Exception {
        shell.run("seq 1000000 > x; WENDROFF_JAVA_OPTS=-Xmx24m ./wendroff analyze --spectrum x")
                .refused("WENDROFF_JAVA_OPTS=-Xmx1g");
    }

    @Test
    void aBatchLargerThanTheHeapGoesThrough() throws Exception {
        Run run = shell.run("""
                line="{\\"id\\": \\"$(printf '%04000d' 0)\\", \\"spectrum\\": [1, 3], \\"leading\\": [2]}"
                (yes "$line" || true) | head -n 10000 | WENDROFF_JAVA_OPTS=-Xmx24m ./wendroff batch --threads 2 | grep -c '"solved"'
                """);

        assertThat(run.out()).isEqualToIgnoringNewLines("10000");
    }

    @Test
    void linesThatFillTheHeapGetErrorsAndNoOtherIsLost() throws Exception {
        Run run = shell.run("""
                small() { for i in $(seq 100); do echo '{"spectrum": [1, 3], "leading": [2]}'; done; }
                large() { echo "{\\"spectrum\\": [$(seq -s , "$1")]}"; }
                { small; large 400000; small; large 4000000; small; } > lines.jsonl
                WENDROFF_JAVA_OPTS=-Xmx24m ./wendroff batch lines.jsonl --threads 2
                """);

        assertThat(run.quiet().jsonLines())
                .hasSize(302)
                .filteredOn(result -> !result.get("status").asText().equals("solved"))
                .allMatch(result -> result.get("reason").asText().startsWith("out of memory"))
                .extracting(result -> result.get("line").asInt())
                .containsExactly(101, 202);
    }

    @Test
    void bashCompletesCommandsAndOptions() throws Exception {
        Run run = shell.run("""
                source <(./wendroff completion)
                compopt() { :; }
                COMP_LINE='wendroff solve --tol' COMP_WORDS=(wendroff solve --tol) COMP_CWORD=2
                _complete_wendroff; echo "${COMPREPLY[@]}"
                """);

        assertThat(run.quiet().out()).isEqualToIgnoringNewLines("--tolerance");
    }
}
