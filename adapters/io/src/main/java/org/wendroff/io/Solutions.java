package org.wendroff.io;

import java.util.function.Function;
import org.wendroff.result.CircleSolution;
import org.wendroff.result.LineSolution;
import org.wendroff.result.Solution;

/** Tells a solution on the line from one on the circle. */
public final class Solutions {
    private Solutions() {}

    /** Returns what the function of the solution's geometry makes of it. */
    public static <R> R either(
            Solution<?> solution, Function<LineSolution<?>, R> onLine, Function<CircleSolution<?>, R> onCircle) {
        if (solution instanceof LineSolution<?> line) {
            return onLine.apply(line);
        }
        if (solution instanceof CircleSolution<?> circle) {
            return onCircle.apply(circle);
        }
        throw new IllegalArgumentException("a solution of no known geometry: " + solution.getClass());
    }
}
