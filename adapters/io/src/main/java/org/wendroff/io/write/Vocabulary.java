package org.wendroff.io.write;

import java.util.Optional;
import org.wendroff.io.ProblemText;
import org.wendroff.io.Setting;

/**
 * The words and symbols of one geometry, for people.
 *
 * @param inUnit follows a heading over points
 * @param unit follows a distance between points
 * @param scale follows the check's bound
 * @param certificate says what a certificate holds
 * @param certificateVariable that of a certificate's polynomials; empty if it holds plain lists
 */
record Vocabulary(
        String matrix,
        String node,
        String polynomials,
        String polynomial,
        String variable,
        String inUnit,
        String unit,
        String scale,
        String certificate,
        String certificateVariable) {
    private static final Vocabulary LINE = new Vocabulary(
            "Jacobi matrix",
            "x_#",
            "Orthogonal polynomials",
            "P_",
            "x",
            "",
            "",
            " * max|x|",
            "times the blocks' polynomials, smallest first, these add up to at least 0 at every node, and to more at one",
            "x");
    private static final Vocabulary CIRCLE = new Vocabulary(
            "CMV matrix",
            "theta_#",
            "Paraorthogonal polynomials",
            "Psi_",
            "z",
            " in radians",
            " radians",
            " radians",
            "the multipliers of each block's rows",
            "");

    static Vocabulary of(ProblemText problem) {
        return problem.word(Setting.GEOMETRY).equals(Optional.of("circle")) ? CIRCLE : LINE;
    }
}
