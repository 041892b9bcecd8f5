package org.wendroff.doubles.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wendroff.port.Progress;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.port.kernel.RowMass;
import org.wendroff.port.kernel.SzegoShears;
import org.wendroff.port.kernel.VerblunskyCoefficients;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/**
 * The tuned determinants and masses on matrices whose solutions span thousands of decades, against the generic loops, which
 * carry an exponent with every number. The build also runs this without the processor's multiply-add. The two then round
 * alike, so any difference is a fault in the rescaling.
 */
class ShotsTest {
    private static final int ORDER = 150;
    private static final Rational SUMMING_ERROR = Rational.of(4 * ORDER * Math.ulp(1.0));

    private final Kernels<Double> generic =
            Kernels.generic(DoubleArithmetic.INSTANCE, new Parallelism(1, Progress.NONE));
    private final Kernels<Double> tuned = new DoubleKernels(new Parallelism(3, Progress.NONE));

    static List<Named<JacobiCoefficients<Double>>> jacobiMatrices() {
        return List.of(
                named("Wilkinson's close pairs", jacobi(k -> Math.abs(2.0 * k / (ORDER - 1) - 1), k -> 2e-4)),
                named("one cluster", jacobi(k -> 1 + 1e-13 * Math.sin(k), k -> 1e-27)),
                named("graded", jacobi(k -> Math.scalb(1.0, -3 * k), k -> Math.scalb(0.3, -6 * k))),
                named("all but split", jacobi(Math::sin, k -> k % 7 == 3 ? 1e-290 : 0.5)),
                named("tiny", jacobi(k -> 1e-140 * Math.sin(k), k -> 1e-280)),
                named("huge", jacobi(k -> 1e20 * Math.sin(k), k -> 1e40)));
    }

    /** The names are those of the ρ²'s. */
    static List<Named<SzegoShears<Double>>> cmvMatrices() {
        return List.of(
                named("a cluster", cmv(k -> 1e-24, k -> Math.PI * k)),
                named("graded", cmv(k -> Math.scalb(0.9, -6 * k), k -> k)),
                named("all but split", cmv(k -> k % 7 == 3 ? 1e-290 : 0.5, k -> k * k)),
                named("all but free", cmv(k -> 1 - 1e-15, k -> k)));
    }

    @Test
    void theMultiplyAddIsUsedWhereTheJvmHasIt() {
        var jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        assertThat(Fused.IS_IN_HARDWARE).hasToString(jvm.getVMOption("UseFMA").getValue());
    }

    @ParameterizedTest
    @MethodSource("jacobiMatrices")
    void onTheLine(JacobiCoefficients<Double> matrix) {
        List<Double> points = list(
                ORDER / 5,
                i -> matrix.beta().get(5 * i) + 0.7 * Math.sqrt(matrix.gamma().get(5 * i)));
        assertSame(tuned.lineDeterminants(matrix, points), generic.lineDeterminants(matrix, points));
        for (int row : List.of(0, ORDER / 2, ORDER - 1)) {
            List<RowMass<Double>> masses = tuned.lineMasses(matrix, points, List.of(), row);
            assertClose(masses, generic.lineMasses(matrix, points, twists(masses), row));
        }
    }

    @ParameterizedTest
    @MethodSource("cmvMatrices")
    void onTheCircle(SzegoShears<Double> matrix) {
        List<Complex<Double>> halves = list(ORDER / 5, i -> polar(1, i % 2 == 0 ? 0.1 * i : Math.scalb(1.0, -2 * i)));
        assertSame(tuned.circleDeterminants(matrix, halves), generic.circleDeterminants(matrix, halves));
        for (int row : List.of(0, ORDER / 2, ORDER - 1)) {
            List<RowMass<Double>> masses = tuned.circleMasses(matrix, halves, List.of(), row);
            assertClose(masses, generic.circleMasses(matrix, halves, twists(masses), row));
        }
    }

    private static void assertSame(List<Scaled<Double>> actual, List<Scaled<Double>> expected) {
        for (int i = 0; i < expected.size(); i++) {
            assertThat(difference(actual.get(i), expected.get(i)))
                    .isLessThanOrEqualTo(Fused.IS_IN_HARDWARE ? SUMMING_ERROR : Rational.ZERO);
        }
    }

    private static void assertClose(List<RowMass<Double>> actual, List<RowMass<Double>> expected) {
        for (int i = 0; i < expected.size(); i++) {
            assertThat(difference(actual.get(i).mass(), expected.get(i).mass())).isLessThan(SUMMING_ERROR);
        }
    }

    private static Rational difference(Scaled<Double> a, Scaled<Double> b) {
        return Rational.of(a.mantissa())
                .divide(Rational.of(b.mantissa()))
                .scale(Math.toIntExact(a.exponent() - b.exponent()))
                .subtract(Rational.ONE)
                .abs();
    }

    private static List<Integer> twists(List<RowMass<Double>> masses) {
        return masses.stream().map(RowMass::twist).toList();
    }

    private static JacobiCoefficients<Double> jacobi(IntToDoubleFunction beta, IntToDoubleFunction gamma) {
        return new JacobiCoefficients<>(list(ORDER, beta::applyAsDouble), list(ORDER - 1, gamma::applyAsDouble));
    }

    private static SzegoShears<Double> cmv(IntToDoubleFunction rhoSquared, IntToDoubleFunction angle) {
        return SzegoShears.of(
                DoubleArithmetic.INSTANCE,
                new VerblunskyCoefficients<>(
                        list(ORDER - 1, k -> polar(Math.sqrt(1 - rhoSquared.applyAsDouble(k)), angle.applyAsDouble(k))),
                        list(ORDER - 1, rhoSquared::applyAsDouble),
                        polar(1, 2)));
    }

    private static Complex<Double> polar(double modulus, double angle) {
        return new Complex<>(modulus * Math.cos(angle), modulus * Math.sin(angle));
    }

    private static <E> List<E> list(int size, IntFunction<E> entry) {
        return IntStream.range(0, size).mapToObj(entry).toList();
    }
}
