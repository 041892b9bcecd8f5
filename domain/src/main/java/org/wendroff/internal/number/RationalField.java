package org.wendroff.internal.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import org.wendroff.internal.digits.Integers;
import org.wendroff.port.OrderedField;
import org.wendroff.value.Rational;

/** Exact rational arithmetic. */
public enum RationalField implements OrderedField<Rational> {
    INSTANCE;

    /** A bound or an amount, rounded away from 0 to a few digits. */
    public static BigDecimal roundedUp(Rational value, int digits) {
        return value.toDecimal(12).round(new MathContext(digits, RoundingMode.UP));
    }

    public static Rational min(Rational a, Rational b) {
        return a.compareTo(b) <= 0 ? a : b;
    }

    public static Rational larger(Rational a, Rational b) {
        return INSTANCE.max(a, b);
    }

    /** Doubles at their exact binary values. */
    public static List<Rational> exactly(double[] values) {
        return Arrays.stream(values).mapToObj(Rational::of).toList();
    }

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
