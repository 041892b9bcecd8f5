package org.wendroff.symbolic;

import java.util.Optional;
import org.wendroff.port.SymbolicField;
import org.wendroff.value.Rational;
import org.wendroff.value.Symbol;

/** The field of rational functions over the rationals, in however many symbols turn up. */
final class RationalFunctions implements SymbolicField<RationalFunction> {
    @Override
    public Optional<Rational> constant(RationalFunction a) {
        return a.constant();
    }

    @Override
    public RationalFunction symbol(Symbol symbol) {
        return RationalFunction.of(symbol);
    }

    @Override
    public RationalFunction from(Rational value) {
        return RationalFunction.of(value);
    }

    @Override
    public RationalFunction add(RationalFunction a, RationalFunction b) {
        return a.add(b);
    }

    @Override
    public RationalFunction subtract(RationalFunction a, RationalFunction b) {
        return a.add(b.negate());
    }

    @Override
    public RationalFunction multiply(RationalFunction a, RationalFunction b) {
        return a.multiply(b);
    }

    @Override
    public RationalFunction divide(RationalFunction a, RationalFunction b) {
        return a.multiply(b.reciprocal());
    }

    @Override
    public RationalFunction negate(RationalFunction a) {
        return a.negate();
    }

    @Override
    public boolean isZero(RationalFunction a) {
        return a.isZero();
    }

    @Override
    public String format(RationalFunction a) {
        return a.toString();
    }
}
