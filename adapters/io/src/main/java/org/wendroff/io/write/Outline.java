package org.wendroff.io.write;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.io.MemberKind;
import org.wendroff.io.ResultKey;
import org.wendroff.io.Setting;
import org.wendroff.io.write.Block.Column;
import org.wendroff.io.write.Block.Formulas;
import org.wendroff.io.write.Block.Matrix;
import org.wendroff.io.write.Block.Table;
import org.wendroff.io.write.Node.Items;

/** Arranges the numbers of a report for people, in the paper's symbols. Text and LaTeX both follow it. */
final class Outline {
    private final Report report;
    private final Vocabulary words;
    private final List<Block> blocks = new ArrayList<>();

    private Outline(Report report) {
        this.report = report;
        this.words = report.words();
    }

    static List<Block> of(Report report) {
        Outline outline = new Outline(report);
        if (report.output() == Output.SPECTRA) {
            outline.addProblem();
        } else if (report.output() == Output.FAILURE) {
            outline.addCertificate();
        } else if (report.output() == Output.RULE) {
            outline.blocks.addAll(RuleOutline.nodes(report));
            outline.addCoefficients();
            outline.blocks.addAll(RuleOutline.rest(report));
        } else {
            outline.blocks.addAll(ModelOutline.of(report));
            outline.addCoefficients();
            outline.addEnds();
            outline.addNodes();
            outline.addPolynomials();
            outline.addMatrices();
        }
        return outline.blocks;
    }

    private void addProblem() {
        if (!report.given(Setting.LSF).isEmpty()) {
            blocks.add(new Table(
                    "Line spectral frequencies",
                    "j",
                    List.of(new Column("f_#", 1, report.given(Setting.LSF).get(0)))));
            return;
        }
        List<Column> columns = new ArrayList<>(
                List.of(new Column("x_#", 1, report.given(Setting.SPECTRUM).get(0))));
        member(MemberKind.PARAMETERS).ifPresent(values -> columns.add(new Column("t_#", 1, values)));
        member(MemberKind.WEIGHTS).ifPresent(values -> columns.add(new Column("w_#", 1, values)));
        blocks.add(new Table(columns.size() > 1 ? "Spectrum and member" : "Spectrum", "j", columns));
        report.given(Setting.LEADING).forEach(this::addLeading);
        member(MemberKind.TRAILING).ifPresent(this::addTrailing);
    }

    private Optional<Items> member(MemberKind kind) {
        return report.problem()
                .member()
                .filter(member -> member.kind() == kind)
                .map(member -> ProblemEntries.literals(member.literals()));
    }

    private void addLeading(Items points) {
        blocks.add(new Table("Leading spectrum of order " + points.size(), "k", List.of(new Column("y_#", 1, points))));
    }

    private void addTrailing(Items points) {
        blocks.add(new Table("Trailing spectrum", "i", List.of(new Column("s_#", 1, points))));
    }

    private void addCertificate() {
        String variable = words.certificateVariable();
        IntFunction<String> name = i -> "r_" + (i + 1) + (variable.isEmpty() ? "" : "(" + variable + ")");
        report.list(ResultKey.CERTIFICATE)
                .ifPresent(proof ->
                        blocks.add(new Formulas("Certificate: " + words.certificate(), proof, name, variable)));
    }

    private void addCoefficients() {
        table(
                "Recurrence coefficients",
                "k",
                Stream.of(
                        column("beta_#", 0, ResultKey.BETA),
                        deviations(0, ResultKey.BETA),
                        column("gamma_#", 1, ResultKey.GAMMA),
                        column("sqrt(gamma_#)", 1, ResultKey.OFFDIAGONAL),
                        deviations(1, ResultKey.OFFDIAGONAL)));
        table(
                "Verblunsky coefficients",
                "k",
                Stream.of(
                        column("alpha_#", 0, ResultKey.ALPHA),
                        column("rho_#^2", 0, ResultKey.RHO_SQUARED).or(() -> column("rho_#", 0, ResultKey.RHO))));
    }

    /** What closes the matrix and its blocks, and what else a structure gives. */
    private void addEnds() {
        report.list(ResultKey.B_M).ifPresent(ends -> {
            List<Items> leading = report.usedLeading();
            Node last = report.node(ResultKey.B_N).orElseThrow();
            blocks.add(new Formulas(
                    "Boundary parameters",
                    new Items(ends.size() + 1, i -> i < ends.size() ? ends.get(i) : last),
                    i -> "b_" + (i < ends.size() ? leading.get(i) : report.nodes()).size(),
                    ""));
        });
        formula("Change of the last diagonal entry", "shift", ResultKey.SHIFT);
        formula(
                "Boundary parameter of the modified matrix",
                "b_" + report.nodes().size(),
                ResultKey.B_MODIFIED);
        formula("Boundary parameter of the trailing block, in the mirror image", "b", ResultKey.B_TRAILING);
        table(
                "Linear predictor",
                "j",
                Stream.of(column("k_#", 1, ResultKey.REFLECTION), column("a_#", 0, ResultKey.LPC)));
    }

    private void formula(String title, String name, ResultKey key) {
        report.node(key).ifPresent(value -> blocks.add(new Formulas(title, new Items(1, i -> value), i -> name, "")));
    }

    private Optional<Column> deviations(int first, ResultKey list) {
        return report.group(ResultKey.UNCERTAINTY)
                .flatMap(all -> all.find(list.toString()))
                .map(values -> new Column("±", first, (Items) values));
    }

    private void addNodes() {
        Map<String, Column> columns = new LinkedHashMap<>();
        columns.put("Nodes" + words.inUnit(), new Column(words.node(), 1, report.nodes()));
        column("omega_#", 1, ResultKey.PAPER_WEIGHTS)
                .ifPresent(c -> columns.put("weights omega in the paper's scale", c));
        column("w_#", 1, ResultKey.WEIGHTS).ifPresent(c -> columns.put("weights w of sum 1", c));
        column("t_#", 1, ResultKey.PARAMETERS).ifPresent(c -> columns.put("parameters t", c));
        boolean moved =
                report.text(ResultKey.MOVED).filter(move -> !move.equals("0")).isPresent()
                        && !report.has(ResultKey.MASSES)
                        && !report.has(ResultKey.RESIDUALS);
        if (columns.size() > 1 || report.has(ResultKey.SUPPORTS) || moved) {
            blocks.add(new Table(String.join(", ", columns.keySet()), "j", List.copyOf(columns.values())));
        }
        if (moved) {
            report.usedLeading().forEach(this::addLeading);
        }
        formula("Total mass in the paper's scale", "mu_0", ResultKey.WEIGHT_SCALE);
        report.list(ResultKey.TRAILING).ifPresent(this::addTrailing);
        table("Moments", "k", Stream.of(column("mu_#", 0, ResultKey.MOMENTS)));
    }

    private void addPolynomials() {
        String symbol = words.polynomial();
        report.list(ResultKey.POLYNOMIALS).ifPresent(all -> {
            String variable = freeVariable(all);
            blocks.add(new Formulas(
                    words.polynomials(), withoutFirst(all), k -> symbol + (k + 1) + "(" + variable + ")", variable));
        });
        report.list(ResultKey.OPUC).ifPresent(all -> {
            String variable = freeVariable(all);
            blocks.add(new Formulas("Orthogonal polynomials", all, k -> "Phi_" + k + "(" + variable + ")", variable));
        });
        report.list(ResultKey.ZEROS)
                .ifPresent(all -> blocks.add(new Formulas(
                        "Zeros" + words.inUnit(), withoutFirst(all), k -> "Z(" + symbol + (k + 1) + ")", "")));
    }

    /** The usual variable, unless the user has named a symbol so. */
    private String freeVariable(Items polynomials) {
        Set<String> taken = !report.source().numerals().isExact()
                ? Set.of()
                : polynomials.stream()
                        .flatMap(coefficients -> ((Items) coefficients).stream())
                        .flatMap(
                                value -> Numeral.SYMBOL.matcher(Plain.of(value)).results())
                        .map(MatchResult::group)
                        .collect(Collectors.toSet());
        return Stream.concat(
                        Stream.of(words.variable(), "t", "z"),
                        IntStream.rangeClosed(0, taken.size()).mapToObj(i -> "x" + i))
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    private void addMatrices() {
        matrix(words.matrix(), ResultKey.MATRIX);
        report.list(ResultKey.LEADING_MATRICES).stream()
                .flatMap(Items::stream)
                .map(Items.class::cast)
                .forEach(rows -> blocks.add(new Matrix("Leading matrix of order " + rows.size(), rows)));
        matrix("Monic Jacobi matrix", ResultKey.MONIC_MATRIX);
        matrix("Unitary Hessenberg matrix", ResultKey.HESSENBERG);
        report.text(ResultKey.RANK)
                .ifPresent(rank ->
                        matrix("System A of rank " + rank + ", whose kernel holds the weights", ResultKey.SYSTEM));
        matrix("Basis of the kernel, a circuit in each row", ResultKey.KERNEL);
    }

    private void matrix(String title, ResultKey key) {
        report.list(key).ifPresent(rows -> blocks.add(new Matrix(title, rows)));
    }

    private void table(String title, String index, Stream<Optional<Column>> candidates) {
        List<Column> columns = candidates.flatMap(Optional::stream).toList();
        if (!columns.isEmpty()) {
            blocks.add(new Table(title, index, columns));
        }
    }

    private Optional<Column> column(String pattern, int first, ResultKey key) {
        return report.list(key).map(values -> new Column(pattern, first, values));
    }

    private static Items withoutFirst(Items items) {
        return new Items(items.size() - 1, i -> items.get(i + 1));
    }
}
