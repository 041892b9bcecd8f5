package org.wendroff.io.write;

import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wendroff.io.ResultKey;
import org.wendroff.io.Solutions;
import org.wendroff.io.write.Node.Items;
import org.wendroff.result.Solution;
import org.wendroff.value.Rational;

/** The parts of a solution that differ between the line and the circle. */
interface MatrixEntries {
    static MatrixEntries of(Solution<?> solution, NumeralFactory numerals) {
        return Solutions.either(
                solution, line -> new JacobiEntries(line, numerals), circle -> new CmvEntries(circle, numerals));
    }

    void addCoefficients(Map<ResultKey, Node> entries);

    void addMatrices(Map<ResultKey, Node> entries);

    /** The node of a section that only one geometry has. It refuses those of the other. */
    Node own(Section section);

    void addPolynomials(Map<ResultKey, Node> entries);

    Items polynomials();

    Items moments();

    Items system();

    /** The whole matrix in decimals, to which exact entries are rounded. It must hold no symbol. */
    BandMatrix decimals(MathContext rounding);

    /** The length to which the check's bounds are relative. */
    Rational scale();

    /** The differences between the points that were used and those given, with π taken to so many bits. */
    Stream<Rational> moves(List<Rational> given, List<Rational> used, int bits);
}
