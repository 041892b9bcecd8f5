package org.wendroff.internal.solve;

import java.util.List;
import org.wendroff.internal.chart.Chart;
import org.wendroff.internal.matrix.Orthogonalisation;
import org.wendroff.internal.matrix.Recurrence;
import org.wendroff.internal.matrix.Split;
import org.wendroff.internal.member.Selection;
import org.wendroff.internal.number.Scaled;
import org.wendroff.internal.number.Wide;
import org.wendroff.internal.precision.Workbench;
import org.wendroff.internal.spectral.Verification;
import org.wendroff.problem.Method;

/** A member and its matrix at one working precision. */
record Draft<T>(Chart<T> chart, Selection<T> member, Recurrence<T> recurrence) {
    /** The route is chosen by the arithmetic: the split needs roots, and fields lose nothing on the way through weights. */
    static <T> Draft<T> of(Chart<T> chart, Selection<T> member, Method method) {
        Recurrence<T> recurrence = chart.bench.rounds() && method == Method.DEFAULT
                ? Split.build(chart, member)
                : Orthogonalisation.build(chart, member.weights().get());
        Verification.requireConnected(chart.bench, recurrence.whole());
        return new Draft<>(chart, member, recurrence);
    }

    Workbench<T> bench() {
        return chart.bench;
    }

    Wide<T> wide() {
        return chart.wide;
    }

    List<Scaled<T>> weights() {
        return member.weights().get();
    }
}
