package org.wendroff.testkit;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.BigFloatArithmetic;
import org.wendroff.port.Backend;
import org.wendroff.port.Field;

/** The domain's own wide arithmetic keeps the promises of any backend. It has no provider. */
class AuxiliaryContractTest {
    private record Auxiliary(String name, Field<BigFloat> arithmetic) implements Backend<BigFloat> {}

    @TestFactory
    Stream<DynamicContainer> contract() {
        return BackendContract.clauses(new Auxiliary("auxiliary", new BigFloatArithmetic(40))).stream()
                .map(Clauses::group);
    }
}
