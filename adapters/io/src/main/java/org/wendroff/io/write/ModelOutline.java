package org.wendroff.io.write;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.io.ResultKey;
import org.wendroff.io.write.Block.Column;
import org.wendroff.io.write.Block.Table;
import org.wendroff.io.write.Node.Group;
import org.wendroff.io.write.Node.Items;
import org.wendroff.io.write.Node.Literal;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.result.Chain;
import org.wendroff.result.LineSolution;
import org.wendroff.result.Residuals;
import org.wendroff.result.Values;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Unit;

/** What an engineer reads first: a chain's parts beside those of its model, and the frequencies beside those that were wanted. */
final class ModelOutline {
    /** The largest order at which residuals and uncertainties are computed unasked. */
    private static final int UNASKED = 200;

    private static final int SHOWN_DIGITS = 7;

    private final Report report;
    private final LineSolution<?> solution;
    private final boolean isSmall;

    private ModelOutline(Report report, LineSolution<?> solution) {
        this.report = report;
        this.solution = solution;
        this.isSmall = solution.matrix().order() <= UNASKED;
    }

    /** None but for a chain, or for a matrix that was fitted to measured values. */
    static List<Block> of(Report report) {
        if (!(report.source().solution() instanceof LineSolution<?> line)
                || (line.chain().isEmpty() && !report.has(ResultKey.RESIDUALS))) {
            return List.of();
        }
        var outline = new ModelOutline(report, line);
        return Stream.concat(line.chain().stream().flatMap(outline::parts), outline.values())
                .toList();
    }

    private Stream<Block> parts(Chain<?> chain) {
        Optional<Model.ChainWithEnds> model = solution.reference().flatMap(Model::asChain);
        boolean hasErrors = solution.problem().tolerance().kind() != Tolerance.Kind.NONE;
        Optional<Node> deviations = report.node(ResultKey.UNCERTAINTY)
                .or(() -> hasErrors && isSmall
                        ? ResultEntries.ifComputable(() ->
                                new JacobiEntries(solution, report.source().numerals()).own(Section.UNCERTAINTY))
                        : Optional.empty());
        Column masses = new Column("M_#", 1, report.list(ResultKey.MASSES).orElseThrow());
        Column springs = new Column("K_#", 1, report.list(ResultKey.SPRINGS).orElseThrow());
        if (model.isEmpty() && deviations.isEmpty()) {
            return Stream.of(new Table("Masses and springs", "i", List.of(masses, springs)));
        }
        Function<ResultKey, Optional<Items>> of =
                key -> deviations.map(all -> (Items) ((Group) all).get(key.toString()));
        return Stream.of(
                table(
                        "Masses",
                        masses,
                        chain.masses(),
                        model.map(Model.ChainWithEnds::masses),
                        of.apply(ResultKey.MASSES)),
                table(
                        "Springs",
                        springs,
                        chain.springs(),
                        model.map(Model.ChainWithEnds::springs),
                        of.apply(ResultKey.SPRINGS)));
    }

    private static Block table(
            String title, Column own, Values<?> values, Optional<List<Rational>> old, Optional<Items> deviations) {
        List<Column> columns = new ArrayList<>();
        old.ifPresent(parts -> columns.add(new Column("old", 1, Items.of(parts, part -> rounded(part, SHOWN_DIGITS)))));
        columns.add(old.isPresent() ? new Column("new", 1, own.values()) : own);
        old.ifPresent(parts -> columns.add(new Column(
                "change %",
                1,
                new Items(
                        parts.size(),
                        i -> percent(values.approximate(i, Long.SIZE)
                                .divide(parts.get(i))
                                .subtract(Rational.ONE))))));
        deviations.ifPresent(all -> columns.add(new Column(
                "±", 1, new Items(all.size(), i -> rounded(Rational.parse(Plain.of(all.get(i))), 2)))));
        return new Table(title + (deviations.isPresent() ? ", with one standard deviation" : ""), "i", columns);
    }

    private Stream<Block> values() {
        Problem.Line problem = solution.problem();
        Optional<Residuals> residuals = isSmall || report.has(ResultKey.RESIDUALS)
                ? ResultEntries.ifComputable(solution::residuals)
                : Optional.empty();
        Unit unit = problem.spectrum().unit();
        String title =
                unit == Unit.EIGENVALUES ? "Eigenvalues" : "Frequencies in " + (unit == Unit.HERTZ ? "Hz" : unit);
        return residuals.stream()
                .flatMap(misses -> Stream.concat(
                        Stream.of(table(title, problem.spectrum(), misses.spectrum())),
                        IntStream.range(0, problem.leading().size()).mapToObj(b -> {
                            int order = report.usedLeading().get(b).size();
                            return table(
                                    title
                                            + (solution.chain().isPresent()
                                                    ? " with mass " + (order + 1) + " held"
                                                    : " of the leading block of order " + order),
                                    problem.leading().get(b),
                                    misses.leading().get(b));
                        })));
    }

    /** An exact check leaves no miss but the rounding of the eigenvalues that were found for this table. */
    private Block table(String title, Spectrum wanted, List<BigDecimal> residuals) {
        boolean isExact =
                solution.check().filter(check -> check.bound().signum() == 0).isPresent()
                        && solution.analysis()
                                .moved()
                                .filter(moved -> moved.signum() > 0)
                                .isEmpty();
        IntFunction<Rational> miss = j -> isExact ? Rational.ZERO : Rational.of(residuals.get(wanted.position(j)));
        IntFunction<Rational> given =
                j -> wanted.given().get(wanted.position(j)).approximate(Long.SIZE);
        return new Table(
                title,
                "j",
                List.of(
                        new Column("wanted", 1, new Items(wanted.size(), j -> new Literal(wanted.label(j)))),
                        new Column(
                                "reached",
                                1,
                                new Items(
                                        wanted.size(),
                                        j -> rounded(given.apply(j).add(miss.apply(j)), SHOWN_DIGITS))),
                        new Column("miss", 1, new Items(wanted.size(), j -> rounded(miss.apply(j), 2)))));
    }

    private static Node rounded(Rational value, int digits) {
        BigDecimal decimal = value.toDecimal(digits).stripTrailingZeros();
        int exponent = decimal.precision() - decimal.scale() - 1;
        return new Numeral(
                exponent >= -4 && exponent < 6
                        ? decimal.toPlainString()
                        : decimal.movePointLeft(exponent).toPlainString() + "e" + exponent,
                Numeral.Kind.DECIMAL);
    }

    private static Node percent(Rational share) {
        BigDecimal value = share.multiply(Rational.of(100)).toDecimal(SHOWN_DIGITS);
        return value.precision() - value.scale() > SHOWN_DIGITS
                ? NumeralFactory.decimal(value)
                : new Numeral(value.setScale(2, RoundingMode.HALF_EVEN).toPlainString(), Numeral.Kind.DECIMAL);
    }
}
