package org.wendroff.internal.number;

import org.wendroff.port.OrderedField;
import org.wendroff.port.SymbolicField;
import org.wendroff.value.Rational;

/** A field without an order, given one on its constants. The spectra are constants, and nothing else is compared. */
public record OrderedConstants<T>(SymbolicField<T> field) implements OrderedField<T> {
    @Override
    public Rational toRational(T a) {
        return field.constant(a).orElseThrow(() -> new ArithmeticException(field.format(a) + " depends on a symbol"));
    }

    @Override
    public int signum(T a) {
        return toRational(a).signum();
    }

    @Override
    public boolean isZero(T a) {
        return field.isZero(a);
    }

    @Override
    public T from(Rational value) {
        return field.from(value);
    }

    @Override
    public T add(T a, T b) {
        return field.add(a, b);
    }

    @Override
    public T subtract(T a, T b) {
        return field.subtract(a, b);
    }

    @Override
    public T multiply(T a, T b) {
        return field.multiply(a, b);
    }

    @Override
    public T divide(T a, T b) {
        return field.divide(a, b);
    }

    @Override
    public T negate(T a) {
        return field.negate(a);
    }

    @Override
    public String format(T a) {
        return field.format(a);
    }
}
