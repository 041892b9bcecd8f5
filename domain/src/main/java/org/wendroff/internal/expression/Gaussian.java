package org.wendroff.internal.expression;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Polynomials;
import org.wendroff.internal.number.RationalField;
import org.wendroff.port.Field;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;

/** The field of the complex numbers with rational parts. */
enum Gaussian implements Field<Complex<Rational>> {
    FIELD;

    static final Polynomials<Complex<Rational>> POLYNOMIALS = new Polynomials<>(FIELD);
    private static final Complexes<Rational> COMPLEXES = new Complexes<>(RationalField.INSTANCE);

    @Override
    public Complex<Rational> from(Rational value) {
        return COMPLEXES.of(value);
    }

    @Override
    public Complex<Rational> add(Complex<Rational> a, Complex<Rational> b) {
        return COMPLEXES.add(a, b);
    }

    @Override
    public Complex<Rational> subtract(Complex<Rational> a, Complex<Rational> b) {
        return COMPLEXES.subtract(a, b);
    }

    @Override
    public Complex<Rational> multiply(Complex<Rational> a, Complex<Rational> b) {
        return b.im().signum() == 0 ? COMPLEXES.scale(a, b.re()) : COMPLEXES.multiply(a, b);
    }

    @Override
    public Complex<Rational> divide(Complex<Rational> a, Complex<Rational> b) {
        return b.im().signum() == 0 ? a.map(part -> part.divide(b.re())) : COMPLEXES.divide(a, b);
    }

    @Override
    public Complex<Rational> negate(Complex<Rational> a) {
        return COMPLEXES.negate(a);
    }

    @Override
    public boolean isZero(Complex<Rational> a) {
        return a.re().signum() == 0 && a.im().signum() == 0;
    }

    @Override
    public String format(Complex<Rational> a) {
        return a.re().toLiteral() + (a.im().signum() < 0 ? "" : "+") + a.im().toLiteral() + "i";
    }

    /** The real polynomial, if it is one. */
    static Optional<List<Rational>> real(List<Complex<Rational>> polynomial) {
        return Lists.all(polynomial, c -> Optional.of(c.re()).filter(re -> c.im().signum() == 0));
    }

    /** The length of the longest part of any coefficient. */
    static int bits(List<Complex<Rational>> polynomial) {
        return polynomial.stream()
                .flatMap(c -> Stream.of(c.re(), c.im()))
                .mapToInt(part -> Math.max(
                        part.numerator().bitLength(), part.denominator().bitLength()))
                .max()
                .orElse(0);
    }
}
