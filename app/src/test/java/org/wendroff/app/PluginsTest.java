package org.wendroff.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wendroff.port.BackendProvider;

class PluginsTest {
    private static final String SOURCE = """
            import org.wendroff.port.*;
            public class Offer implements BackendProvider {
                public String name() { return "fractions"; }
                public String description() { return "from a plug-in"; }
                public Backend<?> create() { return Library.backend(); }
                public static class Usurper extends Offer { public String name() { return "double"; } }
                public static class Misnamed extends Offer { public String name() { return "42"; } }
                public static class Throwing extends Offer { public Throwing() { throw new IllegalStateException("no licence"); } }
            }
            class Library { static Backend<?> backend() { return org.wendroff.ExactBackend.create(); } }
            """;

    @TempDir
    static Path classes;

    @TempDir
    Path folder;

    @BeforeAll
    static void compile() throws IOException {
        Path source = Files.writeString(classes.resolve("Offer.java"), SOURCE);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
    }

    private void jar(String name, String provider, String... classNames) throws IOException {
        try (var jar = new JarOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            if (!provider.isEmpty()) {
                jar.putNextEntry(new JarEntry("META-INF/services/" + BackendProvider.class.getName()));
                jar.write(provider.getBytes(StandardCharsets.UTF_8));
            }
            for (String className : classNames) {
                jar.putNextEntry(new JarEntry(className + ".class"));
                Files.copy(classes.resolve(className + ".class"), jar);
            }
        }
    }

    private Run run(String command) {
        return Run.run(Run.DATA, "", folder.toString(), command);
    }

    @Test
    void listsAndUsesAPluginWithItsLibrary() throws IOException {
        jar("offer.jar", "Offer", "Offer");
        jar("library.jar", "", "Library");

        assertThat(run("backends").quiet().out()).containsPattern("fractions +from a plug-in");
        assertThat(run("solve paper-line.json --precision fractions").quiet().out())
                .contains("15/16");
    }

    @ParameterizedTest
    @CsvSource({
        "Offer,needs the class Library",
        "Absent,Provider Absent not found",
        "Offer$Misnamed,its name '42'",
        "Offer$Throwing,no licence"
    })
    void namesABrokenPluginAndCarriesOn(String provider, String cause) throws IOException {
        jar("broken.jar", provider, "Offer", "Offer$Misnamed", "Offer$Throwing");

        Run run = run("solve paper-line.json");

        assertThat(run.code()).isZero();
        assertThat(run.err()).hasLineCount(1).contains("broken.jar is broken", cause);
    }

    @Test
    void namesAFileThatIsNoJarAndAFolderWithoutPlugins() throws IOException {
        Files.writeString(folder.resolve("cut.jar"), "cut short");

        assertThat(run("backends").err()).contains("cut.jar is broken", "there is no plug-in in");
        assertThat(Run.run(folder, "", "absent", "backends").err()).contains("absent, which is not a folder");
    }

    @Test
    void refusesTwoVersionsOfOnePlugin() throws IOException {
        jar("offer-1.jar", "Offer", "Offer", "Library");
        jar("offer-2.jar", "Offer", "Offer", "Library");

        run("backends").refused("offer-1.jar and one in " + folder.resolve("offer-2.jar"));
        assertThat(run("solve --help").code()).isZero();
    }

    @Test
    void refusesAPluginThatTakesABuiltInName() throws IOException {
        jar("usurper.jar", "Offer$Usurper", "Offer", "Offer$Usurper", "Library");

        run("solve paper-line.json").refused("more than one backend is named 'double'");
    }
}
