package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.wendroff.problem.Model;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;

/** Reads a matrix or a chain from its named coefficients: the keys of a JSON result, or the columns of a table. */
final class Coefficients {
    private static final Set<String> KEYS = Set.of(
            "version",
            "status",
            "leading",
            "beta",
            "gamma",
            "offdiagonal",
            "alpha",
            "rho",
            "b_n",
            "b_m",
            "masses",
            "springs");
    private static final Predicate<String> BETA = Set.of("beta", "diagonal")::contains;
    private static final Predicate<String> MASS = Set.of("mass", "masses")::contains;
    private static final Predicate<String> ALPHA = "alpha_re"::equals;
    private static final double SLACK = 1e-12;

    private Coefficients() {}

    static MatrixFile fromJson(String name, String text, Consumer<String> notes) {
        Json json = Json.parse(name, text, KEYS::contains);
        ProblemFiles.requireVersion(name, json);
        Function<String, Optional<ValueList>> list = key -> json.get(key)
                .filter(value -> !value.isArray() || !value.items().isEmpty())
                .map(value -> value.values(ProblemFiles.place(name, key), false));
        if (list.apply("masses").isPresent()) {
            return new MatrixFile(chain(name, list.apply("masses").orElseThrow(), list.apply("springs")), Map.of());
        }
        if (list.apply("beta").isPresent()) {
            ValueList beta = list.apply("beta").orElseThrow();
            return new MatrixFile(jacobi(name, beta, list.apply("gamma"), list.apply("offdiagonal"), notes), Map.of());
        }
        Json last = json.get("b_n")
                .orElseThrow(() -> Messages.at(
                        name,
                        "it holds no matrix: the keys 'beta', 'masses'"
                                + " and 'b_n' are all missing, and 'wendroff solve' writes them"));

        List<Complex<Rational>> alpha =
                new ArrayList<>(list.apply("alpha").map(Coefficients::points).orElse(List.of()));
        alpha.addAll(points(last.alone().values(ProblemFiles.place(name, "b_n"), false)));
        return new MatrixFile(
                cmv(name, alpha, list.apply("rho")),
                boundaries(json, list.apply("b_m").map(Coefficients::points).orElse(List.of())));
    }

    /** A result lists b_m from the smallest block up. */
    private static Map<Integer, Complex<Rational>> boundaries(Json json, List<Complex<Rational>> values) {
        List<Json> leading = json.get("leading").map(Json::items).orElse(List.of());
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
    static Optional<Model> fromTable(Table table, Consumer<String> notes) {
        return Sheet.named(table, BETA.or(MASS).or(ALPHA), notes).map(sheet -> {
            Function<Predicate<String>, Optional<ValueList>> list = wanted -> sheet.column(wanted)
                    .filter(column -> sheet.data().size() != 1
                            || !sheet.data().get(0).cell(column).isEmpty())
                    .map(sheet::values);
            String name = table.name();
            Optional<ValueList> masses = list.apply(MASS);
            if (masses.isPresent()) {
                return chain(name, masses.get(), list.apply(Set.of("spring", "springs", "stiffness")::contains));
            }
            Optional<ValueList> beta = list.apply(BETA);
            if (beta.isPresent()) {
                Optional<ValueList> offDiagonal = list.apply(key -> key.matches("off[ _-]?diagonal"));
                return jacobi(name, beta.get(), list.apply("gamma"::equals), offDiagonal, notes);
            }
            int re = sheet.column(ALPHA).orElseThrow(() -> Messages.at(name, "there are no values"));
            int im = sheet.column("alpha_im"::equals)
                    .orElseThrow(() -> Messages.at(name, "the column 'alpha_im' is missing"));
            return cmv(name, points(Columns.points(sheet, re, im)), list.apply("rho"::equals));
        });
    }

    private static List<Complex<Rational>> points(ValueList values) {
        return values.map(literal -> Point.of(literal).value());
    }

    private static Model chain(String name, ValueList masses, Optional<ValueList> springs) {
        masses.statedUnit().ifPresent(unit -> unit.compareWith("kg"));
        springs.flatMap(ValueList::statedUnit).ifPresent(unit -> unit.compareWith("N/m"));
        List<Rational> m = masses.rationals();
        List<Rational> k = springs.orElseThrow(() -> Messages.at(name, "it has masses but no springs"))
                .rationals();
        return Messages.placing(name, () -> new Model.MassesAndSprings(m, k));
    }

    private static Model jacobi(
            String name,
            ValueList beta,
            Optional<ValueList> gamma,
            Optional<ValueList> offDiagonal,
            Consumer<String> notes) {
        List<Rational> diagonal = beta.rationals();
        if (gamma.isEmpty() && offDiagonal.isEmpty() && diagonal.size() > 1) {
            throw Messages.at(name, "it has 'beta', but neither 'gamma' nor 'offdiagonal'");
        }
        List<Rational> roots = offDiagonal.map(ValueList::rationals).orElse(List.of());
        noteSigns(name, roots, notes);
        List<Rational> squares = gamma.map(ValueList::rationals)
                .orElseGet(() -> roots.stream().map(root -> root.multiply(root)).toList());
        if (gamma.isPresent() && offDiagonal.isPresent()) {
            requireSquares(name, gamma.get(), squares, offDiagonal.get(), roots);
        }
        return Messages.placing(name, () -> new Model.Jacobi(diagonal, squares));
    }

    static void noteSigns(String name, List<Rational> offDiagonal, Consumer<String> notes) {
        if (offDiagonal.stream().anyMatch(entry -> entry.signum() < 0)) {
            notes.accept(name + ": negative off-diagonal entries are taken as positive, which changes no spectrum");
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
    private static Model cmv(String name, List<Complex<Rational>> coefficients, Optional<ValueList> rho) {
        int last = coefficients.size() - 1;
        List<Complex<Rational>> alpha = coefficients.subList(0, last);
        Optional<List<Rational>> squares = rho.map(ValueList::rationals)
                .map(all -> all.size() == last + 1 && all.get(last).signum() == 0 ? all.subList(0, last) : all)
                .map(all -> all.stream().map(value -> value.multiply(value)).toList());
        return Messages.placing(
                name,
                () -> squares.isPresent()
                        ? new Model.Cmv(alpha, squares.get(), coefficients.get(last))
                        : Model.Cmv.of(alpha, coefficients.get(last)));
    }
}
