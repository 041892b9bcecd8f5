package org.wendroff.internal.context;

import java.util.stream.Stream;
import org.wendroff.internal.algebraic.Algebraic;
import org.wendroff.internal.algebraic.Basis;
import org.wendroff.internal.algebraic.NumberField;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Real;
import org.wendroff.value.Remedy;
import org.wendroff.value.Scaled;
import org.wendroff.value.Symbol;

/** Exact arithmetic with the sines of one problem's half angles adjoined. */
public final class AlgebraicContext<T> extends ExactContext<Algebraic<T>> {
    public final NumberField<T> numbers;
    private final ExactContext<T> base;

    private AlgebraicContext(ExactContext<T> base, NumberField<T> numbers) {
        super(new PlainBackend<>(base.name, numbers), numbers, base.parallelism, base.limits);
        this.base = base;
        this.numbers = numbers;
    }

    public static <T> AlgebraicContext<T> over(ExactContext<T> base, Basis basis) {
        return new AlgebraicContext<>(base, new NumberField<>(base.field, basis, base::commonFactor, base.parallelism));
    }

    @Override
    Scaled<Algebraic<T>> fromSymbol(Symbol symbol) {
        return wide.of(numbers.constant(base.fromSymbol(symbol).mantissa()));
    }

    @Override
    public Complex<Algebraic<T>> halfAngle(Real angle) {
        return numbers.halfAngle(angle)
                .orElseThrow(() -> new InvalidInputException(
                        "the tolerance has moved an angle to where " + name + " arithmetic cannot hold its sine",
                        new Remedy.Rounding()));
    }

    @Override
    public void requireAffordable(int n, Scaled<Algebraic<T>> sample) {
        Algebraic<T> number = sample.mantissa();
        int bits = Stream.concat(number.numerators().values().stream(), Stream.of(number.denominator()))
                .mapToInt(base::length)
                .max()
                .orElseThrow();
        limits.requireNumberField(n, numbers.degree(number), bits);
    }
}
