package org.wendroff.internal.interlace;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.tolerance.ToleranceMetric;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** How far a matrix may miss the eigenvalues as they were posed. */
public final class Leeway {
    private final Problem posed;
    private final Geometry geometry;
    private final ToleranceMetric metric;

    public Leeway(Problem posed, Geometry geometry) {
        this.posed = posed;
        this.geometry = geometry;
        this.metric = geometry.metric(posed);
    }

    /** The failure of a search that proves nothing. */
    public static PrecisionException noneFound() {
        return new PrecisionException("no matrix was found within the tolerance, and none is ruled out", 0);
    }

    public Problem posed() {
        return posed;
    }

    public Geometry geometry() {
        return geometry;
    }

    /** The leading spectra, smallest first, and then the spectrum. */
    public List<Spectrum> spectra() {
        return Problems.spectra(posed);
    }

    /** The size against which errors are measured. */
    public Rational scale() {
        Rational largest = geometry.largest(posed.spectrum()).approximate(64).abs();
        return largest.signum() == 0 ? Rational.ONE : largest;
    }

    /** What an eigensolver in doubles leaves in an eigenvalue. */
    public Rational rounding() {
        return ToleranceMetric.rounding(posed.spectrum().size(), scale());
    }

    /** The digits from the scale down to this distance; none for 0. */
    public int digitsDownTo(Rational distance) {
        return distance.signum() == 0
                ? 0
                : (int) Math.max(0, (scale().exponent() - distance.exponent()) * Math.log10(2) + 1);
    }

    /** For each of the {@link #spectra}, how far each of its ascending points may be missed. */
    public List<List<Rational>> allowances() {
        return Lists.map(
                spectra(), spectrum -> Lists.tabulate(spectrum.size(), j -> allowance(Problems.given(spectrum, j))));
    }

    /** A percentage of 0 is no room at all, and a free chain's 0 has none, so there the matrix is held to rounding. */
    private Rational allowance(Real value) {
        if (value.signum() == 0 && posed.tolerance().kind() == Tolerance.Kind.RELATIVE) {
            return RationalField.min(rounding(), posed.tolerance().amount().multiply(scale()));
        }
        return metric.isRigidMode(value)
                ? rounding()
                : metric.linearReach(value).multiply(metric.slope(value));
    }

    /** The move, in the spectrum's unit, of a point whose eigenvalue is missed by so much. */
    public Rational move(Spectrum spectrum, int point, Rational miss) {
        return miss.divide(metric.slope(Problems.given(spectrum, point)));
    }

    /** How uncertain the eigenvalues are, over the scale: by a stated tolerance, or by the rounding of computed ones. */
    public Optional<Rational> uncertainty() {
        TypedDigits typed = TypedDigits.of(posed);
        Rational lastDigit = Rational.of(BigDecimal.ONE.scaleByPowerOfTen(-typed.digits()));
        Rational rounded = typed.digits() <= 17 || posed.tolerance().equals(Tolerance.AUTO) || areDoubles()
                ? RationalField.larger(lastDigit, Rational.ONE.scale(-53))
                : lastDigit;
        return posed.tolerance().amount().signum() > 0
                ? Optional.of(widest().divide(scale()))
                : Optional.of(rounded).filter(any -> typed.areComputed());
    }

    private boolean areDoubles() {
        return Problems.values(posed).stream()
                .allMatch(value -> Double.isFinite(value.doubleValue())
                        && Rational.of(value.doubleValue()).equals(value));
    }

    public Rational narrowest() {
        return Collections.min(Lists.flatten(allowances()));
    }

    /** At least the most that any eigenvalue may move. */
    public Rational widest() {
        return spectra().stream()
                .flatMap(spectrum -> spectrum.given().stream())
                .map(metric::largestShift)
                .reduce(Rational.ZERO, RationalField::larger);
    }
}
