package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wendroff.problem.Model;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;

/** Reads a linear predictor as the CMV matrix of its α's, closed by b_n = 1. */
final class PredictorFiles {
    static final Predicate<String> REFLECTION = Names.matching("reflection([ _-]?coef(ficient)?s?)?|parcor|rc");
    static final Predicate<String> POLYNOMIAL = "lpc"::equals;

    private PredictorFiles() {}

    /** α_{j−1} = −conj(k_j). */
    static Model ofReflection(ValueList given, KeptDigits digits, Ledger ledger) {
        List<Complex<Rational>> k = CoefficientLists.points(ledger.take("reflection", given), digits);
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

    /** The steps lose digits where a k is near ±1, so they run with ever more until enough are left. */
    static Model ofPolynomial(ValueList given, KeptDigits wanted, Ledger ledger) {
        List<Rational> a = ledger.take("lpc", given).rationals();
        if (!a.get(0).equals(Rational.ONE)) {
            throw given.error(0, "a prediction polynomial starts with 1");
        }
        Optional<List<Rational>> k = Optional.empty();
        for (KeptDigits working = wanted.doubled(); k.isEmpty(); working = working.doubled()) {
            k = stepDown(a, working, working.bits() - wanted.bits(), ledger);
        }
        return matrix(
                k.get().stream().map(re -> new Complex<>(re, Rational.ZERO)).toList());
    }

    /**
     * The last coefficient of 1, a_1 … a_p is k_p, and (a_j − k_p a_{p−j}) / (1 − k_p²) are those of the order below. A step
     * magnifies errors by at most 8 max |a_j| / (1 − k_p²). Returns nothing if that uses up the spare bits.
     */
    private static Optional<List<Rational>> stepDown(
            List<Rational> polynomial, KeptDigits digits, long spareBits, Ledger ledger) {
        List<Rational> reflection = new ArrayList<>();
        boolean isExact = true;
        long lostBits = 0;
        for (List<Rational> a = polynomial; a.size() > 1; ) {
            List<Rational> higher = a;
            int p = a.size() - 1;
            Rational k = a.get(p);
            Rational rest = Rational.ONE.subtract(k.multiply(k));
            if (!isExact && (rest.signum() == 0 || lostBits - rest.exponent() > spareBits)) {
                return Optional.empty();
            }
            if (rest.signum() <= 0) {
                throw Messages.at(
                        ledger.file(),
                        "the predictor is not stable: its reflection coefficient " + p + " is "
                                + k.toDecimal(6).toPlainString());
            }
            reflection.add(0, k);
            List<Rational> lower = IntStream.range(0, p)
                    .mapToObj(j -> higher.get(j)
                            .subtract(k.multiply(higher.get(p - j)))
                            .divide(rest))
                    .toList();
            a = lower.stream().map(digits::shorten).toList();
            lostBits = (isExact ? 0 : lostBits + 4 - rest.exponent()) + Math.max(sizeBits(higher), sizeBits(lower));
            isExact &= a.equals(lower);
        }
        return Optional.of(reflection);
    }

    private static int sizeBits(List<Rational> values) {
        return values.stream().mapToInt(Rational::exponent).max().orElseThrow() + 1;
    }
}
