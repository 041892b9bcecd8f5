package org.wendroff.io.read;

import java.util.List;
import org.wendroff.io.ProblemText;
import org.wendroff.problem.Problem;

/**
 * A problem that has been read.
 *
 * @param problem what the solver takes
 * @param text what a result repeats
 * @param notes what the user should know of how the values were taken; usually nothing
 */
public record Posed(Problem problem, ProblemText text, List<String> notes) {
    /** Copies the list. */
    public Posed {
        notes = List.copyOf(notes);
    }
}
