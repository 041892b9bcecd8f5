package org.wendroff.internal.geometry.circle;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.wendroff.internal.blocks.Certificates;
import org.wendroff.internal.context.ExactContext;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.ExactBuilder;
import org.wendroff.internal.geometry.Gaps;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.geometry.MatrixFactory;
import org.wendroff.internal.geometry.RoundedBuilder;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.tolerance.AngleMetric;
import org.wendroff.internal.tolerance.ToleranceMetric;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.result.Certificate;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** The geometry of the unit circle. */
public enum Circle implements Geometry {
    GEOMETRY;

    private static final String IRRATIONAL = "the sine of half an angle on the circle";

    @Override
    public <T> MatrixFactory<T, CmvRecurrence<T>> matrices() {
        return new Matrices<>(this);
    }

    private record Matrices<T>(Circle geometry) implements MatrixFactory<T, CmvRecurrence<T>> {
        @Override
        public ExactBuilder<T, CmvRecurrence<T>> exact(InterlacedSpectra spectra, ExactContext<T> context) {
            throw context.cannotHold(IRRATIONAL);
        }

        @Override
        public RoundedBuilder<T, CmvRecurrence<T>> rounded(InterlacedSpectra spectra, RoundedContext<T> context) {
            var chart = new CircleChart<>(spectra, context);
            chart.requireDistinct();
            return new RoundedCircleBuilder<>(chart, context);
        }

        @Override
        public CmvRecurrence<T> of(InterlacedSpectra spectra, List<Scaled<T>> entries, List<Scaled<T>> couplings) {
            return CmvRecurrence.of(entries, couplings, Lists.map(spectra.problem.leading(), Spectrum::size));
        }
    }

    @Override
    public ToleranceMetric metric(Problem problem) {
        return new AngleMetric(problem);
    }

    @Override
    public Real wind(Real point, Real origin) {
        return point.compareTo(origin) < 0 ? point.plusTurns(1) : point;
    }

    @Override
    public Optional<Real> node(List<Real> nodes, int j) {
        return Optional.of(nodes.get(Math.floorMod(j, nodes.size())).plusTurns(Math.floorDiv(j, nodes.size())));
    }

    @Override
    public Real largest(Spectrum spectrum) {
        return Rational.ONE;
    }

    /** A turn is less than 2³. */
    @Override
    public int sharedDigits(List<Real> points) {
        return Gaps.lostDigits(Lists.concat(points, List.of(points.get(0).plusTurns(1))), (low, high) -> 3);
    }

    @Override
    public int depth(List<Real> points) {
        return sharedDigits(points);
    }

    @Override
    public Optional<String> irrationalValue(Problem problem) {
        return Optional.of(IRRATIONAL);
    }

    @Override
    public void requireReference(Model reference) {
        CmvRecurrence.entriesOf(reference);
    }

    @Override
    public void requireTrailingSpectrum(int m) {
        if (m == 0) {
            throw new InvalidInputException(
                    "on the circle a trailing spectrum needs a leading one, whose boundary it shares");
        }
    }

    /** One of the m points goes to fix b_m. */
    @Override
    public int conditions(int m) {
        return Math.max(0, m - 1);
    }

    @Override
    public OptionalInt exactRank(Problem problem, Parallelism parallelism) {
        return OptionalInt.empty();
    }

    /** The multipliers themselves are the proof, once their signs have held at a higher precision. */
    @Override
    public Optional<Certificate> certificate(
            InterlacedSpectra spectra, List<Rational> multipliers, int digits, Parallelism parallelism) {
        return new Certificates(spectra, digits, parallelism).survives(multipliers, Rational.ZERO)
                ? Optional.of(new Certificate(Certificates.byBlock(spectra, multipliers)))
                : Optional.empty();
    }
}
