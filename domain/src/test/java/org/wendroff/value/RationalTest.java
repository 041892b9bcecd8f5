package org.wendroff.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RationalTest {
    private static final long EDGE = 1L << 31;

    @Test
    void sumsAndProductsAreInLowestTermsOnBothSidesOfTheRangeOfAnInt() {
        List<Rational> values = LongStream.of(0, 1, -6, EDGE - 2, EDGE - 1, EDGE, -EDGE, -EDGE - 1, 2 * EDGE - 1)
                .boxed()
                .flatMap(p -> LongStream.of(1, 4, 9, EDGE - 3, EDGE - 1, EDGE, 2 * EDGE - 3)
                        .mapToObj(q -> Rational.of(p, q)))
                .toList();
        for (Rational a : values) {
            for (Rational b : values) {
                BigInteger common = a.denominator().multiply(b.denominator());
                BigInteger sum = a.numerator()
                        .multiply(b.denominator())
                        .add(b.numerator().multiply(a.denominator()));

                assertThat(a.add(b)).isEqualTo(Rational.of(sum, common));
                assertThat(a.multiply(b)).isEqualTo(Rational.of(a.numerator().multiply(b.numerator()), common));
            }
        }
    }
}
