package org.wendroff.internal.digits;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.wendroff.value.Rational;

class DecimalsTest {
    @Property(seed = "5", tries = 1000)
    void aFiniteDecimalIsRoundedAsTheJdkDivides(@ForAll long seed) {
        var random = new Random(seed);
        BigInteger numerator =
                BigInteger.valueOf(random.nextInt(-2000, 2000)).multiply(BigInteger.TEN.pow(random.nextInt(4)));
        Rational value = Rational.of(
                numerator, BigInteger.valueOf(5).pow(random.nextInt(9)).shiftLeft(random.nextInt(9)));
        var context = new MathContext(random.nextInt(1, 15), RoundingMode.HALF_EVEN);
        assertThat(value.toDecimal(context.getPrecision()))
                .isEqualTo(new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), context));
    }

    @Property(seed = "6", tries = 500)
    void theRootOfAnIntegerIsWithinTwo(@ForAll long seed) {
        var random = new Random(seed);
        var value = new BigInteger(random.nextInt(2000), random);
        assertThat(Integers.sqrt(value).subtract(value.sqrt()).abs()).isLessThan(BigInteger.TWO);
    }
}
