package org.wendroff.examples.doubledouble;

import org.apache.commons.numbers.core.DD;
import org.wendroff.port.RealArithmetic;
import org.wendroff.value.Rational;

/** Real arithmetic on pairs of doubles. */
final class DoubleDoubles implements RealArithmetic<DD> {
    /** An operation on DD errs by up to 2^−104, which counts as half a spacing. */
    private static final DD EPSILON = DD.of(0x1p-103);

    /** Below 2^−969 the second double is subnormal, and above 2^996 a product overflows on the way. */
    private static final int MAX_EXPONENT = 960;

    /** A scaling that takes any number out of range. */
    private static final int OUT_OF_RANGE = 2200;

    private static final int PRINTED_DIGITS = 32;

    @Override
    public DD from(Rational value) {
        double high = value.doubleValue();
        return Double.isFinite(high)
                ? DD.ofSum(high, value.subtract(Rational.of(high)).doubleValue())
                : DD.of(high);
    }

    @Override
    public DD from(long value) {
        return DD.of(value);
    }

    @Override
    public DD fromDouble(double value) {
        return DD.of(value);
    }

    @Override
    public Rational toRational(DD a) {
        return Rational.of(a.hi()).add(Rational.of(a.lo()));
    }

    @Override
    public double toDouble(DD a) {
        return a.doubleValue();
    }

    @Override
    public String format(DD a) {
        return a.isFinite()
                ? Rational.of(toRational(a).toDecimal(PRINTED_DIGITS)).toLiteral()
                : Double.toString(a.doubleValue());
    }

    @Override
    public DD add(DD a, DD b) {
        return a.add(b);
    }

    @Override
    public DD subtract(DD a, DD b) {
        return a.subtract(b);
    }

    @Override
    public DD multiply(DD a, DD b) {
        return a.multiply(b);
    }

    @Override
    public DD divide(DD a, DD b) {
        return a.divide(b);
    }

    @Override
    public DD negate(DD a) {
        return a.negate();
    }

    @Override
    public int signum(DD a) {
        return (int) Math.signum(a.hi());
    }

    @Override
    public DD epsilon() {
        return EPSILON;
    }

    @Override
    public int maxExponent() {
        return MAX_EXPONENT;
    }

    @Override
    public boolean isFinite(DD a) {
        return a.isFinite();
    }

    @Override
    public long exponent(DD a) {
        return Elementary.exponent(a);
    }

    @Override
    public DD scale(DD a, long power) {
        return a.scalb((int) Math.max(-OUT_OF_RANGE, Math.min(power, OUT_OF_RANGE)));
    }

    @Override
    public DD pi() {
        return Elementary.PI;
    }

    @Override
    public DD sqrt(DD a) {
        return a.sqrt();
    }

    @Override
    public DD sin(DD a) {
        return Elementary.sin(a);
    }

    @Override
    public DD cos(DD a) {
        return Elementary.cos(a);
    }

    @Override
    public DD atan2(DD y, DD x) {
        return Elementary.atan2(y, x);
    }

    @Override
    public DD log(DD a) {
        return Elementary.log(a);
    }

    @Override
    public DD exp(DD a) {
        return Elementary.exp(a);
    }
}
