package org.wendroff.apfloat.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apfloat.Apfloat;
import org.junit.jupiter.api.Test;
import org.wendroff.Solver;
import org.wendroff.internal.precision.StandInBackend;
import org.wendroff.port.RealArithmetic;
import org.wendroff.problem.Problem;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;

/** Numbers that are held in binary behave as the decimals that they spell. */
class BinaryArithmeticTest {
    private final DecimalBackend backend = new DecimalBackend(20).withStandIns();
    private final RealArithmetic<Apfloat> real = backend.arithmetic();

    private Apfloat number(String text) {
        return real.from(Rational.parse(text));
    }

    @Test
    void shortDecimalsCancelExactly() {
        for (int a = 1; a < 40; a++) {
            for (int b = 1; b < 40; b++) {
                Apfloat sum = real.add(number(a + "e-1"), number(b + "e-1"));
                assertThat(real.compare(sum, number(a + b + "e-1"))).isZero();
                assertThat(real.toRational(sum)).isEqualTo(Rational.of(a + b, 10));
            }
        }
    }

    /** Sorting needs an order that is transitive. */
    @Test
    void closeNumbersCompareAsTheirDecimals() {
        for (String centre : List.of("0.99999999999999999999", "1.024", "-7.9e300")) {
            List<Apfloat> close = IntStream.range(-60, 60)
                    .mapToObj(k -> Rational.parse(1e-24 * k * k * k + "").add(Rational.ONE))
                    .map(factor -> real.from(factor.multiply(Rational.parse(centre))))
                    .toList();
            for (Apfloat a : close) {
                for (Apfloat b : close) {
                    int order = real.toRational(a).compareTo(real.toRational(b));
                    assertThat(real.compare(a, b)).isEqualTo(Integer.signum(order));
                    assertThat(a.equals(b)).isEqualTo(order == 0);
                }
            }
        }
    }

    @Test
    void roundingBreaksTiesToEven() {
        var random = new Random(5);
        for (int trial = 0; trial < 2000; trial++) {
            var text = new StringBuilder("-0.");
            random.ints(1 + random.nextInt(7), 0, 5).forEach(i -> text.append("04599".charAt(i)));
            int digits = 1 + random.nextInt(5);
            Apfloat value = number(text.toString());
            Apfloat rounded = StandInBackend.ordinary(backend.withDigits(digits).round(value));
            Apfloat expected = ApfloatArithmetic.round(value, digits);
            assertThat(ApfloatArithmetic.exact(rounded))
                    .isEqualTo(Rational.of(
                            new BigDecimal(text.toString()).round(new MathContext(digits, RoundingMode.HALF_EVEN))));
            assertThat(rounded.precision()).isEqualTo(expected.precision());
        }
    }

    /** The working precision can double past the length at which Apfloat takes over. */
    @Test
    void aVeryLongArithmeticTakesThem() {
        RealArithmetic<Apfloat> fine =
                backend.withDigits(LimbConversion.MAX_DIGITS).arithmetic();
        Apfloat a = number("0.25");
        Apfloat b = number("-2");
        assertThat(List.of(fine.add(a, b), fine.subtract(a, b), fine.multiply(a, b), fine.divide(a, b), fine.negate(a)))
                .map(fine::format)
                .containsExactly("-1.75", "2.25", "-0.5", "-0.125", "-0.25");
    }

    @Test
    void aCallerGetsOrdinaryApfloats() {
        List<Apfloat> gamma = Solver.using(new DecimalBackend(20))
                .solve(Problem.of(Spectrum.line(1, 2, 3, 4), Spectrum.line(1.5, 3.5)))
                .orElseThrow()
                .matrix()
                .gamma();
        assertThat(gamma.get(1)).isExactlyInstanceOf(Apfloat.class).isEqualTo(new Apfloat("0.9375", 20));
    }
}
