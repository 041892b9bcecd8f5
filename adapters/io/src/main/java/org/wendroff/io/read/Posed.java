package org.wendroff.io.read;

import org.wendroff.io.ProblemText;
import org.wendroff.problem.Problem;

/**
 * A problem that has been read.
 *
 * @param problem what the solver takes
 * @param text what a result repeats
 */
public record Posed(Problem problem, ProblemText text) {}
