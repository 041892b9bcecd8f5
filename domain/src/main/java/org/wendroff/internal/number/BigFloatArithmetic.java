package org.wendroff.internal.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.wendroff.internal.digits.Decimals;
import org.wendroff.internal.digits.Integers;
import org.wendroff.port.RealArithmetic;
import org.wendroff.value.Rational;

/**
 * Binary floating point on {@link BigInteger}. The domain turns to it where a run's own numbers will not do: to guide
 * exact arithmetic, or to verify something at a higher precision. It truncates, and keeps four bits more than it claims.
 */
public final class BigFloatArithmetic implements RealArithmetic<BigFloat> {
    private static final int SPARE_BITS = 4;
    private static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);

    private final int bits;
    private final MathContext context;

    public BigFloatArithmetic(int digits) {
        this.bits = (int) Math.ceil(digits * BITS_PER_DIGIT) + SPARE_BITS;
        this.context = new MathContext(digits + 4);
    }

    private BigFloat truncate(BigInteger mantissa, long exponent) {
        int excess = mantissa.bitLength() - bits;
        if (excess <= 0) {
            return new BigFloat(mantissa, exponent);
        }
        // Shifting the magnitude keeps −a the mirror of a, and skips BigInteger's rounding of negatives.
        BigInteger kept = mantissa.abs().shiftRight(excess);
        return new BigFloat(mantissa.signum() < 0 ? kept.negate() : kept, exponent + excess);
    }

    @Override
    public BigFloat from(Rational value) {
        return divide(new BigFloat(value.numerator(), 0), new BigFloat(value.denominator(), 0));
    }

    @Override
    public BigFloat from(long value) {
        return truncate(BigInteger.valueOf(value), 0);
    }

    private BigFloat from(BigDecimal value) {
        var digits = new BigFloat(value.unscaledValue(), 0);
        BigFloat power = powerOfTen(Math.abs((long) value.scale()));
        return value.scale() > 0 ? divide(digits, power) : multiply(digits, power);
    }

    private BigDecimal toDecimal(BigFloat a) {
        long places = context.getPrecision() - (long) (a.top() / BITS_PER_DIGIT);
        BigFloat power = powerOfTen(Math.abs(places));
        var finer = new BigFloatArithmetic(context.getPrecision() + 2);
        BigFloat shifted = places < 0 ? finer.divide(a, power) : finer.multiply(a, power);
        BigInteger digits = shifted.mantissa().shiftLeft(isZero(a) ? 0 : Math.toIntExact(shifted.exponent()));
        return new BigDecimal(digits, isZero(a) ? 0 : Math.toIntExact(places));
    }

    private BigFloat powerOfTen(long exponent) {
        if (exponent <= 4L * bits) {
            return new BigFloat(Integers.powerOfTen((int) exponent), 0);
        }
        var finer = new BigFloatArithmetic(context.getPrecision());
        BigFloat half = finer.powerOfTen(exponent / 2);
        return finer.multiply(finer.multiply(half, half), finer.from(exponent % 2 == 0 ? 1 : 10));
    }

    @Override
    public BigFloat add(BigFloat a, BigFloat b) {
        if (isZero(a) || isZero(b)) {
            return isZero(a) ? b : a;
        }
        long lead = a.top() - b.top();
        if (Math.abs(lead) > bits) {
            return lead > 0 ? a : b;
        }
        int shift = (int) (a.exponent() - b.exponent());
        return shift > 0
                ? truncate(a.mantissa().shiftLeft(shift).add(b.mantissa()), b.exponent())
                : truncate(b.mantissa().shiftLeft(-shift).add(a.mantissa()), a.exponent());
    }

    @Override
    public BigFloat subtract(BigFloat a, BigFloat b) {
        return add(a, negate(b));
    }

    @Override
    public BigFloat multiply(BigFloat a, BigFloat b) {
        return truncate(a.mantissa().multiply(b.mantissa()), a.exponent() + b.exponent());
    }

    @Override
    public BigFloat divide(BigFloat a, BigFloat b) {
        int shift = Math.max(0, bits + b.mantissa().bitLength() - a.mantissa().bitLength());
        return truncate(a.mantissa().shiftLeft(shift).divide(b.mantissa()), a.exponent() - b.exponent() - shift);
    }

    @Override
    public BigFloat negate(BigFloat a) {
        return new BigFloat(a.mantissa().negate(), a.exponent());
    }

    @Override
    public int signum(BigFloat a) {
        return a.mantissa().signum();
    }

    @Override
    public Rational toRational(BigFloat a) {
        return isZero(a)
                ? Rational.ZERO
                : Rational.of(a.mantissa(), BigInteger.ONE).scale(Math.toIntExact(a.exponent()));
    }

    @Override
    public double toDouble(BigFloat a) {
        int excess = Math.max(0, a.mantissa().bitLength() - 62);
        int exponent = (int) Math.max(-4096, Math.min(4096, a.exponent() + excess));
        return Math.scalb((double) a.mantissa().shiftRight(excess).longValue(), exponent);
    }

    @Override
    public String format(BigFloat a) {
        return Decimals.format(toDecimal(a).round(new MathContext(context.getPrecision() - 3)));
    }

    @Override
    public BigFloat epsilon() {
        return new BigFloat(BigInteger.ONE, SPARE_BITS - bits);
    }

    @Override
    public long exponent(BigFloat a) {
        return a.top() - 1;
    }

    @Override
    public BigFloat scale(BigFloat a, long power) {
        return new BigFloat(a.mantissa(), a.exponent() + power);
    }

    @Override
    public BigFloat pi() {
        return from(Decimals.pi(context));
    }

    @Override
    public BigFloat sqrt(BigFloat a) {
        return from(Decimals.sqrt(toDecimal(a), context));
    }

    @Override
    public BigFloat sin(BigFloat a) {
        return from(Decimals.sin(toDecimal(a), context));
    }

    @Override
    public BigFloat cos(BigFloat a) {
        return from(Decimals.cos(toDecimal(a), context));
    }

    @Override
    public BigFloat atan2(BigFloat y, BigFloat x) {
        return from(Decimals.atan2(toDecimal(y), toDecimal(x), context));
    }

    @Override
    public BigFloat log(BigFloat a) {
        return from(Decimals.log(toLongDecimal(a), context));
    }

    @Override
    public BigFloat exp(BigFloat a) {
        return from(Decimals.exp(toLongDecimal(a), context));
    }

    /** Twice the digits, for a function that magnifies the error of its argument. */
    private BigDecimal toLongDecimal(BigFloat a) {
        return new BigFloatArithmetic(2 * context.getPrecision()).toDecimal(a);
    }
}
