package org.wendroff.service;

import java.io.IOException;
import org.wendroff.io.write.Report;

/** Whoever takes the answer to a request. */
@FunctionalInterface
public interface Recipient {
    /** Takes the one result, or the verdict that stands in place of a series. */
    void accept(Report report) throws IOException;

    /** Takes a series. By default it takes each report in turn. */
    default void acceptAll(Series series) throws IOException {
        series.forEach((report, index) -> accept(report));
    }
}
