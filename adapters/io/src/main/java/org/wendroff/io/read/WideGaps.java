package org.wendroff.io.read;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Recognises aligned columns whose cells hold single spaces, as {@code first bending} and {@code 1 250} do. */
final class WideGaps {
    private static final Pattern GAP = Pattern.compile("\\s{2,}+|\t");

    private WideGaps() {}

    /** Whether wide gaps part the columns and single spaces do not, as the header shows and every row bears out. */
    static boolean partColumns(List<Line> lines, Predicate<String> wanted) {
        List<Row> rows =
                lines.stream().map(WideGaps::withTabs).map(Separator.TAB::row).toList();
        Body body = Body.of(rows, wanted);
        if (body.start() == 0
                || body.start() == body.end()
                || rows.get(body.start() - 1).hasValue()) {
            return false;
        }
        int width = rows.get(body.start() - 1).width();
        List<Row> data = rows.subList(body.start(), body.end());
        return width > 1
                && data.stream()
                        .allMatch(row -> row.width() == width && !row.values().isEmpty())
                && data.stream()
                        .flatMap(row -> row.cells().stream())
                        .noneMatch(cell -> cell.kind() == Cell.Kind.UNREADABLE)
                && data.stream()
                        .flatMap(row -> row.cells().stream())
                        .anyMatch(cell -> cell.text().contains(" "));
    }

    static Line withTabs(Line line) {
        return new Line(line.number(), GAP.matcher(line.text().strip()).replaceAll("\t"));
    }
}
