package org.wendroff.internal.solve;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import org.wendroff.internal.digits.Decimals;
import org.wendroff.internal.kernel.Coefficients;
import org.wendroff.internal.matrix.FixedFreeChain;
import org.wendroff.internal.matrix.Models;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.precision.DigitConfirmation;
import org.wendroff.internal.precision.NumericContext;
import org.wendroff.internal.precision.Precision;
import org.wendroff.internal.precision.Quantities;
import org.wendroff.internal.spectral.Zeros;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.result.Values;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;
import org.wendroff.value.Unit;

/**
 * The spectra of a matrix or a chain and of its leading blocks, with confirmed digits.
 *
 * @param boundaries on the circle, the direction of b_m for each order
 */
record ModelSpectra<T>(
        Precision<T> precision, Model model, List<Integer> orders, Unit unit, List<Complex<Rational>> boundaries) {
    Problem problem() {
        var ladder = new DigitConfirmation<T, NumericContext<T>>(precision, () -> 0, context -> context);
        List<Values<T>> all = ladder.settleAll(this::sections);
        List<Spectrum> spectra = Lists.map(all, values -> Spectrum.of(unit, literals(values)));
        Problem problem = Problem.of(Lists.last(spectra), spectra.subList(0, orders.size()));
        return model instanceof Model.MassesAndSprings chain
                ? ((Problem.Line) problem).asChain(RationalField.INSTANCE.sum(chain.masses()))
                : problem;
    }

    /** Frequencies and a chain's eigenvalues are positive, so none of them may count as zero. */
    private List<Quantities<T>> sections(NumericContext<T> context) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        List<List<Scaled<T>>> zeros = Lists.map(blocks(context), block -> Zeros.of(context, block));
        Scaled<T> largest = Collections.max(Lists.map(Lists.last(zeros), wide::abs), wide::compare);
        boolean positive = !unit.isAngle() && (unit != Unit.EIGENVALUES || model instanceof Model.MassesAndSprings);
        if (positive) {
            requirePositive(context, Lists.last(zeros).get(0), largest);
        }
        return Lists.map(zeros, block -> {
            List<Scaled<T>> values = Lists.map(block, zero -> inUnit(context, zero));
            return positive
                    ? Quantities.relative(values)
                    : Quantities.onScale(values, unit.isAngle() ? wide.one() : largest);
        });
    }

    /** No precision shows that an eigenvalue is 0, so a doubtful matrix is factored exactly. A chain is always definite. */
    private void requirePositive(NumericContext<T> context, Scaled<T> least, Scaled<T> largest) {
        if (FixedFreeChain.isLostInRounding(context, least, largest)) {
            throw model instanceof Model.Jacobi matrix && !isDefinite(matrix)
                    ? notPositive("the least eigenvalue")
                    : FixedFreeChain.lostInRounding(context, least, largest);
        }
        if (!context.wide.isPositive(least)) {
            String value = Decimals.format(context.wide.toRational(least).toDecimal(6));
            throw notPositive("the least eigenvalue, " + value + ",");
        }
    }

    private static InvalidInputException notPositive(String eigenvalue) {
        return new InvalidInputException(eigenvalue + " is not positive, so it is the square of no frequency");
    }

    private boolean isDefinite(Model.Jacobi matrix) {
        Rational pivot = matrix.beta().get(0);
        for (int k = 1; k < matrix.order() && pivot.signum() > 0; k++) {
            precision.parallelism().checkpoint();
            pivot = matrix.beta().get(k).subtract(matrix.gamma().get(k - 1).divide(pivot));
        }
        return pivot.signum() > 0;
    }

    /** The numbers that the values' texts spell. */
    static List<Rational> literals(Values<?> values) {
        return Lists.tabulate(values.size(), i -> Rational.of(new BigDecimal(values.text(i))));
    }

    private List<Coefficients<Scaled<T>>> blocks(NumericContext<T> context) {
        Coefficients<Scaled<T>> whole = Models.coefficients(context, model);
        return Lists.concat(
                Lists.<Coefficients<Scaled<T>>>tabulate(
                        orders.size(),
                        b -> whole instanceof Coefficients.Jacobi<Scaled<T>> jacobi
                                ? jacobi.leading(orders.get(b))
                                : ((Coefficients.Verblunsky<Scaled<T>>) whole)
                                        .leading(orders.get(b), Models.onCircle(context, boundaries.get(b)))),
                List.of(whole));
    }

    private Scaled<T> inUnit(NumericContext<T> context, Scaled<T> eigenvalue) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        if (unit == Unit.EIGENVALUES || unit == Unit.RADIANS) {
            return eigenvalue;
        }
        Scaled<T> one = context.from(
                unit.isAngle()
                        ? Real.piTimes(unit == Unit.TURNS ? Rational.of(2) : Rational.of(1, 180))
                        : unit.toEigenvalue(Rational.ONE));
        return unit.isAngle() ? wide.divide(eigenvalue, one) : wide.sqrt(context.real(), wide.divide(eigenvalue, one));
    }
}
