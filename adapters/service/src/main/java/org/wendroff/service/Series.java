package org.wendroff.service;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.wendroff.io.ProblemText;
import org.wendroff.io.write.Report;
import org.wendroff.io.write.Status;

/**
 * Reports that are made one at a time, so that their number does not matter. A series can be gone through once.
 *
 * @param problem the problem whose family they belong to
 * @param reports makes the report of each index in turn, from 0
 * @param warnings those that concern the whole series
 * @param remark what the user should be told after the last report
 */
public record Series(
        ProblemText problem, long count, LongFunction<Report> reports, List<String> warnings, Optional<String> remark) {
    /** Takes one report of a series. */
    @FunctionalInterface
    public interface Visitor {
        /** Takes the report at this place, from 0. */
        void visit(Report report, long index) throws IOException;
    }

    /** Makes the reports. One that is not solved is the last. */
    public void forEach(Visitor visitor) throws IOException {
        for (long index = 0; index < count; index++) {
            Report report = reports.apply(index);
            visitor.visit(report, index);
            if (report.status() != Status.SOLVED) {
                return;
            }
        }
    }

    /** Makes all the reports, and joins them into one. */
    Report joined() throws IOException {
        List<Report> parts = new ArrayList<>();
        forEach((report, index) -> parts.add(report));
        return Report.ofSeries(problem, parts)
                .withWarnings(warnings)
                .withWarnings(
                        parts.stream().flatMap(part -> part.warnings().stream()).toList())
                .withWarnings(remark.stream().toList());
    }
}
