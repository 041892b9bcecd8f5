package org.wendroff.internal.digits;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Integer routines. */
public final class Integers {
    private static final BigInteger[] SMALL_POWERS =
            IntStream.range(0, 64).mapToObj(BigInteger.TEN::pow).toArray(BigInteger[]::new);

    /** Values of one file tend to have like exponents, so every so many powers of five are kept, up to the literals' limit. */
    private static final int STRIDE = 256;

    private static final int MOST_STRIDES = 512;
    private static final BigInteger FIVE = BigInteger.valueOf(5);
    private static final Map<Integer, BigInteger> STRIDES_OF_FIVE = new ConcurrentHashMap<>();

    private Integers() {}

    public static BigInteger powerOfTen(int exponent) {
        return exponent < SMALL_POWERS.length
                ? SMALL_POWERS[exponent]
                : powerOfFive(exponent).shiftLeft(exponent);
    }

    public static BigInteger powerOfFive(int exponent) {
        int strides = exponent / STRIDE;
        return strides == 0 || strides > MOST_STRIDES
                ? FIVE.pow(exponent)
                : STRIDES_OF_FIVE
                        .computeIfAbsent(strides, k -> FIVE.pow(k * STRIDE))
                        .multiply(FIVE.pow(exponent % STRIDE));
    }

    /** The integer as a decimal, whose trailing zeros go into its exponent if they are very many. */
    public static BigDecimal toDecimal(BigInteger value) {
        int zeros = value.getLowestSetBit() / STRIDE * STRIDE - STRIDE;
        if (zeros <= 0 || value.bitLength() < zeros * 3.32) {
            return new BigDecimal(value);
        }
        BigInteger[] division = value.shiftRight(zeros).divideAndRemainder(powerOfFive(zeros));
        return division[1].signum() == 0 ? new BigDecimal(division[0], -zeros) : new BigDecimal(value);
    }

    public static BigInteger gcd(BigInteger first, BigInteger second) {
        if (first.bitLength() < 63 && second.bitLength() < 63) {
            return BigInteger.valueOf(Lehmer.gcd(Math.abs(first.longValue()), Math.abs(second.longValue())));
        }
        return Lehmer.gcd(first.abs().max(second.abs()), first.abs().min(second.abs()));
    }

    /** The least common multiple of positive integers. */
    public static BigInteger lcm(List<BigInteger> values) {
        return values.stream().reduce(BigInteger.ONE, (a, b) -> a.multiply(b.divide(gcd(a, b))));
    }

    /** The root of a square; nothing for any other positive integer. */
    public static Optional<BigInteger> exactRoot(BigInteger value) {
        BigInteger near = sqrt(value);
        return IntStream.rangeClosed(-2, 2)
                .mapToObj(step -> near.add(BigInteger.valueOf(step)))
                .filter(root -> root.signum() >= 0 && root.pow(2).equals(value))
                .findFirst();
    }

    /** The product, by halves, so that large factors meet fast multiplication. */
    public static BigInteger product(List<BigInteger> factors) {
        if (factors.size() <= 8) {
            return factors.stream().reduce(BigInteger.ONE, BigInteger::multiply);
        }
        int half = factors.size() / 2;
        return product(factors.subList(0, half)).multiply(product(factors.subList(half, factors.size())));
    }

    /** √value to within 2, by Newton's iteration at doubling length. {@link BigInteger#sqrt} takes every step at full length. */
    public static BigInteger sqrt(BigInteger value) {
        if (value.bitLength() <= 100) {
            return BigInteger.valueOf((long) Math.sqrt(value.doubleValue()));
        }
        int dropped = value.bitLength() / 4 - 2;
        BigInteger root = sqrt(value.shiftRight(2 * dropped));
        return root.shiftLeft(dropped - 1).add(value.shiftRight(dropped + 1).divide(root));
    }

    /** The double nearest to the quotient of two positive integers, ties to even. */
    public static double nearestDouble(BigInteger numerator, BigInteger denominator) {
        if (numerator.bitLength() <= 53 && denominator.bitLength() <= 53) {
            return (double) numerator.longValue() / (double) denominator.longValue();
        }
        int size = numerator.bitLength() - denominator.bitLength();
        if (Math.abs(size) > 1100) {
            return size < 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        // A quotient of 56 or 57 bits, the last of which remembers a remainder.
        int shift = 56 - size;
        long bits = stickyQuotient(numerator, shift, denominator);
        int dropped = Math.max(Long.SIZE - Long.numberOfLeadingZeros(bits) - 53, shift - 1074);
        if (dropped > 58) {
            return 0;
        }
        long kept = (bits + (1L << (dropped - 1)) - 1 + ((bits >> dropped) & 1)) >> dropped;
        return Math.scalb((double) kept, dropped - shift);
    }

    /** ⌊numerator · 2^shift / denominator⌋, which has at most 57 bits, with the last set if there is a remainder. */
    private static long stickyQuotient(BigInteger numerator, int shift, BigInteger denominator) {
        if (shift > 0 && shift < Long.SIZE && numerator.bitLength() < Long.SIZE && denominator.bitLength() <= 57) {
            // Three roundings move the guess by under 50, so the remainder fits a long although its terms overflow.
            long n = numerator.longValue();
            long d = denominator.longValue();
            long guess = (long) Math.scalb((double) n / (double) d, shift);
            long remainder = (n << shift) - guess * d;
            return (guess + Math.floorDiv(remainder, d)) | (remainder % d == 0 ? 0 : 1);
        }
        BigInteger[] division = shift > 0
                ? numerator.shiftLeft(shift).divideAndRemainder(denominator)
                : numerator.divideAndRemainder(denominator.shiftLeft(-shift));
        return division[0].longValue() | division[1].signum();
    }
}
