package org.wendroff.service;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalInt;
import org.wendroff.port.AdjustableBackend;
import org.wendroff.port.Backend;
import org.wendroff.port.RealArithmetic;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Unit;

/** Turns angles into points on the unit circle, to the precision of a backend and a little more. */
final class CirclePoints {
    private static final int GUARD_DIGITS = 10;

    private final RealArithmetic<?> arithmetic;
    /** The decimal places that the backend's angles give a point, if it promises its digits. */
    private final OptionalInt places;

    /** @throws InvalidInputException if the backend has no sines */
    CirclePoints(Backend<?> backend) {
        if (!(finer(backend).arithmetic() instanceof RealArithmetic<?> real)) {
            throw new InvalidInputException("the sines of the circle are not rational, so " + backend.name()
                    + " arithmetic cannot serve; use --precision N");
        }
        this.arithmetic = real;
        this.places = backend instanceof AdjustableBackend<?> adjustable
                ? OptionalInt.of(adjustable.digits() - 1)
                : OptionalInt.empty();
    }

    /** The backend with guard digits, if it can have any. Angles found in it survive the way through their points. */
    static Backend<?> finer(Backend<?> backend) {
        return backend instanceof AdjustableBackend<?> adjustable
                ? adjustable.withDigits(adjustable.digits() + GUARD_DIGITS)
                : backend;
    }

    Complex<Rational> at(Real radians) {
        for (int quarter = 0; quarter < 4; quarter++) {
            var axis = new Complex<>(Rational.of((1 - quarter) % 2), Rational.of((2 - quarter) % 2));
            if (Unit.RADIANS.toEigenvalue(radians).equals(Real.piTimes(Rational.of(quarter, 2)))) {
                return axis;
            }
        }
        return at(arithmetic, radians);
    }

    private static <T> Complex<Rational> at(RealArithmetic<T> ar, Real radians) {
        T angle = ar.from(radians.approximate(bits(ar) + Long.SIZE));
        return new Complex<>(ar.cos(angle), ar.sin(angle)).map(ar::toRational);
    }

    /** The point as a literal such as {@code 0.6+0.8i}. */
    String literal(Real radians) {
        int digits = (int) Math.ceil(bits(arithmetic) * Math.log10(2)) + 1;
        Complex<String> parts = at(radians).map(part -> {
            BigDecimal decimal = part.toDecimal(digits);
            return Rational.of(
                            places.isPresent() ? decimal.setScale(places.getAsInt(), RoundingMode.HALF_EVEN) : decimal)
                    .toLiteral();
        });
        return parts.re() + (parts.im().startsWith("-") ? "" : "+") + parts.im() + "i";
    }

    private static <T> int bits(RealArithmetic<T> ar) {
        return (int) -ar.exponent(ar.epsilon());
    }
}
