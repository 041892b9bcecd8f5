package org.wendroff.testkit;

import java.util.ServiceLoader;
import org.wendroff.port.BackendProvider;

class ExactContractTest extends BackendContract {
    ExactContractTest() {
        super(ServiceLoader.load(BackendProvider.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(provider -> provider.name().equals("exact"))
                .findFirst()
                .orElseThrow());
    }
}
