package org.wendroff.internal.number;

import java.util.List;
import org.wendroff.port.Field;
import org.wendroff.port.RealArithmetic;
import org.wendroff.value.Complex;

/** Complex arithmetic over any field. */
public record Complexes<T>(Field<T> field) {
    public Complex<T> of(T re) {
        return new Complex<>(re, field.zero());
    }

    public Complex<T> add(Complex<T> a, Complex<T> b) {
        return new Complex<>(field.add(a.re(), b.re()), field.add(a.im(), b.im()));
    }

    public Complex<T> subtract(Complex<T> a, Complex<T> b) {
        return new Complex<>(field.subtract(a.re(), b.re()), field.subtract(a.im(), b.im()));
    }

    public Complex<T> multiply(Complex<T> a, Complex<T> b) {
        return new Complex<>(
                field.subtract(field.multiply(a.re(), b.re()), field.multiply(a.im(), b.im())),
                field.add(field.multiply(a.re(), b.im()), field.multiply(a.im(), b.re())));
    }

    public Complex<T> divide(Complex<T> a, Complex<T> b) {
        return scale(multiply(a, conjugate(b)), field.divide(field.one(), norm(b)));
    }

    public Complex<T> scale(Complex<T> a, T factor) {
        return new Complex<>(field.multiply(a.re(), factor), field.multiply(a.im(), factor));
    }

    public Complex<T> negate(Complex<T> a) {
        return a.map(field::negate);
    }

    public Complex<T> conjugate(Complex<T> a) {
        return new Complex<>(a.re(), field.negate(a.im()));
    }

    public Complex<T> sum(List<Complex<T>> terms) {
        return new Complex<>(field.sum(Lists.map(terms, Complex::re)), field.sum(Lists.map(terms, Complex::im)));
    }

    public Complex<T> product(List<Complex<T>> factors) {
        return factors.stream().reduce(of(field.one()), this::multiply);
    }

    /** |a|². */
    public T norm(Complex<T> a) {
        return field.add(field.multiply(a.re(), a.re()), field.multiply(a.im(), a.im()));
    }

    /** The point e^(iθ). */
    public static <T> Complex<T> polar(RealArithmetic<T> real, T angle) {
        return new Complex<>(real.cos(angle), real.sin(angle));
    }

    /** a / |a|. */
    public static <T> Complex<T> unit(RealArithmetic<T> real, Complex<T> a) {
        T modulus = real.sqrt(new Complexes<>(real).norm(a));
        return a.map(part -> real.divide(part, modulus));
    }
}
