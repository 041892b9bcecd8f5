package org.wendroff.internal.context;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntegerDivisionTest {
    @ParameterizedTest
    @CsvSource({"1, 70", "64, 3000", "515, 300", "516, 300", "600, 0", "600, 1", "1000, 1900", "6000, 3000"})
    void leavesARemainderOnlyWhereItMust(int divisorBits, int quotientBits) {
        var random = new Random(divisorBits + quotientBits);
        BigInteger least = BigInteger.ONE.shiftLeft(divisorBits - 1);
        BigInteger greatest = least.shiftLeft(1).subtract(BigInteger.ONE);
        for (BigInteger divisor : List.of(least, greatest, least.add(new BigInteger(divisorBits - 1, random)))) {
            for (int trial = 0; trial < 100; trial++) {
                BigInteger size = new BigInteger(quotientBits, random);
                BigInteger quotient = trial % 2 == 0 ? size : size.negate();
                BigInteger multiple = quotient.multiply(divisor);
                BigInteger other = multiple.add(new BigInteger(divisorBits, random));
                var division = IntegerDivision.by(divisor, Math.max(multiple.bitLength(), other.bitLength()));

                assertThat(division.apply(multiple)).isEqualTo(new IntegerDivision(quotient, BigInteger.ZERO));
                IntegerDivision parts = division.apply(other);
                assertThat(parts.quotient().multiply(divisor).add(parts.remainder()))
                        .isEqualTo(other);
                assertThat(parts.remainder().abs()).isLessThan(divisor);
            }
        }
    }
}
