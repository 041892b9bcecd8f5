package org.wendroff.apfloat.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.wendroff.value.Rational;

/** The registers against the immutable limbs at twice the bits, which are themselves tested against fractions. */
class RegisterTest {
    @Property(seed = "73", tries = 5000)
    void eachOperationKeepsItsBits(@ForAll long seed) {
        var random = new Random(seed);
        int bits = random.nextInt(1, 1 << random.nextInt(5, 13));
        var exact = new LimbArithmetic(2 * bits + 400);
        LimbFloat a = LimbArithmeticTest.patterned(random, random.nextInt(1, bits / 50 + 4));
        LimbFloat b = random.nextInt(3) == 0
                ? exact.add(a, exact.scale(LimbArithmeticTest.patterned(random, 2), a.top - random.nextInt(bits + 200)))
                : exact.scale(
                        LimbArithmeticTest.patterned(random, random.nextInt(1, bits / 50 + 4)),
                        -random.nextInt(1 << random.nextInt(13)));
        assertOperations(bits, a, b);
        assertOperations(bits, b, a);
    }

    /** Each of these fills the columns of a short product, or the last format that has its width of limb. */
    @Test
    void theLongestColumnsDoNotOverflow() {
        for (int bits : List.of(
                4 * 57 - 9, 5 * 57 - 9, 6 * 57 - 9, 15 * 57 - 10, 63 * 55 - 12, 255 * 53 - 14, 2047 * 50 - 17)) {
            var ar = new LimbArithmetic(bits);
            LimbFloat ones = ar.subtract(ar.one(), LimbFloat.powerOfTwo(-bits));
            assertOperations(bits, ar.negate(ones), ones);
            assertOperations(bits, ar.from(Rational.of(5, 7)), ones);
            assertOperations(bits, ones, ar.add(ar.one(), LimbFloat.powerOfTwo(-bits / 3)));
        }
    }

    /** The format with its loops written out, where a product's columns are fullest and a difference's move farthest. */
    @Test
    void shortColumnsDoNotOverflow() {
        var ar = new LimbArithmetic(1000);
        for (int bits : List.of(4 * 57 - 9, 5 * 57 - 9, 6 * 57 - 9)) {
            LimbFloat belowHalf = ar.subtract(LimbFloat.powerOfTwo(-1), LimbFloat.powerOfTwo(-bits));
            for (int power = 1; power <= 60; power++) {
                LimbFloat step = LimbFloat.powerOfTwo(-power);
                LimbFloat full = ar.add(belowHalf, step);
                assertOperations(bits, full, full);
                assertOperations(bits, full, ar.add(ar.one(), step));
                assertOperations(bits, LimbFloat.powerOfTwo(-1), full);
                assertOperations(bits, full, ar.negate(ar.scale(full, -power)));
            }
        }
    }

    private static void assertOperations(int bits, LimbFloat first, LimbFloat second) {
        var exact = new LimbArithmetic(Math.min(2 * bits + 400, LimbArithmetic.MAX_BITS));
        Register.Format format = Register.Format.of(bits);
        Register a = format.of(first);
        Register b = format.of(second);
        LimbFloat x = a.value();
        LimbFloat y = b.value();
        LimbFloat larger = exact.max(exact.abs(x), exact.abs(y));
        assertBits(exact, bits, a, first, first);
        assertBits(exact, bits, format.zero().add(a, b), exact.add(x, y), larger);
        assertBits(exact, bits, format.zero().subtract(a, b), exact.subtract(x, y), larger);
        assertBits(exact, bits, format.zero().multiply(a, b), exact.multiply(x, y), exact.multiply(x, y));
        if (y.sign != 0) {
            assertBits(exact, bits, b.divide(a, b), exact.divide(x, y), exact.divide(x, y));
        }
    }

    private static void assertBits(
            LimbArithmetic exact, int bits, Register actual, LimbFloat expected, LimbFloat scale) {
        assertThat(exact.compare(
                        exact.abs(exact.subtract(actual.value(), expected)), exact.scale(exact.abs(scale), -bits)))
                .isNotPositive();
    }

    /** A distance between close points has all its digits only because of this. */
    @Test
    void aDifferenceThatCancelsIsExact() {
        var ar = new LimbArithmetic(200);
        Register.Format format = Register.Format.of(200);
        Register one = format.of(ar.one());
        for (int power = 1; power <= 200; power++) {
            Register below = format.of(ar.subtract(ar.one(), LimbFloat.powerOfTwo(-power)));
            assertThat(ar.toRational(below.subtract(below, one).value()))
                    .isEqualTo(Rational.of(-1).scale(-power));
        }
        assertThat(format.zero().subtract(one, one).sign()).isZero();
        assertThatThrownBy(() -> one.divide(one, format.zero())).isInstanceOf(ArithmeticException.class);
    }

    /** Otherwise two precisions would make the same errors, and confirm each other's wrong digits. */
    @Test
    void tenMoreDigitsAlwaysChangeTheRounding() {
        for (int digits = 1; digits < 300; digits++) {
            assertThat(errorOfAThird(digits + 10).scale(20)).isLessThan(errorOfAThird(digits));
        }
    }

    private static Rational errorOfAThird(int digits) {
        LimbArithmetic ar = new LimbConversion(digits).binary;
        Register.Format format = Register.Format.of(ar.bits);
        Register third = format.zero().divide(format.of(ar.one()), format.of(ar.from(3)));
        return ar.toRational(third.value()).subtract(Rational.of(1, 3)).abs();
    }
}
