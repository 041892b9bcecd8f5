package org.wendroff.internal.algebraic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wendroff.internal.number.Fractions;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.port.Progress;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

class NumberFieldTest {
    private static NumberField<Rational> holding(List<Real> angles) {
        return new NumberField<>(
                RationalField.INSTANCE,
                Basis.holding(angles, Integer::toString),
                Fractions::content,
                new Parallelism(1, Progress.NONE));
    }

    /** Each is taken in the field of π/420, and written in its own. */
    @ParameterizedTest
    @CsvSource({
        "2pi/3, 1/2",
        "pi/2, sqrt(2)/2",
        "pi/6, sqrt(2)/4 + sqrt(6)/4",
        "4pi/5, sqrt(5)/4 - 1/4",
        "2pi/7, cos(pi/7)",
        "4pi/7, cos(2*pi/7)",
        "8pi/7, -cos(3*pi/7)",
        "pi/5, cos(pi/10)",
        "pi, 0"
    })
    void aCosineIsWrittenInItsSmallestField(String angle, String text) {
        NumberField<Rational> field = holding(List.of(Real.parse("pi/210")));
        assertThat(field.format(field.halfAngle(Real.parse(angle)).orElseThrow().re()))
                .isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7, 9, 12, 15, 30, 0})
    void theOperationsAgreeWithDoubles(int denominator) {
        var random = new Random(denominator);
        List<Real> angles = Lists.tabulate(
                4,
                j -> denominator == 0
                        ? Real.angleOf(new Complex<>(Rational.of((j + 2) * (j + 2) - 1), Rational.of(2 * (j + 2))))
                        : Real.piTimes(Rational.of(random.nextInt(denominator), denominator)));
        NumberField<Rational> field = holding(angles);
        Algebraic<Rational> value = field.from(3);
        double expected = 3;
        for (Real angle : angles) {
            Complex<Algebraic<Rational>> half = field.halfAngle(angle).orElseThrow();
            Algebraic<Rational> divisor = field.subtract(field.multiply(value, half.im()), field.from(7));
            Algebraic<Rational> dividend = field.add(value, half.re());
            value = field.divide(dividend, divisor);
            expected =
                    (expected + Math.cos(angle.doubleValue() / 2)) / (expected * Math.sin(angle.doubleValue() / 2) - 7);
            assertThat(field.multiply(value, divisor)).isEqualTo(dividend);
            assertThat(field.toDouble(value)).isCloseTo(expected, within(1e-14));
        }
    }

    @Test
    void aSignIsExactHoweverMuchCancels() {
        NumberField<Rational> field = holding(List.of(Real.parse("pi/2")));
        Algebraic<Rational> small =
                field.subtract(field.halfAngle(Real.parse("pi/2")).orElseThrow().re(), field.from(Rational.of(29, 41)));
        Algebraic<Rational> power = field.product(Collections.nCopies(101, small));
        assertThat(field.signum(power)).isEqualTo(-1);
        assertThat(field.approximate(power, 20).exponent())
                .isCloseTo((int) (101 * Math.log(29 / 41.0 - Math.sqrt(0.5)) / Math.log(2)), within(2));
    }

    @Test
    void rootsThatShareALargeFactorAreFoundDependent() {
        BigInteger p = BigInteger.TEN.pow(20).nextProbablePrime();
        BigInteger q = p.nextProbablePrime();
        Rational hidden = Rational.of(p.pow(2).multiply(q), BigInteger.ONE);
        var surds = new Surds(List.of(hidden, Rational.of(q, BigInteger.ONE)));
        assertThat(surds.root(hidden)).contains(Combination.of(q, Rational.of(p, BigInteger.ONE)));
    }
}
