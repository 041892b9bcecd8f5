package org.wendroff.apfloat;

import static org.assertj.core.api.Assertions.assertThat;

import org.apfloat.Apfloat;
import org.apfloat.Apint;
import org.apfloat.Aprational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wendroff.value.Rational;

class ApfloatsTest {
    @ParameterizedTest
    @CsvSource({
        "101.101, 2, 45/8",
        "-0.001, 3, -1/27",
        "1200, 7, 441",
        "e.e, 16, 119/8",
        "-z.00z, 36, -1632995/46656",
        "0, 5, 0",
        "1.25e-40, 10, 1.25e-40",
        "7e30, 10, 7e30"
    })
    void digitsInAnyRadixAreReadExactly(String digits, int radix, String value) {
        for (long precision : new long[] {Apfloat.DEFAULT, 30, Apfloat.INFINITE}) {
            assertThat(Apfloats.exact(new Apfloat(digits, precision, radix))).isEqualTo(Rational.parse(value));
        }
    }

    @Test
    void soAreIntegersAndFractions() {
        assertThat(Apfloats.exact(new Apint("-ff", 16))).isEqualTo(Rational.of(-255));
        assertThat(Apfloats.exact(new Aprational("10/11", 2))).isEqualTo(Rational.of(2, 3));
    }
}
