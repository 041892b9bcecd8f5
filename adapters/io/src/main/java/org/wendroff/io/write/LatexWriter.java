package org.wendroff.io.write;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.io.write.Block.Formulas;
import org.wendroff.io.write.Block.Matrix;
import org.wendroff.io.write.Block.Table;
import org.wendroff.io.write.Node.Items;

/** A whole document for pdfLaTeX, with what text shows and no list shortened. */
public final class LatexWriter implements ResultWriter {
    private static final String PREAMBLE = """
            \\documentclass{article}
            \\usepackage[margin=2cm]{geometry}
            \\usepackage{amsmath,longtable}
            \\setlength{\\parindent}{0pt}
            \\setlength{\\parskip}{0.6ex}
            \\setlength{\\LTleft}{0pt}
            \\setcounter{LTchunksize}{200}
            \\renewcommand{\\arraystretch}{1.3}
            \\begin{document}
            \\raggedright

            """;

    /** About as many digits as fit across the page. */
    private static final int PAGE_WIDTH = 95;

    /** TeX holds a whole paragraph in its memory. */
    private static final int LONG_PARAGRAPH = 5000;

    private static final int TALLEST_MATRIX = 40;
    private static final Notation LATEX = new LatexNotation();
    private static final Notation PLAIN = new Notation(Excerpt.complete());

    /** Makes the writer. */
    public LatexWriter() {}

    @Override
    public String name() {
        return "latex";
    }

    @Override
    public List<String> extensions() {
        return List.of("tex");
    }

    @Override
    public boolean supports(Output output) {
        return switch (output) {
            case SOLUTION, ANALYSIS, FAILURE, SPECTRA, RULE -> true;
            case CIRCUITS, SAMPLES, BATCH -> false;
        };
    }

    @Override
    public void write(Report report, Writer out) throws IOException {
        require(report.output());
        Report full = report.illustrated();
        out.write(PREAMBLE + LatexNotation.text(Summary.headline(full)) + "\n\n");
        for (Map.Entry<String, String> fact : Summary.facts(full, Excerpt.complete())) {
            writeFact(fact.getKey(), fact.getValue(), out);
        }
        for (String warning : full.warnings()) {
            writeFact("warning", warning, out);
        }
        for (Block block : Outline.of(full)) {
            out.write("\\subsubsection*{" + LatexNotation.text(block.title()) + "}\n");
            if (block instanceof Table table) {
                write(table, out);
            } else if (block instanceof Formulas formulas) {
                write(formulas, out);
            } else {
                write((Matrix) block, out);
            }
            out.write('\n');
        }
        out.write("\\end{document}\n");
    }

    private static void writeFact(String label, String value, Writer out) throws IOException {
        int start = 0;
        while (start < value.length()) {
            int space = value.indexOf(' ', start + LONG_PARAGRAPH);
            int end = space < 0 ? value.length() : space;
            out.write("\\hangindent=6em\\makebox[6em][l]{" + (start == 0 ? label : "") + "}"
                    + LatexNotation.text(value.substring(start, end)) + "\n\n");
            start = end + 1;
        }
    }

    private static void write(Table table, Writer out) throws IOException {
        if (width(table.columns().stream().map(Block.Column::values)) > PAGE_WIDTH) {
            for (Formulas column : table.stacked()) {
                write(column, out);
            }
            return;
        }
        out.write("\\begin{longtable}{r" + "l".repeat(table.columns().size()) + "}\n");
        // A repeated header would line up with its columns only on a second run.
        out.write(row(table.header(LATEX)) + "\\hline\\noalign{\\nobreak}\n");
        for (int row = 0; row < table.rows(); row++) {
            out.write(row(table.row(row, LATEX)));
        }
        out.write("\\end{longtable}\n");
    }

    private static String row(List<String> cells) {
        return cells.stream()
                .map(cell -> cell.isEmpty() ? "" : "$" + cell + "$")
                .collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    private static void write(Formulas formulas, Writer out) throws IOException {
        for (int i = 0; i < formulas.values().size(); i++) {
            out.write("\\hangindent=2em $" + LATEX.name(formulas.name().apply(i)) + " = " + formulas.right(i, LATEX)
                    + "$\\par\n");
        }
    }

    /** A matrix that would not fit on the page is written row by row. */
    private static void write(Matrix matrix, Writer out) throws IOException {
        Items rows = matrix.rows();
        Stream<Items> columns = IntStream.range(0, matrix.width())
                .mapToObj(j -> new Items(rows.size(), i -> rows.row(i).get(j)));
        if (rows.size() == 0 || rows.size() > TALLEST_MATRIX || width(columns) > PAGE_WIDTH) {
            write(new Formulas("", rows, i -> "\\text{row " + (i + 1) + "}", ""), out);
            return;
        }
        out.write("\\[\\left(\\begin{array}{" + "c".repeat(matrix.width()) + "}\n");
        for (int i = 0; i < rows.size(); i++) {
            out.write(rows.row(i).stream().map(LATEX::value).collect(Collectors.joining(" & ", "", " \\\\\n")));
        }
        out.write("\\end{array}\\right)\\]\n");
    }

    /** The width, in digits, of these columns side by side. */
    private static int width(Stream<Items> columns) {
        return columns.mapToInt(column -> 4
                        + column.stream()
                                .mapToInt(value -> PLAIN.value(value).length())
                                .max()
                                .orElse(0))
                .sum();
    }
}
