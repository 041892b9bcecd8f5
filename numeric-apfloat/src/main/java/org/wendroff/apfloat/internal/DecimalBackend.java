package org.wendroff.apfloat.internal;

import java.math.RoundingMode;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.wendroff.internal.number.BigFloatArithmetic;
import org.wendroff.port.AdjustableBackend;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.port.kernel.TunedBackend;

/** Apfloat at so many digits. The O(n²) loops run on binary floats, which divide ten times as fast. */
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
        return value.signum() == 0
                ? Apfloat.ZERO
                : ApfloatArithmetic.cancellably(() -> ApfloatMath.roundToPrecision(
                        value.precision(Apfloat.INFINITE), digits, RoundingMode.HALF_EVEN));
    }

    @Override
    public RealArithmetic<Apfloat> arithmetic() {
        return new ApfloatArithmetic(digits);
    }

    @Override
    public Kernels<Apfloat> kernels(Parallelism parallelism) {
        var decimal = new ApfloatArithmetic(digits);
        var binary = new BigFloatArithmetic(digits);
        return new ConvertedKernels<>(
                decimal,
                Kernels.generic(binary, parallelism),
                value -> binary.from(ApfloatArithmetic.toDecimal(value)),
                value -> decimal.from(binary.toDecimal(value)));
    }
}
