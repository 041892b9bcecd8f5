package org.wendroff.internal.interlace;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wendroff.internal.problem.Problems;
import org.wendroff.problem.Problem;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/**
 * What the look of a problem's values says of their accuracy.
 *
 * @param places the most decimal places of any value
 * @param digits the most significant digits of any value
 */
public record TypedDigits(int places, int digits) {
    /** So many digits come from a computation, not from a person. */
    private static final int COMPUTED = 13;

    private static final Pattern DECIMAL = Pattern.compile("-?[\\d.]++(e-?\\d++)?");

    /** Fractions, expressions and polynomials count as exact, and the angle of a point as computed. */
    public static TypedDigits of(Problem problem) {
        List<BigDecimal> decimals = Stream.concat(
                        Problems.allSpectra(problem).stream()
                                .filter(spectrum -> spectrum.polynomial().isEmpty())
                                .flatMap(spectrum -> spectrum.given().stream()),
                        Problems.trailing(problem).stream().flatMap(List::stream))
                .map(Real::toLiteral)
                .filter(DECIMAL.asMatchPredicate())
                .map(literal -> new BigDecimal(literal).stripTrailingZeros())
                .toList();
        return new TypedDigits(
                decimals.stream().mapToInt(BigDecimal::scale).max().orElse(0),
                decimals.stream().mapToInt(BigDecimal::precision).max().orElse(0));
    }

    public boolean areComputed() {
        return digits >= COMPUTED;
    }

    public boolean areRounded() {
        return places > 0 || areComputed();
    }

    /** The same for one value. A list may keep its significant digits and not its places, and what is no decimal is exact. */
    public Rational halfUnit(Real value) {
        String literal = value.toLiteral();
        if (!(value instanceof Rational) || !DECIMAL.matcher(literal).matches()) {
            return Rational.ZERO;
        }
        var decimal = new BigDecimal(literal);
        int own = value.signum() == 0 ? places : digits - decimal.precision() + decimal.scale();
        return new TypedDigits(Math.max(Math.min(places, own), Math.min(0, places)), digits).halfUnit();
    }

    /** Half a unit of the last place. */
    public Rational halfUnit() {
        return Rational.of(BigDecimal.valueOf(5).scaleByPowerOfTen(-places - 1));
    }
}
