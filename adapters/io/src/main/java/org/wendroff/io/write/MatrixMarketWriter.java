package org.wendroff.io.write;

import java.io.IOException;
import java.io.Writer;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.io.ResultKey;
import org.wendroff.io.write.Node.Items;
import org.wendroff.io.write.Node.Pair;
import org.wendroff.value.InvalidInputException;

/**
 * The matrix alone, in Matrix Market's coordinate format: the lower half of the symmetric Jacobi matrix, or the CMV
 * matrix. The format has neither fractions nor roots, so an exact result is rounded, and one with symbols is refused.
 */
public final class MatrixMarketWriter implements ResultWriter {
    /** Enough digits to single out the nearest double in all but the closest of ties. */
    private static final MathContext ROUNDED = new MathContext(20);

    /** Makes the writer. */
    public MatrixMarketWriter() {}

    @Override
    public String name() {
        return "mtx";
    }

    @Override
    public List<String> extensions() {
        return List.of("mtx", "mm");
    }

    @Override
    public boolean supports(Output output) {
        return output == Output.SOLUTION || output == Output.RULE;
    }

    @Override
    public List<String> losses(Report report) {
        List<String> losses = new ArrayList<>(report.source().dropped(name(), Set.of(Section.MATRIX)));
        if (report.has(ResultKey.MASSES)) {
            losses.add("mtx holds the chain's Jacobi matrix, not its masses and springs; --format csv has those");
        }
        if (report.output() == Output.RULE) {
            losses.add("mtx holds the rule's matrix, not its nodes, weights and mass; --format csv has those");
        }
        if (report.source().numerals().isExact() && !hasSymbols(report)) {
            losses.add("mtx holds no fractions or roots, so the exact entries are rounded to " + ROUNDED.getPrecision()
                    + " digits; --format json keeps them");
        }
        return losses;
    }

    @Override
    public void write(Report report, Writer out) throws IOException {
        require(report.output());
        if (hasSymbols(report)) {
            throw new InvalidInputException("the format mtx holds numbers only, but this matrix has symbols;"
                    + " give numbers with --parameters, or use json, latex or wolfram");
        }
        Report.Source source = report.source();
        BandMatrix matrix = source.rule() != null
                ? new RuleEntries(source.rule(), source.numerals()).decimals(ROUNDED)
                : MatrixEntries.of(Objects.requireNonNull(source.solution()), source.numerals())
                        .decimals(ROUNDED);
        Iterable<String> entries = () -> entries(matrix).iterator();
        long count = entries(matrix).count();
        out.write(
                "%%MatrixMarket matrix coordinate " + (matrix.symmetric() ? "real symmetric\n" : "complex general\n"));
        out.write(matrix.order() + " " + matrix.order() + " " + count + "\n");
        for (String entry : entries) {
            out.write(entry);
        }
    }

    /** The lines of the entries. A Jacobi matrix keeps a 0 on its diagonal, so that its pattern is always the same. */
    private static Stream<String> entries(BandMatrix matrix) {
        return IntStream.range(0, matrix.order())
                .mapToObj(column -> {
                    int first = matrix.symmetric() ? column : Math.max(0, column - matrix.reach());
                    int last = Math.min(matrix.order() - 1, column + matrix.reach());
                    return IntStream.rangeClosed(first, last)
                            .mapToObj(row -> line(row, column, matrix.band().at(row, column)));
                })
                .flatMap(Function.identity())
                .filter(line -> !line.isEmpty());
    }

    private static String line(int row, int column, Node entry) {
        String place = (row + 1) + " " + (column + 1) + " ";
        if (entry instanceof Pair pair) {
            return pair.isZero()
                    ? ""
                    : place + pair.re().text() + " " + pair.im().text() + "\n";
        }
        return place + Plain.of(entry) + "\n";
    }

    private static boolean hasSymbols(Report report) {
        return report.source().numerals().isExact()
                && Stream.of(ResultKey.BETA, ResultKey.GAMMA, ResultKey.ALPHA)
                        .flatMap(key -> report.list(key).stream().flatMap(Items::stream))
                        .flatMap(entry ->
                                entry instanceof Pair pair ? Stream.of(pair.re(), pair.im()) : Stream.of(entry))
                        .anyMatch(entry -> entry instanceof Numeral numeral && numeral.hasSymbol());
    }
}
