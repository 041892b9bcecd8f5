package org.wendroff.internal.expression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Polynomials;
import org.wendroff.internal.number.RationalField;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/**
 * A factor of a polynomial, whose coefficients are worked out only when they are needed.
 *
 * @param recurrence its monic recurrence, if that is known to have positive γ's
 */
record Factor(
        int degree, Supplier<List<Complex<Rational>>> coefficients, Optional<JacobiCoefficients<Rational>> recurrence) {
    private static final Polynomials<Rational> REAL = new Polynomials<>(RationalField.INSTANCE);

    static Factor of(List<Complex<Rational>> coefficients) {
        return new Factor(Math.max(0, coefficients.size() - 1), () -> coefficients, Optional.empty());
    }

    private Optional<List<Rational>> monic() {
        return Gaussian.real(Gaussian.POLYNOMIALS.monic(coefficients.get()));
    }

    /** With their multiplicities; nothing if some are not real. */
    Optional<List<Constant>> realZeros() {
        return recurrence
                .map(known -> new Zeros(known, () -> monic().orElseThrow()).all())
                .or(() -> monic().flatMap(Factor::realZeros));
    }

    /** Euclid's algorithm on P and P′ has positive γ's exactly if all zeros are real. It ends at the factor that repeats. */
    private static Optional<List<Constant>> realZeros(List<Rational> monic) {
        List<Constant> zeros = new ArrayList<>();
        for (List<Rational> p = monic; p.size() > 1; ) {
            List<Rational> whole = p;
            Polynomials.ContinuedFraction<Rational> fraction = REAL.continuedFraction(
                    REAL.derivative(p),
                    p,
                    gamma -> ExpressionLimits.requireWork(
                            Math.pow(whole.size(), 2), gamma.denominator().bitLength()));
            if (fraction.common().isEmpty() || fraction.gamma().stream().anyMatch(gamma -> gamma.signum() < 0)) {
                return Optional.empty();
            }
            List<Rational> repeated = fraction.common().get();
            var recurrence = new JacobiCoefficients<>(
                    fraction.beta(),
                    fraction.gamma().subList(1, fraction.gamma().size()));
            zeros.addAll(
                    new Zeros(recurrence, () -> REAL.divide(whole, repeated).quotient()).all());
            p = repeated;
        }
        return Optional.of(zeros);
    }

    /** The angles of its zeros; nothing if some are not on the circle. z = (u − i)/(u + i) takes the line there, and ∞ to 1. */
    Optional<List<Real>> angles() {
        ExpressionLimits.requireExpandable(degree);
        Polynomials<Complex<Rational>> polynomials = Gaussian.POLYNOMIALS;
        var i = new Complex<>(Rational.ZERO, Rational.ONE);
        List<Complex<Rational>> inU = List.of();
        List<Complex<Rational>> power = polynomials.one();
        for (Complex<Rational> c : Lists.reversed(coefficients.get())) {
            inU = polynomials.add(polynomials.multiply(inU, polynomials.linear(i)), polynomials.times(c, power));
            power = polynomials.multiply(power, polynomials.linear(Gaussian.FIELD.negate(i)));
        }
        List<Real> ones = Collections.nCopies(degree + 1 - inU.size(), Rational.ZERO);
        return of(inU).realZeros().map(us -> Lists.concat(ones, Lists.map(us, Angle::of)));
    }
}
