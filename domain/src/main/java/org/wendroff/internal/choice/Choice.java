package org.wendroff.internal.choice;

import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.route.Plans;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;

/** What the solver does with one kind of {@link Member}. */
public interface Choice {

    /** Refuses what is wrong whether or not the spectra interlace. */
    default void validate(Problem problem, Geometry geometry) {}

    <T, M extends Recurrence<T>> Plans<T, M> choose(Task<T, M> task);
}
