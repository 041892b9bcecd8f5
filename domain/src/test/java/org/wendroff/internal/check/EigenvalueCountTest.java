package org.wendroff.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.line.JacobiRecurrence;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.Progress;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;
import org.wendroff.value.Unit;

/** Kac's matrix, whose eigenvalues are 0, ±2, ±4, …, against wrong spectra. It is large enough to be checked by signs. */
class EigenvalueCountTest {
    private static final int ORDER = 31;

    private final RoundedContext<BigFloat> context = RoundedContext.auxiliary(30, new Parallelism(1, Progress.NONE));
    private final List<Rational> points = new ArrayList<>(Lists.tabulate(ORDER, j -> Rational.of(2L * j - ORDER + 1)));

    /** The radii, of which none may pass 1e-10. */
    private List<Rational> radii() {
        var wide = context.wide;
        var matrix = new JacobiRecurrence<>(
                Lists.filled(ORDER, wide.zero()),
                Lists.tabulate(ORDER - 1, k -> wide.from((k + 1L) * (ORDER - 1 - k))));
        return Lists.map(
                new EigenvalueCount<>(context, matrix, wide.from(ORDER))
                        .radii(Spectrum.line(Unit.EIGENVALUES, points), j -> wide.from(Rational.parse("1e-10"))),
                wide::toRational);
    }

    @ParameterizedTest
    @CsvSource({"0, 1e-20", "15, -1e-20", "30, 1e-26", "7, -9e-11"})
    void theRadiusCoversAMiss(int point, String miss) {
        points.set(point, points.get(point).add(Rational.parse(miss)));
        List<Rational> radii = new ArrayList<>(radii());
        assertThat(radii.remove(point)).isGreaterThan(Rational.parse(miss).abs());
        assertThat(radii).allMatch(radius -> radius.compareTo(Rational.parse("1e-26")) < 0);
    }

    @ParameterizedTest
    @CsvSource({"0, -2e-10", "15, 2e-10", "30, 1"})
    void aLongerMissFails(int point, String miss) {
        points.set(point, points.get(point).add(Rational.parse(miss)));
        assertThatThrownBy(this::radii).isInstanceOf(PrecisionException.class);
    }

    /** The determinant changes its sign across each of these points, but two of them have the same eigenvalue to thank. */
    @Test
    void oneEigenvalueDoesNotServeTwoPoints() {
        points.set(16, points.get(15).add(Rational.parse("1e-40")));
        assertThatThrownBy(this::radii).isInstanceOf(PrecisionException.class);
    }
}
