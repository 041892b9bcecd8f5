package org.wendroff.examples.doubledouble;

import org.wendroff.testkit.BackendContract;

class DoubleDoubleTest extends BackendContract {
    DoubleDoubleTest() {
        super(new DoubleDoubleProvider());
    }
}
