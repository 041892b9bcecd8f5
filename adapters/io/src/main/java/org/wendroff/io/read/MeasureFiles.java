package org.wendroff.io.read;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.rule.Measure;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Unit;

/** Reads a measure: nodes with their weights, samples, moments, or any matrix. */
final class MeasureFiles {
    private static final String NODE_NAMES = "nodes?|x|abscissa[es]?|points?|samples?|angles?|theta";
    private static final String MOMENT_NAMES = "(?:moments?|autocorrelation)(?:_re)?";
    private static final Predicate<String> NODES = Names.matching(NODE_NAMES);
    private static final Predicate<String> WEIGHTS = Names.matching("weights?|w");
    private static final Predicate<String> MOMENTS = Names.matching(MOMENT_NAMES);
    private static final Predicate<String> IMAGINARY = Names.matching("(?:moments?|autocorrelation)_im");
    private static final Predicate<String> WANTED = NODES.or(MOMENTS);
    private static final Pattern NAMED = Pattern.compile("(?i)\\b(?:" + NODE_NAMES + "|" + MOMENT_NAMES + ")\\b");
    private static final Predicate<String> ORDERS = Names.matching("[kn]|order|lag|degree|power");
    private static final Pattern MOMENTS_NAMED = Pattern.compile("(?i)\\b" + MOMENT_NAMES + "\\b");
    private static final Pattern MOMENTS_ALONE = Pattern.compile("(?im)^\\W*+" + MOMENT_NAMES + "[^\\p{L}\\n]*+$");
    private static final Pattern FAMILY = Pattern.compile("(?s)[A-Za-z_]++\\s*+(?:[(\\[].*)?");
    private static final Set<String> MATRIX_KEYS = Set.of("beta", "b_n", "masses");
    private static final Set<String> SETTINGS = Set.of("version", "id", "geometry");

    private final Source source;
    private final NamedUnit unit;
    private final boolean circle;
    private final ReadOptions options;
    private final Ledger ledger;

    private MeasureFiles(Source source, NamedUnit unit, ReadOptions options, Ledger ledger) {
        this.source = source;
        this.unit = unit;
        this.circle = unit.base().isAngle();
        this.options = options;
        this.ledger = ledger;
    }

    /** Whether an argument that names no file has the form of a family. */
    static boolean isFamily(String argument) {
        return FAMILY.matcher(argument.strip()).matches();
    }

    /** One column of a file holds moments if its name says so, and else samples. */
    static Measure ofColumn(String argument, Function<String, ValueList> reader, NamedUnit unit) {
        String name = Names.key(argument.substring(argument.lastIndexOf(':') + 1));
        if (MOMENTS.test(name)) {
            return moments(reader.apply("moments"), name, unit.base().isAngle());
        }
        ValueList samples = reader.apply("samples");
        if (MOMENTS_NAMED.matcher(samples.origin()).find()) {
            throw Messages.at(argument, samples.origin() + " holds moments, which are picked by their name");
        }
        return discrete(samples, Optional.empty(), unit);
    }

    /** Under the name of an autocorrelation, they are on the circle. */
    private static Measure moments(ValueList values, String name, boolean circle) {
        return MomentList.read(values, circle || name.toLowerCase(Locale.ROOT).contains("autocorrelation"));
    }

    /** The unit of the nodes, in a file that may say that it is on the circle. */
    private NamedUnit unit(boolean saysCircle) {
        if (!saysCircle || circle) {
            return unit;
        }
        if (!unit.equals(NamedUnit.usual(false))) {
            throw source.error("it is on the circle, where the unit " + unit + " does not apply");
        }
        return NamedUnit.usual(true);
    }

    static Measure read(Source source, NamedUnit unit, ReadOptions options, Ledger ledger) {
        var file = new MeasureFiles(source, unit, options, ledger);
        return (source.isJsonObject() ? file.fromJson() : file.fromTable()).orElseGet(file::matrix);
    }

    /** The keys are the names of a table's columns. A result, or a matrix, has others that do not matter. */
    private Optional<Measure> fromJson() {
        Predicate<String> isList = WANTED.or(WEIGHTS);
        Json json = Json.parse(source.name(), source.text(), isList.or(SETTINGS::contains));
        ProblemFiles.requireVersion(source.name(), json);
        Set<String> keys = json.fields().keySet();
        boolean hasMatrix = keys.stream().anyMatch(MATRIX_KEYS::contains);
        if (keys.stream().noneMatch(hasMatrix ? NODES : WANTED)) {
            if (!hasMatrix && keys.stream().noneMatch(MatrixJson::isMatrixKey)) {
                requireKnown(keys, MatrixJson::isResultKey, "is unknown");
            }
            return Optional.empty();
        }
        Optional<String> geometry = json.get("geometry").map(Json::text);
        if (circle && geometry.equals(Optional.of("line"))) {
            throw source.error("--circle is given, but its geometry is the line");
        }
        NamedUnit meant = unit(geometry.equals(Optional.of("circle")));
        Function<Predicate<String>, Optional<String>> named =
                names -> keys.stream().filter(names).findFirst();
        String main = named.apply(NODES).or(() -> named.apply(MOMENTS)).orElseThrow();
        Optional<String> weights = named.apply(WEIGHTS).filter(any -> NODES.test(main));
        requireKnown(
                keys,
                key -> SETTINGS.contains(key)
                        || key.equals(main)
                        || weights.equals(Optional.of(key))
                        || (hasMatrix && (MatrixJson.isResultKey(key) || MatrixJson.isMatrixKey(key))),
                "has no place beside '" + main + "'");
        Function<String, ValueList> list = key ->
                ledger.take(key, json.get(key).orElseThrow().values(ProblemFiles.place(source.name(), key), false));
        return Optional.of(
                NODES.test(main)
                        ? discrete(list.apply(main), weights.map(list), meant)
                        : moments(list.apply(main), main, meant.base().isAngle()));
    }

    private void requireKnown(Set<String> keys, Predicate<String> isKnown, String complaint) {
        keys.stream().filter(isKnown.negate()).findFirst().ifPresent(key -> {
            throw source.error("the key " + Messages.quote(key) + " " + complaint
                    + "; a measure has nodes and weights, or samples, or moments");
        });
    }

    private Optional<Measure> fromTable() {
        if (!Npy.matches(source.bytes()) && MatrixMarket.matches(source.text())) {
            return Optional.empty();
        }
        Optional<LongTable> whole = LongTable.of(source)
                .filter(table -> !unit.points()
                        && trial(table.start()).filter(table::agreesWith).isPresent());
        Source start = whole.map(LongTable::start).orElse(source);
        if (!Npy.matches(source.bytes()) && NAMED.matcher(start.text()).find()) {
            Sheet sheet = sheet(start, ledger);
            if (!sheet.columns(WANTED).isEmpty()) {
                return fromColumns(sheet, whole);
            }
        }
        if (trial(start).filter(MeasureFiles::isOneList).isEmpty()) {
            return Optional.empty();
        }
        if (!Npy.matches(source.bytes()) && MOMENTS_NAMED.matcher(start.text()).find()) {
            Matcher heading = MOMENTS_ALONE.matcher(start.text());
            if (!heading.find()) {
                throw source.error(
                        "it speaks of moments, but no list has that name; head its values with the word 'moments' or 'samples' alone");
            }
            return Optional.of(moments(list("moments"), heading.group(), circle));
        }
        return Optional.of(discrete(list("samples"), Optional.empty(), unit));
    }

    private ValueList list(String name) {
        return ledger.take(name, ListFiles.read(source, name, false, options, ledger));
    }

    /** Moments often start with a whole number, which under their name is no count. */
    private Sheet sheet(Source text, Ledger account) {
        return Sheet.of(NamedLists.inRows(Tables.read(text, options, WANTED, account), WANTED, false), WANTED, false);
    }

    /** A reading that leaves no trace, since the file may yet turn out to be a matrix. */
    private Optional<Sheet> trial(Source text) {
        try {
            return Optional.of(sheet(text, new Ledger(text.name())));
        } catch (InvalidInputException | Ambiguity noTable) {
            return Optional.empty();
        }
    }

    /** Two columns without names could be nodes and weights as well as an index and samples, so only a lone list counts. */
    private static boolean isOneList(Sheet sheet) {
        return sheet.columns(NamedCoefficients.NAMES).isEmpty()
                && (sheet.width() == 1
                        || (sheet.data().size() == 1 && sheet.names().isEmpty()))
                && sheet.data().stream().noneMatch(row -> NamedCoefficients.NAMES.test(Names.key(row.label())));
    }

    private Optional<Measure> fromColumns(Sheet sheet, Optional<LongTable> whole) {
        Optional<Integer> nodes = sheet.column(NODES);
        Optional<Integer> weights = sheet.column(WEIGHTS);
        Optional<Integer> moments = sheet.column(MOMENTS);
        if (nodes.isPresent() && moments.isPresent()) {
            throw source.error("it has both nodes and moments; keep one of the two");
        }
        if (moments.isPresent()) {
            return Optional.of(moments(whole.isPresent() ? sheet(source, ledger) : sheet, moments.get()));
        }
        if (weights.isEmpty() && !sheet.columns(NamedCoefficients.NAMES).isEmpty()) {
            return Optional.empty();
        }
        int column = nodes.orElseThrow();
        List<Integer> taken = Stream.concat(nodes.stream(), weights.stream()).toList();
        if (weights.isEmpty()) {
            requireNoOtherValues(sheet, column);
        }
        requireFilled(sheet, taken, false);
        sheet.passOverAllBut(taken);
        NamedUnit meant = unit(!sheet.columns("alpha_re"::equals).isEmpty());
        String name = weights.isPresent() ? "nodes" : "samples";
        if (whole.isEmpty()) {
            return Optional.of(discrete(
                    ledger.take(name, sheet.values(column)),
                    weights.map(its -> ledger.take("weights", sheet.values(its))),
                    meant));
        }
        LongTable table = whole.get();
        sheet.values(column).statedUnit().ifPresent(stated -> stated.compareWith(meant.base()));
        ledger.take(name, sheet.describe(column), table.literals(column));
        weights.ifPresent(its -> {
            ledger.take("weights", sheet.describe(its), table.literals(its));
            requireNoneNegative(table.signed(its), table.reals(its), table::error);
        });
        return Optional.of(measure(table.reals(column), weights.map(table::reals), meant));
    }

    private Measure moments(Sheet sheet, int column) {
        Optional<Integer> im = sheet.column(IMAGINARY);
        List<Integer> taken = Stream.concat(Stream.of(column), im.stream()).toList();
        requireFilled(sheet, taken, true);
        sheet.columns(ORDERS).forEach(orders -> requireAllOrders(sheet, orders));
        ValueList values = im.map(its -> sheet.points(column, its)).orElseGet(() -> sheet.values(column));
        sheet.passOverAllBut(taken);
        return moments(ledger.take("moments", values), sheet.name(column), circle);
    }

    /** A table that leaves out the mass, or the odd orders, would give each moment another's order. */
    private static void requireAllOrders(Sheet sheet, int column) {
        ValueList orders = sheet.values(column);
        List<Real> values = orders.reals();
        for (int k = 0; k < values.size(); k++) {
            if (values.get(k).compareTo(Rational.of(k)) != 0) {
                throw orders.error(
                        k,
                        "the order " + k + " is expected here: the moments start with the mass, and none is left out");
            }
        }
    }

    /** Weights under another name must not be lost in silence. */
    private void requireNoOtherValues(Sheet sheet, int nodes) {
        sheet.columns(Role.VALUES).stream()
                .filter(column -> column != nodes)
                .findFirst()
                .ifPresent(column -> {
                    throw source.error(
                            sheet.describe(column) + " holds numbers, but no column is named 'weight'; rename it, or"
                                    + " pick the samples by FILE:" + sheet.name(nodes));
                });
    }

    /**
     * A hole would pair a node with another's weight, or give a moment another's order.
     *
     * @param isSequence whether a row in which all these columns are empty is a hole too, if values follow it
     */
    private static void requireFilled(Sheet sheet, List<Integer> columns, boolean isSequence) {
        Row blank = null;
        for (Row row : sheet.data()) {
            int empty = 0;
            for (int column : columns) {
                empty += row.cell(column).isEmpty() ? 1 : 0;
            }
            if (empty == columns.size()) {
                blank = isSequence ? row : null;
            } else if (empty > 0 || blank != null) {
                throw Messages.at(sheet.table().place(blank == null ? row : blank), "a value is missing");
            }
        }
    }

    private static Measure discrete(ValueList nodes, Optional<ValueList> weights, NamedUnit unit) {
        List<Real> points = unit.suiting(nodes).read(nodes);
        return measure(
                points,
                weights.map(list -> {
                    List<Real> masses = list.reals();
                    requireNoneNegative(IntStream.range(0, masses.size()), masses, list::error);
                    return masses;
                }),
                unit);
    }

    private static Measure measure(List<Real> nodes, Optional<List<Real>> weights, NamedUnit unit) {
        Unit base = unit.base();
        List<Real> points = base == Unit.EIGENVALUES || base == Unit.RADIANS
                ? nodes
                : nodes.stream().map(base::toEigenvalue).toList();
        return weights.map(masses -> new Measure.Discrete(points, masses, base.isAngle()))
                .orElseGet(() -> Measure.Discrete.ofSamples(points, base.isAngle()));
    }

    private static void requireNoneNegative(
            IntStream suspects, List<Real> weights, BiFunction<Integer, String, InvalidInputException> error) {
        suspects.filter(j -> weights.get(j).signum() < 0).findFirst().ifPresent(j -> {
            throw error.apply(j, "the weight " + Messages.shorten(weights.get(j).toLiteral()) + " is negative");
        });
    }

    private Measure matrix() {
        var measure = new Measure.Matrix(MatrixFiles.find(source, options, ledger)
                .orElseThrow(
                        () -> source.error(
                                "a measure is a table whose header names the columns node and weight, or moments; one list"
                                        + " of samples; JSON with such keys; or a matrix file, such as one with the columns beta and gamma"))
                .model());
        if (circle && !measure.isOnCircle()) {
            throw source.error("--circle is given, but it holds a matrix on the line");
        }
        return measure;
    }
}
