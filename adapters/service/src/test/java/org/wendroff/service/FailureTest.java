package org.wendroff.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.Test;
import org.wendroff.value.PrecisionException;

class FailureTest {
    @Test
    void aFailureIsExplainedThroughItsWrappers() {
        assertThat(Failure.of(new ExecutionException(new PrecisionException("too close", 40))))
                .isEqualTo(new Failure(Failure.Kind.UNDECIDED, "too close; try --precision 40"));
        Failure bug = Failure.of(new ExecutionException(new ArithmeticException("oops")));
        assertThat(bug.kind()).isEqualTo(Failure.Kind.INTERNAL);
        assertThat(bug.message())
                .startsWith("internal error in FailureTest.java")
                .endsWith("oops")
                .hasLineCount(1);
    }
}
