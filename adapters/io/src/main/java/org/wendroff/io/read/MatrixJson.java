package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.wendroff.io.ResultKey;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;

/** Reads a matrix or a chain from the keys of a JSON result. */
final class MatrixJson {
    /** The keys of each form, after the one that marks it. The first form that is marked is read. */
    private static final List<List<String>> FORMS = List.of(
            List.of("masses", "springs", "chain", "mass_min", "mass_max", "spring_min", "spring_max"),
            List.of("beta", "gamma", "offdiagonal"),
            List.of("b_n", "alpha", "rho", "rho_squared", "b_m", "leading", "used"),
            List.of("reflection"),
            List.of("lpc"));

    private static final List<String> KEYS =
            FORMS.stream().flatMap(List::stream).toList();
    private static final Set<String> LABELS = Set.of("version", "id", "geometry");

    private MatrixJson() {}

    static Optional<MatrixFile> read(String text, MatrixHints hints, Ledger ledger) {
        String name = ledger.file();
        Json json = Json.parse(name, text, key -> isMatrixKey(key) || LABELS.contains(key));
        ProblemFiles.requireVersion(name, json);
        accountForKeys(json, ledger);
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
                        .map(beta ->
                                CoefficientLists.jacobi(beta, list.apply("gamma"), list.apply("offdiagonal"), ledger))
                        .or(() -> json.get("b_n").isPresent()
                                ? Optional.empty()
                                : CoefficientLists.predictor(
                                        list.apply("reflection"), () -> list.apply("lpc"), hints, ledger))
                        .map(MatrixFile::of));
        return plain.or(() -> json.get("b_n").map(last -> cmv(json, last, list, hints.digits(), ledger)));
    }

    private static MatrixFile cmv(
            Json json, Json last, Function<String, Optional<ValueList>> list, KeptDigits digits, Ledger ledger) {
        String name = ledger.file();
        List<Complex<Rational>> alpha = new ArrayList<>(list.apply("alpha")
                .map(given -> CoefficientLists.points(ledger.take("alpha", given), digits))
                .orElse(List.of()));
        alpha.addAll(CoefficientLists.points(
                ledger.take("b_n", last.alone().values(ProblemFiles.place(name, "b_n"), false)), digits));
        return new MatrixFile(
                // An exact result's ρ's are roots, and its α's say all.
                CoefficientLists.cmv(
                        alpha, json.get("rho_squared").isPresent() ? Optional.empty() : list.apply("rho"), ledger),
                boundaries(
                        json,
                        list.apply("b_m")
                                .map(b -> CoefficientLists.points(b, digits))
                                .orElse(List.of())),
                List.of());
    }

    static boolean isResultKey(String key) {
        return ProblemFiles.KEYS.contains(key) || ResultKey.isKey(key);
    }

    static boolean isMatrixKey(String key) {
        return KEYS.contains(key) || ChainFiles.BOUNDS.test(key);
    }

    /** A key that has no effect gets a warning, unless a result has it. */
    private static void accountForKeys(Json json, Ledger ledger) {
        Set<String> keys = json.fields().keySet();
        boolean isResult = keys.contains(ResultKey.STATUS.toString());
        List<String> form = FORMS.stream()
                .filter(its -> json.get(its.get(0)).isPresent())
                .findFirst()
                .orElse(List.of());
        for (String key : keys) {
            String place = ProblemFiles.place(ledger.file(), key);
            boolean isUsed = form.contains(ChainFiles.BOUNDS.test(key) ? "masses" : key) || LABELS.contains(key);
            if (!isResultKey(key) && !isMatrixKey(key)) {
                ledger.warn(place, "this key is unknown, and passed over; a matrix has " + String.join(", ", KEYS));
            } else if (!isUsed && !(isResult && isResultKey(key))) {
                ledger.warn(place, "this key is passed over, as no part of the matrix");
            }
        }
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
}
