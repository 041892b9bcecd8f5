package org.wendroff.app.command;

import java.util.List;
import java.util.Set;
import org.wendroff.io.ProblemText;
import org.wendroff.io.read.Inputs;
import org.wendroff.io.read.Posed;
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
 * A problem as it was read, and the reports of its outcomes.
 *
 * @param notes what the readers had to say
 */
record Request(Problem problem, ProblemText text, List<String> notes) {
    static Request of(Posed posed, Inputs inputs) {
        return new Request(posed.problem(), posed.text(), inputs.notes());
    }

    Report analysis(Outcome<? extends Analysis<?>> outcome, Backend<?> backend) {
        return Report.ofAnalysis(text, outcome, backend).withWarnings(notes);
    }

    /** A section that this precision cannot deliver leaves the whole result undecided. */
    Report solution(Outcome<? extends Solution<?>> outcome, Set<Section> show, Backend<?> backend) {
        try {
            return Report.ofSolution(text, outcome, show, backend).withWarnings(notes);
        } catch (PrecisionException e) {
            return undecided(e);
        }
    }

    Report undecided(PrecisionException cause) {
        return Report.ofFailure(Status.UNDECIDED, text, String.valueOf(cause.getMessage()))
                .withWarnings(notes);
    }
}
