package org.wendroff.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input that can be read, but probably not as its author meant it. */
class SlipsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "f [Hz] | | the header says Hz, but the values are taken as eigenvalues; give --unit hz",
                "f (Hz) | --unit rad/s | give --unit hz",
                "f (kHz) | --unit hz | the header says kHz, but the values are taken as hz; convert them",
                "angle (deg) | --circle | give --unit degrees",
                "f\\nHz | | give --unit hz",
                "spectrum\\n[kHz] | --unit hz | convert them"
            })
    void aHeaderThatContradictsTheUnitBringsAWarning(String header, String options, String warning) {
        Run run = Run.piping(
                header.replace("\\n", "\n") + "\n1.5\n2.5\n4\n",
                "solve --spectrum -" + (options == null ? "" : " " + options));
        assertThat(run.err()).contains(warning);
        assertThat(run.code()).isZero();
    }

    @Test
    void aHeaderThatAgreesOrIsNoUnitDoesNot() {
        Run.piping("f (Hz)\n1.5\n2.5\n", "solve --spectrum - --unit hz").quiet();
        Run.piping("values (run 2)\n1.5\n2.5\n", "solve --spectrum -").quiet();
        Run.piping("Mass (kg),Spring (N/m)\n1,5\n2,6\n", "spectra - --order 1").quiet();
    }

    @Test
    void springsInAnotherUnitBringAWarning() {
        assertThat(Run.piping("Mass (kg),Spring (kN/m)\n1,5\n2,6\n", "spectra - --order 1")
                        .err())
                .contains("the header says kN/m");
    }

    @Test
    void anInlinePairAmongDecimalCommasBringsAWarning() {
        assertThat(Run.of("solve --spectrum 5,45;12,60;19,30 --leading 14,9").err())
                .contains("14,9 is taken for two values");
        Run.of("solve --spectrum 5,12,19 --leading 14,9").quiet();
    }

    @Test
    void aSingleValueMayHaveADecimalComma() {
        assertThat(Run.of("solve --chain fixed-free --total-mass 41,25 --tolerance 0,5% --format json" + Run.LINE)
                        .quiet()
                        .json()
                        .get("total_mass")
                        .doubleValue())
                .isEqualTo(41.25);
        Run.of("solve --chain fixed-free --total-mass 1,250" + Run.LINE).refused("1,250");
    }

    @Test
    void exactArithmeticNamesAFrequencyAsItWasTyped() {
        Run.of("solve --spectrum 1,20 --leading 14.9 --unit hz --precision exact")
                .refused("14.9 hz");
    }
}
