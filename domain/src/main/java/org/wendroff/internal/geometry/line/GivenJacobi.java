package org.wendroff.internal.geometry.line;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.digits.Decimals;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.geometry.GivenMatrix;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Fractions;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.Quantities;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.problem.ChainLayout;
import org.wendroff.problem.Ends;
import org.wendroff.problem.Member;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;
import org.wendroff.value.Unit;

/**
 * A Jacobi matrix whose spectra are wanted.
 *
 * @param chain the layout of the chain which the matrix stands for, if it does
 */
public record GivenJacobi(Model.Jacobi matrix, Optional<ChainLayout> chain, List<Integer> orders, Unit unit)
        implements GivenMatrix<Problem.Line> {
    public GivenJacobi {
        GivenMatrix.requireUnit(!unit.isAngle(), unit, "Jacobi");
    }

    public static GivenJacobi of(Model model, List<Integer> orders, Unit unit) {

        return new GivenJacobi(
                JacobiRecurrence.entriesOf(model),
                model.asChain().map(Model.ChainWithEnds::layout),
                List.copyOf(orders),
                unit);
    }

    @Override
    public Geometry geometry() {
        return new Line(chain);
    }

    @Override
    public int order() {
        return matrix.order();
    }

    @Override
    public <T> Recurrence<T> recurrence(RoundedContext<T> context) {
        return JacobiRecurrence.of(context, matrix);
    }

    @Override
    public Recurrence<Rational> exactly() {
        return new JacobiRecurrence<>(
                Lists.map(matrix.beta(), beta -> new Scaled<>(beta, 0)),
                Lists.map(matrix.gamma(), gamma -> new Scaled<>(gamma, 0)));
    }

    /** Fractions, in the unit of the answer. */
    @Override
    public Optional<Problem.Line> recognised(List<List<Rational>> values, Rational distance) {
        return Fractions.recognised(values, distance)
                .map(exact -> problem(exact, Tolerance.NONE, new Member.Default()));
    }

    @Override
    public Problem.Line withMember(Problem.Line problem, Member member) {
        return problem.withMember(member);
    }

    /** Frequencies and a chain's eigenvalues are positive, so none of them may count as zero, but for the first of a free chain. */
    @Override
    public <T> List<Quantities<T>> inUnit(RoundedContext<T> context, List<List<Scaled<T>>> eigenvalues) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        Scaled<T> largest = Collections.max(Lists.map(Lists.last(eigenvalues), wide::abs), wide::compare);
        if (unit == Unit.EIGENVALUES && chain.isEmpty()) {
            return Lists.map(eigenvalues, block -> Quantities.onScale(block, largest));
        }
        int rigid = chain.filter(layout -> layout.ends() == Ends.FREE_FREE).isPresent() ? 1 : 0;
        List<Scaled<T>> elastic = Lists.last(eigenvalues).subList(rigid, order());
        List<List<Scaled<T>>> blocks = eigenvalues.subList(0, orders.size());
        Stream.concat(Stream.of(elastic), blocks.stream())
                .flatMap(block -> block.stream().limit(1))
                .forEach(least -> requirePositive(context, least, largest));
        Scaled<T> one = context.from(unit.toEigenvalue(Rational.ONE));
        return Lists.map(
                Lists.concat(blocks, List.of(Lists.concat(Collections.nCopies(rigid, wide.zero()), elastic))),
                block -> Quantities.relative(
                        unit == Unit.EIGENVALUES
                                ? block
                                : context.roots(Lists.map(block, value -> wide.divide(value, one)))));
    }

    /** No precision shows that an eigenvalue is 0, so a doubtful matrix is factored exactly. A chain is always definite. */
    private <T> void requirePositive(RoundedContext<T> context, Scaled<T> least, Scaled<T> largest) {
        if (context.isLostInRounding(least, largest)) {
            throw chain.isEmpty() && !isDefinite(context.parallelism)
                    ? notPositive("the least eigenvalue")
                    : ChainParts.lostInRounding(context, least, largest);
        }
        if (!context.wide.isPositive(least)) {
            throw notPositive("the least eigenvalue, "
                    + Decimals.format(context.wide.toRational(least).toDecimal(6)) + ",");
        }
    }

    private static InvalidInputException notPositive(String eigenvalue) {
        return new InvalidInputException(eigenvalue + " is not positive, so it is the square of no frequency");
    }

    private boolean isDefinite(Parallelism parallelism) {
        Rational pivot = matrix.beta().get(0);
        for (int k = 1; k < matrix.order() && pivot.signum() > 0; k++) {
            parallelism.checkpoint();
            pivot = matrix.beta().get(k).subtract(matrix.gamma().get(k - 1).divide(pivot));
        }
        return pivot.signum() > 0;
    }

    @Override
    public Problem.Line problem(List<List<Rational>> spectra, Tolerance tolerance, Member member) {
        List<Spectrum.Line> all = Lists.map(spectra, values -> Spectrum.line(unit, values));
        Problem.Line problem = Problem.of(
                        Lists.last(all), all.subList(0, orders.size()).toArray(Spectrum.Line[]::new))
                .withTolerance(tolerance)
                .withMember(member);
        return chain.map(problem::asChain).orElse(problem);
    }
}
