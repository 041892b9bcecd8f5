package org.wendroff.io.write;

import java.util.function.Function;
import org.wendroff.io.write.Node.Flag;
import org.wendroff.io.write.Node.Literal;
import org.wendroff.io.write.Node.Pair;
import org.wendroff.io.write.Node.Words;

/** The leaves of a report as a person would type them. */
final class Plain {
    private Plain() {}

    static String of(Node leaf) {
        if (leaf instanceof Numeral numeral) {
            return numeral.text();
        }
        if (leaf instanceof Pair pair) {
            return complex(pair, Numeral::text);
        }
        if (leaf instanceof Literal literal) {
            return literal.text();
        }
        return leaf instanceof Flag flag ? Boolean.toString(flag.value()) : ((Words) leaf).text();
    }

    /** The form a + bi, without a part that is 0 or a factor that is 1. */
    static String complex(Pair pair, Function<Numeral, String> part) {
        return complex(pair, part, "*");
    }

    /** The same, with this sign for the product of an exact part and i. */
    static String complex(Pair pair, Function<Numeral, String> part, String times) {
        if (pair.im().isZero()) {
            return part.apply(pair.re());
        }
        Numeral magnitude = pair.im().abs();
        String imaginary = magnitude.isOne()
                ? "i"
                : factor(magnitude, part) + (magnitude.kind() == Numeral.Kind.EXACT ? times : "") + "i";
        if (pair.re().isZero()) {
            return pair.im().isNegative() ? "-" + imaginary : imaginary;
        }
        return part.apply(pair.re()) + (pair.im().isNegative() ? " - " : " + ") + imaginary;
    }

    private static String factor(Numeral numeral, Function<Numeral, String> part) {
        return numeral.isSum() ? "(" + part.apply(numeral) + ")" : part.apply(numeral);
    }
}
