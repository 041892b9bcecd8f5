package org.wendroff.testkit;

import java.util.List;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;

/** One part of the contract. */
interface Clauses {
    /** Its tests, under its name. */
    DynamicContainer group();

    static DynamicContainer group(String name, DynamicTest... clauses) {
        return DynamicContainer.dynamicContainer(name, List.of(clauses));
    }

    /** A test whose failure repeats its promise, because build logs know a dynamic test by its number alone. */
    static DynamicTest clause(String promise, Executable test) {
        return DynamicTest.dynamicTest(promise, () -> {
            try {
                test.execute();
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("not so: " + promise + ". " + failure.getMessage(), failure);
            }
        });
    }
}
