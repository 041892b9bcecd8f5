package org.wendroff.apfloat;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.apfloat.Apfloat;
import org.junit.jupiter.api.Test;
import org.wendroff.Solver;
import org.wendroff.problem.Problem;
import org.wendroff.spectrum.Spectrum;

class FirstUseTest {
    @Test
    void interruptingTheFirstSolveDoesNoHarmToTheNext() throws Exception {
        URL[] code = Stream.of(Apfloat.class, Solver.class, ApfloatBackend.class, FirstUseTest.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        // Apfloat's shutdown hook still needs this loader, so it stays open.
        var fresh = new URLClassLoader(code, null);
        var solves = (Callable<?>)
                fresh.loadClass(TwoSolves.class.getName()).getConstructor().newInstance();

        assertThat(solves.call()).isEqualTo("cancelled, then 0.9375");
    }

    /** Runs among classes that nothing has initialised yet. */
    public static final class TwoSolves implements Callable<String> {
        @Override
        public String call() {
            Thread.currentThread().interrupt();
            try {
                return solve();
            } catch (CancellationException expected) {
                Thread.interrupted();
                return "cancelled, then " + solve();
            }
        }

        private static String solve() {
            return Solver.using(ApfloatBackend.create(20))
                    .solve(Problem.of(Spectrum.line(1, 2, 3, 4), Spectrum.line(1.5, 3.5)))
                    .orElseThrow()
                    .matrix()
                    .gamma()
                    .text(1);
        }
    }
}
