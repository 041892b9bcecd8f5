package org.wendroff.apfloat.internal;

import org.apfloat.Apfloat;
import org.wendroff.port.RealArithmetic;
import org.wendroff.value.Rational;

/**
 * What {@link ApfloatArithmetic} does, on {@link BinaryDecimal}s. An operation of Apfloat's takes ten times as long as one on limbs,
 * and its only way in and out is text.
 */
final class BinaryArithmetic implements RealArithmetic<Apfloat> {
    /** Binary floats that differ by more than so many of their last bits spell different decimals. */
    private static final int LAST_DIGIT_BITS = 8;

    private final ApfloatArithmetic decimal;
    private final LimbConversion conversion;
    private final LimbArithmetic limbs;
    private final LimbFunctions functions;
    private final Apfloat epsilon;

    BinaryArithmetic(ApfloatArithmetic decimal, LimbConversion conversion) {
        this.decimal = decimal;
        this.conversion = conversion;
        this.limbs = conversion.binary;
        this.functions = new LimbFunctions(limbs.bits);
        this.epsilon = held(decimal.epsilon());
    }

    private LimbFloat binary(Apfloat a) {
        return conversion.toBinary(a);
    }

    private Apfloat held(LimbFloat a) {
        return new BinaryDecimal(conversion, a);
    }

    private Apfloat held(Apfloat a) {
        return held(binary(a));
    }

    @Override
    public Apfloat from(Rational value) {
        return held(limbs.from(value));
    }

    @Override
    public Apfloat from(long value) {
        return held(limbs.from(value));
    }

    @Override
    public Apfloat add(Apfloat a, Apfloat b) {
        return sum(binary(a), binary(b));
    }

    @Override
    public Apfloat subtract(Apfloat a, Apfloat b) {
        return sum(binary(a), limbs.negate(binary(b)));
    }

    /** Where only the last digits are left, the decimals decide. So 0.1 + 0.2 − 0.3 is 0, and numbers compare as their texts do. */
    private Apfloat sum(LimbFloat a, LimbFloat b) {
        LimbFloat sum = limbs.add(a, b);
        boolean isClear = a.sign * b.sign >= 0
                || sum.sign == 0
                || sum.top > Math.max(a.top, b.top) - limbs.bits + LAST_DIGIT_BITS;
        return isClear ? held(sum) : held(decimal.add(held(a), held(b)));
    }

    @Override
    public Apfloat multiply(Apfloat a, Apfloat b) {
        return held(limbs.multiply(binary(a), binary(b)));
    }

    @Override
    public Apfloat divide(Apfloat a, Apfloat b) {
        return held(limbs.divide(binary(a), binary(b)));
    }

    @Override
    public Apfloat negate(Apfloat a) {
        return held(limbs.negate(binary(a)));
    }

    @Override
    public Apfloat scale(Apfloat a, long power) {
        return held(limbs.scale(binary(a), power));
    }

    @Override
    public int signum(Apfloat a) {
        return a.signum();
    }

    @Override
    public long exponent(Apfloat a) {
        LimbFloat x = binary(a);
        return x.top - (Math.abs(x.toDouble(x.top)) < Math.sqrt(0.5) ? 1 : 0);
    }

    @Override
    public Apfloat epsilon() {
        return epsilon;
    }

    @Override
    public Apfloat sqrt(Apfloat a) {
        return a.signum() > 0 ? held(functions.sqrt(binary(a))) : held(decimal.sqrt(a));
    }

    @Override
    public Apfloat sin(Apfloat a) {
        return held(functions.sin(binary(a)));
    }

    @Override
    public Apfloat cos(Apfloat a) {
        return held(functions.cos(binary(a)));
    }

    @Override
    public Apfloat pi() {
        return held(decimal.pi());
    }

    @Override
    public Apfloat atan2(Apfloat y, Apfloat x) {
        return held(decimal.atan2(y, x));
    }

    @Override
    public Apfloat log(Apfloat a) {
        return held(decimal.log(a));
    }

    @Override
    public Apfloat exp(Apfloat a) {
        return held(decimal.exp(a));
    }

    @Override
    public Rational toRational(Apfloat a) {
        return decimal.toRational(a);
    }

    @Override
    public double toDouble(Apfloat a) {
        return decimal.toDouble(a);
    }

    @Override
    public String format(Apfloat a) {
        return decimal.format(a);
    }
}
