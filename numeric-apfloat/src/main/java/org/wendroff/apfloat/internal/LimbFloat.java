package org.wendroff.apfloat.internal;

/**
 * A binary float: ± Σ limbs[i] · 2^(50 (low + i)). Its exponent counts whole limbs, so no sum shifts bits. A limb leaves
 * 13 bits of its long free, so thousands of products add up before a carry is needed, and a double holds it with room to
 * spare.
 */
final class LimbFloat {
    static final int LIMB_BITS = 50;
    static final long LIMB_MASK = (1L << LIMB_BITS) - 1;
    static final double RADIX = 1L << LIMB_BITS;
    static final LimbFloat ZERO = new LimbFloat(0, new long[1], 1, 0);

    final int sign;

    /** The least significant first. They are never changed, and those from {@link #size} on are 0. */
    final long[] limbs;

    final int size;

    /** The place of the first limb. */
    final long low;

    /** The magnitude lies in [2^(top − 1), 2^top). */
    final long top;

    LimbFloat(int sign, long[] limbs, int size, long low) {
        this.sign = sign;
        this.limbs = limbs;
        this.size = size;
        this.low = low;
        this.top = (low + size - 1) * LIMB_BITS + Long.SIZE - Long.numberOfLeadingZeros(limbs[size - 1]);
    }

    /** An integer of one limb. */
    static LimbFloat of(long value) {
        return new LimbFloat(Long.signum(value), new long[] {Math.abs(value)}, 1, 0);
    }

    static LimbFloat powerOfTwo(long power) {
        return new LimbFloat(1, new long[] {1L << Math.floorMod(power, LIMB_BITS)}, 1, placeOf(power));
    }

    /** The place of the limb that holds the bit of 2^power. */
    static long placeOf(long power) {
        return Math.floorDiv(power, (long) LIMB_BITS);
    }

    /** The place of the leading limb. */
    long high() {
        return low + size - 1;
    }

    /** The limb at any place. */
    long limb(long place) {
        long index = place - low;
        return index >= 0 && index < size ? limbs[(int) index] : 0;
    }

    /** The magnitude in units of the leading limb's place. */
    double leading() {
        return limbs[size - 1] + (limb(high() - 1) + limb(high() - 2) / RADIX) / RADIX;
    }

    /** This number over 2^power, as a double. */
    double toDouble(long power) {
        return Math.scalb(sign * leading(), (int) Math.max(-4096, Math.min(high() * LIMB_BITS - power, 4096)));
    }
}
