package org.wendroff.io.read;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wendroff.problem.Model;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;

/** Makes a matrix from the lists of its coefficients, whatever file they stood in. */
final class CoefficientLists {
    private static final double SLACK = 1e-12;

    private CoefficientLists() {}

    static Optional<Model> predictor(
            Optional<ValueList> reflection,
            Supplier<Optional<ValueList>> polynomial,
            MatrixHints hints,
            Ledger ledger) {
        return reflection
                .map(k -> PredictorFiles.ofReflection(k, hints.digits(), ledger))
                .or(() -> polynomial.get().map(a -> PredictorFiles.ofPolynomial(a, hints.digits(), ledger)));
    }

    static boolean isZero(ValueList list, int index) {
        return list.part(index, index + 1).orElseThrow().rationals().get(0).signum() == 0;
    }

    /** A column of off-diagonal entries may be filled up with a 0 at its end, or else with a 0 or an NA at its start. */
    private static Optional<ValueList> withoutSpareZero(ValueList list, int order, Ledger ledger) {
        if (list.literals().size() != order) {
            return Optional.of(list);
        }
        boolean absent = Cell.of(list.literals().get(0)).kind() == Cell.Kind.ABSENT;
        boolean last = !absent && isZero(list, order - 1);
        if (!last && !absent && !isZero(list, 0)) {
            return Optional.of(list);
        }
        ledger.passOver(Role.PADDING, (last ? "the end of " : "the start of ") + list.origin());
        return last ? list.part(0, order - 1) : list.part(1, order);
    }

    static List<Complex<Rational>> points(ValueList values, KeptDigits digits) {
        return values.map(literal -> digits.approximate(Point.parts(literal)));
    }

    static Model jacobi(
            ValueList beta, Optional<ValueList> givenGamma, Optional<ValueList> givenOffDiagonal, Ledger ledger) {
        String name = ledger.file();
        List<Rational> diagonal = ledger.take("beta", beta).rationals();
        Optional<ValueList> gamma = givenGamma.flatMap(list -> withoutSpareZero(list, diagonal.size(), ledger));
        Optional<ValueList> offDiagonal =
                givenOffDiagonal.flatMap(list -> withoutSpareZero(list, diagonal.size(), ledger));
        if (gamma.isEmpty() && offDiagonal.isEmpty() && diagonal.size() > 1) {
            throw Messages.at(name, "it has 'beta', but neither 'gamma' nor 'offdiagonal'");
        }
        List<Rational> roots = offDiagonal
                .map(list -> ledger.take("offdiagonal", list).rationals())
                .orElse(List.of());
        warnOfSigns(roots, ledger);
        List<Rational> squares = gamma.map(list -> ledger.take("gamma", list).rationals())
                .orElseGet(() -> roots.stream().map(root -> root.multiply(root)).toList());
        if (gamma.isPresent() && offDiagonal.isPresent()) {
            requireSquares(name, gamma.get(), squares, offDiagonal.get(), roots);
        }
        return Messages.placing(name, () -> new Model.Jacobi(diagonal, squares));
    }

    static void warnOfSigns(List<Rational> offDiagonal, Ledger ledger) {
        if (offDiagonal.stream().anyMatch(entry -> entry.signum() < 0)) {
            ledger.warn(
                    ledger.file(), "negative off-diagonal entries are taken as positive, which changes no spectrum");
        }
    }

    /** Someone who edits one of the two columns must not find the other one used. */
    private static void requireSquares(
            String name, ValueList gamma, List<Rational> squares, ValueList offDiagonal, List<Rational> roots) {
        if (squares.size() != roots.size()) {
            throw Messages.at(name, "'gamma' has " + squares.size() + " values but 'offdiagonal' has " + roots.size());
        }
        for (int k = 0; k < squares.size(); k++) {
            double root = Math.abs(roots.get(k).doubleValue());
            double square = squares.get(k).doubleValue();
            double slack = Numerals.rounding(offDiagonal.literals().get(k));
            double allowed = SLACK * root * root
                    + slack * (2 * root + slack)
                    + Numerals.rounding(gamma.literals().get(k));
            boolean zero = roots.get(k).signum() == 0 && squares.get(k).signum() != 0;
            if (zero || Math.abs(root * root - square) > allowed + Double.MIN_NORMAL) {
                throw offDiagonal.error(
                        k,
                        "the square of this off-diagonal entry is not its gamma, "
                                + Messages.quote(gamma.literals().get(k))
                                + "; correct one, or keep only one of the two");
            }
        }
    }

    /**
     * The matrix of α_0 … α_{n−2} followed by b_n. A table's ρ may end with the 0 that belongs to b_n. Where the ρ's are
     * exact roots, they must agree with the α's, which then say all.
     */
    static Model cmv(List<Complex<Rational>> coefficients, Optional<ValueList> rho, Ledger ledger) {
        int last = coefficients.size() - 1;
        List<Complex<Rational>> alpha = coefficients.subList(0, last);
        boolean hasRoots =
                rho.stream().flatMap(list -> list.literals().stream()).anyMatch(Formulas::isValue);
        Optional<List<Rational>> squares = rho.map(list -> ledger.take("rho", list))
                .map(list -> hasRoots ? list.map(text -> Point.parts(text).re().approximate(128)) : list.rationals())
                .map(all -> all.size() == last + 1 && all.get(last).signum() == 0 ? all.subList(0, last) : all)
                .map(all -> all.stream().map(value -> value.multiply(value)).toList());
        return Messages.placing(ledger.file(), () -> {
            Optional<Model.Cmv> checked = squares.map(given -> new Model.Cmv(alpha, given, coefficients.get(last)));
            return checked.filter(any -> !hasRoots).orElseGet(() -> Model.Cmv.of(alpha, coefficients.get(last)));
        });
    }
}
