package org.wendroff.io.write;

import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.io.ResultKey;
import org.wendroff.io.write.Node.Items;
import org.wendroff.io.write.Node.Pair;
import org.wendroff.problem.Structure;
import org.wendroff.result.CircleSolution;
import org.wendroff.result.CmvMatrix;
import org.wendroff.result.ComplexValues;
import org.wendroff.result.Values;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** The entries of a solution on the circle. */
record CmvEntries(CircleSolution<?> solution, NumeralFactory numerals) implements MatrixEntries {
    @Override
    public void addCoefficients(Map<ResultKey, Node> entries) {
        addCoefficients(solution.matrix(), numerals, entries);
        entries.put(ResultKey.B_M, eachBlock(block -> numerals.get(block.boundary(), 0)));
        boolean isModified =
                solution.problem().structure(Structure.Modified.class).isPresent();
        solution.secondBoundary()
                .ifPresent(
                        b -> entries.put(isModified ? ResultKey.B_MODIFIED : ResultKey.B_TRAILING, numerals.get(b, 0)));
    }

    static void addCoefficients(CmvMatrix<?> matrix, NumeralFactory numerals, Map<ResultKey, Node> entries) {
        entries.put(ResultKey.ALPHA, numerals.list(matrix.alpha()));
        entries.put(ResultKey.RHO, numerals.list(matrix.rho()));
        matrix.rhoSquared().ifPresent(squares -> entries.put(ResultKey.RHO_SQUARED, numerals.list(squares)));
        entries.put(ResultKey.B_N, numerals.get(matrix.boundary(), 0));
    }

    @Override
    public Node own(Section section) {
        if (section == Section.UNCERTAINTY) {
            throw new InvalidInputException("--show " + section + " is for problems on the line");
        }
        CmvMatrix<?> matrix = solution.matrix();
        boolean isReal = isReal(matrix.alpha()) && (section != Section.HESSENBERG || isReal(matrix.boundary()));
        Function<ComplexValues<?>, Node> list = values -> isReal ? numerals.list(values.re()) : numerals.list(values);
        return section == Section.HESSENBERG
                ? Items.gathered(solution.hessenberg(), list)
                : list.apply(section == Section.REFLECTION ? solution.reflection() : solution.predictor());
    }

    /** Whether values of the size 1 are real. A fixed precision leaves their rounding in the imaginary parts. */
    private boolean isReal(ComplexValues<?> values) {
        double rounding = numerals.kind() == Numeral.Kind.DOUBLE
                ? 16 * Math.ulp(1.0) * solution.matrix().order()
                : -1;
        return numerals.list(values.im()).stream()
                .map(Numeral.class::cast)
                .allMatch(part ->
                        part.isZero() || (rounding > 0 && Math.abs(Double.parseDouble(part.text())) <= rounding));
    }

    @Override
    public void addMatrices(Map<ResultKey, Node> entries) {
        entries.put(ResultKey.MATRIX, BandMatrix.of(solution.matrix(), numerals).rows());
        entries.put(
                ResultKey.LEADING_MATRICES,
                eachBlock(block -> BandMatrix.of(block, numerals).rows()));
    }

    private Items eachBlock(Function<CmvMatrix<?>, Node> node) {
        return Items.gathered(solution.leadingMatrices(), node);
    }

    @Override
    public void addPolynomials(Map<ResultKey, Node> entries) {
        entries.put(ResultKey.POLYNOMIALS, polynomials());
        entries.put(ResultKey.OPUC, Items.gathered(solution.opuc(), numerals::list));
    }

    @Override
    public Items polynomials() {
        return Items.gathered(solution.polynomials(), numerals::list);
    }

    @Override
    public Items moments() {
        return numerals.list(solution.moments());
    }

    @Override
    public Items system() {
        return Items.gathered(solution.system(), numerals::list);
    }

    @Override
    public BandMatrix decimals(MathContext rounding) {
        return decimals(solution.matrix(), numerals, rounding);
    }

    static BandMatrix decimals(CmvMatrix<?> matrix, NumeralFactory numerals, MathContext rounding) {
        if (!numerals.isExact()) {
            return BandMatrix.of(matrix, numerals);
        }
        int digits = rounding.getPrecision();
        ComplexValues<?> band = matrix.band();
        BiFunction<Values<?>, Integer, Numeral> part = (values, at) ->
                NumeralFactory.decimal(values.approximate(at, 4 * digits + 16).toDecimal(digits));
        return BandMatrix.cmv(
                new Items(band.size(), at -> new Pair(part.apply(band.re(), at), part.apply(band.im(), at))), numerals);
    }

    @Override
    public Rational scale() {
        return Rational.ONE;
    }

    /** The two lists go round from different starts. The sums of their angles differ by a turn for each step. */
    @Override
    public Stream<Rational> moves(List<Rational> given, List<Rational> used, int bits) {
        int n = given.size();
        double difference = IntStream.range(0, n)
                .mapToDouble(i -> used.get(i).doubleValue() - given.get(i).doubleValue())
                .sum();
        int shift = Math.floorMod(turns(difference), n);
        Rational turn = Real.piTimes(Rational.of(2)).approximate(bits);
        return IntStream.range(0, n)
                .mapToObj(i -> used.get(i).subtract(given.get((i + shift) % n)))
                .map(gap -> gap.subtract(turn.multiply(Rational.of(turns(gap.doubleValue())))));
    }

    private static long turns(double radians) {
        return Math.round(radians / (2 * Math.PI));
    }
}
