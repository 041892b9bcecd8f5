package org.wendroff.apfloat;

import org.apfloat.Apfloat;
import org.wendroff.apfloat.internal.DecimalBackend;
import org.wendroff.port.AdjustableBackend;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Limits;

/** Decimal floating point. Every value of a result is correct to the digits chosen, whatever the data's conditioning. */
public final class ApfloatBackend {
    private ApfloatBackend() {}

    /**
     * Returns the backend whose results have so many digits.
     *
     * @throws InvalidInputException unless the digits are between 1 and {@link Limits#digits}
     */
    public static AdjustableBackend<Apfloat> create(int digits) {
        if (digits < 1 || digits > Limits.digits()) {
            throw new InvalidInputException("the digits must be between 1 and the limit of " + Limits.digits());
        }
        return new DecimalBackend(digits);
    }
}
