package org.wendroff.io.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.wendroff.io.ResultKey;
import org.wendroff.io.write.Node.Items;

/** What a document for people says of a rule, beside its coefficients. */
final class RuleOutline {
    private RuleOutline() {}

    static String headline(Report report) {
        String name = Arrays.stream(report.text(ResultKey.RULE).orElseThrow().split("-", -1))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining("-"));
        int size = size(report);
        return "Solved: a %s rule of %d node%s, exact to degree %s."
                .formatted(
                        name,
                        size,
                        size == 1 ? "" : "s",
                        report.text(ResultKey.DEGREE).orElseThrow());
    }

    private static int size(Report report) {
        return Objects.requireNonNull(report.source().rule()).size();
    }

    static Map<String, String> facts(Report report) {
        Map<String, String> facts = new LinkedHashMap<>();
        report.text(ResultKey.SOURCE).ifPresent(source -> facts.put("source", source));
        report.list(ResultKey.FIXED)
                .ifPresent(fixed ->
                        facts.put("fixed", fixed.stream().map(Plain::of).collect(Collectors.joining(", "))));
        report.text(ResultKey.MASS).ifPresent(mass -> facts.put("mass", mass));
        facts.put(
                "check",
                report.group(ResultKey.CHECK)
                        .map(check -> (Numeral) check.get("bound"))
                        .map(miss -> "passed: the rule meets its measure "
                                + (miss.isZero() ? "exactly" : "to " + miss.text()))
                        .orElse("skipped"));
        return facts;
    }

    /** The Gauss weights in the rows of their nodes, with 0 for Kronrod's own. */
    static Optional<Items> alignedGaussWeights(Report report) {
        Node zero = report.source().numerals().constant(0);
        return report.list(ResultKey.GAUSS_WEIGHTS)
                .map(weights -> new Items(size(report), j -> j % 2 == 0 ? zero : weights.get(j / 2)));
    }

    /** The table of the nodes and weights, if the result has them. */
    static List<Block> nodes(Report report) {
        return report.list(ResultKey.NODES).stream()
                .<Block>map(nodes -> {
                    List<Block.Column> columns = new ArrayList<>(List.of(
                            new Block.Column(report.words().node(), 1, nodes),
                            new Block.Column(
                                    "w_#", 1, report.list(ResultKey.WEIGHTS).orElseThrow())));
                    alignedGaussWeights(report).ifPresent(gauss -> columns.add(new Block.Column("g_#", 1, gauss)));
                    return new Block.Table(
                            "Nodes" + report.words().inUnit() + ", weights w"
                                    + (columns.size() > 2 ? ", Gauss weights g" : ""),
                            "j",
                            columns);
                })
                .toList();
    }

    /** What follows the coefficients. */
    static List<Block> rest(Report report) {
        Vocabulary words = report.words();
        List<Block> blocks = new ArrayList<>();
        report.node(ResultKey.B_N)
                .ifPresent(b -> blocks.add(formula("Boundary parameter", b, "b_" + size(report), "")));
        report.list(ResultKey.REFLECTION)
                .ifPresent(values -> blocks.add(
                        new Block.Table("Reflection coefficients", "j", List.of(new Block.Column("k_#", 1, values)))));
        report.list(ResultKey.POLYNOMIAL)
                .ifPresent(coefficients -> blocks.add(formula(
                        "The polynomial whose zeros are the nodes",
                        coefficients,
                        words.polynomial() + size(report) + "(" + words.variable() + ")",
                        words.variable())));
        return blocks;
    }

    private static Block formula(String title, Node value, String name, String variable) {
        return new Block.Formulas(title, new Items(1, i -> value), i -> name, variable);
    }
}
