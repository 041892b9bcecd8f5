package org.wendroff.apfloat.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apfloat.Apfloat;
import org.junit.jupiter.api.Test;
import org.wendroff.value.Rational;

/** The limbs against fractions. */
class LimbArithmeticTest {
    @Property(seed = "71", tries = 3000)
    void eachOperationKeepsItsBits(@ForAll long seed) {
        var random = new Random(seed);
        var ar = new LimbArithmetic(random.nextInt(1, 1 << random.nextInt(5, 12)));
        LimbFloat a = patterned(random, random.nextInt(1, ar.bits / 50 + 4));
        LimbFloat b = random.nextInt(4) == 0
                ? ar.add(a, ar.scale(patterned(random, 2), a.top - random.nextInt(ar.bits + 200)))
                : patterned(random, random.nextInt(1, ar.bits / 50 + 4));
        assertOperations(ar, a, b);
    }

    @Test
    void theLongestColumnsDoNotOverflow() {
        var ar = new LimbArithmetic(LimbArithmetic.MAX_BITS);
        LimbFloat ones = ar.subtract(ar.one(), LimbFloat.powerOfTwo(-ar.bits));
        assertOperations(ar, ar.negate(ones), ones);
        assertOperations(ar, ar.from(Rational.of(5, 7)), ones);
        assertThatThrownBy(() -> new LimbArithmetic(ar.bits + 1)).isInstanceOf(IllegalArgumentException.class);
    }

    private static void assertOperations(LimbArithmetic ar, LimbFloat a, LimbFloat b) {
        Rational x = ar.toRational(a);
        Rational y = ar.toRational(b);
        Rational larger = x.abs().compareTo(y.abs()) < 0 ? y : x;
        assertBits(ar, ar.toRational(ar.add(a, b)), x.add(y), larger);
        assertBits(ar, ar.toRational(ar.subtract(a, b)), x.subtract(y), larger);
        assertBits(ar, ar.toRational(ar.multiply(a, b)), x.multiply(y), x.multiply(y));
        if (y.signum() != 0) {
            assertBits(ar, ar.toRational(ar.divide(a, b)).multiply(y), x, x);
        }
    }

    private static void assertBits(LimbArithmetic ar, Rational actual, Rational expected, Rational scale) {
        assertThat(actual.subtract(expected).abs())
                .isLessThanOrEqualTo(scale.abs().scale(-ar.bits));
    }

    /** Full and empty limbs make the longest carries, and a leading limb of 1 the worst estimates of a quotient. */
    static LimbFloat patterned(Random random, int size) {
        long[] limbs = new long[size];
        int pattern = random.nextInt(4);
        for (int i = 0; i < size; i++) {
            int kind = pattern == 3 || random.nextInt(8) == 0 ? random.nextInt(3) : pattern;
            limbs[i] = kind == 0 ? 0 : kind == 1 ? LimbFloat.LIMB_MASK : random.nextLong() & LimbFloat.LIMB_MASK;
        }
        limbs[size - 1] = Math.max(1, limbs[size - 1] >> (random.nextBoolean() ? 0 : random.nextInt(50)));
        return new LimbFloat(random.nextBoolean() ? 1 : -1, limbs, size, random.nextInt(-3, 3) - size);
    }

    @Test
    void zeroIsExact() {
        var ar = new LimbArithmetic(200);
        LimbFloat third = ar.from(Rational.of(-1, 3));
        assertThat(ar.signum(ar.subtract(third, third))).isZero();
        assertThat(ar.format(ar.subtract(ar.zero(), ar.from(Long.MIN_VALUE)))).isEqualTo("9223372036854775808");
        assertThatThrownBy(() -> ar.divide(third, ar.zero())).isInstanceOf(ArithmeticException.class);
    }

    /** Otherwise two precisions would make the same errors, and confirm each other's wrong digits. */
    @Test
    void tenMoreDigitsAlwaysChangeTheRounding() {
        for (int digits = 1; digits < 100; digits++) {
            LimbArithmetic coarse = new LimbConversion(digits).binary;
            LimbArithmetic fine = new LimbConversion(digits + 10).binary;
            Rational third = Rational.of(1, 3);
            assertThat(fine.toRational(fine.from(third)).subtract(third).abs().scale(30))
                    .isLessThan(coarse.toRational(coarse.from(third))
                            .subtract(third)
                            .abs());
        }
    }

    @Property(seed = "72", tries = 2000)
    void aDecimalSurvivesTheRoundTrip(@ForAll long seed) {
        var random = new Random(seed);
        int digits = random.nextInt(1, 1 << random.nextInt(2, 10));
        BigInteger limit = BigInteger.TEN.pow(random.nextBoolean() ? digits : random.nextInt(digits) + 1);
        BigInteger integer =
                random.nextInt(4) == 0 ? limit.subtract(BigInteger.ONE) : new BigInteger(4 * digits, random).mod(limit);
        int reach = 1 << random.nextInt(12);
        var decimal = new BigDecimal(random.nextBoolean() ? integer : integer.negate(), random.nextInt(-reach, reach));
        Rational exact = Rational.of(decimal);
        var conversion = new LimbConversion(digits);
        LimbFloat binary = conversion.toBinary(new Apfloat(decimal.toString(), digits));
        assertBits(conversion.binary, conversion.binary.toRational(binary), exact, exact);
        assertThat(ApfloatArithmetic.exact(conversion.toDecimal(binary))).isEqualTo(exact);
    }
}
