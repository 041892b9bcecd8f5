package org.wendroff.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The baseline at many digits: {@code benchmarks/sweep.c}, which needs a C compiler and MPFR. */
final class MpfrSweep {
    private static final int RUNS = 5;

    /** The digits that the sweep may lose to rounding. */
    private static final int SLACK = 8;

    private MpfrSweep() {}

    /** Returns the median time of the sweeps alone, and fails unless they find the true coefficients. */
    static double millis(int n, int digits) throws IOException, InterruptedException {
        Path program = Files.createTempFile("sweep", "");
        try {
            run("cc", "-O3", "../benchmarks/sweep.c", "-lmpfr", "-lgmp", "-lm", "-o", program.toString());
            double[] seconds = new double[RUNS];
            for (int i = 0; i < RUNS; i++) {
                String[] words = run(program.toString(), String.valueOf(n), String.valueOf(digits))
                        .split(" ", -1);
                if (new BigDecimal(words[1]).compareTo(BigDecimal.ONE.scaleByPowerOfTen(SLACK - digits)) > 0) {
                    throw new IllegalStateException("the sweep on MPFR errs by " + words[1]);
                }
                seconds[i] = Double.parseDouble(words[0]);
            }
            Arrays.sort(seconds);
            return 1e3 * seconds[RUNS / 2];
        } finally {
            Files.deleteIfExists(program);
        }
    }

    private static String run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed: " + output);
        }
        return output;
    }
}
