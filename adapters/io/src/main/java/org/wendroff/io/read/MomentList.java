package org.wendroff.io.read;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.wendroff.expression.Expression;
import org.wendroff.rule.Measure;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** Reads moments, and from the way they are written how far each may be from the truth. */
final class MomentList {
    /** A whole number that is written with a point and at most so many digits is taken to be exact. */
    private static final int EXACT_DIGITS = 15;

    private MomentList() {}

    static Measure read(ValueList values, boolean circle) {
        List<Complex<Real>> moments = circle
                ? values.map(MomentList::complex)
                : values.reals().stream()
                        .map(value -> new Complex<>(value, (Real) Rational.ZERO))
                        .toList();
        if (moments.get(0).im().signum() != 0) {
            throw values.error(0, "the first value of an autocorrelation is the mass, and must be real");
        }
        return new Measure.Moments(moments, errors(values.map(MomentList::decimals)), circle);
    }

    private static Complex<Real> complex(String literal) {
        if (!Formulas.isMeant(literal)) {
            Point point = Point.of(literal);
            return new Complex<>(Real.parse(point.re()), Real.parse(point.im()));
        }
        Expression value = Expression.parse(literal);
        return value.fractions()
                .map(parts -> new Complex<Real>(parts.re(), parts.im()))
                .orElseGet(() -> new Complex<>(value.real(), Rational.ZERO));
    }

    /** The parts of a literal that may have been rounded. Integers, fractions and expressions are exact. */
    private static List<BigDecimal> decimals(String literal) {
        Point point = Point.of(literal);
        return Stream.of(point.re(), point.im())
                .filter(part -> Numerals.isDecimal(part) && !part.matches("[-+]?\\d++"))
                .map(BigDecimal::new)
                .toList();
    }

    /**
     * Programs drop trailing zeros, so a short decimal among long ones is as accurate as they are. Each errs by half a unit
     * in the last place or the last significant digit that any of them has, whichever is coarser.
     */
    private static List<Rational> errors(List<List<BigDecimal>> decimals) {
        List<BigDecimal> all = decimals.stream().flatMap(List::stream).toList();
        if (all.stream()
                .map(BigDecimal::stripTrailingZeros)
                .allMatch(value ->
                        value.scale() <= 0 && value.precision() <= EXACT_DIGITS && value.scale() > -EXACT_DIGITS)) {
            return List.of();
        }
        int places = all.stream().mapToInt(BigDecimal::scale).max().orElseThrow();
        int digits = all.stream().mapToInt(BigDecimal::precision).max().orElseThrow();
        return decimals.stream()
                .map(parts -> parts.stream()
                        .filter(part -> part.signum() != 0)
                        .map(part -> Math.min(places, part.scale() + digits - part.precision()))
                        .min(Comparator.naturalOrder())
                        .map(place -> Rational.of(BigDecimal.valueOf(5, place + 1)))
                        .orElse(Rational.ZERO))
                .toList();
    }
}
