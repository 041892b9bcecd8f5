package org.wendroff.internal.digits;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** Integer routines. */
public final class Integers {
    private static final BigInteger[] SMALL_POWERS =
            IntStream.range(0, 64).mapToObj(BigInteger.TEN::pow).toArray(BigInteger[]::new);

    private Integers() {}

    public static BigInteger powerOfTen(int exponent) {
        return exponent < SMALL_POWERS.length
                ? SMALL_POWERS[exponent]
                : BigInteger.valueOf(5).pow(exponent).shiftLeft(exponent);
    }

    /** Lehmer's algorithm: {@link BigInteger#gcd} takes one bit a pass, and this about thirty. */
    public static BigInteger gcd(BigInteger first, BigInteger second) {
        if (first.bitLength() < 63 && second.bitLength() < 63) {
            return BigInteger.valueOf(gcd(Math.abs(first.longValue()), Math.abs(second.longValue())));
        }
        BigInteger a = first.abs().max(second.abs());
        BigInteger b = first.abs().min(second.abs());
        while (b.bitLength() > 62) {
            int shift = a.bitLength() - 62;
            long[] steps = leadingSteps(
                    a.shiftRight(shift).longValue(), b.shiftRight(shift).longValue());
            BigInteger next = steps[1] == 0 ? a.mod(b) : combine(steps[2], a, steps[3], b);
            a = steps[1] == 0 ? b : combine(steps[0], a, steps[1], b);
            b = next;
        }
        return b.signum() == 0 ? a : BigInteger.valueOf(gcd(a.mod(b).longValue(), b.longValue()));
    }

    /** The 2 × 2 matrix of those steps of Euclid's algorithm that the leading words x and y settle. */
    private static long[] leadingSteps(long x, long y) {
        long p = 1;
        long q = 0;
        long r = 0;
        long s = 1;
        while (y + r != 0 && y + s != 0 && (x + p) / (y + r) == (x + q) / (y + s)) {
            long quotient = (x + p) / (y + r);
            long nextR = p - quotient * r;
            long nextS = q - quotient * s;
            long nextY = x - quotient * y;
            p = r;
            q = s;
            x = y;
            r = nextR;
            s = nextS;
            y = nextY;
        }
        return new long[] {p, q, r, s};
    }

    private static BigInteger combine(long p, BigInteger a, long q, BigInteger b) {
        return a.multiply(BigInteger.valueOf(p)).add(b.multiply(BigInteger.valueOf(q)));
    }

    private static long gcd(long a, long b) {
        if (a == 0 || b == 0) {
            return a | b;
        }
        int twos = Long.numberOfTrailingZeros(a | b);
        a >>= Long.numberOfTrailingZeros(a);
        while (b != 0 && a != 1) {
            b >>= Long.numberOfTrailingZeros(b);
            long smaller = Math.min(a, b);
            b = Math.abs(a - b);
            a = smaller;
        }
        return a << twos;
    }

    /** The product, by halves, so that large factors meet fast multiplication. */
    public static BigInteger product(List<BigInteger> factors) {
        if (factors.size() <= 8) {
            return factors.stream().reduce(BigInteger.ONE, BigInteger::multiply);
        }
        int half = factors.size() / 2;
        return product(factors.subList(0, half)).multiply(product(factors.subList(half, factors.size())));
    }

    /** The double nearest to the quotient of two positive integers, ties to even. */
    public static double nearestDouble(BigInteger numerator, BigInteger denominator) {
        if (numerator.bitLength() <= 53 && denominator.bitLength() <= 53) {
            return (double) numerator.longValue() / (double) denominator.longValue();
        }
        // A quotient of 56 or 57 bits, the last of which remembers a remainder.
        int shift = 56 - (numerator.bitLength() - denominator.bitLength());
        BigInteger[] division = shift > 0
                ? numerator.shiftLeft(shift).divideAndRemainder(denominator)
                : numerator.divideAndRemainder(denominator.shiftLeft(-shift));
        long bits = division[0].longValue() | division[1].signum();
        int dropped = Math.max(division[0].bitLength() - 53, shift - 1074);
        if (dropped > 58) {
            return 0;
        }
        long kept = (bits + (1L << (dropped - 1)) - 1 + ((bits >> dropped) & 1)) >> dropped;
        return Math.scalb((double) kept, dropped - shift);
    }
}
