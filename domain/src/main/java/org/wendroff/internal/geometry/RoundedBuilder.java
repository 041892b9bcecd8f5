package org.wendroff.internal.geometry;

import java.util.List;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.number.Lists;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** Builds the matrices of one problem at one working precision. Weights are in node order. */
public interface RoundedBuilder<T, M extends Recurrence<T>> {
    Chart<T> chart();

    RoundedContext<T> context();

    /** The matrix with these weights, by the classical procedure. It is the paper's last step, and unstable. */
    M orthogonalise(List<Scaled<T>> weights);

    /** The matrix with these weights, by adding one node at a time. */
    default M sweep(List<Scaled<T>> weights) {
        return sweep(new DiscreteMeasure<>(chart().nodes(), weights));
    }

    /** The same on ascending nodes other than the problem's. */
    default M sweep(List<? extends Real> nodes, List<Scaled<T>> weights) {
        return sweep(new DiscreteMeasure<>(Lists.map(nodes, chart()::coordinate), weights));
    }

    M sweep(DiscreteMeasure<T> measure);

    /** The matrix with this head and tail. */
    M join(Split<T> split);

    /** The matrix that is its own mirror image. */
    M persymmetric();

    /** For each of these eigenvalues of a leading block, its derivatives by the whole matrix's {@link Recurrence#unknowns}. */
    List<List<T>> gradients(M matrix, int order, List<T> positions);

    /** The matrix whose {@link Recurrence#unknowns} have changed by so much. */
    M moved(M matrix, List<Scaled<T>> change);

    /** What a fit compares. */
    Features<T, M> features();
}
