package org.wendroff.internal.geometry;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.wendroff.internal.tolerance.ToleranceMetric;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.result.Certificate;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Unit;

/** The line or the circle, as far as exact points are concerned. What needs numbers begins at {@link #matrices}. */
public interface Geometry {
    /** Its matrices, in any type of number. */
    <T> MatrixFactory<T, ?> matrices();

    /** Whether exact work needs a field with the sines of the half angles. */
    boolean needsSines();

    /** The unit in which a value is its own point. */
    Unit unit();

    /** The problem as one about this geometry's chain, if it has one. */
    default Problem withLayout(Problem problem) {
        return problem;
    }

    /** Where the problem's tolerance is measured. */
    ToleranceMetric metric(Problem problem);

    /** The point, wound as far as it takes not to lie before the origin. */
    Real wind(Real point, Real origin);

    /** A point to wind from, which lies in no cluster of this spectrum. */
    Real origin(Spectrum spectrum);

    /** The distance, with a sign, between two eigenvalues whose points differ by so much. */
    <T> T chord(RealArithmetic<T> real, T difference);

    /** Node j of the ascending nodes, where an index beyond their ends may name one too. */
    Optional<Real> node(List<Real> nodes, int j);

    /**
     * The ways in which a mirror may pair the points of a spectrum, as the sum of each pair's indices modulo its size. The
     * first is that of a spectrum that is symmetric.
     */
    List<Integer> mirrorSums(Spectrum spectrum);

    /** The point, in the winding that brings it nearest to the mirror image of another. */
    Real opposite(Real point, Real other);

    /** The sum of each two mirrored points, where the geometry prescribes it. */
    Optional<Rational> mirrorAxis();

    /** The value nearest to a spectrum's point that is its own mirror image, where mirrored values have this sum. */
    default Real ownMirrorImage(Spectrum spectrum, int index, Rational sum) {
        return sum.scale(-1);
    }

    /** The number whose magnitude errors are measured against: the largest eigenvalue on the line, and 1 on the circle. */
    Real largest(Spectrum spectrum);

    /** The digits that the closest two of these ascending points have in common. */
    int sharedDigits(List<Real> points);

    /** The digits from the largest of these ascending points down to their finest detail. */
    int depth(List<Real> points);

    /** The digits that rounding costs the smallest couplings, beyond those that rounding the input would; mostly none. */
    int digitsLostToGrading(Spectrum spectrum);

    /** The name of a value that the problem needs and fractions cannot hold, if there is one. */
    Optional<String> irrationalValue(Problem problem);

    /** Refuses a model that is no matrix of this geometry. */
    void requireReference(Model reference);

    /** Refuses an order of the leading block for which the rest of the matrix has no spectrum of its own. */
    void requireTrailingSpectrum(int m);

    /** The number of conditions that a leading spectrum of m points puts on the weights. */
    int conditions(int m);

    /** The rank of all leading spectra's conditions for the values as typed, where it can be had exactly. */
    OptionalInt exactRank(Problem problem, Parallelism parallelism);

    /** The proof that no weights exist, if these multipliers of the conditions, found at so many digits, give one. */
    Optional<Certificate> certificate(
            InterlacedSpectra spectra, List<Rational> multipliers, int digits, Parallelism parallelism);
}
