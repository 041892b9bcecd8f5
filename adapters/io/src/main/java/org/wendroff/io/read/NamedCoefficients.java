package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.wendroff.problem.Model;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;

/** Reads a matrix or a chain from its named coefficients: the keys of a JSON result, or the columns of a table. */
final class NamedCoefficients {
    private static final Set<String> KEYS = Set.of(
            "chain",
            "reflection",
            "lpc",
            "version",
            "status",
            "leading",
            "beta",
            "gamma",
            "offdiagonal",
            "alpha",
            "rho",
            "rho_squared",
            "used",
            "b_n",
            "b_m",
            "masses",
            "springs");
    private static final Predicate<String> BETA = Set.of("beta", "diagonal", "diag")::contains;
    private static final Predicate<String> GAMMA = "gamma"::equals;
    private static final Predicate<String> OFFDIAGONAL = Names.matching("(off|sub|super)[ _.-]?diag(onal)?");
    static final Predicate<String> SPRING = Set.of("spring", "springs", "stiffness")::contains;
    static final Predicate<String> MASS = Set.of("mass", "masses")::contains;
    private static final Predicate<String> ALPHA = "alpha_re"::equals;

    /** The names of the first column of each form. */
    static final Predicate<String> NAMES =
            BETA.or(MASS).or(ALPHA).or(PredictorFiles.REFLECTION).or(PredictorFiles.POLYNOMIAL);

    private static final double SLACK = 1e-12;

    private NamedCoefficients() {}

    static MatrixFile fromJson(String text, MatrixHints hints, Ledger ledger) {
        String name = ledger.file();
        Json json = Json.parse(name, text, key -> KEYS.contains(key) || ChainFiles.BOUNDS.contains(key));
        ProblemFiles.requireVersion(name, json);
        Function<String, Optional<ValueList>> list = key -> json.get(key)
                .filter(value -> !value.isArray() || !value.items().isEmpty())
                .map(value -> value.values(ProblemFiles.place(name, key), false));
        Optional<MatrixFile> plain = list.apply("masses")
                .map(masses -> ChainFiles.read(
                        masses,
                        list.apply("springs"),
                        json.get("chain").map(ends -> ends.scalar(ProblemFiles.place(name, "chain"))),
                        ChainFiles.limits(json, name),
                        hints,
                        ledger))
                .or(() -> list.apply("beta")
                        .map(beta -> jacobi(beta, list.apply("gamma"), list.apply("offdiagonal"), ledger))
                        .or(() -> json.get("b_n").isPresent()
                                ? Optional.empty()
                                : predictor(list.apply("reflection"), () -> list.apply("lpc"), ledger))
                        .map(MatrixFile::of));
        if (plain.isPresent()) {
            return plain.get();
        }
        Json last = json.get("b_n")
                .orElseThrow(() -> Messages.at(
                        name,
                        "it holds no matrix: the keys 'beta', 'masses', 'reflection'"
                                + " and 'b_n' are all missing, and 'wendroff solve' writes them"));

        List<Complex<Rational>> alpha = new ArrayList<>(list.apply("alpha")
                .map(given -> points(ledger.take("alpha", given)))
                .orElse(List.of()));
        alpha.addAll(points(ledger.take("b_n", last.alone().values(ProblemFiles.place(name, "b_n"), false))));
        return new MatrixFile(
                // An exact result's ρ's are roots, and its α's say all.
                cmv(alpha, json.get("rho_squared").isPresent() ? Optional.empty() : list.apply("rho"), ledger),
                boundaries(
                        json, list.apply("b_m").map(NamedCoefficients::points).orElse(List.of())),
                List.of());
    }

    private static Optional<Model> predictor(
            Optional<ValueList> reflection, Supplier<Optional<ValueList>> polynomial, Ledger ledger) {
        return reflection
                .map(k -> PredictorFiles.ofReflection(k, ledger))
                .or(() -> polynomial.get().map(a -> PredictorFiles.ofPolynomial(a, ledger)));
    }

    /** A result lists b_m from the smallest block up. */
    private static Map<Integer, Complex<Rational>> boundaries(Json json, List<Complex<Rational>> values) {
        List<Json> leading =
                json.get("used").orElse(json).get("leading").map(Json::items).orElse(List.of());
        List<Integer> orders = !leading.isEmpty() && leading.stream().allMatch(Json::isArray)
                ? leading.stream().map(block -> block.items().size()).sorted().toList()
                : List.of(leading.size());
        Map<Integer, Complex<Rational>> boundaries = new HashMap<>();
        for (int i = 0; i < Math.min(orders.size(), values.size()); i++) {
            boundaries.put(orders.get(i), values.get(i));
        }
        return boundaries;
    }

    /** The model in a table that names its columns. */
    static Optional<MatrixFile> fromSheet(Sheet sheet, MatrixHints hints) {
        ChainFiles.requireNoGap(sheet);
        Ledger ledger = sheet.table().ledger();
        List<Integer> taken = new ArrayList<>();
        Function<Predicate<String>, Optional<ValueList>> list = wanted -> sheet.column(wanted)
                .filter(column -> sheet.data().size() != 1
                        || !sheet.data().get(0).cell(column).isEmpty())
                .map(column -> {
                    taken.add(column);
                    return sheet.values(column);
                });
        Supplier<Optional<String>> ends = () -> sheet.column("chain"::equals).map(column -> {
            taken.add(column);
            return sheet.data().get(0).cell(column).text();
        });
        Supplier<Optional<Model>> matrix = () -> list.apply(BETA)
                .map(beta -> jacobi(beta, list.apply(GAMMA), list.apply(OFFDIAGONAL), ledger))
                .or(() -> sheet.column(ALPHA).map(re -> {
                    int im = sheet.column("alpha_im"::equals)
                            .orElseThrow(() -> Messages.at(ledger.file(), "the column 'alpha_im' is missing"));
                    taken.addAll(List.of(re, im));
                    ValueList alpha = ledger.take("alpha", sheet.points(re, im));
                    return cmv(points(alpha), list.apply("rho"::equals), ledger);
                }))
                .or(() -> predictor(
                        list.apply(PredictorFiles.REFLECTION), () -> list.apply(PredictorFiles.POLYNOMIAL), ledger));
        Optional<MatrixFile> model = list.apply(MASS)
                .map(masses -> ChainFiles.read(
                        masses, list.apply(SPRING), ends.get(), ChainFiles.limits(sheet, taken), hints, ledger))
                .or(() -> matrix.get().map(MatrixFile::of));
        if (model.isPresent()) {
            sheet.passOverAllBut(taken);
            warnOfRowOrder(sheet);
        }
        return model;
    }

    /** A building is often listed from its roof down. */
    private static void warnOfRowOrder(Sheet sheet) {
        List<Cell> numbers = sheet.cells(0);
        if (Names.INDEX.test(Names.key(sheet.name(0)))
                && numbers.size() > 1
                && numbers.stream().allMatch(Cell::isCount)
                && Order.direction(numbers) != 1) {
            sheet.table()
                    .ledger()
                    .warn(
                            sheet.table().name(),
                            "the rows are taken in the file's order, not in that of " + sheet.describe(0));
        }
    }

    /** The matrix in rows of index, diagonal entry and off-diagonal entry. LAPACK does not use the last of those. */
    static Model fromIndexedRows(Sheet sheet) {
        Ledger ledger = sheet.table().ledger();
        int order = sheet.data().size();
        ValueList beta = sheet.values(1);
        ValueList offDiagonal = sheet.values(2);
        if (offDiagonal.literals().size() == order
                && order > 1
                && isZero(offDiagonal, 0)
                && !isZero(offDiagonal, order - 1)) {
            throw offDiagonal.error(
                    0, "it is unclear whether the first or the last off-diagonal entry is spare; end with the 0");
        }
        if (offDiagonal.literals().size() == order && !isZero(offDiagonal, order - 1)) {
            ledger.warn(ledger.file(), "the last off-diagonal entry lies outside the matrix, and is passed over");
        }
        sheet.passOverRowNames(1, Role.INDEX);
        return jacobi(beta, Optional.empty(), offDiagonal.part(0, order - 1), ledger);
    }

    private static boolean isZero(ValueList list, int index) {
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

    static List<Complex<Rational>> points(ValueList values) {
        return values.map(literal -> Point.of(literal).value());
    }

    private static Model jacobi(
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

    /** The matrix of α_0 … α_{n−2} followed by b_n. A table's ρ may end with the 0 that belongs to b_n. */
    private static Model cmv(List<Complex<Rational>> coefficients, Optional<ValueList> rho, Ledger ledger) {
        int last = coefficients.size() - 1;
        List<Complex<Rational>> alpha = coefficients.subList(0, last);
        Optional<List<Rational>> squares = rho.map(
                        list -> ledger.take("rho", list).rationals())
                .map(all -> all.size() == last + 1 && all.get(last).signum() == 0 ? all.subList(0, last) : all)
                .map(all -> all.stream().map(value -> value.multiply(value)).toList());
        return Messages.placing(
                ledger.file(),
                () -> squares.isPresent()
                        ? new Model.Cmv(alpha, squares.get(), coefficients.get(last))
                        : Model.Cmv.of(alpha, coefficients.get(last)));
    }
}
