package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wendroff.io.read.Printout.Heading;

/** Finds several lists in one file, each under a heading or in a labelled row, and sets them side by side as columns. */
final class NamedLists {
    /** A file with more comments or blank lines than this among its values is one list. */
    static final int MAX_LISTS = 20;

    static final String TAKEN_FOR_ONE =
            "another list may start here, but its values are taken for one list with those above";

    private record Part(Heading heading, List<Row> rows) {
        boolean isNamed() {
            return !heading.name().isEmpty();
        }

        boolean isVector() {
            return rows.size() == 1
                    || rows.stream().allMatch(row -> row.joined().width() == 1);
        }

        /** The values of a row, or the first value of each of several rows. */
        List<Cell> sequence() {
            return rows.size() == 1
                    ? rows.get(0).values()
                    : rows.stream()
                            .flatMap(row -> row.values().stream().limit(1))
                            .toList();
        }

        Row asRow() {
            Stream<Cell> values =
                    rows.stream().flatMap(row -> row.joined().cells().stream()).filter(cell -> !cell.isEmpty());
            return new Row(
                    heading.line(),
                    Stream.concat(Stream.of(Cell.name(heading.name())), values).toList());
        }
    }

    private NamedLists() {}

    /**
     * Returns the table with a column for each list under a heading, or as it is if it holds one list.
     *
     * @throws Ambiguity if there are several lists and none is wanted
     */
    static Table underHeadings(Table table, List<Heading> headings, Predicate<String> wanted) {
        List<Part> parts = parts(
                table,
                headings.stream()
                        .filter(heading -> heading.certain() || heading.equals(headings.get(0)))
                        .toList());
        if (parts.size() < 2 || !parts.get(1).heading().certain()) {
            parts = headings.size() > MAX_LISTS ? List.of() : parts(table, headings);
            if (!areSeveralLists(parts)) {
                if (mayBeSeveralLists(parts)) {
                    table.ledger().warn(table.place(parts.get(1).rows().get(0)), TAKEN_FOR_ONE);
                }
                return table;
            }
        }
        List<String> names =
                parts.stream().map(part -> Names.key(part.heading().name())).toList();
        if (names.stream().anyMatch(wanted) && parts.stream().allMatch(Part::isVector)) {
            return table.withColumns(parts.stream().map(Part::asRow).toList());
        }
        throw new Ambiguity(
                table.ledger().place(parts.get(1).heading().line()),
                "a second list starts here"
                        + (names.contains("") ? "; name each in a comment above it, or remove this line" : ""),
                names.contains("")
                        ? List.of()
                        : names.stream().map(ReadOptions::selecting).toList());
    }

    /** Whether the values start again, and either names or the length of the parts show that this is no chance. */
    private static boolean areSeveralLists(List<Part> parts) {
        if (!startsAgain(parts)) {
            return false;
        }
        boolean sorted = parts.stream().map(Part::sequence).allMatch(list -> list.size() == 1 || Order.isSorted(list));
        boolean convincing = parts.get(0).sequence().size() > 2
                && parts.stream().allMatch(Part::isVector)
                && (parts.get(1).isNamed() || (sorted && parts.get(1).sequence().size() > 1));
        return convincing || (sorted && parts.stream().allMatch(Part::isNamed));
    }

    private static boolean mayBeSeveralLists(List<Part> parts) {
        return parts.size() > 1
                && parts.stream().allMatch(Part::isVector)
                && (startsAgain(parts)
                        || parts.stream()
                                .allMatch(part ->
                                        part.isNamed() && part.sequence().size() > 1));
    }

    /** The rows from each heading to the next, and those above the first. Parts without values are titles. */
    private static List<Part> parts(Table table, List<Heading> headings) {
        List<Part> parts = new ArrayList<>();
        List<Row> rows = table.rows();
        var heading = new Heading(Line.NOWHERE, "", false);
        int start = 0;
        for (int next = 0; next <= headings.size() && !headings.isEmpty(); next++) {
            int limit = next < headings.size() ? headings.get(next).line().number() : Integer.MAX_VALUE;
            int end = start;
            while (end < rows.size() && rows.get(end).line().number() < limit) {
                end++;
            }
            boolean headed = start < end
                    && rows.get(start).line().equals(heading.line())
                    && !rows.get(start).hasValue();
            List<Row> part = rows.subList(headed ? start + 1 : start, end);
            if (part.stream()
                    .anyMatch(row ->
                            Body.startsWithValue(row) || (row.hasValue() && part.size() > 1 && !parts.isEmpty()))) {
                parts.add(new Part(heading, part));
            }
            heading = next < headings.size() ? headings.get(next) : heading;
            start = end;
        }
        return parts;
    }

    /** Whether the first part is sorted, and the others do not go on in its order. */
    private static boolean startsAgain(List<Part> parts) {
        if (parts.size() < 2
                || parts.stream()
                        .anyMatch(part -> part.rows().size() > 1
                                && part.rows().stream()
                                        .anyMatch(row -> row.values().size() > 2))) {
            return false;
        }
        List<List<Cell>> lists = parts.stream().map(Part::sequence).toList();

        boolean columns = parts.get(0).rows().size() > 1;
        return Order.isSorted(lists.get(0))
                && parts.stream()
                        .allMatch(part -> !columns
                                || part.rows().size() > 1
                                || part.sequence().size() == 1)
                && !Order.isSorted(lists.stream().flatMap(List::stream).toList());
    }

    /**
     * Returns the table with a column for each labelled row, or as it is if its rows are no lists.
     *
     * @param byShape whether a few long rows are lists even if none is wanted
     */
    static Table inRows(Table table, Predicate<String> wanted, boolean byShape) {
        List<Row> rows = table.rows();
        if (rows.size() > Body.MAX_TITLES
                || rows.stream()
                        .anyMatch(row -> Body.startsWithValue(row)
                                || (!row.hasValue()
                                        && row.width() > 1
                                        && row.names(wanted)
                                        && table.separator() != Separator.SPACE))) {
            return table;
        }
        List<Row> lists = rows.stream()
                .filter(row -> row.hasValue() && row.labelWidth() > 0)
                .map(Row::joined)
                .toList();
        List<String> names = lists.stream().map(row -> Names.key(row.label())).toList();
        boolean fewAndLong = byShape
                && lists.size() > 1
                && lists.size()
                        == rows.stream()
                                .filter(row -> row.width() >= lists.get(0).width() || row.hasValue())
                                .count()
                && lists.get(0).values().size() > Math.max(lists.size(), 2)
                && names.stream().distinct().count() == names.size();
        if (!fewAndLong && names.stream().noneMatch(wanted)) {
            return table;
        }
        rows.stream()
                .filter(row -> !row.hasValue())
                .forEach(row -> table.ledger().passOver(Role.TITLE, row.line()));
        rows.stream()
                .filter(row -> row.hasValue() && row.labelWidth() == 0)
                .forEach(row -> table.ledger().passOverWithWarning(Role.TITLE, row.line(), "a title"));
        return table.withColumns(lists);
    }
}
