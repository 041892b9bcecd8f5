package org.wendroff.apfloat.internal;

import static org.wendroff.internal.precision.StandInBackend.ordinary;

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
 * step, and truncates, so two digits are spare. It also takes the {@link BinaryDecimal}s of a lower precision.
 */
public final class ApfloatArithmetic implements RealArithmetic<Apfloat> {
    static final int SPARE_DIGITS = 2;
    static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);

    static {
        ApfloatSetup.await();
    }

    private final int digits;
    private final FixedPrecisionApfloatHelper fixed;
    private final ApfloatFunctions functions;
    private final Apfloat one;
    private final Apfloat two;
    private final Apfloat half;
    private final Apfloat epsilon;

    ApfloatArithmetic(int digits) {
        this.digits = digits;
        this.fixed = cancellably(() -> new FixedPrecisionApfloatHelper(digits + (long) SPARE_DIGITS));
        this.functions = new ApfloatFunctions(digits + SPARE_DIGITS, LimbConversion.MAX_DIGITS);
        this.one = from(1);
        this.two = from(2);
        this.half = from(Rational.of(1, 2));
        this.epsilon = cancellably(() -> ApfloatMath.scale(one, -digits));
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

    /** The nearest decimal of so many digits. It keeps no hidden digits beyond them. */
    static Apfloat round(Apfloat value, int digits) {
        return value.signum() == 0
                ? Apfloat.ZERO
                : cancellably(() -> ApfloatMath.roundToPrecision(
                        ordinary(value).precision(Apfloat.INFINITE), digits, RoundingMode.HALF_EVEN));
    }

    public static Rational exact(Apfloat value) {
        if (value instanceof Aprational fraction) {
            return Rational.of(
                    fraction.numerator().toBigInteger(), fraction.denominator().toBigInteger());
        }
        return Numeral.of(value).toRational();
    }

    @Override
    public Apfloat from(Rational value) {
        return value.signum() == 0
                ? Apfloat.ZERO
                : cancellably(
                        () -> new Apfloat(value.toDecimal(digits + SPARE_DIGITS).toString(), fixed.precision(), 10));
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
        return cancellably(() -> fixed.add(ordinary(a), ordinary(b)));
    }

    @Override
    public Apfloat subtract(Apfloat a, Apfloat b) {
        return cancellably(() -> fixed.subtract(ordinary(a), ordinary(b)));
    }

    @Override
    public Apfloat multiply(Apfloat a, Apfloat b) {
        return cancellably(() -> fixed.multiply(ordinary(a), ordinary(b)));
    }

    @Override
    public Apfloat divide(Apfloat above, Apfloat below) {
        Apfloat a = ordinary(above);
        Apfloat b = ordinary(below);
        return cancellably(() -> a.signum() == 0 || b.isShort() ? fixed.divide(a, b) : functions.divide(a, b));
    }

    @Override
    public Apfloat negate(Apfloat a) {
        return cancellably(ordinary(a)::negate);
    }

    @Override
    public int signum(Apfloat a) {
        return a.signum();
    }

    @Override
    public Rational toRational(Apfloat a) {
        return exact(a);
    }

    @Override
    public double toDouble(Apfloat a) {
        return Double.parseDouble(Numeral.of(a).toString());
    }

    @Override
    public String format(Apfloat a) {
        Numeral numeral = Numeral.of(a);
        return Decimals.format(a.signum() < 0, numeral.digits(), numeral.scale() - 1);
    }

    @Override
    public Apfloat epsilon() {
        return epsilon;
    }

    @Override
    public long exponent(Apfloat a) {
        return Math.round((cancellably(ordinary(a)::scale) - 1) * BITS_PER_DIGIT);
    }

    @Override
    public Apfloat scale(Apfloat a, long power) {
        Apfloat base = power < 0 ? half : two;
        return multiply(a, Math.abs(power) == 1 ? base : cancellably(() -> fixed.pow(base, Math.abs(power))));
    }

    @Override
    public Apfloat pi() {
        return functions.pi();
    }

    @Override
    public Apfloat sqrt(Apfloat a) {
        return a.signum() > 0 ? functions.sqrt(ordinary(a)) : cancellably(() -> fixed.sqrt(ordinary(a)));
    }

    @Override
    public Apfloat sin(Apfloat a) {
        return functions.sin(ordinary(a));
    }

    @Override
    public Apfloat cos(Apfloat a) {
        return functions.cos(ordinary(a));
    }

    @Override
    public Apfloat atan2(Apfloat y, Apfloat x) {
        if (x.signum() >= 0) {
            return functions.atan2(ordinary(y), ordinary(x));
        }
        // Measured back from π, the angle cannot round past it.
        return subtract(y.signum() < 0 ? negate(pi()) : pi(), functions.atan2(ordinary(y), negate(x)));
    }

    @Override
    public Apfloat log(Apfloat a) {
        return functions.log(ordinary(a));
    }

    @Override
    public Apfloat exp(Apfloat a) {
        return functions.exp(ordinary(a));
    }
}
