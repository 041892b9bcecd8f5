package org.wendroff.internal.geometry.line;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import org.wendroff.internal.blocks.IntegerPoints;
import org.wendroff.internal.blocks.MomentConditions;
import org.wendroff.internal.context.ExactContext;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.ExactBuilder;
import org.wendroff.internal.geometry.Gaps;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.geometry.MatrixFactory;
import org.wendroff.internal.geometry.RoundedBuilder;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.problem.Mirrors;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.tolerance.EigenvalueMetric;
import org.wendroff.internal.tolerance.FrequencyMetric;
import org.wendroff.internal.tolerance.ToleranceMetric;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.problem.ChainLayout;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Structure;
import org.wendroff.result.Certificate;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;
import org.wendroff.value.Unit;

/**
 * The geometry of the real line.
 *
 * @param chain the layout of the chain that the matrix stands for, on whose parts a fit then measures
 */
public record Line(Optional<ChainLayout> chain) implements Geometry {
    /** With a trailing block, the work is done on the mirror image. */
    public static Line of(Problem.Line problem) {
        Optional<ChainLayout> layout = ChainParts.layout(problem);
        return new Line(
                problem.structure(Structure.TrailingBlock.class).isPresent() ? layout.map(Mirrors::of) : layout);
    }

    @Override
    public <T> MatrixFactory<T, JacobiRecurrence<T>> matrices() {
        return new Matrices<>(this);
    }

    private record Matrices<T>(Line geometry) implements MatrixFactory<T, JacobiRecurrence<T>> {
        @Override
        public ExactBuilder<T, JacobiRecurrence<T>> exact(InterlacedSpectra spectra, ExactContext<T> context) {
            var chart = new LineChart<>(spectra, context);
            return Problems.needsPolynomials(spectra.problem)
                    ? new PolynomialBuilder<>(chart, context)
                    : new ExactLineBuilder<>(chart, context);
        }

        @Override
        public RoundedBuilder<T, JacobiRecurrence<T>> rounded(InterlacedSpectra spectra, RoundedContext<T> context) {
            var chart = new LineChart<>(spectra, context);
            chart.requireDistinct();
            return new RoundedLineBuilder<>(chart, context, geometry.chain());
        }

        @Override
        public JacobiRecurrence<T> of(InterlacedSpectra spectra, List<Scaled<T>> entries, List<Scaled<T>> couplings) {
            return new JacobiRecurrence<>(entries, couplings);
        }

        @Override
        public JacobiRecurrence<T> mirrored(NumericContext<T> context, JacobiRecurrence<T> matrix) {
            return matrix.mirrored();
        }

        @Override
        public JacobiRecurrence<T> closed(
                NumericContext<T> context, JacobiRecurrence<T> matrix, int order, List<Scaled<T>> closing) {
            return closing.isEmpty() ? matrix : matrix.shifted(context, closing.get(0));
        }
    }

    @Override
    public boolean needsSines() {
        return false;
    }

    @Override
    public Unit unit() {
        return Unit.EIGENVALUES;
    }

    @Override
    public Problem withLayout(Problem problem) {
        return chain.<Problem>map(((Problem.Line) problem)::asChain).orElse(problem);
    }

    @Override
    public ToleranceMetric metric(Problem problem) {
        return problem.spectrum().unit() == Unit.EIGENVALUES
                ? new EigenvalueMetric(problem)
                : new FrequencyMetric(problem);
    }

    @Override
    public Real wind(Real point, Real origin) {
        return point;
    }

    @Override
    public Real origin(Spectrum spectrum) {
        return Rational.ZERO;
    }

    @Override
    public <T> T chord(RealArithmetic<T> real, T difference) {
        return difference;
    }

    @Override
    public Optional<Real> node(List<Real> nodes, int j) {
        return j >= 0 && j < nodes.size() ? Optional.of(nodes.get(j)) : Optional.empty();
    }

    @Override
    public List<Integer> mirrorSums(Spectrum spectrum) {
        return List.of(-1);
    }

    @Override
    public Real opposite(Real point, Real other) {
        return point;
    }

    @Override
    public Optional<Rational> mirrorAxis() {
        return Optional.empty();
    }

    @Override
    public Real largest(Spectrum spectrum) {
        return larger(spectrum.points().get(0), Lists.last(spectrum.points()));
    }

    private static Real larger(Real a, Real b) {
        return a.approximate(64).abs().compareTo(b.approximate(64).abs()) < 0 ? b : a;
    }

    @Override
    public int sharedDigits(List<Real> points) {
        return Gaps.lostDigits(
                points, (low, high) -> larger(low, high).approximate(64).exponent());
    }

    /** The finest detail is the least gap, or the least point other than 0. */
    @Override
    public int depth(List<Real> points) {
        var withZero = new TreeSet<>(points);
        withZero.add(Rational.ZERO);
        int size = larger(points.get(0), Lists.last(points)).approximate(64).exponent();
        return Gaps.lostDigits(List.copyOf(withZero), (low, high) -> size);
    }

    /** Small points keep their relative accuracy. */
    @Override
    public int digitsLostToGrading(Spectrum spectrum) {
        return 0;
    }

    @Override
    public Optional<String> irrationalValue(Problem problem) {
        for (Spectrum spectrum : Problems.allSpectra(problem)) {
            for (int i = 0; i < spectrum.size(); i++) {
                if (!(spectrum.points().get(i) instanceof Rational)) {
                    return Optional.of(
                            spectrum.unit() == Unit.EIGENVALUES
                                    ? spectrum.label(i)
                                    : "the eigenvalue of " + spectrum.label(i) + " " + spectrum.unit());
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public void requireReference(Model reference) {
        JacobiRecurrence.entriesOf(reference);
        reference
                .asChain()
                .ifPresent(model -> chain.filter(layout -> layout.ends() != model.ends())
                        .ifPresent(layout -> {
                            throw new InvalidInputException(
                                    "the reference is a chain with other ends than the problem's");
                        }));
    }

    @Override
    public void requireTrailingSpectrum(int m) {
        // The rows after any leading block are a Jacobi matrix.
    }

    @Override
    public int conditions(int m) {
        return m;
    }

    @Override
    public OptionalInt exactRank(Problem problem, Parallelism parallelism) {
        if (Problems.needsPolynomials(problem)) {
            return OptionalInt.of(ModularRank.of(new MomentConditions(problem), parallelism));
        }
        // Rounding irrational values would hide the relations among them.
        return Problems.spectra(problem).stream()
                        .flatMap(spectrum -> spectrum.given().stream())
                        .allMatch(value ->
                                value instanceof Rational || value.overPi().isPresent())
                ? OptionalInt.of(ModularRank.of(new IntegerPoints(problem, 64), parallelism))
                : OptionalInt.empty();
    }

    @Override
    public Optional<Certificate> certificate(
            InterlacedSpectra spectra, List<Rational> multipliers, int digits, Parallelism parallelism) {
        return PolynomialCertificate.of(spectra, multipliers, digits, parallelism);
    }
}
