package org.wendroff.service;

import java.util.List;
import java.util.Optional;
import org.wendroff.Solver;
import org.wendroff.expression.Expression;
import org.wendroff.io.Option;
import org.wendroff.io.ProblemText;
import org.wendroff.io.Receipt;
import org.wendroff.io.Setting;
import org.wendroff.io.plot.Plot;
import org.wendroff.io.read.KeptDigits;
import org.wendroff.io.read.NamedUnit;
import org.wendroff.io.read.ValueList;
import org.wendroff.io.write.Output;
import org.wendroff.io.write.Report;
import org.wendroff.result.Outcome;
import org.wendroff.rule.Measure;
import org.wendroff.rule.Rule;
import org.wendroff.rule.RuleProblem;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Limits;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Real;

/** Computes a quadrature rule, and the recurrence behind it, from a measure. */
public record FindRule(Solvers solvers) implements UseCase {
    private static final Option SOURCE = Option.operand(
            "source",
            Option.Arity.ONE,
            "A family such as legendre, hermite or jacobi(1/2,-1/2); a matrix file; a table with the columns node"
                    + " and weight, of samples, or with the column moments; or - for standard input.");
    private static final Option NODES = Option.of("nodes", "N", "The number of nodes.");
    private static final Option FIXED =
            Option.of("fixed", "A[,B]", "Make one or two of the N nodes these: Radau's or Lobatto's rule.");
    private static final Option KRONROD = Option.toggle("kronrod", "Extend the Gauss rule to 2N + 1 nodes.");
    private static final Option CIRCLE = Setting.GEOMETRY
            .option()
            .withHelp("The nodes are angles or points, moments are an autocorrelation, and the rule is Szego's.");
    private static final Option UNIT = Setting.UNIT
            .option()
            .withHelp(
                    "The unit of the given nodes: degrees, turns, hz and so on. Results are in radians or eigenvalues.");
    private static final Option TOTAL_MASS =
            Setting.TOTAL_MASS.option().withHelp("The sum of the weights (default: the measure's mass).");
    private static final Option NO_CHECK = SharedOptions.NO_CHECK.withHelp("Skip the check of the finished rule.");

    @Override
    public Usage usage() {
        return Usage.of(
                        "rule",
                        "Computes a quadrature rule and its recurrence from a measure.",
                        Output.RULE,
                        "wendroff rule legendre --nodes 7 --kronrod --precision 50",
                        "wendroff rule 'jacobi(1/2,-1/2)' --nodes 20 --fixed -1,1 -o rule.csv",
                        "wendroff rule moments.csv --nodes 5 --precision exact")
                .with(SOURCE, NODES, FIXED, KRONROD, CIRCLE, UNIT, TOTAL_MASS, Setting.PRECISION.option())
                .with(
                        SharedOptions.DECIMAL,
                        SharedOptions.PLOT,
                        SharedOptions.THREADS,
                        NO_CHECK,
                        SharedOptions.NO_LIMITS);
    }

    @Override
    public Work prepare(Request request) {
        String argument = request.argument(SOURCE).orElseThrow(() -> new InvalidInputException("no source is given"));
        RuleProblem problem = pose(request, argument);
        String source = request.inputs().isInline(argument) ? "inline" : argument;
        Solver<?> solver = solvers.of(request);
        ProblemText settings = ProblemText.NONE
                .withGeometryOf(NamedUnit.usual(problem.measure().isOnCircle()).base())
                .with(
                        Setting.PRECISION,
                        request.argument(Setting.PRECISION.option())
                                .orElse(solver.backend().name()));
        List<String> notes = request.inputs().notes();
        List<Receipt> receipts = request.inputs().receipts();
        return recipient -> {
            Outcome<? extends Rule<?>> outcome = solver.rule(problem);
            Optional<String> refusal = Wording.refusal(outcome);
            Report report = refusal.map(reason -> Report.ofNoRule(settings, source, problem, outcome, reason))
                    .orElseGet(() -> Report.ofRule(settings, source, outcome.orElseThrow(), solver.backend())
                            .withWarnings(Wording.warnings(outcome.orElseThrow())));
            recipient.accept(report.withWarnings(notes).withReceipts(receipts));
            return refusal.isPresent()
                    ? Optional.empty()
                    : request.plot(() -> Plot.ofRule(withNodes(request, outcome.orElseThrow())));
        };
    }

    private static RuleProblem pose(Request request, String source) {
        if (!request.has(NODES)) {
            throw new InvalidInputException("--nodes N must say how many nodes the rule has");
        }
        long nodes = request.integer(NODES, 1, 1);
        if (nodes > Limits.values()) {
            throw new InvalidInputException("--nodes must be at most " + Limits.values() + ", not " + nodes);
        }
        Optional<NamedUnit> named = request.argument(UNIT).map(name -> NamedUnit.parse(name, UNIT.flag()));
        Measure measure = request.inputs()
                .measure(
                        source,
                        named.orElse(NamedUnit.usual(request.has(CIRCLE))),
                        KeptDigits.forPrecision(request.argument(Setting.PRECISION.option())));
        NamedUnit unit = named.orElse(NamedUnit.usual(measure.isOnCircle()));
        if (unit.base().isAngle() != measure.isOnCircle()) {
            throw new InvalidInputException("the unit " + unit + " does not apply to " + source);
        }
        if (request.has(CIRCLE) && !measure.isOnCircle()) {
            throw new InvalidInputException("--circle is given, but " + source + " is a measure on the line");
        }
        RuleProblem problem = RuleProblem.of(measure, (int) nodes);
        Optional<String> fixed = request.argument(FIXED);
        if (fixed.isPresent()) {
            ValueList values = request.inputs().values(FIXED.key(), fixed.get());
            problem = problem.withFixed(unit.suiting(values).read(values).stream()
                    .map(unit.base()::toEigenvalue)
                    .toArray(Real[]::new));
        }
        problem = request.has(KRONROD) ? problem.withKronrod() : problem;
        Optional<Real> mass =
                request.argument(TOTAL_MASS).map(text -> Expression.parse(text).real());
        return mass.isPresent() ? problem.withTotalMass(mass.get()) : problem;
    }

    /** An exact rule's irrational nodes are found in doubles, to be drawn. */
    private Rule<?> withNodes(Request request, Rule<?> rule) {
        if (rule.hasNodes()) {
            return rule;
        }
        Outcome<? extends Rule<?>> rounded =
                solvers.of(request, solvers.rounding()).withoutCheck().rule(rule.problem());
        Wording.refusal(rounded).ifPresent(reason -> {
            throw new PrecisionException("the plot needs the rule's nodes, but " + reason, 0);
        });
        return rounded.orElseThrow();
    }
}
