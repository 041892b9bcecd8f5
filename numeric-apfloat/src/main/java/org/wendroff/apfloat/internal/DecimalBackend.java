package org.wendroff.apfloat.internal;

import org.apfloat.Apfloat;
import org.wendroff.internal.precision.StandInBackend;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.port.kernel.TunedBackend;

/**
 * Apfloat at so many digits. The O(n²) loops run on binary limbs, unless the numbers are very long.
 *
 * @param staysBinary whether numbers stay on those limbs in between, as {@link BinaryDecimal}s
 */
public record DecimalBackend(int digits, boolean staysBinary)
        implements StandInBackend<Apfloat>, TunedBackend<Apfloat> {
    static final String NAME = "apfloat";

    public DecimalBackend(int digits) {
        this(digits, false);
    }

    @Override
    public String name() {
        return NAME + ":" + digits;
    }

    @Override
    public DecimalBackend withDigits(int other) {
        return new DecimalBackend(other, staysBinary);
    }

    @Override
    public DecimalBackend withStandIns() {
        return new DecimalBackend(digits, true);
    }

    @Override
    public Apfloat round(Apfloat value) {
        return staysBinary && fitsLimbs()
                ? new BinaryDecimal(
                        new LimbConversion(digits), Numeral.of(value).rounded(digits))
                : ApfloatArithmetic.round(value, digits);
    }

    @Override
    public RealArithmetic<Apfloat> arithmetic() {
        var decimal = new ApfloatArithmetic(digits);
        return staysBinary && fitsLimbs() ? new BinaryArithmetic(decimal, conversion()) : decimal;
    }

    @Override
    public Kernels<Apfloat> kernels(Parallelism parallelism) {
        if (!fitsLimbs()) {
            return Kernels.generic(arithmetic(), parallelism);
        }
        LimbConversion limbs = conversion();
        return new ConvertedKernels<>(
                arithmetic(),
                new RegisterKernels(limbs.binary, parallelism),
                limbs::toBinary,
                staysBinary ? value -> new BinaryDecimal(limbs, value) : limbs::toDecimal);
    }

    private boolean fitsLimbs() {
        return digits + ApfloatArithmetic.SPARE_DIGITS <= LimbConversion.MAX_DIGITS;
    }

    private LimbConversion conversion() {
        return new LimbConversion(digits + ApfloatArithmetic.SPARE_DIGITS);
    }
}
