package org.wendroff.io.write;

import java.math.MathContext;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wendroff.io.ResultKey;
import org.wendroff.io.write.Node.Flag;
import org.wendroff.io.write.Node.Group;
import org.wendroff.io.write.Node.Items;
import org.wendroff.io.write.Node.Literal;
import org.wendroff.io.write.Node.Words;
import org.wendroff.result.ComplexValues;
import org.wendroff.rule.Rule;
import org.wendroff.rule.RuleProblem;

/** Reads a rule into entries. */
record RuleEntries(Rule<?> rule, NumeralFactory numerals) {
    /** The entries that repeat what was asked, which a verdict has too. */
    static Map<ResultKey, Node> ofProblem(RuleProblem problem, String source) {
        Map<ResultKey, Node> entries = new EnumMap<>(ResultKey.class);
        entries.put(ResultKey.SOURCE, new Words(source));
        entries.put(ResultKey.RULE, new Words(kind(problem)));
        if (!problem.fixed().isEmpty()) {
            entries.put(ResultKey.FIXED, Items.of(problem.fixed(), node -> new Literal(node.toLiteral())));
        }
        return entries;
    }

    private static String kind(RuleProblem problem) {
        String base = problem.measure().isOnCircle() ? "szego" : "gauss";
        return base
                + (problem.isKronrod()
                        ? "-kronrod"
                        : List.of("", "-radau", "-lobatto").get(problem.fixed().size()));
    }

    void addTo(Map<ResultKey, Node> entries) {
        entries.put(ResultKey.DEGREE, Numeral.of(rule.degree()));
        rule.mass().ifPresent(mass -> entries.put(ResultKey.MASS, numerals.get(mass, 0)));
        if (rule.hasNodes()) {
            entries.put(ResultKey.NODES, numerals.list(rule.nodes()));
            entries.put(ResultKey.WEIGHTS, numerals.list(rule.weights()));
        }
        rule.gaussWeights().ifPresent(weights -> entries.put(ResultKey.GAUSS_WEIGHTS, numerals.list(weights)));
        rule.jacobi().ifPresent(matrix -> {
            entries.put(ResultKey.BETA, numerals.list(matrix.beta()));
            entries.put(ResultKey.GAMMA, numerals.list(matrix.gamma()));
            matrix.offDiagonal().ifPresent(roots -> entries.put(ResultKey.OFFDIAGONAL, numerals.list(roots)));
        });
        rule.cmv().ifPresent(matrix -> CmvEntries.addCoefficients(matrix, numerals, entries));
        rule.reflection().ifPresent(values -> entries.put(ResultKey.REFLECTION, plainIfReal(values)));
        rule.polynomial().ifPresent(values -> entries.put(ResultKey.POLYNOMIAL, plainIfReal(values)));
        rule.check()
                .ifPresent(miss -> entries.put(
                        ResultKey.CHECK, Group.of("passed", new Flag(true)).and("bound", numerals.estimate(miss))));
    }

    private Items plainIfReal(ComplexValues<?> values) {
        boolean isReal = IntStream.range(0, values.size())
                .allMatch(k -> numerals.get(values.im(), k).isZero());
        return isReal ? numerals.list(values.re()) : numerals.list(values);
    }

    /** The rule's matrix in decimals, to which exact entries are rounded. */
    BandMatrix decimals(MathContext rounding) {
        return rule.jacobi()
                .map(matrix -> JacobiEntries.decimals(matrix, numerals, rounding))
                .orElseGet(() -> CmvEntries.decimals(rule.cmv().orElseThrow(), numerals, rounding));
    }
}
