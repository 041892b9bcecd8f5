package org.wendroff.doubles.internal;

import java.util.Optional;
import org.wendroff.internal.kernel.Kernels;
import org.wendroff.internal.kernel.Parallelism;
import org.wendroff.internal.kernel.Tuned;
import org.wendroff.port.Backend;
import org.wendroff.port.LinearAlgebra;
import org.wendroff.port.RealArithmetic;

/** The backend. */
public final class Doubles implements Backend<Double>, Tuned<Double> {
    public static final Doubles BACKEND = new Doubles();

    private Doubles() {}

    @Override
    public String name() {
        return "double";
    }

    @Override
    public RealArithmetic<Double> arithmetic() {
        return DoubleArithmetic.INSTANCE;
    }

    @Override
    public Optional<LinearAlgebra<Double>> linearAlgebra() {
        return Optional.of(new EjmlLinearAlgebra());
    }

    @Override
    public Kernels<Double> kernels(Parallelism parallelism) {
        return new DoubleKernels(parallelism);
    }

    @Override
    public String toString() {
        return name();
    }
}
