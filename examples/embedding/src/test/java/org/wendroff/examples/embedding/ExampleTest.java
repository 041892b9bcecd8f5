package org.wendroff.examples.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Runs the example in a JVM of its own, with no flag but the path. */
class ExampleTest {
    private static final String MAIN = Example.class.getName();
    private static final String CLASSES_AND_LIB = "target/classes" + File.pathSeparator + "target/lib";

    @Test
    void runsOnTheClassPath() throws IOException, InterruptedException {
        assertPrintsThePapersValues("--class-path", CLASSES_AND_LIB + "/*", MAIN);
    }

    @Test
    void runsOnTheModulePath() throws IOException, InterruptedException {
        assertPrintsThePapersValues("--module-path", CLASSES_AND_LIB, "-m", "org.wendroff.examples.embedding/" + MAIN);
    }

    private static void assertPrintsThePapersValues(String... arguments) throws IOException, InterruptedException {
        var java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString());
        java.command().addAll(List.of(arguments));
        Process process = java.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        List<String> lines = process.inputReader().lines().toList();

        assertThat(process.waitFor()).isZero();
        assertThat(lines).hasSize(3);
        double[] jacobi = Arrays.stream(lines.get(0).substring(1).split("[], ]+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(jacobi).containsExactly(new double[] {2.5, 2.5, 2.5, 2.5, Math.sqrt(15) / 4}, within(1e-14));
        BigDecimal alpha = BigDecimal.ONE.subtract(BigDecimal.valueOf(3).sqrt(new MathContext(40)));
        assertThat(new BigDecimal(lines.get(1))).isEqualByComparingTo(alpha.round(new MathContext(30)));
        assertThat(lines.get(2)).contains("3.4", "3.6", "between");
    }
}
