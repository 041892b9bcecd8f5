package org.wendroff.doubles.internal;

import java.util.Optional;
import org.wendroff.port.LinearAlgebra;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.port.kernel.TunedBackend;

/** The backend. */
public final class Doubles implements TunedBackend<Double> {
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
