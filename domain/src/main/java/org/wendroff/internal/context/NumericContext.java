package org.wendroff.internal.context;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.port.Backend;
import org.wendroff.port.OrderedField;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.port.kernel.TunedBackend;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Limits;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Remedy;
import org.wendroff.value.Scalar;
import org.wendroff.value.Scaled;
import org.wendroff.value.Symbol;

/** One arithmetic at one working precision, with its loops. Code that takes this class serves every tier. */
public abstract sealed class NumericContext<T> permits ExactContext, RoundedContext {
    public final OrderedField<T> field;

    /** The same arithmetic with wide exponents. */
    public final ExtendedRangeArithmetic<T> wide;

    public final Kernels<T> kernels;
    public final Parallelism parallelism;

    NumericContext(Backend<T> backend, OrderedField<T> field, Parallelism parallelism) {
        this.field = field;
        this.wide = new ExtendedRangeArithmetic<>(field);
        this.kernels = backend instanceof TunedBackend<T> tuned
                ? tuned.kernels(parallelism)
                : Kernels.generic(field, parallelism);
        this.parallelism = parallelism;
    }

    /** A value, rounded once. */
    public final Scaled<T> from(Scalar value) {
        parallelism.checkpoint();
        if (value instanceof Symbol symbol) {
            return fromSymbol(symbol);
        }
        return value instanceof Rational rational ? wide.from(rational) : fromIrrational((Real) value);
    }

    abstract Scaled<T> fromIrrational(Real value);

    /** A value where only its size matters, so that any arithmetic holds it. */
    public Scaled<T> size(Real value) {
        return from(value);
    }

    Scaled<T> fromSymbol(Symbol symbol) {
        throw new InvalidInputException("'" + symbol + "' is a symbol, not a number", new Remedy.Symbols());
    }

    /** A point of a spectrum of this scale, as the construction of a matrix takes it. */
    public Scaled<T> point(Real value, Scaled<T> scale) {
        return from(value);
    }

    /** A computed value as the exact number that its text spells. */
    public abstract Rational toLiteral(Scaled<T> value);

    /** The square roots of positive values, if this arithmetic has them. */
    public abstract Optional<List<Scaled<T>>> squareRoots(List<Scaled<T>> values);

    /** The square root of one positive value. If this arithmetic does not have it, it refuses what needs it, by this name. */
    public abstract Scaled<T> squareRoot(Scaled<T> value, String name);

    /** The logarithms of weights that sum to 1, if this arithmetic has them. */
    public abstract Optional<List<Scaled<T>>> logWeights(List<Scaled<T>> weights);

    /** Whether rounding has spoilt a value that the mathematics makes positive. */
    public abstract boolean hasLostSign(Scaled<T> positive);

    /** Whether rounding has spoilt the order of points that ascend. Exact arithmetic need not look at them. */
    public boolean hasMerged(Supplier<List<T>> ascending) {
        return false;
    }

    /** Whether rounding leaves an eigenvalue hardly a digit, beside the largest. */
    public abstract boolean isLostInRounding(Scaled<T> eigenvalue, Scaled<T> largest);

    /** What theory says that these values are, where they may differ from that by rounding. Exact values stay as they are. */
    public <V> V idealised(V computed, Supplier<V> ideal) {
        return computed;
    }

    /** Whether two values of a finished matrix are equal, but for a result's rounding on this scale. */
    public boolean agree(Scaled<T> a, Scaled<T> b, Scaled<T> scale) {
        return wide.isZero(wide.subtract(a, b));
    }

    /** The values of P_0 at these distinct points, under these weights; under none, if all that matters is whether they vanish. */
    public PolynomialValues<T> polynomialValues(List<T> points, List<T> weights) {
        return new PlainValues<>(field, points, weights);
    }

    /** The digits that a failure's advice starts from. */
    abstract int digitsTried();

    /** The failure of this precision, with advice to try at least twice its digits. */
    public final PrecisionException shortfall(String cause, long extraDigits) {
        long digits = Math.max(30, Math.max(2L * digitsTried(), digitsTried() + extraDigits));
        return new PrecisionException(cause, (int) Math.min(Limits.digits(), (digits + 9) / 10 * 10));
    }
}
