package org.wendroff.io.write;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.wendroff.io.write.Node.Items;
import org.wendroff.io.write.Node.Pair;
import org.wendroff.io.write.Numeral.Kind;
import org.wendroff.port.AdjustableBackend;
import org.wendroff.port.Backend;
import org.wendroff.port.RealArithmetic;
import org.wendroff.result.ComplexValues;
import org.wendroff.result.Values;

/**
 * Turns the numbers of one backend into nodes.
 *
 * @param kind the kind of those within the range of their type
 * @param digits their significant decimal digits, if they are rounded
 */
record NumeralFactory(Kind kind, int digits) {
    static final NumeralFactory EXACT = new NumeralFactory(Kind.EXACT, 0);
    static final NumeralFactory DOUBLES = new NumeralFactory(Kind.DOUBLE, 16);

    /** A bound or a distance has no more digits than a double. */
    private static final MathContext ESTIMATE = new MathContext(17, RoundingMode.UP);

    static <T> NumeralFactory of(Backend<T> backend) {
        if (!(backend.arithmetic() instanceof RealArithmetic<T> real)) {
            return EXACT;
        }
        if (real.epsilon() instanceof Double) {
            return DOUBLES;
        }
        return new NumeralFactory(
                Kind.DECIMAL,
                backend instanceof AdjustableBackend<T> adjustable
                        ? adjustable.digits()
                        : (int) (-real.toRational(real.epsilon()).exponent() * Math.log10(2)));
    }

    boolean isExact() {
        return kind == Kind.EXACT;
    }

    Numeral get(Values<?> values, int index) {
        if (kind != Kind.DOUBLE) {
            return new Numeral(values.text(index), kind);
        }
        return values.isInRange(index)
                ? Numeral.of((double) (Double) values.get(index))
                : new Numeral(values.text(index), Kind.DECIMAL);
    }

    Pair get(ComplexValues<?> values, int index) {
        return new Pair(get(values.re(), index), get(values.im(), index));
    }

    Items list(Values<?> values) {
        return new Items(values.size(), i -> get(values, i));
    }

    Items list(ComplexValues<?> values) {
        return new Items(values.size(), i -> get(values, i));
    }

    /** An entry of a matrix that is 0 or 1 by its structure. */
    Numeral constant(int value) {
        return new Numeral(Integer.toString(value), kind);
    }

    /** A bound, a move or a distance. */
    Numeral estimate(BigDecimal value) {
        BigDecimal rounded = value.round(ESTIMATE);
        if (kind == Kind.DOUBLE && Numeral.fitsDouble(rounded)) {
            return Numeral.of(rounded.doubleValue());
        }
        return decimal(rounded);
    }

    static Numeral decimal(BigDecimal value) {
        BigDecimal digits = value.stripTrailingZeros();
        String text = digits.scale() < 0 && digits.scale() > -7 ? digits.toPlainString() : digits.toString();
        return new Numeral(text.replace("E+", "e").replace('E', 'e'), Kind.DECIMAL);
    }
}
