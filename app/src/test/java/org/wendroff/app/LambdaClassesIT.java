package org.wendroff.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The step of the build that turns lambdas into classes. The JVM's own lambdas are the reference. */
@DisabledOnOs(OS.WINDOWS)
class LambdaClassesIT {
    private static final String EVERY_KIND = """
            import java.util.*;
            import java.util.function.*;

            record Sample(long base) {
                interface Twice {
                    private int doubled(int i) { return 2 * i; }
                    default IntUnaryOperator function() { return this::doubled; }
                }

                private double plus(double x) { return base + x; }

                DoubleSupplier capturing(int i, double d, String s) { return () -> plus(i + d + s.length()); }

                public static void main(String[] args) {
                    LongFunction<Sample> constructor = Sample::new;
                    Sample sample = constructor.apply(1L << 40);
                    IntToDoubleFunction widening = sample::plus;
                    Function<Integer, Object> boxes = sample::plus;
                    ToDoubleFunction<Character> character = sample::plus;
                    ToLongFunction<List<Integer>> erased = List::size;
                    IntToLongFunction unboxedResult = List.of(7, 8)::get;
                    IntFunction<int[]> array = int[]::new;
                    List<Object> results = new ArrayList<>();
                    Consumer<Object> dropsResult = results::add;
                    dropsResult.accept(List.of(
                            sample.capturing(1, 0.5, "ab").getAsDouble(), widening.applyAsDouble(3), boxes.apply(4),
                            character.applyAsDouble('a'), erased.applyAsLong(List.of(1)), unboxedResult.applyAsLong(1),
                            array.apply(2).length, new Twice() {}.function().applyAsInt(21)));
                    Function unchecked = (Function<String, String>) Objects::toString;
                    try {
                        unchecked.apply(1);
                    } catch (ClassCastException e) {
                        results.add("refused");
                    }
                    System.out.println(results);
                    System.out.println(constructor.getClass().isHidden() ? "linked" : "loaded");
                }
            }
            """;

    @Test
    void everyKindOfLambdaBehavesAsBefore(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("Sample.java"), EVERY_KIND);
        Path tool = Run.ROOT.resolve("app/src/dist/java/LambdaClasses.java");
        Run run = new Shell(folder).run("""
                set -e; PATH=$JAVA_HOME/bin:$PATH
                javac --release 17 -d classes Sample.java 2> notes && jar cf wendroff-sample.jar -C classes .
                java -cp '%s' '%s' lib wendroff-sample.jar
                java -cp wendroff-sample.jar Sample; java -cp lib/wendroff-sample.jar Sample
                """.formatted(System.getProperty("java.class.path"), tool));

        String results = run.quiet().out().lines().findFirst().orElseThrow();
        assertThat(results).endsWith("1, 8, 2, 42], refused]");
        assertThat(run.out().lines()).containsExactly(results, "linked", results, "loaded");
    }

    @Test
    void theZipLinksNoLambdaOfOurs(@TempDir Path folder) throws Exception {
        Run run = Shell.in(folder)
                .run("WENDROFF_JAVA_OPTS=-Xlog:class+load ./wendroff solve examples/data/paper-line.json");

        assertThat(run.quiet().out().lines().filter(line -> line.matches(".* org\\.wendroff\\S*\\$\\$Lambda.*")))
                .isNotEmpty()
                .noneMatch(line -> line.contains("/0x"));
    }
}
