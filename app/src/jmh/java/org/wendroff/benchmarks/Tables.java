package org.wendroff.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import org.openjdk.jmh.runner.RunnerException;
import org.wendroff.problem.Method;
import org.wendroff.value.InvalidInputException;

/** Runs the benchmarks, and prints each table as Markdown while it is measured. */
public final class Tables {
    private static final List<String> NAMES =
            List.of("line", "circle", "line-half", "circle-half", "digits", "paper", "scaling");
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final int LINE_ORDER = 20_000;
    private static final int CIRCLE_ORDER = 10_000;

    private Tables() {}

    /** Takes the tables' names, with commas between them. A "half" is the one row of m = n/2 with even bands. */
    public static void main(String[] args) throws RunnerException, IOException, InterruptedException {
        Locale.setDefault(Locale.ROOT);
        List<String> names = List.of(String.join(",", args).split(","));
        if (!NAMES.containsAll(names)) {
            System.err.println("the tables are " + NAMES + ", not " + names);
            System.exit(2);
        }
        System.out.printf(
                "%s %s, %s, %d cores%n",
                System.getProperty("java.vm.name"), Runtime.version(), System.getProperty("os.arch"), CORES);
        for (String name : names) {
            switch (name) {
                case "line" -> againstSweep(shapes(Geometry.LINE, LINE_ORDER));
                case "circle" -> againstSweep(shapes(Geometry.CIRCLE, CIRCLE_ORDER));
                case "line-half" -> againstSweep(List.of(Case.halved(Geometry.LINE, LINE_ORDER, Method.DEFAULT)));
                case "circle-half" -> againstSweep(List.of(Case.halved(Geometry.CIRCLE, CIRCLE_ORDER, Method.DEFAULT)));
                case "digits" -> digits();
                case "paper" -> paper();
                default -> scaling();
            }
        }
    }

    /** Returns each m with even bands, and with uneven ones where those differ. */
    private static List<Case> shapes(Geometry geometry, int n) {
        List<Case> cases = new ArrayList<>();
        for (int m : List.of(1, n / 10, n / 2, n - 1)) {
            cases.add(new Case(geometry, n, m, Bands.EVEN, Method.DEFAULT));
            if (geometry.bandCount(m) > 1 && m < n - 1) {
                cases.add(new Case(geometry, n, m, Bands.UNEVEN, Method.DEFAULT));
            }
        }
        return cases;
    }

    private static void againstSweep(List<Case> cases) throws RunnerException {
        Geometry geometry = cases.get(0).geometry();
        int n = cases.get(0).n();
        double sweep = Stopwatch.baseline(geometry, n).millis();
        heading(
                "On the %s at n = %,d the serial sweep takes %,.0f ms, %.1f ns a step. In brackets: that time over ours."
                        .formatted(label(geometry), n, sweep, sweep * 2e6 / n / n),
                "m | Bands | 1 thread | with the check | %d threads | with the check | Bound".formatted(CORES));
        for (Case posed : cases) {
            System.out.printf("| %,d | %s ", posed.m(), label(posed.bands()));
            for (int threads : List.of(1, CORES)) {
                for (boolean check : List.of(false, true)) {
                    double millis = Stopwatch.solve(posed, threads, check).millis();
                    System.out.printf("| %,.0f ms (%.1f) ", millis, sweep / millis);
                }
            }
            System.out.printf("| %.1e |%n", posed.bound());
        }
    }

    private static void digits() throws RunnerException, IOException, InterruptedException {
        heading(
                "The line at m = n/2 with even bands, on %d threads, confirmed and checked.".formatted(CORES),
                "Digits | n | Wendroff | One sweep on MPFR | Its time over ours");
        againstMpfr(1_000, 50);
        againstMpfr(300, 1_000);
    }

    private static void againstMpfr(int n, int digits) throws RunnerException, IOException, InterruptedException {
        double sweep = MpfrSweep.millis(n, digits);
        double ours = Stopwatch.solveAtDigits(Geometry.LINE, n, digits).millis();
        System.out.printf("| %,d | %,d | %,.0f ms | %,.0f ms | %.2f |%n", digits, n, ours, sweep, sweep / ours);
    }

    private static void paper() throws RunnerException {
        heading(
                "The paper's method and the default, at m = n/2 with even bands, on one thread, with the check.",
                "Geometry | n | Paper | Bound | Default | Bound");
        for (Geometry geometry : Geometry.values()) {
            for (int n : List.of(8, 32, 48)) {
                System.out.printf(
                        "| %s | %d | %s | %s |%n",
                        label(geometry),
                        n,
                        timeAndBound(Case.halved(geometry, n, Method.PAPER)),
                        timeAndBound(Case.halved(geometry, n, Method.DEFAULT)));
            }
        }
    }

    private static String timeAndBound(Case posed) throws RunnerException {
        double bound;
        try {
            bound = posed.bound();
        } catch (NoSuchElementException | InvalidInputException failure) {
            return "none | " + failure.getMessage();
        }
        return "%,.3f ms | %.1e".formatted(Stopwatch.solve(posed, 1, true).millis(), bound);
    }

    private static void scaling() throws RunnerException {
        heading(
                "The line at m = n/2 with even bands, on %d threads, without the check.".formatted(CORES),
                "n | Time | Growth | Allocated | Growth | Bound");
        Stopwatch.Cost previous = null;
        for (int n : List.of(2_000, 20_000, 200_000)) {
            Case posed = Case.halved(Geometry.LINE, n, Method.DEFAULT);
            Stopwatch.Cost cost = Stopwatch.solve(posed, CORES, false);
            System.out.printf(
                    "| %,d | %,.1f ms | %s | %,.1f MB | %s | %.1e |%n",
                    n,
                    cost.millis(),
                    previous == null ? "" : "%.1f".formatted(cost.millis() / previous.millis()),
                    cost.megabytes(),
                    previous == null ? "" : "%.1f".formatted(cost.megabytes() / previous.megabytes()),
                    posed.bound());
            previous = cost;
        }
    }

    private static void heading(String caption, String columns) {
        System.out.printf("%n%s%n%n| %s |%n|%s|%n", caption, columns, columns.replaceAll("[^|]+", "---"));
    }

    private static String label(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}
