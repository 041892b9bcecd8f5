package org.wendroff.doubles.internal;

import org.wendroff.internal.digits.Decimals;
import org.wendroff.port.RealArithmetic;
import org.wendroff.value.Rational;

/** The hardware's arithmetic. Functions come from {@link StrictMath}, so that results are the same on every run. */
enum DoubleArithmetic implements RealArithmetic<Double> {
    INSTANCE;

    private static final Double ZERO = 0.0;
    private static final Double ONE = 1.0;
    private static final Double EPSILON = Math.ulp(1.0);
    private static final int BEYOND_RANGE = 4096;

    @Override
    public Double from(Rational value) {
        return value.doubleValue();
    }

    @Override
    public Double from(long value) {
        return (double) value;
    }

    @Override
    public Double fromDouble(double value) {
        return value;
    }

    @Override
    public Double zero() {
        return ZERO;
    }

    @Override
    public Double one() {
        return ONE;
    }

    @Override
    public Double add(Double a, Double b) {
        return a + b;
    }

    @Override
    public Double subtract(Double a, Double b) {
        return a - b;
    }

    @Override
    public Double multiply(Double a, Double b) {
        return a * b;
    }

    @Override
    public Double divide(Double a, Double b) {
        return a / b;
    }

    @Override
    public Double negate(Double a) {
        return -a;
    }

    @Override
    public boolean isZero(Double a) {
        return a == 0;
    }

    @Override
    public int signum(Double a) {
        return a > 0 ? 1 : a < 0 ? -1 : 0;
    }

    @Override
    public int compare(Double a, Double b) {
        return a > b ? 1 : a < b ? -1 : 0;
    }

    @Override
    public Rational toRational(Double a) {
        return Rational.of(a);
    }

    @Override
    public double toDouble(Double a) {
        return a;
    }

    /** The shortest decimal that reads back as the same double. */
    @Override
    public String format(Double a) {
        return Double.isFinite(a) ? Decimals.format(ShortestDecimal.of(a)) : a.toString();
    }

    @Override
    public Double epsilon() {
        return EPSILON;
    }

    @Override
    public int maxExponent() {
        return -Double.MIN_EXPONENT;
    }

    @Override
    public boolean isFinite(Double a) {
        return Double.isFinite(a);
    }

    @Override
    public long exponent(Double a) {
        int exponent = Math.getExponent(a);
        return exponent >= Double.MIN_EXPONENT ? exponent : Math.getExponent(a * 0x1p64) - 64;
    }

    @Override
    public Double scale(Double a, long power) {
        return power == 0
                ? a
                : Double.valueOf(Math.scalb(a, (int) Math.max(-BEYOND_RANGE, Math.min(BEYOND_RANGE, power))));
    }

    @Override
    public Double pi() {
        return Math.PI;
    }

    @Override
    public Double sqrt(Double a) {
        return Math.sqrt(a);
    }

    @Override
    public Double sin(Double a) {
        return StrictMath.sin(a);
    }

    @Override
    public Double cos(Double a) {
        return StrictMath.cos(a);
    }

    @Override
    public Double atan2(Double y, Double x) {
        return StrictMath.atan2(y, x);
    }

    @Override
    public Double log(Double a) {
        return StrictMath.log(a);
    }

    @Override
    public Double exp(Double a) {
        return StrictMath.exp(a);
    }
}
