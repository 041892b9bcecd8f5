package org.wendroff.io.read;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the one list that a file holds, or that {@code FILE:COLUMN} picks from it. It never chooses between two. */
final class ListFiles {
    private static final int SAMPLE = 50;

    private final Table table;
    private final Sheet sheet;
    private final boolean symbols;

    private ListFiles(Table table, Predicate<String> wanted, boolean symbols) {
        this.table = table;
        this.sheet = Sheet.of(table, wanted);
        this.symbols = symbols;
    }

    /**
     * Reads a list from a file of text or of NumPy's.
     *
     * @param key the list's key, such as {@code spectrum}; a column of that name is the default
     * @param symbols whether a word may be a value
     */
    static ValueList read(Source source, String key, boolean symbols, ReadOptions options, Ledger ledger) {
        Predicate<String> wanted = Names.key(options.selector().orElse(key))::equals;
        Function<Source, ValueList> reader =
                text -> read(Tables.read(text, options, wanted, ledger), key, symbols, options);
        return options.mark() == DecimalMark.COMMA
                ? reader.apply(source)
                : LongColumn.read(source, reader).orElseGet(() -> reader.apply(source));
    }

    static ValueList read(Table table, String key, boolean symbols, ReadOptions options) {
        Predicate<String> wanted = Names.key(options.selector().orElse(key))::equals;
        boolean asItStands = options.byNumber() || options.allRows();
        var lists = new ListFiles(asItStands ? table : NamedLists.inRows(table, wanted, true), wanted, symbols);
        return options.selector().isPresent() ? lists.selected(options) : lists.only(key);
    }

    /** The list that a selector names: a column, two columns of real and imaginary parts, or all rows. */
    private ValueList selected(ReadOptions options) {
        String selector = options.selector().orElseThrow();
        if (!options.byNumber() && !sheet.columns(Names.key(selector)::equals).isEmpty()) {
            return column(find(selector));
        }
        if (options.allRows() || sheet.data().isEmpty()) {
            return rows(sheet.data());
        }
        int comma = selector.indexOf(',');
        return comma < 0
                ? column(find(selector))
                : points(find(selector.substring(0, comma)), find(selector.substring(comma + 1)));
    }

    private int find(String selector) {
        if (Numerals.isCount(selector)) {
            int number = Integer.parseInt(selector);
            if (number < 1 || number > sheet.width()) {
                throw ambiguity(table.name(), "there is no column " + number + "; they run from 1 to " + sheet.width());
            }
            return number - 1;
        }
        List<String> names = sheet.names();
        List<Integer> exact = IntStream.range(0, names.size())
                .filter(i -> names.get(i).equalsIgnoreCase(selector.strip()))
                .boxed()
                .toList();
        if (exact.size() == 1) {
            return exact.get(0);
        }
        String known = names.isEmpty()
                ? ", and no header with one name for each column"
                : " among " + names.stream().limit(SAMPLE).map(Messages::quote).collect(Collectors.joining(", "));
        return sheet.column(Names.key(selector)::equals)
                .orElseThrow(() -> ambiguity(table.name(), "there is no column " + Messages.quote(selector) + known));
    }

    /** The column named after the list, or else the only row or column of values. */
    private ValueList only(String key) {
        List<Row> data = sheet.data();
        if (!sheet.columns(key::equals).isEmpty() && (sheet.names().size() > 1 || data.size() > 1)) {
            return column(find(key));
        }
        if (data.isEmpty()) {
            if (!symbols
                    && table.rows().size() == 1
                    && Header.isRecognised(table.rows().get(0), key::equals)) {
                throw Messages.at(table.name(), "there are no values under the header");
            }
            // No row has a number: these are symbols, or mistakes to be named.
            return rows(table.rows().size() == 1 && table.rows().get(0).width() == 1 ? data : table.rows());
        }
        if (data.size() == 1 && sheet.names().size() < 2 && !isNumberedValue(data.get(0))) {
            if (data.get(0).line().number() > 0) {
                LeadingCount.warnOfCountInRow(data.get(0), table.ledger());
            }
            return rows(List.of(Labels.removed(table, data.get(0), symbols)));
        }
        if (data.size() == 1 && hasNumberedNames()) {
            int first = sheet.name(0).isEmpty() ? 1 : 0;
            sheet.passOverRowNames(first, Role.INDEX);
            return rows(List.of(data.get(0).from(first)));
        }
        boolean wrapped = sheet.count().orElse(data.size()) != data.size();
        return wrapped ? rows(data) : onlyColumn();
    }

    /** Whether a lone row is like "mode 1 1.25". */
    private static boolean isNumberedValue(Row row) {
        return row.labelWidth() > 0
                && Names.INDEX.test(Names.key(row.label()))
                && Order.counts(List.of(row.cell(row.labelWidth())))
                && row.joined().width() == 3;
    }

    /** Whether the names are like f1, f2, f3. */
    private boolean hasNumberedNames() {
        List<String> names = sheet.names().stream()
                .dropWhile(String::isEmpty)
                .map(Names::key)
                .toList();
        return names.size() > 1
                && names.stream()
                                .map(name -> name.replaceAll("\\d", ""))
                                .distinct()
                                .count()
                        == 1
                && Order.counts(names.stream()
                        .map(name -> Cell.of(name.replaceAll("\\D", "")))
                        .toList());
    }

    private ValueList onlyColumn() {
        List<Integer> values = sheet.columns(Role.VALUES);
        List<Integer> numbers = Stream.concat(sheet.columns(Role.INDEX).stream(), values.stream())
                .sorted()
                .toList();
        for (List<Integer> pair : List.of(numbers, values)) {
            if (pair.size() == 2 && holdsPoints(pair.get(0), pair.get(1))) {
                return points(pair.get(0), pair.get(1));
            }
        }
        if (values.size() > 1) {
            Row widest = sheet.data().stream()
                    .filter(row -> row.width() == sheet.width())
                    .findFirst()
                    .orElseThrow();
            throw ambiguity(
                    table.place(widest),
                    sheet.describe(values.get(0)) + " and " + sheet.describe(values.get(1))
                            + " both hold numbers, and FILE:COLUMN picks one");
        }
        int column = values.isEmpty() ? 0 : values.get(0);
        new OnlyColumn(sheet, column).requireNoRival();
        return column(column);
    }

    private boolean holdsPoints(int re, int im) {
        if (Names.REAL_PART.test(sheet.name(re).toLowerCase(Locale.ROOT))
                && Names.IMAGINARY_PART.test(sheet.name(im).toLowerCase(Locale.ROOT))) {
            return true;
        }
        List<Row> sample = sheet.data().subList(0, Math.min(sheet.data().size(), SAMPLE));
        long onCircle = sample.stream()
                .filter(row -> Math.abs(
                                Math.hypot(row.cell(re).estimate(), row.cell(im).estimate()) - 1)
                        < 0.01)
                .count();
        // A general eigensolver prints real eigenvalues with imaginary parts of 0.
        boolean real = sheet.names().isEmpty()
                && sheet.roles().get(re) == Role.VALUES
                && sheet.data().stream().allMatch(row -> row.cell(im).estimate() == 0);
        return sample.size() > 1 && (real || 2 * onCircle > sample.size());
    }

    private ValueList column(int column) {
        ValueList list = sheet.values(column);
        sheet.passOverAllBut(List.of(column));
        return list;
    }

    private ValueList points(int re, int im) {
        ValueList list = sheet.points(re, im);
        sheet.passOverAllBut(List.of(re, im));
        return list;
    }

    private ValueList rows(List<Row> rows) {
        return ListBuilder.ofRows(table, rows, symbols, sheet.names().size() == 1 ? sheet.name(0) : "");
    }

    private Ambiguity ambiguity(String place, String cause) {
        return new Ambiguity(place, cause, Selectors.plausible(sheet));
    }
}
