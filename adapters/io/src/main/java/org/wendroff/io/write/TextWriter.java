package org.wendroff.io.write;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wendroff.io.ResultKey;
import org.wendroff.io.write.Block.Formulas;
import org.wendroff.io.write.Block.Matrix;
import org.wendroff.io.write.Block.Table;
import org.wendroff.io.write.Node.Items;

/** Aligned text for people. It never rounds a number; it shortens long lists, and says so. */
public final class TextWriter implements ResultWriter {
    private static final int PAGE_WIDTH = 120;
    private static final int LARGE_MATRIX = 20;
    /** Never inside braces, or between the parts of a complex number. */
    private static final Pattern BREAK = Pattern.compile("(?<=,) (?![\\d, ]*+})| (?=[-+] (?![\\d.e-]*+i\\b(?!\\*)))");

    private static final String INDENT = "  ";

    /** Makes the writer. */
    public TextWriter() {}

    @Override
    public String name() {
        return "text";
    }

    @Override
    public List<String> extensions() {
        return List.of("txt", "text");
    }

    @Override
    public boolean supports(Output output) {
        return true;
    }

    @Override
    public void write(Report report, Writer out) throws IOException {
        out.append(new Page().of(report.illustrated()));
    }

    @Override
    public void writeItem(Report report, long index, Writer out) throws IOException {
        if (report.output() == Output.CIRCUITS) {
            for (String line : ReceiptEntries.lines(report)) {
                out.write("Read " + Page.printable(line) + "\n");
            }
            Notation notation = new Notation(Excerpt.shortening());
            out.write((index + 1) + ". support {"
                    + notation.list(report.list(ResultKey.SUPPORT).orElseThrow()) + "}, weights "
                    + notation.list(report.list(ResultKey.WEIGHTS).orElseThrow()) + "\n");
        } else {
            out.append(index == 0 ? "" : "\n").append("[" + (index + 1) + "] ");
            out.append(report.output() == Output.BATCH ? series(report) : new Page().of(report));
        }
    }

    /** A series that answers one line of a batch. */
    private String series(Report report) throws IOException {
        List<Report> parts = report.source().parts();
        var text = new StringWriter();
        report.problem().id().ifPresent(id -> text.write("id  " + Page.printable(id.text()) + "\n"));
        report.warnings().forEach(warning -> text.write("warning  " + Page.printable(warning) + "\n"));
        for (int i = 0; i < parts.size(); i++) {
            writeItem(parts.get(i), i, text);
        }
        return "A series of " + parts.size() + ".\n" + text.toString().replaceAll("(?m)^(?=.)", INDENT);
    }

    /** The text of one report. */
    private static final class Page {
        private final StringBuilder text = new StringBuilder();
        private final Excerpt excerpt = Excerpt.shortening();
        private final Notation notation = new Notation(excerpt);

        CharSequence of(Report report) {
            text.append(printable(Summary.headline(report))).append('\n');
            align(
                    Summary.facts(report, excerpt).stream()
                            .map(fact -> List.of(fact.getKey(), printable(fact.getValue())))
                            .toList(),
                    0);
            for (Block block : Outline.of(report)) {
                text.append('\n').append(block.title()).append('\n');
                if (block instanceof Table table) {
                    add(table);
                } else if (block instanceof Formulas formulas) {
                    add(formulas);
                } else {
                    add((Matrix) block);
                }
            }
            if (excerpt.hasShortened()) {
                text.append("\nLong lists are shortened here; --format json has them in full.\n");
            }
            return text;
        }

        private void add(Table table) {
            List<List<String>> cells = new ArrayList<>(List.of(table.header(notation)));
            for (int row : excerpt.indices(table.rows(), Notation.LONG_LIST)) {
                cells.add(row == Excerpt.GAP ? List.of() : table.row(row, notation));
            }
            if (table.rows() == 0) {
                text.append(INDENT + "none\n");
            } else if (Arrays.stream(widths(cells)).map(width -> width + 2).sum() > PAGE_WIDTH) {
                table.stacked().forEach(this::add);
            } else {
                align(cells, table.rows());
            }
        }

        private void add(Formulas formulas) {
            int size = formulas.values().size();
            List<List<String>> lines = new ArrayList<>();
            for (int i : excerpt.indices(size, Notation.LONG_LIST)) {
                lines.add(
                        i == Excerpt.GAP ? List.of() : List.of(formulas.name().apply(i), formulas.right(i, notation)));
            }
            align(lines, size, " = ");
        }

        private void add(Matrix matrix) {
            int[] columns = excerpt.indices(matrix.width(), LARGE_MATRIX);
            List<List<String>> cells = new ArrayList<>();
            for (int i : excerpt.indices(matrix.rows().size(), LARGE_MATRIX)) {
                cells.add(i == Excerpt.GAP ? List.of() : entries(matrix.rows().row(i), columns));
            }
            align(
                    cells.isEmpty() ? List.of(List.of("no rows")) : cells,
                    matrix.rows().size());
        }

        private List<String> entries(Items row, int[] columns) {
            return Arrays.stream(columns)
                    .mapToObj(j -> j == Excerpt.GAP ? "..." : notation.value(row.get(j)))
                    .toList();
        }

        private void align(List<List<String>> rows, int fullSize) {
            align(signsApart(rows), fullSize, "  ");
        }

        /** Pads the cells into columns. An empty row stands for those left out of so many. */
        private void align(List<List<String>> rows, int fullSize, String separator) {
            int[] widths = widths(rows);
            for (List<String> row : rows) {
                StringBuilder line = new StringBuilder(INDENT).append(row.isEmpty() ? Excerpt.gap(fullSize) : "");
                for (int j = 0; j < row.size(); j++) {
                    if (j + 1 < row.size()) {
                        line.append(row.get(j))
                                .append(" ".repeat(widths[j] - row.get(j).length()))
                                .append(separator);
                    } else {
                        line.append(j == 1 ? wrapped(row.get(j), line.length()) : row.get(j));
                    }
                }
                text.append(line.toString().stripTrailing()).append('\n');
            }
        }

        /** Breaks a list after its commas, and a sum before its signs, where it would pass the edge of the page. */
        private static String wrapped(String value, int column) {
            StringBuilder lines = new StringBuilder();
            int end = column;
            for (String part : BREAK.split(value, -1)) {
                if (end > column && end + 1 + part.length() > PAGE_WIDTH) {
                    lines.append('\n').append(" ".repeat(column));
                    end = column;
                }
                lines.append(end > column ? " " : "").append(part);
                end += (end > column ? 1 : 0) + part.length();
            }
            return lines.toString();
        }

        /** Lets minus signs hang to the left of their column, so that the digits line up. */
        private static List<List<String>> signsApart(List<List<String>> rows) {
            BitSet signed = new BitSet();
            rows.forEach(row -> IntStream.range(0, row.size())
                    .filter(j -> row.get(j).startsWith("-"))
                    .forEach(signed::set));
            return rows.stream()
                    .map(row -> IntStream.range(0, row.size())
                            .mapToObj(j -> signed.get(j) && !row.get(j).startsWith("-") ? " " + row.get(j) : row.get(j))
                            .toList())
                    .toList();
        }

        private static int[] widths(List<List<String>> rows) {
            int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
            for (List<String> row : rows) {
                for (int j = 0; j < row.size(); j++) {
                    widths[j] = Math.max(widths[j], row.get(j).length());
                }
            }
            return widths;
        }

        /** The user's text must not move the cursor or start a line of its own. */
        private static String printable(String words) {
            return words.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
        }
    }
}
