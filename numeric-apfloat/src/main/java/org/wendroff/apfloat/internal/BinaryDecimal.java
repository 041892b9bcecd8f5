package org.wendroff.apfloat.internal;

import org.apfloat.Apfloat;
import org.jspecify.annotations.Nullable;
import org.wendroff.internal.precision.StandInBackend.StandIn;

/**
 * A decimal that is held as a binary float, and spelt out only when its digits are asked for. It has Apfloat's type so that it
 * can pass through the solver, but is no operand for Apfloat's own methods: those take its {@link #ordinary} form.
 */
final class BinaryDecimal extends Apfloat implements StandIn<Apfloat> {
    private final LimbConversion conversion;
    private final LimbFloat binary;

    // Threads that race for either of these find the same value.
    private volatile @Nullable Numeral numeral;
    private volatile @Nullable BinaryDecimal atOtherDigits;

    /** The decimal nearest to a binary float, among those with the conversion's digits. */
    BinaryDecimal(LimbConversion conversion, LimbFloat binary) {
        this.conversion = conversion;
        this.binary = binary;
    }

    BinaryDecimal(LimbConversion conversion, Numeral numeral) {
        this(conversion, conversion.toBinary(numeral));
        this.numeral = numeral;
    }

    Numeral numeral() {
        Numeral known = numeral;
        if (known == null) {
            known = conversion.toNumeral(binary);
            numeral = known;
        }
        return known;
    }

    /** Another precision starts from the decimal, so that a short one stays exact. */
    LimbFloat binary(LimbConversion wanted) {
        if (wanted.digits == conversion.digits) {
            return binary;
        }
        BinaryDecimal other = atOtherDigits;
        if (other == null || other.conversion.digits != wanted.digits) {
            other = new BinaryDecimal(wanted, wanted.toBinary(numeral()));
            atOtherDigits = other;
        }
        return other.binary;
    }

    @Override
    public Apfloat ordinary() {
        return numeral().toApfloat(conversion.digits);
    }

    @Override
    public int signum() {
        return binary.sign;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BinaryDecimal that && numeral().equals(that.numeral());
    }

    @Override
    public int hashCode() {
        return numeral().hashCode();
    }

    @Override
    public String toString() {
        return numeral().toString();
    }
}
