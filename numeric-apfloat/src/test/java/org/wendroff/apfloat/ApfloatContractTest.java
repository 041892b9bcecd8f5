package org.wendroff.apfloat;

import org.wendroff.apfloat.internal.ApfloatProvider;
import org.wendroff.testkit.BackendContract;

class ApfloatContractTest extends BackendContract {
    ApfloatContractTest() {
        super(new ApfloatProvider());
    }
}
