package org.wendroff.internal.context;

import java.math.BigInteger;
import java.util.function.Function;

/** A dividend as quotient · divisor + remainder. The remainder has either sign, and is 0 wherever it can be. */
record IntegerDivision(BigInteger quotient, BigInteger remainder) {
    private static final int GUARD_BITS = 4;
    private static final int LONG_DIVISOR_BITS = 512;

    /**
     * Divides many numbers of at most so many bits by one positive divisor. {@link BigInteger} multiplies several times as
     * fast as it divides, so a long divisor is replaced by its reciprocal, as in Barrett's method.
     */
    static Function<BigInteger, IntegerDivision> by(BigInteger divisor, int dividendBits) {
        int dropped = divisor.bitLength() - GUARD_BITS;
        int places = Math.max(dividendBits - dropped, 0) + GUARD_BITS;
        if (dropped < Math.max(LONG_DIVISOR_BITS, places / 2)) {
            return dividend -> {
                BigInteger[] parts = dividend.divideAndRemainder(divisor);
                return new IntegerDivision(parts[0], parts[1]);
            };
        }
        BigInteger reciprocal = BigInteger.ONE.shiftLeft(dropped + places).divide(divisor);
        return dividend -> {
            // The dropped bits move the ratio by under 1/8, and the reciprocal's error by under 1/16. Round to nearest.
            BigInteger halves =
                    dividend.shiftRight(dropped).multiply(reciprocal).shiftRight(places - 1);
            BigInteger quotient = halves.add(BigInteger.ONE).shiftRight(1);
            return new IntegerDivision(quotient, dividend.subtract(quotient.multiply(divisor)));
        };
    }
}
