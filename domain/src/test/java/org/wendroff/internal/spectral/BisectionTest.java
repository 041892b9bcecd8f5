package org.wendroff.internal.spectral;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.Progress;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.port.kernel.VerblunskyCoefficients;
import org.wendroff.value.Complex;

/** A guess may save time, but must not change what is found. */
class BisectionTest {
    private static final int ORDER = 9;

    private final RoundedContext<BigFloat> context = RoundedContext.auxiliary(30, new Parallelism(1, Progress.NONE));
    private final RealArithmetic<BigFloat> real = context.real;

    /** From an eigenvalue to its guess: near, off by more than a gap, all alike, crowded, and out of range. */
    static List<DoubleUnaryOperator> guesses() {
        return List.of(x -> x, x -> x + 0.9, x -> 0, x -> 1e-20 * x, x -> 100 * x);
    }

    /** With β = 0 and γ = 1 the eigenvalues are −2 cos(jπ / (n + 1)). */
    @ParameterizedTest
    @MethodSource("guesses")
    void onTheLine(DoubleUnaryOperator guess) {
        var matrix = new JacobiCoefficients<>(Lists.filled(ORDER, real.zero()), Lists.filled(ORDER - 1, real.one()));
        assertFinds(
                new JacobiOperator<>(context, matrix.map(context.wide::of)),
                Lists.tabulate(ORDER, j -> real.multiply(real.from(-2), real.cos(timesPi(j + 1, ORDER + 1)))),
                guess);
    }

    /** With every α = 0 and b = 1 they are the roots of unity. */
    @ParameterizedTest
    @MethodSource("guesses")
    void onTheCircle(DoubleUnaryOperator guess) {
        var matrix = new VerblunskyCoefficients<>(
                Lists.filled(ORDER - 1, new Complex<>(real.zero(), real.zero())),
                Lists.filled(ORDER - 1, real.one()),
                new Complex<>(real.one(), real.zero()));
        var operator = new CmvOperator<>(context, matrix.map(context.wide::of));
        List<BigFloat> given = Lists.tabulate(ORDER, j -> context.from(guess.applyAsDouble(2 * Math.PI * j / ORDER)));
        List<BigFloat> steps =
                Lists.map(operator.eigenvaluesNear(given), angle -> real.divide(angle, timesPi(2, ORDER)));
        List<Long> nearest = Lists.map(steps, step -> Math.round(real.toDouble(step)));
        assertClose(steps, Lists.map(nearest, real::from));
        assertThat(Lists.map(nearest, j -> Math.floorMod(j, ORDER))).doesNotHaveDuplicates();
    }

    private void assertFinds(Operator<BigFloat> operator, List<BigFloat> eigenvalues, DoubleUnaryOperator guess) {
        List<BigFloat> given = Lists.map(eigenvalues, x -> context.from(guess.applyAsDouble(real.toDouble(x))));
        assertClose(operator.eigenvaluesNear(given), eigenvalues);
    }

    private void assertClose(List<BigFloat> actual, List<BigFloat> expected) {
        assertThat(Lists.zip(actual, expected, (a, b) -> Math.abs(real.toDouble(real.subtract(a, b)))))
                .hasSize(ORDER)
                .allMatch(miss -> miss < 1e-27);
    }

    private BigFloat timesPi(int above, int below) {
        return real.divide(real.multiply(real.pi(), real.from(above)), real.from(below));
    }
}
