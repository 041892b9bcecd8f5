package org.wendroff.internal.solve;

import org.wendroff.internal.chart.Chart;
import org.wendroff.internal.member.Members;
import org.wendroff.problem.Member;
import org.wendroff.problem.Method;

/** The plan for at most one leading spectrum. */
record OneBlock<T>(Member member, int dimension, Method method) implements Plan<T> {
    @Override
    public Candidate<T> candidate(Chart<T> chart) {
        return Candidate.of(chart, new Members<>(chart, method == Method.PAPER).select(member), method);
    }
}
