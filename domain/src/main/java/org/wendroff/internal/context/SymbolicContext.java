package org.wendroff.internal.context;

import java.util.List;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.OrderedConstants;
import org.wendroff.port.Backend;
import org.wendroff.port.SymbolicField;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.value.Scaled;
import org.wendroff.value.Symbol;

/** Exact arithmetic whose numbers may depend on symbols. Only its constants are ever compared. */
public final class SymbolicContext<T> extends ExactContext<T> {
    private final SymbolicField<T> symbols;

    public SymbolicContext(Backend<T> backend, SymbolicField<T> symbols, Parallelism parallelism, SizeLimits limits) {
        super(backend, new OrderedConstants<>(symbols), parallelism, limits);
        this.symbols = symbols;
    }

    @Override
    Scaled<T> fromSymbol(Symbol symbol) {
        return wide.of(symbols.symbol(symbol));
    }

    @Override
    public PolynomialValues<T> polynomialValues(List<T> points, List<T> weights) {
        return new PlainValues<>(field, points, weights);
    }

    /** The work of closed forms is estimated beforehand, from the member's symbols. */
    @Override
    public void requireAffordable(int n, Scaled<T> sample) {}

    @Override
    int length(T number) {
        return 0;
    }

    /** A rational function carries its own denominator. */
    @Override
    T commonFactor(List<T> values) {
        return Lists.last(values);
    }
}
