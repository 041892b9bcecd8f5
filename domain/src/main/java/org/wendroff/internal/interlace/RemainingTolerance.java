package org.wendroff.internal.interlace;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.tolerance.ToleranceMetric;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** What is left of the tolerance after a repair. Blocks are numbered as in {@link Problems#spectra}, and points ascend. */
public final class RemainingTolerance {
    private final ToleranceMetric metric;
    private final List<Spectrum> typed;
    private final List<Spectrum> used;

    public RemainingTolerance(InterlacedProblem interlaced) {
        this.metric = interlaced.spectra().geometry.metric(interlaced.posed());
        this.typed = Problems.spectra(interlaced.posed());
        this.used = Problems.spectra(interlaced.spectra().problem);
    }

    private Real typed(int block, int point) {
        return typed.get(block).given().get(used.get(block).position(point));
    }

    /** How far an eigenvalue may still be missed. */
    public Rational eigenvalue(int block, int point) {
        Real value = typed(block, point);
        Rational moved = metric.distance(value, Problems.given(used.get(block), point));
        return RationalField.larger(Rational.ZERO, metric.linearReach(value).subtract(moved))
                .multiply(metric.slope(value));
    }

    /** The whole move of a value, in its unit, whose eigenvalue is missed by so much. */
    public Rational move(int block, int point, Rational miss) {
        Real value = typed(block, point);
        return metric.distance(value, Problems.given(used.get(block), point)).add(miss.divide(metric.slope(value)));
    }

    /** The least that any eigenvalue may still be missed by. */
    public Rational narrowest() {
        return IntStream.range(0, used.size())
                .boxed()
                .flatMap(
                        block -> IntStream.range(0, used.get(block).size()).mapToObj(point -> eigenvalue(block, point)))
                .reduce(RationalField::min)
                .orElseThrow();
    }

    /** At least the most that any eigenvalue may move. */
    public Rational widest() {
        return values().map(metric::largestShift).reduce(Rational.ZERO, RationalField::larger);
    }

    private Stream<Real> values() {
        return typed.stream().flatMap(spectrum -> spectrum.given().stream());
    }
}
