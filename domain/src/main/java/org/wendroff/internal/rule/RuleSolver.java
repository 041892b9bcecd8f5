package org.wendroff.internal.rule;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.ComputedValues;
import org.wendroff.internal.route.Route;
import org.wendroff.result.ComplexValues;
import org.wendroff.result.Outcome;
import org.wendroff.result.Values;
import org.wendroff.rule.Rule;
import org.wendroff.rule.RuleProblem;
import org.wendroff.value.Complex;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** From a measure, through its verdict and its matrix, to a checked rule. */
public record RuleSolver<T>(Route<T> route, RuleGeometry geometry) {
    public Outcome<Rule<T>> solve() {
        List<String> doubts =
                MomentErrors.warning(geometry, route.parallelism).stream().toList();
        UnaryOperator<String> withDoubts = cause -> String.join("; ", Lists.concat(List.of(cause), doubts));
        try {
            return new Outcome.Solved<>(build(doubts));
        } catch (NoRule verdict) {
            return new Outcome.NoSolution<>(withDoubts.apply(verdict.reason()), Optional.empty(), Optional.empty());
        } catch (PrecisionException e) {
            var diagnosis = new Diagnosis(
                    withDoubts.apply(e.diagnosis().cause()), e.diagnosis().remedies());
            return new Outcome.Undecided<>(diagnosis.text(route.options.wording()), e.digits());
        }
    }

    private Rule<T> build(List<String> doubts) {
        RuleSource source = RuleSource.of(geometry, route.parallelism);
        var construction = new RuleConstruction(geometry, source);
        NumericContext<T> context = route.ofResults();
        // The one choice of route. Each builder has its own type of run, so no later step asks.
        Draft<T> draft = route.rounded()
                .map(rounded -> new RoundedRules<>(construction, rounded).build())
                .orElseGet(new ExactRules<>(construction, new ExactRun<>(context, route.options.limits()))::build);
        Optional<BigDecimal> bound = Optional.of(new RuleCheck(geometry, source))
                .filter(any -> route.options.checks())
                .map(draft.check());

        Function<List<Scaled<T>>, Values<T>> values = list -> new ComputedValues<>(context.wide, list);
        return new RuleResult<>(
                geometry.problem(),
                geometry.size(),
                degree(source),
                draft.nodes()
                        .map(nodes -> Lists.map(List.of(nodes.points(), nodes.weights(), nodes.gaussWeights()), values))
                        .orElse(List.of()),
                draft.mass().map(List::of).map(values),
                geometry.views(draft.derived(), context, draft.matrix()),
                draft.polynomial()
                        .map(list -> new ComplexValues<>(
                                values.apply(Lists.map(list, Complex::re)),
                                values.apply(Lists.map(list, Complex::im)))),
                bound,
                Lists.concat(
                        doubts,
                        draft.nodes().stream()
                                .flatMap(nodes -> Stream.concat(
                                        merged(nodes).stream(), strays(source, nodes, draft.epsilon()).stream()))
                                .toList()));
    }

    /** A symmetric rule for an even weight integrates every odd power. */
    private int degree(RuleSource source) {
        List<Real> fixed = geometry.problem().fixed();
        boolean isSymmetric = source.isEven() && fixed.stream().allMatch(node -> node.signum() == 0);
        return isSymmetric ? geometry.degree() | 1 : geometry.degree();
    }

    private Optional<String> merged(Nodes<T> nodes) {
        return nodes.firstMerged(route.ofResults().wide).stream()
                .mapToObj(j -> "some nodes differ only beyond their last digit, first those numbered %d and %d"
                        .formatted(j, j + 1))
                .findFirst();
    }

    /** The warning of nodes that nobody asked for, where the integrand may not be defined. */
    private Optional<String> strays(RuleSource source, Nodes<T> nodes, Scaled<T> epsilon) {
        NumericContext<T> context = route.ofResults();
        ExtendedRangeArithmetic<T> wide = context.wide;
        RuleProblem problem = geometry.problem();
        if (!problem.isKronrod() && problem.fixed().isEmpty()) {
            return Optional.empty();
        }
        Scaled<T> slack = wide.multiply(epsilon, wide.from(4));
        BiFunction<Scaled<T>, Real, Integer> side = (node, mark) -> {
            Scaled<T> excess = wide.subtract(node, context.from(mark));
            return wide.compare(wide.abs(excess), wide.multiply(slack, wide.abs(node))) <= 0 ? 0 : wide.signum(excess);
        };
        return nodes.points().stream()
                .filter(node -> source.lowerEnd()
                                .filter(end -> side.apply(node, end) < 0)
                                .isPresent()
                        || source.upperEnd()
                                .filter(end -> side.apply(node, end) > 0)
                                .isPresent())
                .filter(node -> problem.fixed().stream().allMatch(fixed -> side.apply(node, fixed) != 0))
                .findFirst()
                .map(node -> "the node " + wide.format(node) + " lies outside the measure's support");
    }
}
