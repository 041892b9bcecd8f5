package org.wendroff.examples.doubledouble;

import org.apache.commons.numbers.core.DD;

/** A pair of doubles that is overwritten, so that a loop allocates nothing. It may be an operand of its own operation. */
final class Register {
    private double high;
    private double low;

    Register(DD value) {
        this.high = value.hi();
        this.low = value.lo();
    }

    DD value() {
        return DD.ofSum(high, low);
    }

    void set(Register a) {
        high = a.high;
        low = a.low;
    }

    void setSum(Register a, Register b) {
        setSum(a, b.high, b.low);
    }

    void setDifference(Register a, Register b) {
        setSum(a, -b.high, -b.low);
    }

    /** Knuth's two-sum recovers the rounding error of the high parts' sum. */
    private void setSum(Register a, double otherHigh, double otherLow) {
        double sum = a.high + otherHigh;
        double taken = sum - a.high;
        double error = (a.high - (sum - taken)) + (otherHigh - taken);
        normalise(sum, error + (a.low + otherLow));
    }

    /** A fused multiply-add recovers the rounding error of the high parts' product. */
    void setProduct(Register a, Register b) {
        double product = a.high * b.high;
        normalise(product, Math.fma(a.high, b.high, -product) + (a.high * b.low + a.low * b.high));
    }

    /** Two steps of long division. */
    void setQuotient(Register a, Register b) {
        double quotient = a.high / b.high;
        double remainder = Math.fma(-quotient, b.high, a.high) + (a.low - quotient * b.low);
        normalise(quotient, remainder / b.high);
    }

    private void normalise(double value, double correction) {
        high = value + correction;
        low = correction - (high - value);
    }
}
