package org.wendroff.internal.precision;

import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.wendroff.internal.algebraic.Spelling;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.digits.Decimals;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.result.Values;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** Exact values a √r, whose roots need not lie in the field of a and r. */
public final class Radicals {
    private Radicals() {}

    public static <T> Values<T> of(NumericContext<T> context, List<Scaled<T>> coefficients, List<Scaled<T>> radicands) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        return new SpelledValues<>(
                context.field,
                coefficients.size(),
                i -> Spelling.radical(wide, coefficients.get(i), radicands.get(i)),
                i -> wide.isZero(coefficients.get(i))
                        ? Optional.of(context.field.zero())
                        : wide.rationalRoot(radicands.get(i))
                                .map(root -> wide.multiply(coefficients.get(i), wide.from(root))
                                        .mantissa()),
                (i, bits) -> wide.approximate(coefficients.get(i), bits + 2)
                        .multiply(root(wide.approximate(radicands.get(i), bits + 2), bits)));
    }

    private static Rational root(Rational square, int bits) {
        var digits = new MathContext(bits / 3 + 4);
        return Rational.of(Decimals.sqrt(square.toDecimal(digits.getPrecision()), digits));
    }
}
