package org.wendroff.io.write;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.wendroff.io.ResultKey;
import org.wendroff.io.Setting;
import org.wendroff.io.write.Node.Items;
import org.wendroff.io.write.Node.Pair;
import org.wendroff.problem.Ends;

/** One table with a header: a matrix or a chain row by row, the spectra of a problem, or a circuit in each row. */
public final class CsvWriter implements ResultWriter {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    private static final Set<Section> COLUMN_SECTIONS =
            Set.of(Section.WEIGHTS, Section.PARAMETERS, Section.REFLECTION, Section.LPC, Section.UNCERTAINTY);

    /** Makes the writer. */
    public CsvWriter() {}

    @Override
    public String name() {
        return "csv";
    }

    @Override
    public List<String> extensions() {
        return List.of("csv");
    }

    @Override
    public boolean supports(Output output) {
        return switch (output) {
            case SOLUTION, SPECTRA, RULE, CIRCUITS, SAMPLES -> true;
            case ANALYSIS, FAILURE, BATCH -> false;
        };
    }

    @Override
    public List<String> losses(Report report) {
        if (report.has(ResultKey.POLYNOMIAL)) {
            return List.of("csv has no place for the rule's polynomial; --format json has");
        }
        if (report.output() != Output.SPECTRA) {
            return report.source().dropped(name(), COLUMN_SECTIONS);
        }
        List<String> losses = new ArrayList<>();
        if (report.problem().member().isPresent()) {
            losses.add("csv has no place for the member, so this file solves to another matrix with these spectra;"
                    + " --format json keeps it");
        }
        List<String> options = new ArrayList<>();
        for (Setting setting : report.given(Setting.LSF).isEmpty()
                ? List.of(Setting.GEOMETRY, Setting.UNIT, Setting.TOLERANCE, Setting.CHAIN, Setting.END_RATIO)
                : List.of(Setting.UNIT)) {
            report.problem().word(setting).flatMap(setting.option()::spell).ifPresent(options::add);
        }
        if (!options.isEmpty()) {
            losses.add("csv holds the values alone; solve this file with " + String.join(" ", options));
        }
        return losses;
    }

    @Override
    public void write(Report report, Writer out) throws IOException {
        require(report.output());
        write(columns(report), true, out);
    }

    @Override
    public void writeItem(Report report, long index, Writer out) throws IOException {
        require(report.output());
        List<Column> columns = columns(report);
        String counter = report.output() == Output.CIRCUITS ? "circuit" : "sample";
        columns.add(0, new Column(counter, new Items(rows(columns), row -> Numeral.of(index + 1))));
        write(columns, index == 0, out);
    }

    private static void write(List<Column> columns, boolean header, Writer out) throws IOException {
        if (header) {
            FORMAT.printRecord(out, columns.stream().map(Column::name).toArray());
        }
        int rows = rows(columns);
        Object[] cells = new Object[columns.size()];
        for (int row = 0; row < rows; row++) {
            for (int i = 0; i < cells.length; i++) {
                Items values = columns.get(i).values();
                cells[i] = row < values.size() ? cell(values.get(row)) : "";
            }
            FORMAT.printRecord(out, cells);
        }
    }

    private static int rows(List<Column> columns) {
        return columns.stream().mapToInt(column -> column.values().size()).max().orElse(0);
    }

    /** A spreadsheet would run an expression that starts with a minus sign as a formula, and take t3 for a cell. */
    private static String cell(Node value) {
        String text = Plain.of(value);
        return value instanceof Numeral numeral && text.startsWith("-") && (numeral.hasSymbol() || Infix.hasCall(text))
                ? "(" + text + ")"
                : text;
    }

    private static List<Column> columns(Report report) {
        List<Column> columns = new ArrayList<>();
        BiConsumer<String, ResultKey> add =
                (name, key) -> report.list(key).ifPresent(values -> columns.add(new Column(name, values)));
        if (report.output() == Output.CIRCUITS) {
            Items weights = report.list(ResultKey.WEIGHTS).orElseThrow();
            for (int j = 0; j < weights.size(); j++) {
                columns.add(new Column("weight_" + (j + 1), Items.of(List.of(weights.get(j)), Function.identity())));
            }
            return columns;
        }
        if (report.output() == Output.SPECTRA) {
            Stream.of(Setting.SPECTRUM, Setting.LSF)
                    .forEach(setting ->
                            report.given(setting).forEach(values -> columns.add(new Column(setting.key(), values))));
            List<Items> leading = report.given(Setting.LEADING);
            leading.forEach(block ->
                    columns.add(new Column(leading.size() == 1 ? "leading" : "leading_" + block.size(), block)));
            return columns;
        }
        if (report.has(ResultKey.NODES)) {
            add.accept("node", ResultKey.NODES);
            add.accept("weight", ResultKey.WEIGHTS);
            RuleOutline.alignedGaussWeights(report).ifPresent(gauss -> columns.add(new Column("gauss_weight", gauss)));
        }
        if (report.has(ResultKey.MASSES)) {
            add.accept("mass", ResultKey.MASSES);
            add.accept("spring", ResultKey.SPRINGS);
            // The number of springs tells all other ends.
            report.problem()
                    .word(Setting.CHAIN)
                    .filter(ends -> Setting.ends(ends) == Ends.FREE_FIXED)
                    .ifPresent(ends ->
                            columns.add(new Column(Setting.CHAIN.key(), new Items(1, row -> new Node.Words(ends)))));
        } else if (report.has(ResultKey.ALPHA)) {
            columns.add(new Column("alpha_re", closedAlpha(report, Pair::re)));
            columns.add(new Column("alpha_im", closedAlpha(report, Pair::im)));
            add.accept("rho", ResultKey.RHO);
        } else {
            add.accept("beta", ResultKey.BETA);
            add.accept("gamma", ResultKey.GAMMA);
            add.accept("offdiagonal", ResultKey.OFFDIAGONAL);
        }
        add.accept("reflection", ResultKey.REFLECTION);
        add.accept("lpc", ResultKey.LPC);
        report.group(ResultKey.UNCERTAINTY)
                .ifPresent(all -> all.entries()
                        .forEach(list -> columns.add(new Column(
                                list.getKey().replaceFirst("(?<=ss)es$|(?<=g)s$", "") + "_uncertainty",
                                (Items) list.getValue()))));
        if (report.has(ResultKey.USED) && (report.has(ResultKey.WEIGHTS) || report.has(ResultKey.PARAMETERS))) {
            columns.add(new Column("node", report.nodes()));
            add.accept("weight", ResultKey.WEIGHTS);
            add.accept("parameter", ResultKey.PARAMETERS);
        }
        return columns;
    }

    /** One part of α_0 … α_{n−2} and then of b_n. */
    private static Items closedAlpha(Report report, Function<Pair, Numeral> part) {
        Items alpha = report.list(ResultKey.ALPHA).orElseThrow();
        Node boundary = report.node(ResultKey.B_N).orElseThrow();
        return new Items(alpha.size() + 1, k -> part.apply((Pair) (k < alpha.size() ? alpha.get(k) : boundary)));
    }

    private record Column(String name, Items values) {}
}
