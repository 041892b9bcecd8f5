package org.wendroff.testkit;

import org.wendroff.port.Backend;
import org.wendroff.port.Field;
import org.wendroff.port.RealArithmetic;
import org.wendroff.value.Rational;

/** The least that a real backend supplies. Tests break it one method at a time. */
class PlainDoubles implements RealArithmetic<Double>, Backend<Double> {
    @Override
    public String name() {
        return "plain";
    }

    @Override
    public Field<Double> arithmetic() {
        return this;
    }

    @Override
    public Double from(Rational value) {
        return value.doubleValue();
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
    public String format(Double a) {
        return a.toString();
    }

    @Override
    public int signum(Double a) {
        return (int) Math.signum(a);
    }

    @Override
    public Rational toRational(Double a) {
        return Rational.of(a);
    }

    @Override
    public Double epsilon() {
        return Math.ulp(1.0);
    }

    @Override
    public int maxExponent() {
        return 1022;
    }

    @Override
    public boolean isFinite(Double a) {
        return Double.isFinite(a);
    }

    @Override
    public long exponent(Double a) {
        return Math.getExponent(a);
    }

    @Override
    public Double scale(Double a, long power) {
        return Math.scalb(a, (int) Math.max(-4096, Math.min(power, 4096)));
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
        return Math.sin(a);
    }

    @Override
    public Double cos(Double a) {
        return Math.cos(a);
    }

    @Override
    public Double atan2(Double y, Double x) {
        return Math.atan2(y, x);
    }

    @Override
    public Double log(Double a) {
        return Math.log(a);
    }

    @Override
    public Double exp(Double a) {
        return Math.exp(a);
    }
}
