package org.wendroff.io.plot;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wendroff.io.Solutions;
import org.wendroff.result.Chain;
import org.wendroff.result.ComplexValues;
import org.wendroff.result.JacobiMatrix;
import org.wendroff.result.LineSolution;
import org.wendroff.result.Solution;
import org.wendroff.result.Values;
import org.wendroff.spectrum.Band;
import org.wendroff.value.Rational;

/**
 * One kind of coefficient against its index.
 *
 * @param quantity its symbol, with the index
 * @param leastSpan differences far below this are rounding errors
 */
record Curve(String name, String quantity, Index index, List<Rational> values, Rational leastSpan) {
    private static final Rational RESOLUTION = Rational.of(1, 1000);

    /**
     * How a curve's values are numbered.
     *
     * @param first the first value's index
     * @param lastInBlock the last index that belongs to a leading block of order m, less m
     */
    record Index(String symbol, int first, int lastInBlock) {
        static final Index DIAGONAL = new Index("$k$", 0, -1);
        static final Index OFF_DIAGONAL = new Index("$k$", 1, -1);
        static final Index VERBLUNSKY = new Index("$k$", 0, -2);
        static final Index CHAIN = new Index("$i$", 1, 0);
    }

    /** The curves that describe a solution, or none if it holds a symbol. */
    static List<Curve> of(Solution<?> solution) {
        try {
            return Solutions.either(
                    solution, Curve::ofLine, circle -> of(circle.matrix().alpha()));
        } catch (ArithmeticException symbol) {
            return List.of();
        }
    }

    private static List<Curve> ofLine(LineSolution<?> line) {
        if (line.chain().isPresent()) {
            Chain<?> chain = line.chain().orElseThrow();
            return List.of(
                    positive("Masses", "$M$_{$i$}", Index.CHAIN, chain.masses().exact()),
                    positive(
                            "Springs", "$K$_{$i$}", Index.CHAIN, chain.springs().exact()));
        }
        return of(line.matrix());
    }

    static List<Curve> of(JacobiMatrix<?> matrix) {
        Curve offDiagonal = positive(
                "Off-diagonal",
                "√$γ$_{$k$}",
                Index.OFF_DIAGONAL,
                matrix.offDiagonal()
                        .map(Values::exact)
                        .orElseGet(() -> roots(matrix.gamma().exact())));
        return List.of(
                new Curve("Diagonal", "$β$_{$k$}", Index.DIAGONAL, matrix.beta().exact(), offDiagonal.leastSpan()),
                offDiagonal);
    }

    /** The parts of a long sequence may swing too fast to be read, so it gets its moduli as well. */
    static List<Curve> of(ComplexValues<?> alpha) {
        List<Rational> re = Coordinates.of(alpha.re());
        List<Rational> im = Coordinates.of(alpha.im());
        List<Curve> curves = new ArrayList<>(List.of(verblunsky("Re $α$_{$k$}", re), verblunsky("Im $α$_{$k$}", im)));
        if (alpha.size() > CurvePanel.DOTTED) {
            curves.add(verblunsky(
                    "|$α$_{$k$}|",
                    IntStream.range(0, alpha.size())
                            .mapToObj(k -> Rational.of(Math.hypot(
                                    re.get(k).doubleValue(), im.get(k).doubleValue())))
                            .toList()));
        }
        return curves;
    }

    private static Curve verblunsky(String quantity, List<Rational> values) {
        return new Curve("Verblunsky coefficients,", quantity, Index.VERBLUNSKY, values, RESOLUTION);
    }

    private static Curve positive(String name, String quantity, Index index, List<Rational> values) {
        Rational largest = values.stream().max(Comparator.naturalOrder()).orElse(Rational.ZERO);
        return new Curve(name, quantity, index, values, largest.multiply(RESOLUTION));
    }

    static List<Rational> roots(List<Rational> squares) {
        return squares.stream()
                .map(square -> Rational.of(square.toDecimal(20).sqrt(MathContext.DECIMAL64)))
                .toList();
    }

    /** The number of nodes in each band. */
    static Curve sizes(List<Band> bands, int first) {
        List<Rational> sizes =
                bands.stream().map(band -> Rational.of(band.size())).toList();
        return new Curve("Eigenvalues in each band,", "|$I$_{$r$}|", new Index("$r$", first, 0), sizes, Rational.of(4));
    }
}
