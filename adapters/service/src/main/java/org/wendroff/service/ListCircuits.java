package org.wendroff.service;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wendroff.Solver;
import org.wendroff.io.Option;
import org.wendroff.io.write.Output;
import org.wendroff.io.write.Report;
import org.wendroff.port.Backend;
import org.wendroff.port.Progress;
import org.wendroff.problem.Structure;
import org.wendroff.result.Analysis;
import org.wendroff.result.Family;
import org.wendroff.result.Outcome;
import org.wendroff.spectrum.Circuit;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;

/** Lists the extreme rays of the cone of weights. */
public record ListCircuits(Solvers solvers) implements UseCase {
    private static final Option LIMIT = Option.of("limit", "N", "List at most N circuits (default: 100).");
    private static final int EXACT_DIGITS = 30;

    @Override
    public Usage usage() {
        return Usage.of(
                        "circuits",
                        "Lists the extreme rays of the cone of weights, in the paper's order and scale.",
                        Output.CIRCUITS,
                        "wendroff circuits --spectrum 1,2,3,4 --leading 3/2,7/2 --precision exact")
                .with(SharedOptions.FAMILY)
                .with(LIMIT)
                .with(SharedOptions.SOLVER);
    }

    @Override
    public Work prepare(Request request) {
        long limit = request.integer(LIMIT, 0, 100);
        Question question = Question.ofFamily(request);
        if (question.problem().leading().size() > 1) {
            throw new InvalidInputException(
                    "circuits describe the solutions for one leading spectrum, not for several");
        }
        if (!question.problem().structures().stream().allMatch(Structure.TrailingBlock.class::isInstance)) {
            throw new InvalidInputException(
                    "circuits describe all the solutions for a block's spectrum, not those with a structure");
        }
        Solver<?> solver = solvers.of(request, question.text()).withProgress(Progress.NONE);
        return recipient -> {
            Outcome<? extends Analysis<?>> outcome = solver.analyze(question.problem());
            try {
                if (outcome instanceof Outcome.Solved<?>) {
                    recipient.acceptAll(
                            series(question, outcome.orElseThrow(), limit, solver.backend(), request.progress()));
                } else {
                    recipient.accept(question.analysis(outcome, solver.backend()));
                }
            } catch (PrecisionException e) {
                recipient.accept(question.undecided(e));
            }
            return Optional.empty();
        };
    }

    private static Series series(
            Question question, Analysis<?> analysis, long limit, Backend<?> backend, Progress progress) {
        Family<?> family = analysis.family().orElseThrow();
        BigInteger count = family.cone().circuitCount();
        long listed = count.min(BigInteger.valueOf(limit)).longValueExact();
        Iterator<Circuit> circuits = family.cone().circuits().iterator();
        return new Series(
                question.text(),
                listed,
                index -> {
                    Circuit circuit = circuits.next();
                    progress.advanced("circuits", index + 1, listed);
                    return Report.ofCircuit(circuit, family.weights(circuit), backend)
                            .withReceipts(index == 0 ? question.receipts() : List.of());
                },
                Stream.concat(question.notes().stream(), Wording.warnings(analysis).stream())
                        .toList(),
                count.equals(BigInteger.valueOf(listed))
                        ? Optional.empty()
                        : Optional.of("these are the first " + listed + " of " + spell(count)
                                + " circuits; --limit lists more"));
    }

    private static String spell(BigInteger count) {
        var decimal = new BigDecimal(count);
        return decimal.precision() <= EXACT_DIGITS
                ? count.toString()
                : "about " + decimal.round(new MathContext(3)).toString().replace("E+", "e");
    }
}
