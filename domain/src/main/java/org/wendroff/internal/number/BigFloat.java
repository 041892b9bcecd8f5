package org.wendroff.internal.number;

import java.math.BigInteger;

/** The number mantissa · 2^exponent, of any length. */
public record BigFloat(BigInteger mantissa, long exponent) {
    public static final BigFloat ZERO = new BigFloat(BigInteger.ZERO, 0);

    /** The exponent just above the leading bit. */
    long top() {
        return exponent + mantissa.bitLength();
    }
}
