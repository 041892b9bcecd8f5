package org.wendroff.apfloat.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BiFunction;
import org.apfloat.Apfloat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wendroff.value.Rational;

/** The series and Apfloat's own functions share no code, so each is a test of the other. */
class ApfloatFunctionsTest {
    @ParameterizedTest
    @ValueSource(ints = {5, 60, 700})
    void bothRoutesAgree(int digits) {
        String nearOne = "0." + "9".repeat(digits - 1) + "3";
        List<String> angles = List.of("0", "1e-900", "-3e-7", "0.7", "2", "-12.5");
        assertAgree(digits, ApfloatFunctions::sin, angles);
        assertAgree(digits, ApfloatFunctions::cos, angles);
        assertAgree(digits, ApfloatFunctions::exp, List.of("0", "1e-900", "-0.3", "7", "-12345"));
        assertAgree(digits, ApfloatFunctions::log, List.of("1", nearOne, "1.001", "2", "7e-5000", "3e4000"));
        List<String> positive = List.of("1", nearOne, "2", "0.25", "7e-5001", "3e4000");
        assertAgree(digits, ApfloatFunctions::sqrt, positive);
        assertAgree(digits, (functions, b) -> functions.divide(new Apfloat("-" + nearOne, digits), b), positive);
        for (String x : List.of("0", "1.7", "4e-400")) {
            assertAgree(
                    digits,
                    (functions, y) -> functions.atan2(y, new Apfloat(x, digits)),
                    List.of("1", "-0.3", "-2e-900", "5e900"));
        }
    }

    private static void assertAgree(
            int digits, BiFunction<ApfloatFunctions, Apfloat, Apfloat> function, List<String> arguments) {
        for (String argument : arguments) {
            var x = new Apfloat(argument, digits);
            Rational series = ApfloatArithmetic.exact(function.apply(new ApfloatFunctions(digits, 10_000), x));
            Rational own = ApfloatArithmetic.exact(function.apply(new ApfloatFunctions(digits, 0), x));
            assertThat(series.subtract(own).abs())
                    .as("the difference at %s", argument)
                    .isLessThanOrEqualTo(own.abs().multiply(Rational.parse("1e" + (1 - digits))));
        }
    }
}
