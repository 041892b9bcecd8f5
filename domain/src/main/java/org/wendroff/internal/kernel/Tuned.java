package org.wendroff.internal.kernel;

/** A backend that has faster loops than the generic ones. */
public interface Tuned<T> {
    Kernels<T> kernels(Parallelism parallelism);
}
