package org.wendroff.io;

import java.util.List;
import java.util.Optional;
import org.wendroff.problem.Tolerance;
import org.wendroff.value.Real;
import org.wendroff.value.Unit;

/**
 * A problem's keys as the user gave them. A result repeats them, which makes it a problem file that solves to the same
 * matrix. Literals are in the grammar of {@link Real#parse}, or {@code a+bi} for a point, and are never rounded.
 *
 * @param id the user's name for the problem
 * @param circle whether the geometry is the circle and not the line
 * @param unit the name of a {@link Unit}, or {@link #POINTS}; empty for eigenvalues and radians unless they were named
 * @param spectrum the literals in the order given
 * @param leading the literals of each leading block, in the order given
 * @param precision the text that selects the backend
 * @param tolerance the text that {@link Tolerance#parse} reads
 * @param member the choice of member; empty for the default
 * @param chain the kind of chain, {@link #FIXED_FREE}
 * @param totalMass the literal of the chain's total mass
 * @param method {@code default} or {@code paper}
 */
public record ProblemText(
        Optional<Id> id,
        boolean circle,
        Optional<String> unit,
        List<String> spectrum,
        List<List<String>> leading,
        Optional<String> precision,
        Optional<String> tolerance,
        Optional<MemberText> member,
        Optional<String> chain,
        Optional<String> totalMass,
        Optional<String> method) {
    /** The format version that is written, and the highest that is read. */
    public static final int VERSION = 1;

    /** The unit of complex points on the circle. */
    public static final String POINTS = "points";

    /** The one kind of chain. */
    public static final String FIXED_FREE = "fixed-free";

    /** Copies the lists. */
    public ProblemText {
        spectrum = List.copyOf(spectrum);
        leading = leading.stream().map(List::copyOf).toList();
    }

    /** Returns the text of a problem that has its spectra and no other key. */
    public static ProblemText of(boolean circle, List<String> spectrum, List<List<String>> leading) {
        Optional<String> none = Optional.empty();
        return new ProblemText(
                Optional.empty(), circle, none, spectrum, leading, none, none, Optional.empty(), none, none, none);
    }

    /** Returns this text with another member, such as the parameters that a fit or a sample found. */
    public ProblemText withMember(MemberText other) {
        return new ProblemText(
                id,
                circle,
                unit,
                spectrum,
                leading,
                precision,
                tolerance,
                Optional.of(other),
                chain,
                totalMass,
                method);
    }

    /**
     * The value of the key {@code id}.
     *
     * @param text a string's content, or a number as it was written
     * @param number whether it was a JSON number, to be repeated without quotes
     */
    public record Id(String text, boolean number) {}
}
