package org.wendroff.apfloat.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatInterruptedException;
import org.apfloat.ApfloatMath;
import org.apfloat.Aprational;
import org.apfloat.FixedPrecisionApfloatHelper;
import org.wendroff.internal.digits.Decimals;
import org.wendroff.port.RealArithmetic;
import org.wendroff.value.Rational;

/**
 * Apfloat at a fixed precision. Left alone, a value's precision decays along a recurrence; the helper restores it at each
 * step, and truncates, so two digits are spare. Apfloat's own sine takes milliseconds, so functions go through decimals.
 */
public final class ApfloatArithmetic implements RealArithmetic<Apfloat> {
    private static final int SPARE_DIGITS = 2;
    private static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);

    static {
        ApfloatSetup.await();
    }

    private final int digits;
    private final FixedPrecisionApfloatHelper fixed;
    private final MathContext context;
    private final Apfloat one;
    private final Apfloat two;
    private final Apfloat half;

    ApfloatArithmetic(int digits) {
        this.digits = digits;
        this.fixed = cancellably(() -> new FixedPrecisionApfloatHelper(digits + (long) SPARE_DIGITS));
        this.context = new MathContext(digits + SPARE_DIGITS, RoundingMode.HALF_EVEN);
        this.one = from(1);
        this.two = from(2);
        this.half = from(new BigDecimal("0.5"));
    }

    /** Apfloat answers an interrupt with an exception of its own, and clears the flag. */
    static <R> R cancellably(Supplier<R> operation) {
        try {
            return operation.get();
        } catch (ApfloatInterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the work was interrupted");
        }
    }

    public static Rational exact(Apfloat value) {
        if (value instanceof Aprational fraction) {
            return Rational.of(
                    fraction.numerator().toBigInteger(), fraction.denominator().toBigInteger());
        }
        return Rational.of(toDecimal(value.toRadix(10)));
    }

    static BigDecimal toDecimal(Apfloat value) {
        return cancellably(() -> new BigDecimal(value.toString()));
    }

    Apfloat from(BigDecimal value) {
        return value.signum() == 0
                ? Apfloat.ZERO
                : cancellably(() -> new Apfloat(value.round(context).toString(), fixed.precision(), 10));
    }

    @Override
    public Apfloat from(Rational value) {
        return from(value.toDecimal(context.getPrecision()));
    }

    @Override
    public Apfloat from(long value) {
        return value == 0 ? Apfloat.ZERO : cancellably(() -> new Apfloat(value, fixed.precision(), 10));
    }

    @Override
    public Apfloat one() {
        return one;
    }

    @Override
    public Apfloat add(Apfloat a, Apfloat b) {
        return cancellably(() -> fixed.add(a, b));
    }

    @Override
    public Apfloat subtract(Apfloat a, Apfloat b) {
        return cancellably(() -> fixed.subtract(a, b));
    }

    @Override
    public Apfloat multiply(Apfloat a, Apfloat b) {
        return cancellably(() -> fixed.multiply(a, b));
    }

    @Override
    public Apfloat divide(Apfloat a, Apfloat b) {
        return cancellably(() -> fixed.divide(a, b));
    }

    @Override
    public Apfloat negate(Apfloat a) {
        return cancellably(a::negate);
    }

    @Override
    public int signum(Apfloat a) {
        return a.signum();
    }

    @Override
    public Rational toRational(Apfloat a) {
        return Rational.of(toDecimal(a));
    }

    @Override
    public double toDouble(Apfloat a) {
        return Double.parseDouble(cancellably(a::toString));
    }

    @Override
    public String format(Apfloat a) {
        return Decimals.format(toDecimal(a));
    }

    @Override
    public Apfloat epsilon() {
        return cancellably(() -> ApfloatMath.scale(one(), -digits));
    }

    @Override
    public long exponent(Apfloat a) {
        return Math.round((cancellably(a::scale) - 1) * BITS_PER_DIGIT);
    }

    @Override
    public Apfloat scale(Apfloat a, long power) {
        Apfloat base = power < 0 ? half : two;
        return multiply(a, Math.abs(power) == 1 ? base : cancellably(() -> fixed.pow(base, Math.abs(power))));
    }

    @Override
    public Apfloat pi() {
        return from(Decimals.pi(context));
    }

    @Override
    public Apfloat sqrt(Apfloat a) {
        return from(Decimals.sqrt(toDecimal(a), context));
    }

    @Override
    public Apfloat sin(Apfloat a) {
        return from(Decimals.sin(toDecimal(a), context));
    }

    @Override
    public Apfloat cos(Apfloat a) {
        return from(Decimals.cos(toDecimal(a), context));
    }

    @Override
    public Apfloat atan2(Apfloat y, Apfloat x) {
        return from(Decimals.atan2(toDecimal(y), toDecimal(x), context));
    }

    @Override
    public Apfloat log(Apfloat a) {
        return from(Decimals.log(toDecimal(a), context));
    }

    @Override
    public Apfloat exp(Apfloat a) {
        return from(Decimals.exp(toDecimal(a), context));
    }
}
