package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wendroff.problem.Model;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;

/** Reads a linear predictor as the CMV matrix of its α's, closed by b_n = 1. */
final class PredictorFiles {
    static final Predicate<String> REFLECTION = Names.matching("reflection([ _-]?coef(ficient)?s?)?|parcor|rc");
    static final Predicate<String> POLYNOMIAL = "lpc"::equals;

    /** The digits that the step-down recursion keeps once its fractions have grown long. */
    private static final int DIGITS = 400;

    private PredictorFiles() {}

    /** α_{j−1} = −conj(k_j). */
    static Model ofReflection(ValueList given, Ledger ledger) {
        List<Complex<Rational>> k = CoefficientLists.points(ledger.take("reflection", given));
        for (int j = 0; j < k.size(); j++) {
            if (k.get(j)
                            .re()
                            .multiply(k.get(j).re())
                            .add(k.get(j).im().multiply(k.get(j).im()))
                            .compareTo(Rational.ONE)
                    > 0) {
                throw given.error(j, "a reflection coefficient cannot have a modulus above 1");
            }
        }
        return matrix(k);
    }

    private static Model matrix(List<Complex<Rational>> reflection) {
        return Model.Cmv.of(
                reflection.stream()
                        .map(k -> new Complex<>(k.re().negate(), k.im()))
                        .toList(),
                new Complex<>(Rational.ONE, Rational.ZERO));
    }

    /** The last coefficient of 1, a_1 … a_p is k_p, and (a_j − k_p a_{p−j}) / (1 − k_p²) are those of the order below. */
    static Model ofPolynomial(ValueList given, Ledger ledger) {
        List<Rational> a = ledger.take("lpc", given).rationals();
        if (!a.get(0).equals(Rational.ONE)) {
            throw given.error(0, "a prediction polynomial starts with 1");
        }
        List<Complex<Rational>> reflection = new ArrayList<>();
        while (a.size() > 1) {
            List<Rational> higher = a;
            int p = a.size() - 1;
            Rational k = a.get(p);
            Rational rest = Rational.ONE.subtract(k.multiply(k));
            if (rest.signum() <= 0) {
                throw Messages.at(
                        ledger.file(),
                        "the predictor is not stable: its reflection coefficient " + p + " is "
                                + k.toDecimal(6).toPlainString());
            }
            reflection.add(0, new Complex<>(k, Rational.ZERO));
            a = IntStream.range(0, p)
                    .mapToObj(j -> UnitaryEntries.shortened(
                            higher.get(j)
                                    .subtract(k.multiply(higher.get(p - j)))
                                    .divide(rest),
                            DIGITS))
                    .toList();
        }
        return matrix(reflection);
    }
}
