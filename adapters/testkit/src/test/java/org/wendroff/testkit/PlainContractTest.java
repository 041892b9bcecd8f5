package org.wendroff.testkit;

/** A backend that supplies its arithmetic alone gets every algorithm. */
class PlainContractTest extends BackendContract {
    PlainContractTest() {
        super(new PlainProvider());
    }
}
