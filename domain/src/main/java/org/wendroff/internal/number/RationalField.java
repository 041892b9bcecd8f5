package org.wendroff.internal.number;

import java.util.List;
import org.wendroff.internal.digits.Integers;
import org.wendroff.port.OrderedField;
import org.wendroff.value.Rational;

/** Exact rational arithmetic. */
public enum RationalField implements OrderedField<Rational> {
    INSTANCE;

    @Override
    public Rational from(Rational value) {
        return value;
    }

    @Override
    public Rational add(Rational a, Rational b) {
        return a.add(b);
    }

    @Override
    public Rational subtract(Rational a, Rational b) {
        return a.subtract(b);
    }

    @Override
    public Rational multiply(Rational a, Rational b) {
        return a.multiply(b);
    }

    @Override
    public Rational divide(Rational a, Rational b) {
        return a.divide(b);
    }

    @Override
    public Rational negate(Rational a) {
        return a.negate();
    }

    /** One reduction for the whole product. */
    @Override
    public Rational product(List<Rational> factors) {
        return Rational.of(
                Integers.product(Lists.map(factors, Rational::numerator)),
                Integers.product(Lists.map(factors, Rational::denominator)));
    }

    @Override
    public int signum(Rational a) {
        return a.signum();
    }

    @Override
    public int compare(Rational a, Rational b) {
        return a.compareTo(b);
    }

    @Override
    public Rational toRational(Rational a) {
        return a;
    }

    @Override
    public String format(Rational a) {
        return a.toString();
    }
}
