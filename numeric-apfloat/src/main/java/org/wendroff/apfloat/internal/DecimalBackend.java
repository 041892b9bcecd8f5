package org.wendroff.apfloat.internal;

import org.apfloat.Apfloat;
import org.wendroff.port.AdjustableBackend;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.port.kernel.TunedBackend;

/** Apfloat at so many digits. The O(n²) loops run on binary limbs, unless the numbers are very long. */
public record DecimalBackend(int digits) implements AdjustableBackend<Apfloat>, TunedBackend<Apfloat> {
    static final String NAME = "apfloat";

    @Override
    public String name() {
        return NAME + ":" + digits;
    }

    @Override
    public DecimalBackend withDigits(int other) {
        return new DecimalBackend(other);
    }

    @Override
    public Apfloat round(Apfloat value) {
        return ApfloatArithmetic.round(value, digits);
    }

    @Override
    public RealArithmetic<Apfloat> arithmetic() {
        return new ApfloatArithmetic(digits);
    }

    @Override
    public Kernels<Apfloat> kernels(Parallelism parallelism) {
        var decimal = new ApfloatArithmetic(digits);
        int carried = digits + ApfloatArithmetic.SPARE_DIGITS;
        if (carried > LimbConversion.MAX_DIGITS) {
            return Kernels.generic(decimal, parallelism);
        }
        var limbs = new LimbConversion(carried);
        return new ConvertedKernels<>(
                decimal, new RegisterKernels(limbs.binary, parallelism), limbs::toBinary, limbs::toDecimal);
    }
}
