package org.wendroff.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When the checkout's launcher builds. A script stands in for Maven, and counts its calls. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static final String CHECKOUT = """
            set -e
            mkdir -p tools 'a checkout'/{domain/src/main,adapters/io/src/main,app/src/dist} && cd 'a checkout'
            cp '%s' . && touch pom.xml {domain,adapters/io}/pom.xml domain/src/main/{A,B}.java
            cat > ../tools/mvn <<'E'
            #!/bin/sh
            echo >> ../builds
            locale charmap > ../charmap 2>&1
            grep -q broken domain/src/main/A.java && echo '[ERROR] A.java is broken' && exit 1
            mkdir -p app/target/wendroff-1/bin && build=$(wc -l < ../builds) && cd app/target
            printf '#!/bin/sh\\necho "build %%d ran $*"' $build > wendroff-1/bin/wendroff
            "$JAVA_HOME/bin/jar" cfM wendroff-1.zip wendroff-1
            E
            chmod +x ../tools/mvn && ln -s '../a checkout/wendroff' ../tools/link
            """;
    private static final String SOURCES = "'a checkout'/domain/src/main/";
    private static final String LOCK = "'a checkout'/target/launcher.lock";

    private Shell shell;

    @BeforeEach
    void checkOut(@TempDir Path folder) throws Exception {
        shell = new Shell(folder);
        shell.run(CHECKOUT.formatted(Run.ROOT.resolve("wendroff"))).quiet();
    }

    /** Runs the launcher through a link, after a change that is newer than the last build however coarse the clock. */
    private Run after(String change) throws Exception {
        return shell.run("find . -name sources.sum -exec touch -t 200001010000 {} +; " + change
                + "; PATH=$PWD/tools:$PATH; link 'a b'");
    }

    @Test
    void buildsOnFirstUseAndWhenTheSourcesDiffer() throws Exception {
        assertThat(after("true").quiet().out()).isEqualTo("build 1 ran a b\n");
        assertThat(after("touch " + SOURCES + "A.java").quiet().out()).startsWith("build 1");
        assertThat(after("echo edit > " + SOURCES + "A.java").quiet().out()).startsWith("build 2");
        assertThat(after("rm " + SOURCES + "B.java").quiet().out()).startsWith("build 3");
    }

    @Test
    void neverRunsAnOldBuildInPlaceOfOneThatFailed() throws Exception {
        after("true").quiet();

        for (int attempt = 0; attempt < 2; attempt++) {
            Run run = after("echo broken > " + SOURCES + "A.java");
            assertThat(run.code()).isEqualTo(1);
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).contains("A.java is broken", "the build failed");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "printf '#!/bin/sh\\nexit 1' > tools/ln; chmod +x tools/ln",
                "touch " + LOCK,
                "true & wait; ln -s $! " + LOCK
            })
    void buildsThoughTheLockCannotBeMadeOrWasLeftBehind(String obstacle) throws Exception {
        // A launcher that spins is ended by its limit of processor time.
        Run run = after("ulimit -t 10; mkdir 'a checkout'/target; " + obstacle);

        assertThat(run.quiet().out()).isEqualTo("build 1 ran a b\n");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void buildsInUnicodeIfTheLocaleIsNotInstalled() throws Exception {
        after("unset LC_ALL LC_CTYPE; export LANG=xx_XX.UTF-8").quiet();

        assertThat(shell.folder().resolve("charmap")).hasContent("UTF-8");
    }

    @Test
    void launchersThatStartTogetherBuildOnce() throws Exception {
        Run run = shell.run("PATH=$PWD/tools:$PATH; (link & link & link & wait) | cat");

        assertThat(run.quiet().out().lines()).containsExactly("build 1 ran ", "build 1 ran ", "build 1 ran ");
    }
}
