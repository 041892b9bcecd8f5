package org.wendroff.internal.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wendroff.internal.digits.Decimals;
import org.wendroff.internal.digits.Integers;
import org.wendroff.port.OrderedField;
import org.wendroff.port.RealArithmetic;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/**
 * An arithmetic freed of overflow and underflow. Weights span thousands of decades, and γ is the square of an entry, so
 * results are carried in this form.
 */
public final class ExtendedRangeArithmetic<T> implements OrderedField<Scaled<T>> {
    private final OrderedField<T> field;

    /** The same arithmetic, if its range is bounded. */
    private final @Nullable RealArithmetic<T> bounded;

    public ExtendedRangeArithmetic(OrderedField<T> field) {
        this.field = field;
        this.bounded = field instanceof RealArithmetic<T> real && real.maxExponent() < Integer.MAX_VALUE ? real : null;
    }

    public boolean isBounded() {
        return bounded != null;
    }

    public Scaled<T> of(T value) {
        return of(value, 0);
    }

    /** Mantissas stay within a quarter of the range, so that no single operation leaves it. */
    public Scaled<T> of(T mantissa, long exponent) {
        if (bounded == null || bounded.isZero(mantissa) || !bounded.isFinite(mantissa)) {
            return new Scaled<>(mantissa, 0);
        }
        long size = bounded.exponent(mantissa);
        return Math.abs(size) <= bounded.maxExponent() / 4
                ? new Scaled<>(mantissa, exponent)
                : new Scaled<>(bounded.scale(mantissa, -size), exponent + size);
    }

    /** The plain number a / 2^shift, which may underflow. */
    public T narrow(Scaled<T> a, long shift) {
        return bounded == null ? a.mantissa() : bounded.scale(a.mantissa(), a.exponent() - shift);
    }

    public T narrow(Scaled<T> a) {
        return narrow(a, 0);
    }

    /** An even shift that brings the largest of these near 1; 0 where range is no concern. */
    public long shiftOf(List<Scaled<T>> values) {
        if (bounded == null) {
            return 0;
        }
        long largest = Long.MIN_VALUE;
        for (Scaled<T> a : values) {
            largest = isZero(a) ? largest : Math.max(largest, exponent(a));
        }
        return largest == Long.MIN_VALUE ? 0 : largest & -2L;
    }

    /** The values over one power of two, which brings the largest near 1. */
    public List<T> narrowTogether(List<Scaled<T>> values) {
        long shift = shiftOf(values);
        return Lists.map(values, a -> narrow(a, shift));
    }

    /** Whether a / 2^shift is a plain number that is this many bits clear of the ends of the range. */
    public boolean fits(Scaled<T> a, long shift, int margin) {
        return bounded == null
                || (isFinite(a) && (isZero(a) || Math.abs(exponent(a) - shift) <= bounded.maxExponent() - margin));
    }

    public boolean isFinite(Scaled<T> a) {
        return bounded == null || bounded.isFinite(a.mantissa());
    }

    public boolean isPositive(Scaled<T> a) {
        return isFinite(a) && signum(a) > 0;
    }

    /** About log₂|a|, for a ≠ 0. */
    public long exponent(Scaled<T> a) {
        if (bounded != null) {
            return a.exponent() + bounded.exponent(a.mantissa());
        }
        return a.exponent()
                + (field instanceof RealArithmetic<T> real
                        ? real.exponent(a.mantissa())
                        : approximate(a, 8).exponent());
    }

    public Scaled<T> sqrt(RealArithmetic<T> real, Scaled<T> a) {
        T even = (a.exponent() & 1) == 0 ? a.mantissa() : real.add(a.mantissa(), a.mantissa());
        return of(real.sqrt(even), a.exponent() >> 1);
    }

    /** The root of a number that is the square of a fraction. */
    public Optional<Rational> rationalRoot(Scaled<T> a) {
        try {
            Rational square = toRational(a);
            return Integers.exactRoot(square.numerator().multiply(square.denominator()))
                    .map(root -> Rational.of(root, square.denominator()));
        } catch (ArithmeticException notRational) {
            return Optional.empty();
        }
    }

    public T log(RealArithmetic<T> real, Scaled<T> a) {
        return fits(a, 0, 0)
                ? real.log(narrow(a))
                : real.add(real.log(a.mantissa()), real.multiply(real.from(a.exponent()), real.log(real.from(2))));
    }

    public Scaled<T> power(Scaled<T> a, long exponent) {
        if (exponent <= 0) {
            return exponent == 0 ? one() : divide(one(), power(a, -exponent));
        }
        Scaled<T> half = power(a, exponent / 2);
        Scaled<T> square = multiply(half, half);
        return exponent % 2 == 0 ? square : multiply(square, a);
    }

    /** The values divided by their sum. */
    public List<Scaled<T>> normalised(List<Scaled<T>> values) {
        Scaled<T> total = sum(values);
        return Lists.map(values, value -> divide(value, total));
    }

    @Override
    public Scaled<T> from(Rational value) {
        int shift = bounded != null && Math.abs(value.exponent()) > bounded.maxExponent() / 4 ? value.exponent() : 0;
        return of(field.from(value.scale(-shift)), shift);
    }

    @Override
    public Scaled<T> from(long value) {
        return of(field.from(value));
    }

    @Override
    public Scaled<T> add(Scaled<T> a, Scaled<T> b) {
        if (a.exponent() == b.exponent()) {
            return of(field.add(a.mantissa(), b.mantissa()), a.exponent());
        }
        if (isZero(a) || isZero(b)) {
            return isZero(a) ? b : a;
        }
        long exponent = Math.max(a.exponent(), b.exponent());
        return of(field.add(narrow(a, exponent), narrow(b, exponent)), exponent);
    }

    @Override
    public Scaled<T> subtract(Scaled<T> a, Scaled<T> b) {
        return add(a, negate(b));
    }

    @Override
    public Scaled<T> multiply(Scaled<T> a, Scaled<T> b) {
        return of(field.multiply(a.mantissa(), b.mantissa()), a.exponent() + b.exponent());
    }

    @Override
    public Scaled<T> divide(Scaled<T> a, Scaled<T> b) {
        return of(field.divide(a.mantissa(), b.mantissa()), a.exponent() - b.exponent());
    }

    @Override
    public Scaled<T> negate(Scaled<T> a) {
        return new Scaled<>(field.negate(a.mantissa()), a.exponent());
    }

    @Override
    public Scaled<T> product(List<Scaled<T>> factors) {
        return bounded == null
                ? of(field.product(Lists.map(factors, Scaled::mantissa)))
                : OrderedField.super.product(factors);
    }

    @Override
    public boolean isZero(Scaled<T> a) {
        return field.isZero(a.mantissa());
    }

    @Override
    public int signum(Scaled<T> a) {
        return field.signum(a.mantissa());
    }

    @Override
    public Rational toRational(Scaled<T> a) {
        return field.toRational(a.mantissa()).scale(Math.toIntExact(a.exponent()));
    }

    /** The number itself, unless it is irrational. */
    public Rational approximate(Scaled<T> a, int bits) {
        return field instanceof ExactReals<T> reals ? reals.approximate(a.mantissa(), bits) : toRational(a);
    }

    @Override
    public double toDouble(Scaled<T> a) {
        return field.toDouble(narrow(a));
    }

    @Override
    public String format(Scaled<T> a) {
        if (bounded == null || fits(a, 0, 0)) {
            return field.format(narrow(a));
        }
        int digits = (int) (-bounded.exponent(bounded.epsilon()) * Math.log10(2)) + 2;
        var context = new MathContext(digits + 12);
        BigDecimal power = BigDecimal.valueOf(2).pow(Math.toIntExact(a.exponent()), context);
        return Decimals.format(
                field.toRational(a.mantissa()).toDecimal(digits + 12).multiply(power, new MathContext(digits)));
    }
}
