package org.wendroff.testkit;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.function.Function;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.port.kernel.TunedBackend;

/** Doubles whose loops are the generic ones, but for a fault in the one that is named. */
final class BrokenLoops extends PlainDoubles implements TunedBackend<Double> {
    /** Sees the arguments of the loop, and returns the loops that are to run on them. */
    interface Fault {
        Kernels<Double> before(Parallelism parallelism, Object[] arguments);
    }

    private final String loop;
    private final Fault fault;

    BrokenLoops(String loop, Fault fault) {
        this.loop = loop;
        this.fault = fault;
    }

    /** The loop runs in another arithmetic, which may depend on the threads. */
    static Fault in(Function<Parallelism, PlainDoubles> arithmetic) {
        return (parallelism, arguments) -> Kernels.generic(arithmetic.apply(parallelism), parallelism);
    }

    @Override
    @SuppressWarnings("unchecked") // A proxy has no type argument.
    public Kernels<Double> kernels(Parallelism parallelism) {
        return (Kernels<Double>) Proxy.newProxyInstance(
                Kernels.class.getClassLoader(), new Class<?>[] {Kernels.class}, (proxy, method, arguments) -> {
                    Kernels<Double> kernels = method.getName().equals(loop)
                            ? fault.before(parallelism, arguments)
                            : Kernels.generic(this, parallelism);
                    try {
                        return method.invoke(kernels, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
    }
}
