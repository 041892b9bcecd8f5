package org.wendroff.doubles;

import org.wendroff.doubles.internal.DoubleProvider;
import org.wendroff.testkit.BackendContract;

class DoubleContractTest extends BackendContract {
    DoubleContractTest() {
        super(new DoubleProvider());
    }
}
