package org.wendroff.internal.digits;

import java.math.BigInteger;

/**
 * Lehmer's algorithm for the greatest common divisor, in place. {@link BigInteger#gcd} takes one bit a pass over the
 * numbers, and this about thirty.
 */
final class Lehmer {
    private static final long WORD = 0xffffffffL;

    /** The words of a ≥ b, least significant first. */
    private final int[] a;

    private final int[] b;
    private int length;

    private Lehmer(BigInteger larger, BigInteger smaller) {
        this.length = (larger.bitLength() + 31) / 32;
        this.a = words(larger, length);
        this.b = words(smaller, length);
    }

    /** For a ≥ b ≥ 0. */
    static BigInteger gcd(BigInteger a, BigInteger b) {
        while (b.bitLength() > 62) {
            BigInteger rest = a.mod(b);
            if (rest.bitLength() <= 62 || b.bitLength() - rest.bitLength() > 30) {
                a = b;
                b = rest;
            } else {
                var pair = new Lehmer(b, rest);
                pair.reduce();
                a = pair.value(pair.a);
                b = pair.value(pair.b);
            }
        }
        return b.signum() == 0 ? a : BigInteger.valueOf(gcd(a.mod(b).longValue(), b.longValue()));
    }

    /** Takes Euclid's steps for as long as the leading 62 bits settle them. */
    private void reduce() {
        while (length > 2) {
            int unused = Integer.numberOfLeadingZeros(a[length - 1]);
            long x = leading(a, unused);
            long y = leading(b, unused);
            long p = 1;
            long q = 0;
            long r = 0;
            long s = 1;
            while (y + r > 0 && y + s > 0) {
                long quotient = (x + p) / (y + r);
                long nextS = q - quotient * s;
                if (quotient > Integer.MAX_VALUE
                        || Math.abs(nextS) > Integer.MAX_VALUE
                        || quotient != (x + q) / (y + s)) {
                    break;
                }
                long nextR = p - quotient * r;
                long nextY = x - quotient * y;
                p = r;
                q = s;
                x = y;
                r = nextR;
                s = nextS;
                y = nextY;
            }
            if (q == 0) {
                return;
            }
            combine(p, q, r, s);
        }
    }

    private long leading(int[] words, int unused) {
        long top = ((long) words[length - 1] << 32) | (words[length - 2] & WORD);
        return ((top << unused) | ((words[length - 3] & WORD) >>> (32 - unused))) >>> 2;
    }

    /** (a, b) ← (p a + q b, r a + s b). The factors of each sum have opposite signs, so it fits a long. */
    private void combine(long p, long q, long r, long s) {
        long first = 0;
        long second = 0;
        for (int i = 0; i < length; i++) {
            first += p * (a[i] & WORD) + q * (b[i] & WORD);
            second += r * (a[i] & WORD) + s * (b[i] & WORD);
            a[i] = (int) first;
            b[i] = (int) second;
            first >>= 32;
            second >>= 32;
        }
        while (a[length - 1] == 0) {
            length--;
        }
    }

    private static int[] words(BigInteger value, int length) {
        byte[] bytes = value.toByteArray();
        int[] words = new int[length];
        for (int i = 0; i < Math.min(bytes.length, 4 * length); i++) {
            words[i / 4] |= (bytes[bytes.length - 1 - i] & 0xff) << (8 * (i % 4));
        }
        return words;
    }

    private BigInteger value(int[] words) {
        byte[] bytes = new byte[4 * length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[bytes.length - 1 - i] = (byte) (words[i / 4] >>> (8 * (i % 4)));
        }
        return new BigInteger(1, bytes);
    }

    /** The binary algorithm, for a, b ≥ 0. */
    static long gcd(long a, long b) {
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
}
