package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.wendroff.problem.Model;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;

/**
 * Recovers the α's from the entries of a CMV matrix, or of a unitary Hessenberg matrix.
 *
 * @param entries by row and column, and 0 outside the matrix
 * @param digits those that the recovered values keep, unless they are short fractions
 */
record UnitaryEntries(
        String name, int order, BiFunction<Integer, Integer, Complex<Rational>> entries, KeptDigits digits) {
    private static final double SLACK = 1e-3;

    private Complex<Rational> get(int row, int column) {
        return entries.apply(row, column);
    }

    /**
     * Peels C = L·M one factor Θ_k at a time. For even k, rows k and k + 1 meet columns k − 1 and k in the product of the
     * column (conj α_k, ρ_k) and the unit row (ρ_{k−1}, −α_{k−1}); for odd k, the transpose does. Here α_{−1} = −1.
     */
    Model cmv() {
        List<Complex<Rational>> alpha = new ArrayList<>();
        List<Rational> rhoSquared = new ArrayList<>();
        Complex<Rational> previous = new Complex<>(Rational.ONE.negate(), Rational.ZERO);
        Rational rho = Rational.ZERO;
        for (int k = 0; k < order; k++) {
            Complex<Rational> conjugate = peel(k, k, previous, rho);
            Complex<Rational> next = peel(k, k + 1, previous, rho);
            boolean stray = size(k % 2 == 0 ? get(k, k - 2) : get(k - 2, k)) > SLACK;
            if (stray || next.re().signum() < 0 || Math.abs(next.im().doubleValue()) > SLACK) {
                throw notCmv(k);
            }
            previous = new Complex<>(conjugate.re(), conjugate.im().negate());
            rho = next.re();
            if (k + 1 < order) {
                alpha.add(previous);
                rhoSquared.add(rho.multiply(rho));
            }
        }
        Complex<Rational> boundary = previous;
        return Messages.placing(name + ", read as a CMV matrix", () -> new Model.Cmv(alpha, rhoSquared, boundary));
    }

    /** The factor c for which (u, v), the two entries in this row or column, is c · (ρ, −α). */
    private Complex<Rational> peel(int k, int line, Complex<Rational> alpha, Rational rho) {
        Complex<Rational> u = k % 2 == 0 ? get(line, k - 1) : get(k - 1, line);
        Complex<Rational> v = k % 2 == 0 ? get(line, k) : get(k, line);
        Complex<Rational> residual = combine(alpha.re(), alpha.im(), u, rho, v);
        if (size(residual) > SLACK) {
            throw notCmv(k);
        }
        return combine(alpha.re().negate(), alpha.im(), v, rho, u).map(digits::shorten);
    }

    /** (a + bi) · z + c · w. */
    private static Complex<Rational> combine(
            Rational a, Rational b, Complex<Rational> z, Rational c, Complex<Rational> w) {
        return new Complex<>(
                a.multiply(z.re()).subtract(b.multiply(z.im())).add(c.multiply(w.re())),
                a.multiply(z.im()).add(b.multiply(z.re())).add(c.multiply(w.im())));
    }

    private static double size(Complex<Rational> z) {
        return Math.hypot(z.re().doubleValue(), z.im().doubleValue());
    }

    private InvalidInputException notCmv(int k) {
        return Messages.at(
                name, "the entries around " + MatrixEntries.position(k, k) + " are not those of a CMV matrix L*M");
    }

    /**
     * Peels an upper Hessenberg H = Θ_0 Θ_1 … one rotation at a time. With a and h the first entries of the rows r and s at hand,
     * conj(a) r + conj(h) s is a unit vector, α = conj(a), ρ = |h|, and h r − a s is the next r. Any phase of h is a similarity.
     */
    Model hessenberg() {
        List<Complex<Rational>> alpha = new ArrayList<>();
        List<Rational> rhoSquared = new ArrayList<>();
        List<Complex<Rational>> r =
                IntStream.range(0, order).mapToObj(j -> get(0, j)).toList();
        for (int k = 0; k + 1 < order; k++) {
            Complex<Rational> a = r.get(0);
            Complex<Rational> h = get(k + 1, k);
            List<Complex<Rational>> next = new ArrayList<>();
            for (int j = 0; j < r.size(); j++) {
                Complex<Rational> s = get(k + 1, k + j);
                Complex<Rational> unit = sum(conjugate(a), r.get(j), conjugate(h), s);
                if (Math.hypot(
                                unit.re().doubleValue() - (j == 0 ? 1 : 0),
                                unit.im().doubleValue())
                        > SLACK) {
                    throw Messages.at(
                            name,
                            "it is no Jacobi matrix, and as a Hessenberg matrix it is not unitary, as column "
                                    + (k + j + 1) + " shows");
                }
                next.add(sum(h, r.get(j), a.map(Rational::negate), s).map(digits::shorten));
            }
            alpha.add(conjugate(a));
            rhoSquared.add(h.re().multiply(h.re()).add(h.im().multiply(h.im())));
            r = next.subList(1, next.size());
        }
        Complex<Rational> boundary = conjugate(r.get(0));
        return Messages.placing(
                name + ", read as a unitary Hessenberg matrix", () -> new Model.Cmv(alpha, rhoSquared, boundary));
    }

    private static Complex<Rational> conjugate(Complex<Rational> z) {
        return new Complex<>(z.re(), z.im().negate());
    }

    /** a z + c w. */
    private static Complex<Rational> sum(
            Complex<Rational> a, Complex<Rational> z, Complex<Rational> c, Complex<Rational> w) {
        Complex<Rational> turned = new Complex<>(w.im().negate(), w.re());
        Complex<Rational> most = combine(a.re(), a.im(), z, c.re(), w);
        return combine(Rational.ONE, Rational.ZERO, most, c.im(), turned);
    }
}
