package org.wendroff.io.write;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.io.ResultKey;
import org.wendroff.io.write.Node.Group;
import org.wendroff.io.write.Node.Items;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.result.JacobiMatrix;
import org.wendroff.result.LineSolution;
import org.wendroff.result.Residuals;
import org.wendroff.result.Uncertainty;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;

/** The entries of a solution on the line. Exact arithmetic has no square roots, and so no symmetric matrix. */
record JacobiEntries(LineSolution<?> solution, NumeralFactory numerals) implements MatrixEntries {
    @Override
    public void addCoefficients(Map<ResultKey, Node> entries) {
        entries.put(ResultKey.BETA, beta());
        entries.put(ResultKey.GAMMA, gamma());
        solution.matrix().offDiagonal().ifPresent(roots -> entries.put(ResultKey.OFFDIAGONAL, numerals.list(roots)));
        solution.shift().ifPresent(shift -> entries.put(ResultKey.SHIFT, numerals.get(shift, 0)));
        Problem.Line problem = solution.problem();
        if (problem.member() instanceof Member.Given
                || (solution.reference().isPresent()
                        && problem.tolerance().amount().signum() > 0)) {
            Residuals residuals = solution.residuals();
            entries.put(
                    ResultKey.RESIDUALS,
                    Group.of("spectrum", estimates(residuals.spectrum()))
                            .and("leading", Items.of(residuals.leading(), this::estimates)));
        }
        solution.chain().ifPresent(chain -> {
            entries.put(ResultKey.MASSES, numerals.list(chain.masses()));
            entries.put(ResultKey.SPRINGS, numerals.list(chain.springs()));
        });
    }

    @Override
    public void addMatrices(Map<ResultKey, Node> entries) {
        entries.put(
                ResultKey.MONIC_MATRIX,
                BandMatrix.monic(beta(), gamma(), numerals).rows());
        symmetric(solution.matrix(), numerals).ifPresent(matrix -> {
            List<Spectrum> blocks = solution.problem().leading();
            entries.put(ResultKey.MATRIX, matrix.rows());
            entries.put(
                    ResultKey.LEADING_MATRICES,
                    Items.of(blocks, block -> matrix.leading(block.size()).rows()));
        });
    }

    @Override
    public Node own(Section section) {
        if (section != Section.UNCERTAINTY) {
            throw new InvalidInputException("--show " + section + " is for problems on the circle");
        }
        Uncertainty uncertainty = solution.uncertainty();
        boolean isChain = solution.chain().isPresent();
        return Group.of(
                        (isChain ? ResultKey.MASSES : ResultKey.BETA).toString(),
                        estimates(uncertainty.massesOrDiagonal()))
                .and(
                        (isChain ? ResultKey.SPRINGS : ResultKey.OFFDIAGONAL).toString(),
                        estimates(uncertainty.springsOrOffDiagonal()));
    }

    private Items estimates(List<BigDecimal> values) {
        return Items.of(values, numerals::estimate);
    }

    @Override
    public void addPolynomials(Map<ResultKey, Node> entries) {
        entries.put(ResultKey.POLYNOMIALS, polynomials());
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

    static BandMatrix decimals(JacobiMatrix<?> matrix, NumeralFactory numerals, MathContext rounding) {
        int digits = rounding.getPrecision();
        IntFunction<Node> beta =
                k -> NumeralFactory.decimal(matrix.beta().exact(k).toDecimal(digits));
        IntFunction<Node> root = k -> NumeralFactory.decimal(
                matrix.gamma().exact(k).toDecimal(2 * digits).sqrt(rounding));
        int order = matrix.order();
        return symmetric(matrix, numerals)
                .orElse(BandMatrix.symmetric(new Items(order, beta), new Items(order - 1, root), numerals));
    }

    @Override
    public Rational scale() {
        return Collections.max(Misses.approximations(solution.analysis().spectrum(), Long.SIZE).stream()
                .map(Rational::abs)
                .toList());
    }

    @Override
    public Stream<Rational> moves(List<Rational> given, List<Rational> used, int bits) {
        return IntStream.range(0, given.size()).mapToObj(i -> used.get(i).subtract(given.get(i)));
    }

    private Items beta() {
        return numerals.list(solution.matrix().beta());
    }

    private Items gamma() {
        return numerals.list(solution.matrix().gamma());
    }

    private static Optional<BandMatrix> symmetric(JacobiMatrix<?> matrix, NumeralFactory numerals) {
        return matrix.offDiagonal()
                .map(roots -> BandMatrix.symmetric(numerals.list(matrix.beta()), numerals.list(roots), numerals));
    }
}
