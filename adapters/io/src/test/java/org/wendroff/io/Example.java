package org.wendroff.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.wendroff.ExactBackend;
import org.wendroff.Solver;
import org.wendroff.apfloat.ApfloatBackend;
import org.wendroff.doubles.DoubleBackend;
import org.wendroff.io.read.DecimalMark;
import org.wendroff.io.read.Inputs;
import org.wendroff.io.read.ProblemKeys;
import org.wendroff.io.write.OutputFile;
import org.wendroff.io.write.Report;
import org.wendroff.io.write.ResultWriter;
import org.wendroff.io.write.Section;
import org.wendroff.port.Backend;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.result.Analysis;
import org.wendroff.result.Family;
import org.wendroff.result.Outcome;
import org.wendroff.result.Solution;
import org.wendroff.symbolic.SymbolicBackend;

/** A problem with its backend, for the tests of the writers and the plots. */
public record Example(Problem problem, ProblemText text, Backend<?> backend) {
    /** The keys of the paper's example on the line. */
    public static final String LINE = "'spectrum': [1, 2, 3, 4], 'leading': ['3/2', '7/2']";

    /** That example in exact arithmetic. */
    public static final String EXACT_LINE = LINE + ", 'precision': 'exact'";

    /** The keys of the paper's example on the circle. */
    public static final String CIRCLE =
            "'geometry': 'circle', 'spectrum': ['pi/2', '4pi/3', '5pi/3'], 'leading': [0, 'pi']";

    /** Reads the keys of a JSON object, in which single quotes stand for double ones. */
    public static Example of(String keys) {
        return read("{" + keys.replace('\'', '"') + "}");
    }

    /** Reads a problem file. */
    public static Example read(String file) {
        ProblemKeys keys = new ProblemKeys();
        inputs(file).readProblem("-", keys);
        var posed = keys.pose();
        String precision = posed.text().word(Setting.PRECISION).orElse("double");
        Backend<?> backend = switch (precision) {
            case "double" -> DoubleBackend.create();
            case "exact" -> ExactBackend.create();
            case "symbolic" -> SymbolicBackend.create();
            default -> ApfloatBackend.create(Integer.parseInt(precision.replace("apfloat:", "")));
        };
        return new Example(posed.problem(), posed.text(), backend);
    }

    /** The nodes 1 … n, with a leading point just above each of the first m. */
    public static String evenlySpaced(int n, int m) {
        return "'spectrum': " + IntStream.rangeClosed(1, n).boxed().toList() + ", 'leading': "
                + IntStream.rangeClosed(1, m).mapToObj(k -> k + 0.5).toList();
    }

    /** Readers whose standard input is this text. */
    public static Inputs inputs(String content) {
        return new Inputs(
                Path.of(""),
                new ByteArrayInputStream(content.getBytes(StandardCharsets.UTF_8)),
                DecimalMark.UNKNOWN,
                file -> {});
    }

    public static String written(OutputFile.Content content) {
        StringWriter out = new StringWriter();
        try {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    public static String written(ResultWriter writer, Report report) {
        return written(out -> writer.write(report, out));
    }

    public Example with(Member member) {
        return new Example(problem.withMember(member), text, backend);
    }

    public Outcome<? extends Solution<?>> solve() {
        return Solver.using(backend).solve(problem);
    }

    public Outcome<? extends Analysis<?>> analyze() {
        return Solver.using(backend).analyze(problem);
    }

    public Report report(Section... show) {
        Outcome<? extends Solution<?>> outcome = solve();
        return outcome.failure()
                .map(reason -> Report.ofRefusal(text, problem, outcome, reason))
                .orElseGet(() -> Report.ofSolution(text, outcome.orElseThrow(), Set.of(show), backend)
                        .withWarnings(outcome.orElseThrow().analysis().warnings()));
    }

    public String as(ResultWriter writer, Section... show) {
        return written(writer, report(show));
    }

    /** The reports of all circuits. */
    public List<Report> circuits() {
        Family<?> family = analyze().orElseThrow().family().orElseThrow();
        return family.cone()
                .circuits()
                .map(circuit -> Report.ofCircuit(circuit, family.weights(circuit), backend))
                .toList();
    }

    /** A series as a whole document. */
    public static String series(ResultWriter writer, List<Report> items) {
        return written(out -> {
            for (int i = 0; i < items.size(); i++) {
                writer.writeItem(items.get(i), i, out);
            }
        });
    }
}
