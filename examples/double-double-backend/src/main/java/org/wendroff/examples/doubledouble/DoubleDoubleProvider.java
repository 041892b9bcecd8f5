package org.wendroff.examples.doubledouble;

import org.apache.commons.numbers.core.DD;
import org.wendroff.port.Backend;
import org.wendroff.port.BackendProvider;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.port.kernel.TunedBackend;

/** Offers double-double arithmetic to {@code --precision}. It is listed in {@code META-INF/services}. */
public final class DoubleDoubleProvider implements BackendProvider {
    private static final String NAME = "double-double";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "about 31 digits, as the sum of two doubles (Commons Numbers)";
    }

    @Override
    public Backend<DD> create() {
        return new DoubleDoubleBackend(NAME, new DoubleDoubles());
    }

    private record DoubleDoubleBackend(String name, DoubleDoubles arithmetic) implements TunedBackend<DD> {
        @Override
        public Kernels<DD> kernels(Parallelism parallelism) {
            return new DoubleDoubleKernels(arithmetic, parallelism);
        }
    }
}
