package org.wendroff.service;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wendroff.io.ProblemText;
import org.wendroff.io.Receipt;
import org.wendroff.io.SecondSpectrum;
import org.wendroff.io.plot.Plot;
import org.wendroff.io.read.Inputs;
import org.wendroff.io.read.Posed;
import org.wendroff.io.read.ProblemKeys;
import org.wendroff.io.write.Report;
import org.wendroff.io.write.Section;
import org.wendroff.io.write.Status;
import org.wendroff.port.Backend;
import org.wendroff.problem.Problem;
import org.wendroff.result.Analysis;
import org.wendroff.result.Outcome;
import org.wendroff.result.Solution;
import org.wendroff.value.PrecisionException;

/**
 * A problem as it was read, and the reports and plots of its outcomes.
 *
 * @param notes what the readers had to say
 * @param receipts what they took from each file
 */
record Question(Problem problem, ProblemText text, List<String> notes, List<Receipt> receipts) {
    static Question of(Request request) {
        return of(request.readKeys(), request.inputs());
    }

    /** For a use case that is about the whole family, and passes over the member in a problem file. */
    static Question ofFamily(Request request) {
        ProblemKeys keys = request.readKeys();
        keys.clearMember();
        return of(keys, request.inputs());
    }

    private static Question of(ProblemKeys keys, Inputs inputs) {
        Posed posed = keys.pose();
        return new Question(
                posed.problem(),
                posed.text(),
                Stream.concat(inputs.notes().stream(), posed.notes().stream()).toList(),
                inputs.receipts());
    }

    Report analysis(Outcome<? extends Analysis<?>> outcome, Backend<?> backend) {
        return report(
                outcome,
                analysis -> Report.ofAnalysis(text, analysis, backend).withWarnings(Wording.warnings(analysis)));
    }

    /** A section that this precision cannot deliver leaves the whole result undecided. */
    Report solution(Outcome<? extends Solution<?>> outcome, Set<Section> show, Backend<?> backend) {
        try {
            return report(
                    outcome,
                    solution -> Report.ofSolution(text, solution, show, backend)
                            .withWarnings(Wording.warnings(solution.analysis())));
        } catch (PrecisionException e) {
            return undecided(e);
        }
    }

    private <S> Report report(Outcome<S> outcome, Function<S, Report> solved) {
        return Wording.refusal(outcome)
                .map(reason -> Report.ofRefusal(text, problem, outcome, reason))
                .orElseGet(() -> solved.apply(outcome.orElseThrow()))
                .withWarnings(notes)
                .withReceipts(receipts);
    }

    Report undecided(PrecisionException cause) {
        return Report.ofFailure(Status.UNDECIDED, text, Wording.of(cause))
                .withWarnings(notes)
                .withReceipts(receipts);
    }

    /** A polynomial whose zeros lie elsewhere leaves nothing to draw. */
    private boolean hasPoints() {
        return Stream.concat(Stream.of(problem.spectrum()), SecondSpectrum.orLeading(problem).stream())
                .noneMatch(spectrum -> spectrum.points().isEmpty());
    }

    /** The plot, if the request asks for one and there is something to draw. */
    <S> Optional<Plot> plot(Request request, Outcome<S> outcome, Function<S, Plot> solved) {
        return !hasPoints()
                ? Optional.empty()
                : request.plot(() -> Wording.refusal(outcome)
                        .map(reason -> Plot.ofRefusal(problem, outcome, reason))
                        .orElseGet(() -> solved.apply(outcome.orElseThrow())));
    }
}
