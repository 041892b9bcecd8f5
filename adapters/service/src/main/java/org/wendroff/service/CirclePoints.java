package org.wendroff.service;

import java.math.RoundingMode;
import java.util.OptionalInt;
import org.wendroff.port.AdjustableBackend;
import org.wendroff.port.Backend;
import org.wendroff.port.RealArithmetic;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Remedy;

/** Turns angles into points on the unit circle, to the precision of a backend and a little more. */
final class CirclePoints {
    private static final int GUARD_DIGITS = 10;

    private final Backend<?> backend;
    /** The decimal places that the backend's angles give a point, if it promises its digits. */
    private final OptionalInt places;

    CirclePoints(Backend<?> backend) {
        this.backend = finer(backend);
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
        return radians.pointOnCircle().orElseGet(() -> at(arithmetic(radians), radians));
    }

    private RealArithmetic<?> arithmetic(Real radians) {
        if (backend.arithmetic() instanceof RealArithmetic<?> real) {
            return real;
        }
        throw new InvalidInputException(
                "the point at the angle %s is not rational, so %s arithmetic cannot take it"
                        .formatted(radians.toLiteral(), backend.name()),
                new Remedy.Rounding());
    }

    private static <T> Complex<Rational> at(RealArithmetic<T> ar, Real radians) {
        T angle = ar.from(radians.approximate(bits(ar) + Long.SIZE));
        return new Complex<>(ar.cos(angle), ar.sin(angle)).map(ar::toRational);
    }

    /** The point as a literal such as {@code 0.6+0.8i}. */
    String literal(Real radians) {
        Complex<String> parts = radians.pointOnCircle()
                .orElseGet(() -> rounded(at(radians), (int) Math.ceil(bits(arithmetic(radians)) * Math.log10(2)) + 1))
                .map(Rational::toLiteral);
        return parts.re() + (parts.im().startsWith("-") ? "" : "+") + parts.im() + "i";
    }

    private Complex<Rational> rounded(Complex<Rational> point, int digits) {
        return point.map(part -> part.toDecimal(digits))
                .map(part -> Rational.of(
                        places.isPresent() ? part.setScale(places.getAsInt(), RoundingMode.HALF_EVEN) : part));
    }

    private static <T> int bits(RealArithmetic<T> ar) {
        return (int) -ar.exponent(ar.epsilon());
    }
}
