package org.wendroff.apfloat.internal;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;
import org.wendroff.port.Backend;
import org.wendroff.port.BackendProvider;
import org.wendroff.testkit.BackendContract;

/** The backend as the solver uses it keeps the same promises. No registered provider offers it. */
class StandInContractTest {
    @TestFactory
    Stream<DynamicContainer> contract() {
        var provider = new BackendProvider() {
            @Override
            public String name() {
                return DecimalBackend.NAME;
            }

            @Override
            public String description() {
                return "stand-ins";
            }

            @Override
            public Backend<?> create() {
                return new DecimalBackend(50).withStandIns();
            }
        };
        return new BackendContract(provider) {}.contract().stream()
                .filter(group -> !group.getDisplayName().equals("provider"));
    }
}
