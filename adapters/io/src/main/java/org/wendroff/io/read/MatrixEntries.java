package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wendroff.problem.Model;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Limits;
import org.wendroff.value.Rational;

/** The entries of a square matrix, from which a Jacobi matrix or, if they are complex, a CMV matrix is recovered. */
final class MatrixEntries {
    private static final Complex<Rational> ZERO = new Complex<>(Rational.ZERO, Rational.ZERO);
    private static final int GUARD_DIGITS = 20;
    private static final double CMV_SLACK = 1e-3;

    private final Ledger ledger;
    private final String name;
    private final int order;
    private final Map<Long, Complex<Rational>> band = new HashMap<>();
    private final Map<Long, String> literals = new HashMap<>();
    private boolean complex;
    private int digits;

    MatrixEntries(int order, Ledger ledger) {
        this.ledger = ledger;
        this.name = ledger.file();
        if (order < 1 || order > Limits.values()) {
            throw Messages.at(name, "the order must be between 1 and the limit of " + Limits.values());
        }
        this.order = order;
    }

    void put(int row, int column, String literal, String place) {
        Optional<Point> point = Point.parse(literal);
        Complex<Rational> value = Messages.placing(place, point.orElseGet(() -> new Point(literal, "0"))::value);
        complex |= point.isPresent();
        digits = Math.max(digits, literal.length());
        if (Math.abs(row - column) <= 2) {
            band.put(key(row, column), value);
            literals.put(key(row, column), literal);
        } else if (!value.equals(ZERO)) {
            throw outside(place, row, column);
        }
    }

    Model model() {
        ledger.take("diagonal", "the entries", diagonal(0));
        ledger.take("offdiagonal", "the entries", diagonal(1));
        return complex ? cmv() : jacobi();
    }

    private List<String> diagonal(int offset) {
        return IntStream.range(0, order - offset)
                .mapToObj(k -> literals.getOrDefault(key(k, k + offset), "0"))
                .toList();
    }

    private Model jacobi() {
        List<Rational> beta = new ArrayList<>();
        List<Rational> gamma = new ArrayList<>();
        List<Rational> above = new ArrayList<>();
        boolean symmetric = true;
        for (int k = 0; k < order; k++) {
            beta.add(get(k, k).re());
            if (!get(k, k + 2).equals(ZERO) || !get(k + 2, k).equals(ZERO)) {
                throw get(k, k + 2).equals(ZERO) ? outside(name, k + 2, k) : outside(name, k, k + 2);
            }
            if (k + 1 < order) {
                if (get(k, k + 1).equals(ZERO) != get(k + 1, k).equals(ZERO)) {
                    throw Messages.at(
                            name,
                            "of the entries " + position(k, k + 1) + " and " + position(k + 1, k)
                                    + " only one is zero; give both triangles of the matrix");
                }
                above.add(get(k, k + 1).re());
                gamma.add(get(k, k + 1).re().multiply(get(k + 1, k).re()));
                symmetric &= get(k, k + 1).equals(get(k + 1, k));
            }
        }
        Model model = Messages.placing(name, () -> new Model.Jacobi(beta, gamma));
        NamedCoefficients.warnOfSigns(above, ledger);
        if (!symmetric) {
            ledger.warn(name, "the matrix is not symmetric; the symmetric one with the same spectra is used");
        }
        return model;
    }

    /**
     * Peels C = L·M one factor Θ_k at a time. For even k, rows k and k + 1 meet columns k − 1 and k in the product of the
     * column (conj α_k, ρ_k) and the unit row (ρ_{k−1}, −α_{k−1}); for odd k, the transpose does. Here α_{−1} = −1.
     */
    private Model cmv() {
        List<Complex<Rational>> alpha = new ArrayList<>();
        List<Rational> rhoSquared = new ArrayList<>();
        Complex<Rational> previous = new Complex<>(Rational.ONE.negate(), Rational.ZERO);
        Rational rho = Rational.ZERO;
        for (int k = 0; k < order; k++) {
            Complex<Rational> conjugate = peel(k, k, previous, rho);
            Complex<Rational> next = peel(k, k + 1, previous, rho);
            boolean stray = size(k % 2 == 0 ? get(k, k - 2) : get(k - 2, k)) > CMV_SLACK;
            if (stray || next.re().signum() < 0 || Math.abs(next.im().doubleValue()) > CMV_SLACK) {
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
        if (size(residual) > CMV_SLACK) {
            throw notCmv(k);
        }
        return combine(alpha.re().negate(), alpha.im(), v, rho, u)
                .map(part -> Rational.of(part.toDecimal(digits + GUARD_DIGITS)));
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

    private Complex<Rational> get(int row, int column) {
        return band.getOrDefault(key(row, column), ZERO);
    }

    private static long key(int row, int column) {
        return 5L * row + (column - row + 2);
    }

    private InvalidInputException notCmv(int k) {
        return Messages.at(name, "the entries around " + position(k, k) + " are not those of a CMV matrix L*M");
    }

    private static InvalidInputException outside(String place, int row, int column) {
        return Messages.at(
                place,
                "the entry " + position(row, column)
                        + " is not zero, but a real matrix must be tridiagonal, and a complex one a five-diagonal CMV matrix");
    }

    private static String position(int row, int column) {
        return "(" + (row + 1) + ", " + (column + 1) + ")";
    }
}
