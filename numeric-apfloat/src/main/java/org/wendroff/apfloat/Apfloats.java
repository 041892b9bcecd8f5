package org.wendroff.apfloat;

import java.util.List;
import org.apfloat.Apfloat;
import org.wendroff.apfloat.internal.ApfloatArithmetic;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Unit;

/** Apfloat values as the exact input of a problem. Results are {@link Apfloat} already. */
public final class Apfloats {
    private Apfloats() {}

    /** Returns the number that the digits spell, whatever precision they claim. */
    public static Rational exact(Apfloat value) {
        return ApfloatArithmetic.exact(value);
    }

    /** Returns these eigenvalues as a spectrum. */
    public static Spectrum.Line line(List<? extends Apfloat> eigenvalues) {
        return Spectrum.line(
                Unit.EIGENVALUES, eigenvalues.stream().map(Apfloats::exact).toList());
    }

    /** Returns the points at these radians as a spectrum. */
    public static Spectrum.Circle circle(List<? extends Apfloat> radians) {
        return Spectrum.circle(
                Unit.RADIANS, radians.stream().map(Apfloats::exact).toList());
    }
}
