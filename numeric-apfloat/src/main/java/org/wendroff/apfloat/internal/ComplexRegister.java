package org.wendroff.apfloat.internal;

import org.wendroff.value.Complex;

/** A complex number that is overwritten. */
final class ComplexRegister {
    final Register re;
    final Register im;
    private final Register first;
    private final Register second;

    ComplexRegister(Register.Format format, Complex<LimbFloat> value) {
        this.re = format.of(value.re());
        this.im = format.of(value.im());
        this.first = format.zero();
        this.second = format.zero();
    }

    /** Only the first factor may be this one. */
    ComplexRegister multiply(ComplexRegister a, ComplexRegister b) {
        first.multiply(a.im, b.im);
        second.multiply(a.re, b.im);
        re.subtract(re.multiply(a.re, b.re), first);
        im.add(im.multiply(a.im, b.re), second);
        return this;
    }

    /** One Newton step brings a modulus near 1 back to it. */
    void normalise(Register threeHalves) {
        first.add(first.multiply(re, re), second.multiply(im, im));
        first.subtract(threeHalves, first.scale(-1));
        re.multiply(re, first);
        im.multiply(im, first);
    }

    Complex<LimbFloat> value() {
        return new Complex<>(re.value(), im.value());
    }
}
