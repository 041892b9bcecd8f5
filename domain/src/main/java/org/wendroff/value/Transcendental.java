package org.wendroff.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wendroff.internal.digits.Decimals;
import org.wendroff.internal.digits.Integers;

/**
 * The irrational number a + b π^power + arg(point), with rational a and b.
 *
 * <p>The point, where there is one, has coprime integer parts and lies on no axis or diagonal. Its angle is then no
 * a + bπ (Niven, Lindemann), so equal numbers have equal fields.
 */
final class Transcendental extends Real {
    static final Real TURN = piTimes(Rational.of(2));

    private final Rational a;
    private final Rational b;
    private final int power;
    private final @Nullable Complex<BigInteger> point;
    private final double estimate;
    private final double magnitude;

    private Transcendental(Rational a, Rational b, int power, @Nullable Complex<BigInteger> point) {
        this.a = a;
        this.b = b;
        this.power = power;
        this.point = point;
        double multiple = b.doubleValue() * Math.pow(Math.PI, power);
        double angle = point == null ? 0 : estimateAngle(point);
        this.estimate = a.doubleValue() + multiple + angle;
        this.magnitude = Math.abs(a.doubleValue()) + Math.abs(multiple) + Math.abs(angle);
    }

    static Real of(Rational a, Rational b, int power) {
        return b.signum() == 0 ? a : new Transcendental(a, b, power, null);
    }

    static Real argument(Rational re, Rational im) {
        if (re.signum() == 0 && im.signum() == 0) {
            throw new InvalidInputException("the point 0 has no angle");
        }
        if (re.signum() == 0 || im.signum() == 0 || re.abs().equals(im.abs())) {
            return piTimes(Rational.of(Math.round(4 * Math.atan2(im.signum(), re.signum()) / Math.PI), 4));
        }
        Rational slope = im.divide(re.abs());
        BigInteger run = re.signum() < 0 ? slope.denominator().negate() : slope.denominator();
        return new Transcendental(Rational.ZERO, Rational.ZERO, 1, new Complex<>(run, slope.numerator()));
    }

    private static double estimateAngle(Complex<BigInteger> point) {
        double slope = Integers.nearestDouble(point.im().abs(), point.re().abs());
        return Math.atan2(point.im().signum() * slope, point.re().signum());
    }

    @Override
    public Rational approximate(int bits) {
        // The terms are summed in fixed point, each to a few hundred units. If they cancel, the point moves further
        // right.
        for (int guard = 32; ; guard *= 4) {
            int working = bits + guard;
            Rational angle = point == null
                    ? Rational.ZERO
                    : Rational.of(Decimals.atan2(
                            new BigDecimal(point.im()),
                            new BigDecimal(point.re()),
                            new MathContext(working * 31 / 100)));
            int places = working - Math.max(size(b), Math.max(size(a), size(angle)));
            BigInteger multiple = fixed(b, places)
                    .multiply(Decimals.piInBits(working).pow(power))
                    .shiftRight(working * power);
            BigInteger sum = fixed(a, places).add(multiple).add(fixed(angle, places));
            if (sum.bitLength() > bits + 12) {
                return Rational.of(sum, BigInteger.ONE).scale(-places);
            }
        }
    }

    private static int size(Rational term) {
        return term.signum() == 0 ? Integer.MIN_VALUE : term.exponent();
    }

    private static BigInteger fixed(Rational term, int places) {
        BigInteger shifted = term.numerator().shiftLeft(places);
        int twos = term.denominator().getLowestSetBit();
        return twos + 1 == term.denominator().bitLength()
                ? shifted.shiftRight(twos)
                : shifted.divide(term.denominator());
    }

    @Override
    public double doubleValue() {
        return approximate(80).doubleValue();
    }

    @Override
    public int signum() {
        return Math.abs(estimate) > estimateError()
                ? (int) Math.signum(estimate)
                : approximate(8).signum();
    }

    @Override
    public Optional<Rational> overPi() {
        return a.signum() == 0 && point == null && power == 1 ? Optional.of(b) : Optional.empty();
    }

    @Override
    public Optional<Complex<Rational>> pointOnCircle() {
        if (point == null || a.signum() != 0) {
            return super.pointOnCircle();
        }
        BigInteger norm = point.re().pow(2).add(point.im().pow(2));
        BigInteger modulus = norm.sqrt();
        return modulus.pow(2).equals(norm)
                ? Optional.of(point.map(part -> Rational.of(part, modulus)))
                : Optional.empty();
    }

    @Override
    Real plusTurns(BigInteger turns) {
        if (power != 1) {
            throw new InvalidInputException(this + " is no angle: pi belongs with radians");
        }
        Rational multiple = b.add(Rational.of(turns.shiftLeft(1), BigInteger.ONE));
        return point == null ? of(a, multiple, 1) : new Transcendental(a, multiple, 1, point);
    }

    @Override
    Real times(Rational factor, int more) {
        requireMonomial();
        return of(a, b.multiply(factor), power + more);
    }

    @Override
    public Real negate() {
        return new Transcendental(
                a.negate(),
                b.negate(),
                power,
                point == null ? null : new Complex<>(point.re(), point.im().negate()));
    }

    @Override
    Real square() {
        requireMonomial();
        return of(a, b.multiply(b), 2 * power);
    }

    private void requireMonomial() {
        if (a.signum() != 0 || point != null) {
            throw new InvalidInputException(this + " is an angle in radians, and has no meaning in this unit");
        }
    }

    @Override
    double estimate() {
        return estimate;
    }

    @Override
    double estimateError() {
        return 16 * Math.ulp(magnitude);
    }

    @Override
    public String toLiteral() {
        if (a.signum() != 0 || point != null || power != 1) {
            return Rational.of(approximate(80).toDecimal(17)).toLiteral();
        }
        String factor = b.numerator().abs().equals(BigInteger.ONE)
                ? (b.signum() < 0 ? "-" : "")
                : b.numerator().toString();
        return factor + "pi" + (b.denominator().equals(BigInteger.ONE) ? "" : "/" + b.denominator());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Transcendental that
                && power == that.power
                && a.equals(that.a)
                && b.equals(that.b)
                && Objects.equals(point, that.point);
    }

    @Override
    public int hashCode() {
        return Objects.hash(a, b, power, point);
    }

    @Override
    public String toString() {
        return toLiteral();
    }
}
