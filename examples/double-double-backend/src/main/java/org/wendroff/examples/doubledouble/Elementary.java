package org.wendroff.examples.doubledouble;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;

/** The functions that {@link DD} lacks. Each reduces its argument until a short series holds to 2^−106. */
final class Elementary {
    static final DD PI = DD.ofSum(Math.PI, 0x1.1a62633145c07p-53);

    private static final DD HALF_PI = PI.scalb(-1);

    /** In three parts, because exp subtracts up to a thousand times log 2 from its argument. */
    private static final double[] LOG_2 = {0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56, 0x1.7b57a079a1934p-111};

    /** e^x is zero or infinite for |x| beyond this. */
    private static final double EXP_RANGE = 800;

    private static final DD[] EXP = series(24, Elementary::inverseFactorial);
    private static final DD[] COS = series(15, k -> inverseFactorial(2 * k));
    private static final DD[] SIN = series(15, k -> inverseFactorial(2 * k + 1));
    private static final DD[] ARTANH = series(23, k -> DD.fromQuotient(1, 2 * k + 1));

    private Elementary() {}

    /** The e for which |a| / 2^e lies in [1/2, 1). */
    static int exponent(DD a) {
        int[] exponent = new int[1];
        a.frexp(exponent);
        return exponent[0];
    }

    static DD sin(DD angle) {
        return sin(angle, 0);
    }

    static DD cos(DD angle) {
        return sin(angle, 1);
    }

    /** The sine of the angle plus so many right angles. */
    private static DD sin(DD angle, int rightAngles) {
        int nearest = (int) Math.rint(angle.hi() / HALF_PI.hi());
        DD r = angle.subtract(HALF_PI.multiply(nearest));
        DD square = r.square().negate();
        int quadrant = Math.floorMod(nearest + rightAngles, 4);
        DD value = quadrant % 2 == 0 ? r.multiply(horner(SIN, square)) : horner(COS, square);
        return quadrant < 2 ? value : value.negate();
    }

    /** Turned back by its angle in doubles, the point has a slope so small that it equals the angle left. */
    static DD atan2(DD y, DD x) {
        int size = exponent(Math.abs(y.hi()) > Math.abs(x.hi()) ? y : x);
        DD rise = y.scalb(-size);
        DD run = x.scalb(-size);
        DD guess = DD.of(Math.atan2(rise.hi(), run.hi()));
        DD sin = sin(guess);
        DD cos = cos(guess);
        DD across = rise.multiply(cos).subtract(run.multiply(sin));
        DD along = run.multiply(cos).add(rise.multiply(sin));
        return guess.add(across.divide(along));
    }

    /** e^a = 2^k e^(a − k log 2). */
    static DD exp(DD a) {
        if (Math.abs(a.hi()) > EXP_RANGE) {
            return DD.of(Math.exp(a.hi()));
        }
        int k = (int) Math.rint(a.hi() / LOG_2[0]);
        return horner(EXP, plusLog2Times(a, -k)).scalb(k);
    }

    /** For a = 2^k m with m in [3/4, 3/2), log a = k log 2 + 2 artanh((m − 1)/(m + 1)). */
    static DD log(DD a) {
        if (!(a.hi() > 0 && a.isFinite())) {
            return DD.of(Math.log(a.hi()));
        }
        int k = exponent(DD.of(a.hi() / 1.5));
        DD m = a.scalb(-k);
        DD t = m.subtract(1).divide(m.add(1));
        return plusLog2Times(t.multiply(horner(ARTANH, t.square())).scalb(1), k);
    }

    private static DD plusLog2Times(DD a, int k) {
        DD sum = a;
        for (double part : LOG_2) {
            sum = sum.add(DD.ofProduct(k, part));
        }
        return sum;
    }

    private static DD horner(DD[] coefficients, DD x) {
        DD sum = DD.ZERO;
        for (int k = coefficients.length - 1; k >= 0; k--) {
            sum = sum.multiply(x).add(coefficients[k]);
        }
        return sum;
    }

    private static DD[] series(int length, IntFunction<DD> coefficient) {
        return IntStream.range(0, length).mapToObj(coefficient).toArray(DD[]::new);
    }

    private static DD inverseFactorial(int k) {
        return k == 0 ? DD.ONE : inverseFactorial(k - 1).divide(k);
    }
}
