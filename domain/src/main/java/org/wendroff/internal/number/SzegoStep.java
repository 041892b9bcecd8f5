package org.wendroff.internal.number;

import org.wendroff.port.OrderedField;
import org.wendroff.value.Complex;

/** One step of Szegő's recurrence for the unit number v = z Φ_k / Φ*_k, arranged so that nothing cancels. */
public final class SzegoStep<T> {
    private final T one;
    private final T half;
    private final T threeHalves;
    private final T tiny;
    private final OrderedField<T> field;
    private final Complexes<T> complexes;

    /** Tiny, about ε², keeps the factor from vanishing where two nodes round alike. */
    public SzegoStep(OrderedField<T> field, T tiny) {
        this.field = field;
        this.complexes = new Complexes<>(field);
        this.tiny = tiny;
        this.one = field.one();
        this.half = field.divide(one, field.from(2));
        this.threeHalves = field.add(one, half);
    }

    /**
     * δ + ib = conj(1 − α v). Near α v = 1 the real part is taken from 1 − a² = ρ² + b². Nearer 0 that form would amplify
     * rounding, so the switch stands at 1/2.
     */
    public Complex<T> factor(Complex<T> alpha, T rhoSquared, Complex<T> v) {
        Complex<T> product = complexes.multiply(alpha, v);
        T a = product.re();
        T b = field.add(product.im(), tiny);
        T delta = field.compare(a, half) > 0
                ? field.divide(field.add(rhoSquared, field.multiply(b, b)), field.add(one, a))
                : field.subtract(one, a);
        return new Complex<>(delta, b);
    }

    /** The unit number factor² / |factor|². */
    public Complex<T> rotation(Complex<T> factor, T norm) {
        return complexes.scale(complexes.multiply(factor, factor), field.divide(one, norm));
    }

    /** z v · rotation, brought back to modulus 1 by one Newton step. */
    public Complex<T> advance(Complex<T> z, Complex<T> v, Complex<T> rotation) {
        Complex<T> next = complexes.multiply(z, complexes.multiply(v, rotation));
        return complexes.scale(next, field.subtract(threeHalves, field.multiply(half, complexes.norm(next))));
    }
}
