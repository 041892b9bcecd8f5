package org.wendroff.internal.expression;

import java.util.Optional;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** A fraction times a power of π, which the operations keep in this form for as long as they can. */
final class PiPower extends Constant {
    final Rational factor;
    final int power;

    PiPower(Rational factor, int power) {
        this.factor = factor;
        this.power = factor.signum() == 0 ? 0 : power;
    }

    @Override
    Interval compute(int bits) {
        Interval product = new Interval(factor, factor);
        for (int k = 0; k < Math.abs(power); k++) {
            Interval pi =
                    Interval.around(Real.piTimes(Rational.ONE).approximate(bits + 16), Rational.ONE.scale(-bits - 12));
            product = product.times(power > 0 ? pi : pi.inverse()).rounded(bits + 16);
        }
        return product;
    }

    @Override
    Optional<Height> height() {
        return rational().map(Height::of);
    }

    @Override
    int signum() {
        return factor.signum();
    }

    @Override
    Optional<Rational> rational() {
        return Optional.of(factor).filter(any -> power == 0);
    }

    @Override
    public Real toReal() {
        return power == 1 ? Real.piTimes(factor) : super.toReal();
    }
}
