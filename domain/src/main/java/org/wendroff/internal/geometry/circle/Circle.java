package org.wendroff.internal.geometry.circle;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.internal.blocks.Certificates;
import org.wendroff.internal.context.ExactContext;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.ExactBuilder;
import org.wendroff.internal.geometry.Gaps;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.geometry.MatrixFactory;
import org.wendroff.internal.geometry.RoundedBuilder;
import org.wendroff.internal.number.Angles;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.tolerance.AngleMetric;
import org.wendroff.internal.tolerance.ToleranceMetric;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.result.Certificate;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;
import org.wendroff.value.Unit;

/** The geometry of the unit circle. */
public enum Circle implements Geometry {
    GEOMETRY;

    private static final double SMALL_ANGLE = 1e-3;
    private static final String IRRATIONAL = "the sine of half an angle on the circle";

    @Override
    public <T> MatrixFactory<T, CmvRecurrence<T>> matrices() {
        return new Matrices<>(this);
    }

    private record Matrices<T>(Circle geometry) implements MatrixFactory<T, CmvRecurrence<T>> {
        @Override
        public ExactBuilder<T, CmvRecurrence<T>> exact(InterlacedSpectra spectra, ExactContext<T> context) {
            return new ExactCircleBuilder<>(new ExactCircleChart<>(spectra, context), context);
        }

        @Override
        public RoundedBuilder<T, CmvRecurrence<T>> rounded(InterlacedSpectra spectra, RoundedContext<T> context) {
            var chart = new RoundedCircleChart<>(spectra, context);
            chart.requireDistinct();
            return new RoundedCircleBuilder<>(chart, context);
        }

        @Override
        public CmvRecurrence<T> of(InterlacedSpectra spectra, List<Scaled<T>> entries, List<Scaled<T>> couplings) {
            return CmvRecurrence.of(entries, couplings, Lists.map(spectra.problem.leading(), Spectrum::size));
        }

        @Override
        public CmvRecurrence<T> mirrored(NumericContext<T> context, CmvRecurrence<T> matrix) {
            return matrix.mirrored(context.wide);
        }

        @Override
        public CmvRecurrence<T> closed(
                NumericContext<T> context, CmvRecurrence<T> matrix, int order, List<Scaled<T>> closing) {
            return matrix.closedBy(List.of(order), List.of(new Complex<>(closing.get(0), closing.get(1))));
        }
    }

    @Override
    public boolean needsSines() {
        return true;
    }

    @Override
    public Unit unit() {
        return Unit.RADIANS;
    }

    @Override
    public ToleranceMetric metric(Problem problem) {
        return new AngleMetric(problem);
    }

    @Override
    public Real wind(Real point, Real origin) {
        return point.compareTo(origin) < 0 ? point.plusTurns(1) : point;
    }

    /** The middle of the widest gap. */
    @Override
    public Real origin(Spectrum spectrum) {
        List<Double> angles = Lists.tabulate(
                spectrum.size() + 1,
                j -> node(spectrum.points(), j).orElseThrow().doubleValue());
        List<Double> gaps = Lists.zip(angles.subList(1, angles.size()), angles, (next, own) -> next - own);
        int widest = gaps.indexOf(Collections.max(gaps));
        return Unit.RADIANS.toEigenvalue(Rational.of(angles.get(widest) + gaps.get(widest) / 2));
    }

    @Override
    public <T> T chord(RealArithmetic<T> real, T difference) {
        return real.scale(real.sin(real.scale(difference, -1)), 1);
    }

    @Override
    public Optional<Real> node(List<Real> nodes, int j) {
        return Optional.of(nodes.get(Math.floorMod(j, nodes.size())).plusTurns(Math.floorDiv(j, nodes.size())));
    }

    /** A point at 0 is its own image, and so is one that has strayed from there to either side. */
    @Override
    public List<Integer> mirrorSums(Spectrum spectrum) {
        return spectrum.points().get(0).signum() == 0 ? List.of(0, -1, -2) : List.of(-1, 0, -2);
    }

    @Override
    public Real opposite(Real point, Real other) {
        return point.plusTurns(-Math.round((point.doubleValue() + other.doubleValue()) / (2 * Math.PI)));
    }

    @Override
    public Optional<Rational> mirrorAxis() {
        return Optional.of(Rational.ZERO);
    }

    @Override
    public Real ownMirrorImage(Spectrum spectrum, int index, Rational sum) {
        return Math.cos(spectrum.points().get(index).doubleValue()) < 0
                ? Angles.halfTurn(spectrum.unit())
                : Rational.ZERO;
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

    /** Small angles have digits that their points, which are near 1, cannot hold. */
    @Override
    public int digitsLostToGrading(Spectrum spectrum) {
        Predicate<Double> isSmall = angle -> Math.abs(angle) < SMALL_ANGLE;
        List<Double> angles = Stream.concat(
                        spectrum.points().stream().map(Real::doubleValue).takeWhile(isSmall),
                        Lists.reversed(spectrum.points()).stream()
                                .map(angle -> angle.plusTurns(-1).doubleValue())
                                .takeWhile(isSmall))
                .sorted()
                .toList();
        double gap = IntStream.range(1, angles.size())
                .mapToDouble(j -> angles.get(j) - angles.get(j - 1))
                .min()
                .orElse(1);
        return gap * spectrum.size() < SMALL_ANGLE ? (int) Math.ceil(-Math.log10(Math.max(gap, Double.MIN_NORMAL))) : 0;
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
