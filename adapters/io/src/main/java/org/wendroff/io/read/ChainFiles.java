package org.wendroff.io.read;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.io.Setting;
import org.wendroff.problem.Ends;
import org.wendroff.problem.Model;
import org.wendroff.problem.Prior;
import org.wendroff.value.Rational;

/** Reads a chain from its lists of masses and springs, and finds its ends. */
final class ChainFiles {
    /** The columns or keys that bound single parts. */
    static final Predicate<String> BOUNDS = Stream.of("mass_min", "mass_max", "spring_min", "spring_max")
            .map(ChainFiles::boundNames)
            .reduce(Predicate::or)
            .orElseThrow();

    /** Gives the value of such a column in each row; nothing where a cell is empty. */
    interface Limits {
        List<Optional<Rational>> of(String column);
    }

    private ChainFiles() {}

    /**
     * The number of springs tells the ends, but for which of the two has the one wall. A 0 may stand for the spring of a free end.
     *
     * @param stated the ends that the file names
     */
    static MatrixFile read(
            ValueList masses,
            Optional<ValueList> springs,
            Optional<String> stated,
            Limits limits,
            MatrixHints hints,
            Ledger ledger) {
        String name = ledger.file();
        masses.statedUnit().ifPresent(unit -> unit.compareWith("kg"));
        springs.flatMap(ValueList::statedUnit).ifPresent(unit -> unit.compareWith("N/m"));
        List<Rational> m = ledger.take("masses", masses).rationals();
        if (springs.isEmpty() && m.size() > 1) {
            throw Messages.at(name, "it has masses but no springs");
        }
        List<Rational> all =
                springs.map(list -> ledger.take("springs", list).rationals()).orElse(List.of());
        Optional<Ends> named = stated.map(word -> Setting.ends(Messages.oneOf(Setting.CHAIN.choices(), word, name)));
        if (named.isPresent()
                && hints.ends().filter(other -> other != named.get()).isPresent()) {
            throw Messages.at(
                    name,
                    "it holds a " + named.get() + " chain, not a "
                            + hints.ends().get() + " one");
        }
        Optional<Ends> known = named.or(hints::ends);
        // Among n springs a 0 is more often a slip than a free end, unless the ends are known.
        boolean isPadded = all.size() > known.orElse(Ends.FIXED_FREE).springs(m.size());
        int first = isPadded && all.get(0).signum() == 0 ? 1 : 0;
        int end = all.size()
                - (isPadded && all.size() > first && all.get(all.size() - 1).signum() == 0 ? 1 : 0);
        Ends own = all.size() == m.size() + 1
                ? Ends.of(first == 0, end == all.size())
                : all.size() == m.size() - 1 ? Ends.FREE_FREE : Ends.FIXED_FREE;
        Ends ends = all.size() == m.size() + 1 && end - first < all.size() ? own : known.orElse(own);
        if (known.filter(other -> other != ends).isPresent()) {
            throw Messages.at(name, "its springs of 0 make it a " + ends + " chain, not a " + known.get() + " one");
        }
        if (known.isEmpty() && all.size() != m.size()) {
            ledger.warn(
                    name,
                    "%d masses with %d springs are taken for a %s chain; --chain %s says so"
                            .formatted(m.size(), end - first, ends, ends));
        }
        List<Rational> k = all.subList(first, end);
        Model model = Messages.placing(
                name,
                () -> ends == Ends.FIXED_FREE ? new Model.MassesAndSprings(m, k) : new Model.ChainWithEnds(m, k, ends));
        List<Prior.Bound> bounds = Stream.concat(
                        bounds(Prior.Part.MASS, limits, 0), bounds(Prior.Part.SPRING, limits, first))
                .toList();
        Messages.placing(name, () -> Prior.of(model).withBounds(bounds));
        return new MatrixFile(model, Map.of(), bounds);
    }

    /** A forgotten cell would make it a chain with other ends. Only the spring before a free first mass may be left out. */
    static void requireNoGap(Sheet sheet) {
        sheet.column(NamedCoefficients.MASS).ifPresent(masses -> {
            requireNoGap(sheet, masses, 0);
            sheet.column(NamedCoefficients.SPRING).ifPresent(springs -> requireNoGap(sheet, springs, 1));
        });
    }

    private static void requireNoGap(Sheet sheet, int column, int firstRow) {
        List<Row> rows = sheet.data();
        for (int i = firstRow; i + 1 < rows.size(); i++) {
            if (rows.get(i).cell(column).isEmpty() && !isOpen(rows.get(i + 1).cell(column))) {
                throw Messages.at(
                        sheet.table().place(rows.get(i)),
                        sheet.describe(column) + " has no value here, but goes on below");
            }
        }
    }

    private static Stream<Prior.Bound> bounds(Prior.Part part, Limits limits, int firstRow) {
        String name = part.name().toLowerCase(Locale.ROOT);
        List<Optional<Rational>> least = limits.of(name + "_min");
        List<Optional<Rational>> most = limits.of(name + "_max");
        return IntStream.range(firstRow, Math.max(least.size(), most.size()))
                .mapToObj(row -> new Prior.Bound(
                        part,
                        row - firstRow,
                        row < least.size() ? least.get(row) : Optional.empty(),
                        row < most.size() ? most.get(row) : Optional.empty()))
                .filter(bound -> bound.least().isPresent() || bound.most().isPresent());
    }

    /** The limits in a table's columns, which are added to those taken. They are in the unit of the parts. */
    static Limits limits(Sheet sheet, List<Integer> taken) {
        Table table = sheet.table();
        return name -> sheet.column(boundNames(name))
                .map(column -> {
                    taken.add(column);
                    requireUnitOfParts(sheet, name, column);
                    List<String> literals = sheet.data().stream()
                            .map(row -> isOpen(row.cell(column)) ? "" : table.literal(row, column))
                            .toList();
                    table.ledger()
                            .take(
                                    name,
                                    sheet.describe(column),
                                    literals.stream()
                                            .filter(literal -> !literal.isEmpty())
                                            .toList());
                    return IntStream.range(0, literals.size())
                            .mapToObj(i -> Optional.of(literals.get(i))
                                    .filter(literal -> !literal.isEmpty())
                                    .map(literal -> Messages.placing(
                                            table.place(sheet.data().get(i), column), () -> Rational.parse(literal))))
                            .toList();
                })
                .orElse(List.of());
    }

    /** A bound that is passed over would be broken in silence, so its name may be spelt in many ways. */
    private static Predicate<String> boundNames(String name) {
        String part = name.startsWith("mass") ? "(mass(es)?|m)" : "(springs?|stiffness|k)";
        String side = name.endsWith("min") ? "(min(imum)?|low(er)?)" : "(max(imum)?|high|upper)";
        return Names.matching(part + "[ _.-]?" + side + "|" + side + "[ _.-]?" + part);
    }

    private static boolean isOpen(Cell cell) {
        return cell.isEmpty() || cell.kind() == Cell.Kind.ABSENT || cell.text().matches("(?i)[-+]?(inf(inity)?|∞)");
    }

    private static void requireUnitOfParts(Sheet sheet, String name, int column) {
        UnaryOperator<String> unit = header -> header.substring(
                        Math.min(header.length(), Names.key(header).length()))
                .strip();
        String own = unit.apply(sheet.name(column));
        sheet.column(name.startsWith("mass") ? NamedCoefficients.MASS : NamedCoefficients.SPRING)
                .filter(parts -> !own.isEmpty() && !own.equals(unit.apply(sheet.name(parts))))
                .ifPresent(parts -> {
                    throw Messages.at(
                            sheet.table().name(),
                            sheet.describe(column) + " must be in the unit of " + sheet.describe(parts));
                });
    }

    private static Optional<String> keyOf(Json json, String name, String file) {
        return json.fields().keySet().stream().filter(boundNames(name)).reduce((one, other) -> {
            throw Messages.at(file, "the keys '" + one + "' and '" + other + "' are the same bound; keep one");
        });
    }

    /** The limits under a JSON object's keys, where null leaves a part open. */
    static Limits limits(Json json, String file) {
        return name -> keyOf(json, name, file).flatMap(json::get).stream()
                .flatMap(list -> list.items().stream())
                .map(item -> item.isNull()
                        ? Optional.<Rational>empty()
                        : Optional.of(item.alone()
                                .values(ProblemFiles.place(file, name), false)
                                .rationals()
                                .get(0)))
                .toList();
    }
}
