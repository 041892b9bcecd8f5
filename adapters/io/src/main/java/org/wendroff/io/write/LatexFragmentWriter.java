package org.wendroff.io.write;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.io.write.Block.Formulas;
import org.wendroff.io.write.Block.Matrix;
import org.wendroff.io.write.Block.Table;
import org.wendroff.io.write.Node.Items;

/** Displayed mathematics to paste into a paper, with no preamble. It needs amsmath alone, and a small matrix is set as one. */
public final class LatexFragmentWriter implements ResultWriter {
    private static final int SMALL_MATRIX = 8;
    private static final int WIDEST_COLUMN = 40;
    private static final Notation LATEX = new LatexNotation();

    /** Makes the writer. */
    public LatexFragmentWriter() {}

    @Override
    public String name() {
        return "latex-fragment";
    }

    @Override
    public List<String> extensions() {
        return List.of();
    }

    @Override
    public boolean supports(Output output) {
        return output == Output.SOLUTION
                || output == Output.SPECTRA
                || output == Output.FAILURE
                || output == Output.RULE;
    }

    @Override
    public void write(Report report, Writer out) throws IOException {
        require(report.output());
        comment(Summary.headline(report), out);
        for (String warning : report.warnings()) {
            comment("Warning: " + warning, out);
        }
        for (Block block : Outline.of(withSmallMatrix(report))) {
            comment(block.title(), out);
            if (block instanceof Table table) {
                write(table, out);
            } else if (block instanceof Formulas formulas) {
                write(formulas, out);
            } else {
                Items rows = ((Matrix) block).rows();
                write(
                        IntStream.range(0, rows.size())
                                .mapToObj(i -> row(
                                        rows.row(i).stream().map(LATEX::value).toList())),
                        "\\[\\left(\\begin{array}{" + "c".repeat(Math.max(1, ((Matrix) block).width())) + "}\n",
                        "\\end{array}\\right)\\]\n",
                        out);
            }
        }
    }

    private static Report withSmallMatrix(Report report) {
        return report.output() == Output.SOLUTION && report.nodes().size() <= SMALL_MATRIX
                ? report.withMatrices()
                : report;
    }

    private static void comment(String text, Writer out) throws IOException {
        out.write("% " + text.replaceAll("\\s", " ") + "\n");
    }

    private static void write(Table table, Writer out) throws IOException {
        if (table.columns().stream()
                .flatMap(column -> column.values().stream())
                .anyMatch(value -> Plain.of(value).length() > WIDEST_COLUMN)) {
            for (Formulas column : table.stacked()) {
                write(column, out);
            }
            return;
        }
        write(
                IntStream.range(0, table.rows()).mapToObj(row -> row(table.row(row, LATEX))),
                "\\[\\begin{array}{r" + "l".repeat(table.columns().size()) + "}\n" + row(table.header(LATEX))
                        + "\\hline\n",
                "\\end{array}\\]\n",
                out);
    }

    private static void write(Formulas formulas, Writer out) throws IOException {
        out.write(IntStream.range(0, formulas.values().size())
                .mapToObj(i -> LATEX.name(formulas.name().apply(i)) + " &= " + formulas.right(i, LATEX))
                .collect(Collectors.joining(" \\\\\n", "\\begin{align*}\n", "\n\\end{align*}\n")));
    }

    private static void write(Stream<String> rows, String opening, String closing, Writer out) throws IOException {
        out.write(rows.collect(Collectors.joining("", opening, closing)));
    }

    private static String row(List<String> cells) {
        return String.join(" & ", cells) + " \\\\\n";
    }
}
