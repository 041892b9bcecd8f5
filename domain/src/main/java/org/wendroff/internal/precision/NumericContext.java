package org.wendroff.internal.precision;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.wendroff.internal.kernel.IntegerValues;
import org.wendroff.internal.kernel.PlainValues;
import org.wendroff.internal.kernel.PolynomialValues;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.BigFloatArithmetic;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.OrderedConstants;
import org.wendroff.internal.number.RationalField;
import org.wendroff.port.Backend;
import org.wendroff.port.Field;
import org.wendroff.port.LinearAlgebra;
import org.wendroff.port.OrderedField;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.SymbolicField;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.port.kernel.TunedBackend;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Limits;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scalar;
import org.wendroff.value.Scaled;
import org.wendroff.value.Symbol;

/** Everything that an algorithm computes with: one backend at one working precision. */
public final class NumericContext<T> {
    public final OrderedField<T> field;
    public final ExtendedRangeArithmetic<T> wide;
    public final Kernels<T> kernels;
    public final Parallelism parallelism;
    private final Backend<T> backend;
    private final boolean limited;
    private final int promisedDigits;

    /** Results will be rounded to the promised digits; 0 if they keep the backend's own. */
    NumericContext(Backend<T> backend, Parallelism parallelism, boolean limited, int promisedDigits) {
        this.backend = backend;
        this.parallelism = parallelism;
        this.limited = limited;
        this.promisedDigits = promisedDigits;
        Field<T> arithmetic = backend.arithmetic();
        this.field = arithmetic instanceof OrderedField<T> ordered ? ordered : new OrderedConstants<>(arithmetic);
        this.wide = new ExtendedRangeArithmetic<>(field);
        this.kernels = backend instanceof TunedBackend<T> tuned
                ? tuned.kernels(parallelism)
                : Kernels.generic(field, parallelism);
    }

    public static <T> NumericContext<T> of(Backend<T> backend, Parallelism parallelism, boolean limited) {
        return new NumericContext<>(backend, parallelism, limited, 0);
    }

    /** Refuses a recurrence on n nodes that cannot finish, given one of its numbers. */
    public void requireAffordable(int n, T sample) {
        if (field instanceof RationalField) {
            Rational value = field.toRational(sample);
            IntegerValues.requireAffordable(
                    limited,
                    n,
                    Math.max(value.numerator().bitLength(), value.denominator().bitLength()));
        }
    }

    /** The values of P_0 at these points, under these weights. */
    public PolynomialValues<T> polynomialValues(List<T> points, List<T> weights) {
        return field instanceof RationalField
                ? new IntegerValues<>(field, parallelism, limited, points, weights)
                : new PlainValues<>(field, points, weights);
    }

    /** The domain's own real arithmetic at so many digits, on the same threads. */
    public NumericContext<BigFloat> auxiliary(int digits) {
        return of(
                new PlainBackend<>("auxiliary:" + digits, new BigFloatArithmetic(digits)),
                parallelism.quietly(),
                limited);
    }

    /** Exact rationals, on the same threads. */
    public NumericContext<Rational> rationals() {
        return of(new PlainBackend<>("exact", RationalField.INSTANCE), parallelism, limited);
    }

    /** The same, without progress reports from the kernels. */
    public NumericContext<T> quietly() {
        return new NumericContext<>(backend, parallelism.quietly(), limited, promisedDigits);
    }

    public String name() {
        return backend.name();
    }

    public boolean rounds() {
        return field instanceof RealArithmetic;
    }

    public boolean isSymbolic() {
        return backend.arithmetic() instanceof SymbolicField;
    }

    /** Whether problems too large to finish are refused. */
    public boolean isLimited() {
        return limited;
    }

    /** The arithmetic, for code that runs only where it {@link #rounds}. */
    public RealArithmetic<T> real() {
        return (RealArithmetic<T>) field;
    }

    public Optional<LinearAlgebra<T>> ownLinearAlgebra() {
        return backend.linearAlgebra();
    }

    /** The working precision in bits. */
    public int bits() {
        return (int) -real().exponent(real().epsilon());
    }

    /** The working precision in decimal digits: 16 for doubles. */
    public int digits() {
        return (int) Math.ceil(bits() * Math.log10(2));
    }

    /** Whether results are confirmed at several precisions, and then rounded to fewer digits than these. */
    public boolean confirmsDigits() {
        return promisedDigits > 0;
    }

    /** The digits that results have. */
    public int resultDigits() {
        return promisedDigits > 0 ? promisedDigits : digits();
    }

    /** The relative spacing of results. */
    public T resultEpsilon() {
        return promisedDigits > 0 ? powerOfTen(1 - promisedDigits) : real().epsilon();
    }

    public T powerOfTen(int exponent) {
        return field.from(Rational.of(BigDecimal.ONE.scaleByPowerOfTen(exponent)));
    }

    /** About ε²: below any rounding error of a quantity near 1. */
    public T tiny() {
        return real().scale(field.one(), 4 - 2L * bits());
    }

    /** The failure of this precision, with advice to try at least twice its digits. */
    public PrecisionException shortfall(String cause, long extraDigits) {
        int now = rounds() ? resultDigits() : 0;
        long digits = Math.max(30, Math.max(2L * now, now + extraDigits));
        return new PrecisionException(cause, (int) Math.min(Limits.digits(), (digits + 9) / 10 * 10));
    }

    /** A value, rounded once. */
    public Scaled<T> from(Scalar value) {
        parallelism.checkpoint();
        if (value instanceof Rational rational) {
            return wide.from(rational);
        }
        if (value instanceof Real irrational && rounds()) {
            return wide.from(irrational.approximate(bits() + 16));
        }
        if (value instanceof Symbol symbol && backend.arithmetic() instanceof SymbolicField<T> symbolic) {
            return wide.of(symbolic.symbol(symbol));
        }
        throw new InvalidInputException(
                value instanceof Symbol
                        ? "'" + value + "' is not a number; symbols need --precision symbolic"
                        : value + " is irrational, which " + backend.name()
                                + " arithmetic cannot hold; use --precision N");
    }

    /** The number nearest to a finite double, where the arithmetic {@link #rounds}. */
    public T from(double value) {
        return real().fromDouble(value);
    }

    /** The square roots of positive values. */
    public List<Scaled<T>> roots(List<Scaled<T>> values) {
        return Lists.map(values, value -> wide.sqrt(real(), value));
    }

    /** A computed value as the exact number that its text spells. */
    public Rational toLiteral(Scaled<T> value) {
        return rounds() ? Rational.of(new BigDecimal(wide.format(value))) : wide.toRational(value);
    }
}
