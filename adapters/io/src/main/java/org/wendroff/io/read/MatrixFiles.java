package org.wendroff.io.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wendroff.problem.Model;

/** Finds which form a matrix file has, and reads those whose columns have no names. */
final class MatrixFiles {
    private MatrixFiles() {}

    static MatrixFile read(Source source, ReadOptions options, Ledger ledger) {
        return find(source, options, ledger)
                .orElseThrow(
                        () -> source.error(
                                source.isJsonObject()
                                        ? "it holds no matrix: the keys 'beta', 'masses', 'reflection' and 'b_n' are all missing,"
                                                + " and 'wendroff solve' writes them"
                                        : "a matrix file is a JSON result, Matrix Market, a square table of entries, its order n and"
                                                + " then n rows of index, diagonal and off-diagonal, or a table with the columns beta and"
                                                + " gamma (or offdiagonal), alpha_re and alpha_im, reflection, lpc, or mass and spring"));
    }

    /** Nothing, if the file has none of the forms. */
    static Optional<MatrixFile> find(Source source, ReadOptions options, Ledger ledger) {
        if (source.isJsonObject()) {
            return MatrixJson.read(source.text(), options.hints(), ledger);
        }
        if (!Npy.matches(source.bytes()) && MatrixMarket.matches(source.text())) {
            return Optional.of(MatrixFile.of(MatrixMarket.model(source.text(), options.hints(), ledger)));
        }
        Table table = Tables.readMatrix(source, options, NamedCoefficients.NAMES, ledger);
        if (table.rows().isEmpty()) {
            throw source.error("the file is empty");
        }
        Sheet sheet = Sheet.of(NamedLists.inRows(table, NamedCoefficients.NAMES, false), NamedCoefficients.NAMES);
        return NamedCoefficients.fromSheet(sheet, options.hints())
                .or(() -> isIndexedTridiagonal(sheet)
                        ? Optional.of(MatrixFile.of(NamedCoefficients.fromIndexedRows(sheet)))
                        : square(sheet, options.hints()).map(MatrixFile::of));
    }

    /** LAPACK's test matrices: the order or a header, then rows of index, diagonal entry and off-diagonal entry. */
    private static boolean isIndexedTridiagonal(Sheet sheet) {
        boolean announced = sheet.names().isEmpty()
                ? sheet.count().orElse(0) == sheet.data().size()
                : sheet.name(1).equalsIgnoreCase("d") && sheet.name(2).equalsIgnoreCase("e");
        return announced && sheet.width() == 3 && Order.counts(sheet.cells(0));
    }

    /** Reads a table that holds every entry, perhaps with names for its rows. A blank cell or a dot is a zero. */
    private static Optional<Model> square(Sheet sheet, MatrixHints hints) {
        Table table = sheet.table();
        List<Row> rows = withoutColumnNumbers(sheet);
        int order = rows.size();
        boolean labelled = rows.stream().allMatch(row -> row.cell(0).isText());
        // Without a header, two rows of 1, 2 and two more numbers could as well be diagonal and off-diagonal entries.
        boolean indexed = Math.max(sheet.width(), sheet.names().size()) == order + 1
                && Order.counts(sheet.cells(0))
                && (order > 2 || !sheet.names().isEmpty());
        int first = labelled || indexed ? 1 : 0;
        if (!isSquare(sheet, rows, first)) {
            return Optional.empty();
        }
        sheet.passOverRowNames(first, labelled ? Role.LABEL : Role.INDEX);
        var entries = new MatrixEntries(order, table.ledger());
        for (int i = 0; i < order; i++) {
            Row row = rows.get(i);
            requireOneUnit(table, row, rows.get(0).cell(first));
            for (int j = 0; j < order; j++) {
                String text = row.cell(first + j).text();
                if (text.isEmpty() && Math.abs(i - j) <= 1) {
                    table.ledger().warn(table.name(), "empty cells on the three diagonals are taken for zeros");
                }
                String literal = text.isEmpty() || text.equals(".") ? "0" : table.literal(row, first + j);
                entries.put(i, j, literal, table.place(row, first + j));
            }
        }
        return Optional.of(entries.model(hints));
    }

    /** Whether the entries, from this column on, fill a square. Rows may end after the band, unless spaces part them. */
    private static boolean isSquare(Sheet sheet, List<Row> rows, int first) {
        int order = rows.size();
        Separator separator = sheet.table().separator();
        boolean spaced = separator == Separator.SPACE || separator == Separator.NONE;
        boolean startsWithIndex = first == 0
                && order > 2
                && Order.counts(rows.stream().map(row -> row.cell(0)).toList());
        return order > 0
                && !startsWithIndex
                && sheet.width() <= first + order
                && IntStream.range(0, order)
                        .allMatch(i -> rows.get(i).cells().size() >= first + (spaced ? order : Math.min(i + 2, order)));
    }

    /** Over a square of whole numbers, only the shape shows that the row 0, 1, 2, … is a header. */
    private static List<Row> withoutColumnNumbers(Sheet sheet) {
        List<Row> rows = sheet.data();
        if (sheet.width() < 3
                || rows.size() != sheet.width() + 1
                || !sheet.names().isEmpty()
                || rows.get(0).width() < sheet.width()
                || !Order.counts(rows.get(0).cells())) {
            return rows;
        }
        sheet.table().ledger().passOver(Role.HEADER, rows.get(0).line());
        return rows.subList(1, rows.size());
    }

    private static void requireOneUnit(Table table, Row row, Cell model) {
        IntStream.range(0, row.width())
                .filter(j -> !row.cell(j).annotation().unit().isEmpty())
                .forEach(j -> {
                    String unit = row.cell(j).annotation().unit();
                    if (!unit.equals(model.annotation().unit())) {
                        throw Messages.at(table.place(row, j), "write all entries in one unit");
                    }
                    table.ledger().passOver(Role.UNIT, Messages.quote(unit));
                });
    }
}
