package org.wendroff.internal.solve;

import java.util.List;
import org.wendroff.internal.chart.Chart;
import org.wendroff.internal.matrix.Orthogonalisation;
import org.wendroff.internal.matrix.Recurrence;
import org.wendroff.internal.matrix.Split;
import org.wendroff.internal.member.MemberForms;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.precision.NumericContext;
import org.wendroff.internal.spectral.Verification;
import org.wendroff.problem.Method;
import org.wendroff.value.Scaled;

/** A member and its matrix at one working precision. */
record Candidate<T>(Chart<T> chart, MemberForms<T> member, Recurrence<T> recurrence) {
    /** The route is chosen by the arithmetic: the split needs roots, and fields lose nothing on the way through weights. */
    static <T> Candidate<T> of(Chart<T> chart, MemberForms<T> member, Method method) {
        Recurrence<T> recurrence = chart.context.rounds() && method == Method.DEFAULT
                ? Split.build(chart, member)
                : Orthogonalisation.build(chart, member.weights().get());
        Verification.requireConnected(chart.context, recurrence.whole());
        return new Candidate<>(chart, member, recurrence);
    }

    NumericContext<T> context() {
        return chart.context;
    }

    ExtendedRangeArithmetic<T> wide() {
        return chart.wide;
    }

    List<Scaled<T>> weights() {
        return member.weights().get();
    }
}
