package org.wendroff.apfloat.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wendroff.port.Progress;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.port.kernel.Points;
import org.wendroff.port.kernel.SzegoShears;
import org.wendroff.port.kernel.VerblunskyCoefficients;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/**
 * The loops on registers lose no more bits on hard spectra than the generic ones do. Point j is (centre + sin(j/n) · 2^(grade · j
 * − width)) · 2^scale.
 */
class RegisterKernelsTest {
    private static final int BITS = 250;
    private static final int ORDER = 24;

    /** The generic loops' limbs keep some bits more than they promise. */
    private static final int SLACK = 8;

    private final LimbArithmetic fine = new LimbArithmetic(8 * BITS);
    private final Parallelism parallelism = new Parallelism(2, Progress.NONE);
    private final RegisterKernels tuned = new RegisterKernels(new LimbArithmetic(BITS), parallelism);
    private final List<LimbFloat> weights = list(ORDER, j -> number(2 + Math.sin(j), 40 * (j % 5)));

    @ParameterizedTest
    @CsvSource({"1, 100, 0, 0", "0, 0, 9, 0", "0, 0, 0, 100000", "0, 0, 0, -100000", "-1, 100, 3, 5000"})
    void onTheLine(int centre, int width, int grade, int scale) {
        List<LimbFloat> all = points(centre, width, grade, scale);
        List<LimbFloat> nodes = list(ORDER, j -> all.get(2 * j));
        List<LimbFloat> between = list(ORDER - 1, j -> all.get(2 * j + 1));
        var free = new Points<>(
                nodes.subList(0, ORDER - 1),
                list(ORDER - 1, j -> fine.scale(fine.subtract(between.get(j), nodes.get(j)), -400L * (j % 2))));
        int[] gaps = IntStream.range(0, ORDER - 1).toArray();
        JacobiCoefficients<LimbFloat> matrix = tuned.lineSweep(nodes, weights);

        assertAgree(kernels -> plain(kernels.distanceProducts(free, Points.at(fine, nodes))));
        assertAgree(kernels -> plain(kernels.distanceProducts(free, free)));
        assertAgree(kernels -> kernels.poleSums(nodes, weights, free, gaps).stream()
                .flatMap(sums -> Stream.of(sums.left(), sums.leftSlope(), sums.right(), sums.rightSlope()))
                .toList());
        assertAgree(kernels -> kernels.lineSweep(nodes, weights).beta());
        assertAgree(kernels -> kernels.lineSweep(nodes, weights).gamma());
        assertAgree(kernels -> plain(kernels.lineDeterminants(matrix, between)));
    }

    /** The points are the tangents of a quarter of each angle. */
    @ParameterizedTest
    @CsvSource({"0, 0, 0", "0, 100, 0", "1, 100, 0", "0, 100, 2"})
    void onTheCircle(int centre, int width, int grade) {
        List<Complex<LimbFloat>> halves =
                points(centre, width, grade, -1).stream().map(this::unit).toList();
        List<Complex<LimbFloat>> nodes = list(ORDER, j -> square(halves.get(2 * j)));
        LimbFloat tiny = LimbFloat.powerOfTwo(-2L * BITS);
        VerblunskyCoefficients<LimbFloat> matrix = tuned.circleSweep(nodes, weights, tiny);
        SzegoShears<LimbFloat> shears = SzegoShears.of(fine, matrix);

        assertAgree(kernels -> kernels.circleSweep(nodes, weights, tiny).rhoSquared());
        assertAgree(kernels -> kernels.circleSweep(nodes, weights, tiny).alpha().stream()
                .flatMap(alpha -> Stream.of(alpha.re(), alpha.im()))
                .map(part -> fine.add(part, fine.from(2)))
                .toList());
        assertAgree(kernels -> plain(kernels.circleDeterminants(shears, list(ORDER, j -> halves.get(2 * j + 1)))));
    }

    private void assertAgree(Function<Kernels<LimbFloat>, List<LimbFloat>> loop) {
        List<LimbFloat> truth = loop.apply(Kernels.generic(fine, parallelism));
        long generic = rightBits(loop.apply(Kernels.generic(tuned.arithmetic(), parallelism)), truth);
        assertThat(generic).isGreaterThan(4 * SLACK);
        assertThat(rightBits(loop.apply(tuned), truth)).isGreaterThanOrEqualTo(generic - SLACK);
    }

    /** Those of the worst value. */
    private long rightBits(List<LimbFloat> values, List<LimbFloat> truth) {
        assertThat(values).hasSameSizeAs(truth);
        long bits = BITS;
        for (int i = 0; i < truth.size(); i++) {
            LimbFloat miss = fine.subtract(values.get(i), truth.get(i));
            bits = miss.sign == 0 ? bits : Math.min(bits, truth.get(i).top - miss.top);
        }
        return bits;
    }

    private List<LimbFloat> points(int centre, int width, int grade, int scale) {
        return list(
                2 * ORDER,
                j -> fine.scale(
                        fine.add(fine.from(centre), number(Math.sin((j + 1.0) / (2 * ORDER)), grade * j / 2 - width)),
                        scale));
    }

    private LimbFloat number(double value, int power) {
        return fine.scale(fine.from(Rational.of(value)), power);
    }

    /** (1 + it)/(1 − it). */
    private Complex<LimbFloat> unit(LimbFloat t) {
        LimbFloat factor = fine.divide(fine.from(2), fine.add(fine.one(), fine.multiply(t, t)));
        return new Complex<>(fine.subtract(factor, fine.one()), fine.multiply(factor, t));
    }

    private Complex<LimbFloat> square(Complex<LimbFloat> h) {
        return new Complex<>(
                fine.subtract(fine.multiply(h.re(), h.re()), fine.multiply(h.im(), h.im())),
                fine.scale(fine.multiply(h.re(), h.im()), 1));
    }

    private static List<LimbFloat> plain(List<Scaled<LimbFloat>> values) {
        return values.stream().map(Scaled::mantissa).toList();
    }

    private static <E> List<E> list(int size, IntFunction<E> entry) {
        return IntStream.range(0, size).mapToObj(entry).toList();
    }
}
