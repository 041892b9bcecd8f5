package org.wendroff.port.kernel;

import org.wendroff.port.Backend;

/**
 * A backend that has faster loops than the generic ones.
 *
 * @param <T> the type of the numbers
 */
public interface TunedBackend<T> extends Backend<T> {
    /** Returns its loops, for one piece of work. It is called often, and should be cheap. */
    Kernels<T> kernels(Parallelism parallelism);
}
