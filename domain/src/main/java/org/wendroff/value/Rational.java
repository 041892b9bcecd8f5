package org.wendroff.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wendroff.internal.digits.Decimals;
import org.wendroff.internal.digits.Integers;

/** A fraction in lowest terms, with a positive denominator. */
public final class Rational extends Real {
    /** The number 0. */
    public static final Rational ZERO = new Rational(BigInteger.ZERO, BigInteger.ONE);

    /** The number 1. */
    public static final Rational ONE = new Rational(BigInteger.ONE, BigInteger.ONE);

    private final BigInteger numerator;
    private final BigInteger denominator;

    /** The nearest double, or 0 until it is first needed. */
    private volatile double nearest;

    private Rational(BigInteger numerator, BigInteger denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    /** Returns the integer. */
    public static Rational of(long value) {
        return new Rational(BigInteger.valueOf(value), BigInteger.ONE);
    }

    /** Returns the fraction; a zero denominator is an {@link ArithmeticException}. */
    public static Rational of(long numerator, long denominator) {
        return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    /** Returns the fraction; a zero denominator is an {@link ArithmeticException}. */
    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        if (denominator.equals(BigInteger.ONE)) {
            return new Rational(numerator, BigInteger.ONE);
        }
        BigInteger common = Integers.gcd(numerator, denominator);
        BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
        return new Rational(quotient(numerator, divisor), quotient(denominator, divisor));
    }

    /** Returns the exact value of the decimal. */
    public static Rational of(BigDecimal value) {
        BigInteger power = Integers.powerOfTen(Math.abs(value.scale()));
        BigInteger digits = value.unscaledValue();
        if (value.scale() <= 0) {
            return new Rational(digits.multiply(power), BigInteger.ONE);
        }
        // Unless 5 divides the digits, they have only twos in common with a power of ten.
        if (digits.mod(BigInteger.valueOf(5)).signum() == 0) {
            return of(digits, power);
        }
        int twos = Math.min(digits.getLowestSetBit(), value.scale());
        return new Rational(digits.shiftRight(twos), power.shiftRight(twos));
    }

    /**
     * Returns the exact binary value of the double.
     *
     * @throws InvalidInputException if it is NaN or infinite
     */
    public static Rational of(double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException(value + " is not a finite number");
        }
        int shift = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
        Rational exact = of((long) Math.scalb(value, -shift)).scale(shift);
        exact.nearest = value + 0.0;
        return exact;
    }

    /**
     * Reads a decimal or a fraction, such as {@code 1e-30} or {@code -3/2}.
     *
     * @throws InvalidInputException if the text is no rational number, or passes one of the {@link Limits}
     */
    public static Rational parse(String text) {
        if (Literals.parse(text) instanceof Rational rational) {
            return rational;
        }
        throw new InvalidInputException(Literals.quote(text) + " is not rational");
    }

    /** Returns the numerator, which carries the sign. */
    public BigInteger numerator() {
        return numerator;
    }

    /** Returns the denominator. */
    public BigInteger denominator() {
        return denominator;
    }

    /** Returns the sum. */
    public Rational add(Rational other) {
        if (isShort() && other.isShort()) {
            return of(top() * other.bottom() + other.top() * bottom(), bottom() * other.bottom());
        }
        // Only a factor common to the denominators can cancel.
        BigInteger common = Integers.gcd(denominator, other.denominator);
        BigInteger rest = quotient(denominator, common);
        BigInteger sum = numerator.multiply(quotient(other.denominator, common)).add(other.numerator.multiply(rest));
        if (sum.signum() == 0) {
            return ZERO;
        }
        BigInteger cancelled = Integers.gcd(sum, common);
        return new Rational(quotient(sum, cancelled), rest.multiply(quotient(other.denominator, cancelled)));
    }

    /** Returns the difference. */
    public Rational subtract(Rational other) {
        return add(other.negate());
    }

    /** Returns the product. */
    public Rational multiply(Rational other) {
        if (isShort() && other.isShort()) {
            return of(top() * other.top(), bottom() * other.bottom());
        }
        BigInteger first = Integers.gcd(numerator, other.denominator);
        BigInteger second = Integers.gcd(other.numerator, denominator);
        return new Rational(
                quotient(numerator, first).multiply(quotient(other.numerator, second)),
                quotient(denominator, second).multiply(quotient(other.denominator, first)));
    }

    /** Returns the quotient; a zero divisor is an {@link ArithmeticException}. */
    public Rational divide(Rational other) {
        if (other.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        return multiply(new Rational(
                other.signum() < 0 ? other.denominator.negate() : other.denominator, other.numerator.abs()));
    }

    /** Returns the opposite. */
    @Override
    public Rational negate() {
        return new Rational(numerator.negate(), denominator);
    }

    /** Returns the magnitude. */
    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    /** Returns this number times 2^power. */
    public Rational scale(int power) {
        if (power == 0 || signum() == 0) {
            return this;
        }
        int cancelled = Math.min(Math.abs(power), (power > 0 ? denominator : numerator).getLowestSetBit());
        return power > 0
                ? new Rational(numerator.shiftLeft(power - cancelled), denominator.shiftRight(cancelled))
                : new Rational(numerator.shiftRight(cancelled), denominator.shiftLeft(-power - cancelled));
    }

    /** Returns an e with 2^(e−1) &lt; |this| &lt; 2^(e+1); it is meaningless for 0. */
    public int exponent() {
        return numerator.abs().bitLength() - denominator.bitLength();
    }

    /** Returns this number rounded to the nearest decimal of so many significant digits. */
    public BigDecimal toDecimal(int digits) {
        // BigDecimal strips the zeros of an exact quotient one at a time, which takes minutes at many digits.
        var context = new MathContext(digits, RoundingMode.HALF_EVEN);
        return finiteDecimal()
                .map(exact -> exact.round(context))
                .orElseGet(() -> new BigDecimal(numerator).divide(new BigDecimal(denominator), context));
    }

    /** The exact decimal, if the denominator divides a power of ten. */
    private Optional<BigDecimal> finiteDecimal() {
        if (denominator.equals(BigInteger.ONE)) {
            return Optional.of(Integers.toDecimal(numerator));
        }
        int twos = denominator.getLowestSetBit();
        BigInteger odd = denominator.shiftRight(twos);
        int fives = (int) Math.ceil((odd.bitLength() - 1) / (Math.log(5) / Math.log(2)));
        if (!Integers.powerOfFive(fives).equals(odd)) {
            return Optional.empty();
        }
        int places = Math.max(twos, fives);
        return Optional.of(new BigDecimal(
                numerator.multiply(Integers.powerOfFive(places - fives)).shiftLeft(places - twos), places));
    }

    @Override
    public int signum() {
        return numerator.signum();
    }

    @Override
    public Rational approximate(int bits) {
        return this;
    }

    @Override
    public double doubleValue() {
        double value = nearest;
        if (value == 0 && signum() != 0) {
            value = signum() * Integers.nearestDouble(numerator.abs(), denominator);
            nearest = value;
        }
        return value;
    }

    @Override
    public String toLiteral() {
        return finiteDecimal().map(Decimals::format).orElseGet(this::toString);
    }

    @Override
    Real plusTurns(BigInteger turns) {
        return Transcendental.of(this, of(turns.shiftLeft(1), BigInteger.ONE), 1);
    }

    @Override
    Real times(Rational factor, int power) {
        return power == 0 ? multiply(factor) : Transcendental.of(ZERO, multiply(factor), power);
    }

    @Override
    Real square() {
        return new Rational(numerator.pow(2), denominator.pow(2));
    }

    @Override
    double estimate() {
        return doubleValue();
    }

    @Override
    double estimateError() {
        return Math.ulp(doubleValue());
    }

    int compareExactly(Rational other) {
        if (signum() != other.signum() || signum() == 0) {
            return Integer.compare(signum(), other.signum());
        }
        if (Math.abs(exponent() - other.exponent()) > 1) {
            return signum() * Integer.compare(exponent(), other.exponent());
        }
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    /** Whether both terms fit an int, so that those of a sum or a product fit a long. */
    private boolean isShort() {
        return numerator.bitLength() < Integer.SIZE && denominator.bitLength() < Integer.SIZE;
    }

    private long top() {
        return numerator.intValue();
    }

    private long bottom() {
        return denominator.intValue();
    }

    private static BigInteger quotient(BigInteger dividend, BigInteger divisor) {
        if (divisor.equals(BigInteger.ONE)) {
            return dividend;
        }
        return dividend.bitLength() < 63 && divisor.bitLength() < 63
                ? BigInteger.valueOf(dividend.longValue() / divisor.longValue())
                : dividend.divide(divisor);
    }

    @Override
    @SuppressWarnings("exports") // The annotation is not needed at run time.
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    /** Returns {@code p} or {@code p/q}. */
    @Override
    public String toString() {
        return denominator.equals(BigInteger.ONE) ? numerator.toString() : numerator + "/" + denominator;
    }
}
