package org.wendroff.internal.digits;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.wendroff.value.Rational;

class IntegersTest {
    @Property(seed = "1", tries = 2000)
    void gcdAgreesWithTheJdk(@ForAll long seed) {
        var random = new Random(seed);
        BigInteger common = patterned(random);
        BigInteger a = patterned(random).multiply(common);
        BigInteger b = patterned(random).multiply(common).negate();
        assertThat(Integers.gcd(a, b)).isEqualTo(a.gcd(b));
    }

    /** Long runs of equal bits make the largest carries and quotients. */
    private static BigInteger patterned(Random random) {
        int bits = random.nextInt(1 << random.nextInt(1, 12));
        BigInteger low = new BigInteger(random.nextInt(bits + 1), random);
        return switch (random.nextInt(3)) {
            case 0 -> BigInteger.ONE.shiftLeft(bits).subtract(low);
            case 1 -> BigInteger.ONE.shiftLeft(bits).add(low);
            default -> low;
        };
    }

    @Test
    void gcdOfFibonacciNumbersIsThatOfTheirIndices() {
        List<BigInteger> f = new ArrayList<>(List.of(BigInteger.ZERO, BigInteger.ONE));
        while (f.size() <= 3000) {
            f.add(f.get(f.size() - 1).add(f.get(f.size() - 2)));
        }
        assertThat(Integers.gcd(f.get(3000), f.get(2999))).isOne();
        assertThat(Integers.gcd(f.get(3000), f.get(1800))).isEqualTo(f.get(600));
    }

    @Property(seed = "2")
    void aQuotientRoundsAsTheJdkReadsItsDecimal(
            @ForAll long seed, @ForAll @IntRange(min = -345, max = 310) int exponent) {
        BigInteger digits = new BigInteger(70, new Random(seed)).add(BigInteger.ONE);
        assertThat(Rational.parse(digits + "e" + exponent).doubleValue())
                .isEqualTo(Double.parseDouble(digits + "e" + exponent));
    }

    /** A common factor of 2^64 changes no quotient, and takes it out of the range of longs. */
    @Property(seed = "3", tries = 5000)
    void aQuotientOfLongsRoundsAsAnyOther(@ForAll long seed) {
        var random = new Random(seed);
        BigInteger n = new BigInteger(random.nextInt(50, 65), random).add(BigInteger.ONE);
        BigInteger d = random.nextBoolean()
                ? BigInteger.ONE.shiftLeft(random.nextInt(59))
                : new BigInteger(random.nextInt(1, 60), random).add(BigInteger.ONE);
        assertThat(Integers.nearestDouble(n, d)).isEqualTo(Integers.nearestDouble(n.shiftLeft(64), d.shiftLeft(64)));
    }

    @Test
    void aTieRoundsToEven() {
        BigInteger unit = BigInteger.ONE.shiftLeft(53);
        assertThat(Integers.nearestDouble(unit.add(BigInteger.ONE), unit)).isEqualTo(1.0);
        assertThat(Integers.nearestDouble(unit.add(BigInteger.valueOf(3)), unit))
                .isEqualTo(1 + 2 * Math.ulp(1.0));
    }
}
