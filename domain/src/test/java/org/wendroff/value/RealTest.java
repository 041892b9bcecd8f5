package org.wendroff.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealTest {
    @ParameterizedTest
    @CsvSource({
        "0.1, 1/10",
        "-3/2, -3/2",
        "+.5, 1/2",
        "2., 2",
        "1e-3, 1/1000",
        "-1.024e-01, -64/625",
        "1.25e+01, 25/2",
        "0.00e+00, 0",
        "1.5E2/0.9, 500/3",
        "0pi, 0",
        "4pi/3, 4pi/3",
        "-PI, -pi",
        "0.5*pi, pi/2",
        "3/4*pi, 3pi/4"
    })
    void readsALiteralExactly(String literal, String value) {
        assertThat(Real.parse(literal)).hasToString(value);
    }

    @ParameterizedTest
    @CsvSource({
        "'', not a number",
        "1..2, not a number",
        "1.2.e+01, not a number",
        "e+01, not a number",
        "*pi, not a number",
        "pi/2*pi, not a number",
        "1/-2, not a number",
        "0x10, not a number",
        "NaN, not a finite",
        "-inf, not a finite",
        "1/0, divides by zero",
        "1e999999999, exponent beyond the limit"
    })
    void namesWhatIsWrongWithALiteral(String literal, String cause) {
        assertThatThrownBy(() -> Real.parse(literal))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @Property(seed = "3")
    void aDoubleKeepsItsValueThroughItsLiteral(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits);
        Assume.that(Double.isFinite(value));
        assertThat(Rational.of(value)).isEqualTo(Rational.of(new BigDecimal(value)));
        assertThat(Real.parse(Rational.of(value).toLiteral()).doubleValue()).isEqualTo(value + 0.0);
    }

    @Test
    void ordersNumbersThatNoDoubleTellsApart() {
        String piCutShort = "3.14159265358979323846264338327950288419716939937510";
        assertThat(Stream.of(piCutShort + "6", "pi", piCutShort + "5").map(Real::parse))
                .isSortedAccordingTo(Comparator.reverseOrder())
                .doesNotHaveDuplicates();
        assertThat(Real.parse("1e-400")).isGreaterThan(Real.parse("1e-401"));
    }

    @Property(seed = "4", tries = 300)
    void anAngleHasItsNearestDouble(
            @ForAll double radians, @ForAll @IntRange(min = -3, max = 3) int turns, @ForAll short twelfths) {
        for (Real angle : List.of(
                Rational.of(radians).plusTurns(turns),
                Real.piTimes(Rational.of(twelfths, 12)).plusTurns(turns))) {
            assertThat(angle.doubleValue()).isEqualTo(angle.approximate(400).doubleValue());
        }
    }

    @Test
    void aDifferenceFromPiKeepsItsRelativeAccuracy() {
        // sin(π − d) = d to this accuracy, for the double nearest to π.
        assertThat(Rational.of(2 * Math.PI).plusTurns(-1).doubleValue()).isEqualTo(-2 * StrictMath.sin(Math.PI));
    }

    @ParameterizedTest
    @CsvSource({
        "RADIANS, -pi, pi",
        "RADIANS, 1000001pi/2, pi/2",
        "DEGREES, 450, pi/2",
        "DEGREES, -360, 0",
        "TURNS, -1/3, 4pi/3"
    })
    void reducesAnAngleExactly(Unit unit, String given, String radians) {
        assertThat(unit.toEigenvalue(Real.parse(given))).isEqualTo(Real.parse(radians));
    }

    @Test
    void reducesAHugeAngleAsTheSineDoes() {
        double reduced = Unit.RADIANS.toEigenvalue(Rational.of(1e22)).doubleValue();
        assertThat(Math.sin(reduced)).isCloseTo(StrictMath.sin(1e22), within(1e-15));
    }

    @Test
    void pointsOnOneRayHaveOneAngle() {
        assertThat(angle(3, 4)).isEqualTo(angle(6, 8)).isNotEqualTo(angle(-3, -4));
        assertThat(angle(-2, 2)).isEqualTo(Real.parse("3pi/4"));
        assertThat(angle(-3, -4).doubleValue()).isCloseTo(Math.atan2(-4, -3), within(1e-15));
    }

    private static Real angle(long re, long im) {
        return Real.angleOf(new Complex<>(Rational.of(re), Rational.of(im)));
    }

    @Test
    void aFrequencyIsSquaredAndMustBePositive() {
        assertThat(Unit.RADIANS_PER_SECOND.toEigenvalue(Rational.of(3, 2))).isEqualTo(Rational.of(9, 4));
        assertThat(Unit.HERTZ.toEigenvalue(Rational.of(1, 2)).doubleValue())
                .isCloseTo(Math.PI * Math.PI, within(4e-15));
        assertThatThrownBy(() -> Unit.HERTZ.toEigenvalue(Rational.of(-2))).hasMessageContaining("-2 is not positive");
    }
}
