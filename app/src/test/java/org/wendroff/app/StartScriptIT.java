package org.wendroff.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the zip's script starts Java. A script stands in for a JVM without C2, and lists the archives that it makes. */
@DisabledOnOs(OS.WINDOWS)
class StartScriptIT {
    private static final String INSTALLATION = """
            set -e
            mkdir -p home/{bin,lib} jdk/bin && cp '%s' home/bin && touch home/lib/wendroff.jar
            cat > jdk/bin/java <<'E'
            #!/bin/sh
            case $* in
              *+IgnoreUnrecognizedVMOptions*) ;;
              *Inline* | *Misspelt*) echo 'Unrecognized VM option' >&2 && exit 1 ;;
            esac
            case $* in
              *-Xshare:dump*) echo classes > "${3#*=}" && echo "${3#*=}" >> "$DUMPS" ;;
              *-jar*) echo ran ;;
            esac
            E
            chmod +x jdk/bin/java
            """;

    private Shell shell;

    @BeforeEach
    void install(@TempDir Path folder) throws Exception {
        shell = new Shell(folder);
        shell.run(INSTALLATION.formatted(Shell.PACKAGE.resolve("bin/wendroff"))).quiet();
    }

    private Run run(String script) throws Exception {
        return shell.run("set -e; export JAVA_HOME=$PWD/jdk DUMPS=$PWD/dumps\n" + script);
    }

    @Test
    void oneArchiveServesEverySpellingOfThePaths() throws Exception {
        Run run = run("""
                ln -s home linked-home; ln -s home/bin linked-bin; ln -s jdk linked-jdk
                home/bin/wendroff; ./home//bin/wendroff; linked-home/bin/wendroff; linked-bin/wendroff
                (cd home/lib; ../bin/wendroff)
                JAVA_HOME=linked-jdk/ home/bin/wendroff
                JAVA_HOME= PATH=$PWD/jdk/bin:$PATH home/bin/wendroff
                TZ=XXX-9 TIME_STYLE=full-iso home/bin/wendroff
                """);

        assertThat(run.quiet().out()).isEqualTo("ran\n".repeat(8));
        assertThat(shell.folder().resolve("dumps")).content().hasLineCount(1);
    }

    @Test
    void eachPlaceGetsItsArchiveAndOnlyTheNewestStay() throws Exception {
        run("mv home 0; for i in 1 2 3 4 5; do mv $((i - 1)) $i; $i/bin/wendroff; done")
                .quiet();

        assertThat(shell.folder().resolve("dumps")).content().hasLineCount(5);
        assertThat(shell.folder().resolve("5/lib").toFile().list((lib, name) -> name.startsWith("classes-")))
                .hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-Xmx1g"})
    void runsWithoutTheOptimisingCompiler(String options) throws Exception {
        assertThat(run("WENDROFF_JAVA_OPTS=" + options + " home/bin/wendroff")
                        .quiet()
                        .out())
                .isEqualTo("ran\n");
    }

    @Test
    void aMisspeltOptionIsNotIgnored() throws Exception {
        assertThat(run("WENDROFF_JAVA_OPTS=-XX:+Misspelt home/bin/wendroff"))
                .isEqualTo(new Run(1, "", "Unrecognized VM option\n"));
    }
}
