package org.wendroff.symbolic;

import org.wendroff.testkit.BackendContract;

class SymbolicContractTest extends BackendContract {
    SymbolicContractTest() {
        super(new SymbolicProvider());
    }
}
