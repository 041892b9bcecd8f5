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

/** The entries of a square matrix, from which a Jacobi matrix or a unitary one is recovered. */
final class MatrixEntries {
    private static final Complex<Rational> ZERO = new Complex<>(Rational.ZERO, Rational.ZERO);
    private static final int GUARD_DIGITS = 20;

    private final Ledger ledger;
    private final String name;
    private final int order;
    private final Map<Long, Complex<Rational>> entries = new HashMap<>();
    private final Map<Long, String> literals = new HashMap<>();
    private boolean complex;

    /** How far from the diagonal the entries reach, below it and above it. */
    private int below;

    private int above;

    /** The refusal of the first entry beyond the three diagonals. */
    private Optional<InvalidInputException> beyond = Optional.empty();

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
        if (Math.abs(row - column) <= 1) {
            literals.put(key(row, column), literal);
        }
        if (!value.equals(ZERO)) {
            entries.put(key(row, column), value);
            below = Math.max(below, row - column);
            above = Math.max(above, column - row);
            if (Math.abs(row - column) > 1 && beyond.isEmpty()) {
                beyond = Optional.of(outside(place, row, column));
            }
        }
    }

    Model model(MatrixHints hints) {
        ledger.take("diagonal", "the entries", diagonal(0));
        ledger.take("offdiagonal", "the entries", diagonal(1));
        boolean isUnitary = complex || hints.isOnCircle();
        if (!isUnitary && beyond.isEmpty()) {
            return jacobi();
        }
        KeptDigits kept = hints.digits().atLeast(digits + GUARD_DIGITS);
        // A transpose has the same α's, so a lower Hessenberg matrix will do, as the CMV matrix of order 3 is.
        var hessenberg = new UnitaryEntries(name, order, below <= 1 ? this::get : (i, j) -> get(j, i), kept);
        if (Math.min(below, above) <= 1 && (isUnitary || hasUnitColumn())) {
            return hessenberg.hessenberg();
        }
        if (isUnitary && Math.max(below, above) <= 2) {
            return new UnitaryEntries(name, order, this::get, kept).cmv();
        }
        throw beyond.orElseThrow();
    }

    /** A real matrix without this mark of being unitary is meant as a Jacobi matrix, with a slip. */
    private boolean hasUnitColumn() {
        return Math.abs(IntStream.range(0, order)
                                .mapToDouble(row -> Math.pow(get(row, 0).re().doubleValue(), 2))
                                .sum()
                        - 1)
                < 1e-3;
    }

    private List<String> diagonal(int offset) {
        return IntStream.range(0, order - offset)
                .mapToObj(k -> literals.getOrDefault(key(k, k + offset), "0"))
                .toList();
    }

    private Model jacobi() {
        List<Rational> beta = new ArrayList<>();
        List<Rational> gamma = new ArrayList<>();
        List<Rational> upper = new ArrayList<>();
        boolean symmetric = true;
        for (int k = 0; k < order; k++) {
            beta.add(get(k, k).re());

            if (k + 1 < order) {
                if (get(k, k + 1).equals(ZERO) != get(k + 1, k).equals(ZERO)) {
                    throw Messages.at(
                            name,
                            "of the entries " + position(k, k + 1) + " and " + position(k + 1, k)
                                    + " only one is zero; give both triangles of the matrix");
                }
                upper.add(get(k, k + 1).re());
                gamma.add(get(k, k + 1).re().multiply(get(k + 1, k).re()));
                symmetric &= get(k, k + 1).equals(get(k + 1, k));
            }
        }
        Model model = Messages.placing(name, () -> new Model.Jacobi(beta, gamma));
        CoefficientLists.warnOfSigns(upper, ledger);
        if (!symmetric) {
            ledger.warn(name, "the matrix is not symmetric; the symmetric one with the same spectra is used");
        }
        return model;
    }

    private Complex<Rational> get(int row, int column) {
        return entries.getOrDefault(key(row, column), ZERO);
    }

    private static long key(int row, int column) {
        return row < 0 || column < 0 ? -1 : row * (Limits.values() + 3L) + column;
    }

    private static InvalidInputException outside(String place, int row, int column) {
        return Messages.at(
                place,
                "the entry " + position(row, column)
                        + " is not zero, but a matrix must be tridiagonal, a unitary Hessenberg matrix, or a five-diagonal CMV matrix (with --circle, if it is real)");
    }

    static String position(int row, int column) {
        return "(" + (row + 1) + ", " + (column + 1) + ")";
    }
}
