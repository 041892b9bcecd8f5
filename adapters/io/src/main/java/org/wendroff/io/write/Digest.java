package org.wendroff.io.write;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.wendroff.io.write.Block.Formulas;
import org.wendroff.io.write.Block.Matrix;
import org.wendroff.io.write.Block.Table;

/**
 * What the text format says of a report, as cells for a page to lay out. Like text, it rounds nothing and shortens long lists.
 *
 * @param facts a label and a value in each row
 */
public record Digest(String headline, List<List<String>> facts, List<Grid> grids) {
    private static final int MOST_ROWS = 200;
    private static final int MOST_COLUMNS = 20;

    /**
     * A titled part of the report. An empty row stands for the rows that are left out.
     *
     * @param header the names of the columns, if they have any
     * @param named whether each row starts with its name
     */
    public record Grid(String title, List<String> header, boolean named, List<List<String>> rows) {}

    /** Returns the digest of a report. */
    public static Digest of(Report report) {
        Report full = report.illustrated();
        Excerpt excerpt = Excerpt.shortening();
        return new Digest(
                Summary.headline(full),
                Summary.facts(full, excerpt).stream()
                        .map(fact -> List.of(fact.getKey(), fact.getValue()))
                        .toList(),
                Outline.of(full).stream().map(block -> grid(block, excerpt)).toList());
    }

    private static Grid grid(Block block, Excerpt excerpt) {
        var notation = new Notation(excerpt);
        if (block instanceof Table table) {
            int[] shown = excerpt.indices(table.rows(), MOST_ROWS);
            return new Grid(block.title(), table.header(notation), true, rows(shown, i -> table.row(i, notation)));
        }
        if (block instanceof Formulas formulas) {
            int[] shown = excerpt.indices(formulas.values().size(), MOST_ROWS);
            return new Grid(
                    block.title(),
                    List.of(),
                    true,
                    rows(shown, i -> List.of(formulas.name().apply(i), formulas.right(i, notation))));
        }
        Matrix matrix = (Matrix) block;
        int[] columns = excerpt.indices(matrix.width(), MOST_COLUMNS);
        IntFunction<List<String>> row = i -> Arrays.stream(columns)
                .mapToObj(j -> j == Excerpt.GAP
                        ? "…"
                        : notation.value(matrix.rows().row(i).get(j)))
                .toList();
        return new Grid(
                block.title(),
                List.of(),
                false,
                rows(excerpt.indices(matrix.rows().size(), MOST_COLUMNS), row));
    }

    private static List<List<String>> rows(int[] shown, IntFunction<List<String>> row) {
        return Arrays.stream(shown)
                .mapToObj(i -> i == Excerpt.GAP ? List.<String>of() : row.apply(i))
                .toList();
    }
}
