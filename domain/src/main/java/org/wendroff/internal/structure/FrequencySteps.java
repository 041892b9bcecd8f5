package org.wendroff.internal.structure;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.interlace.InterlacedProblem;
import org.wendroff.internal.interlace.Interlacer;
import org.wendroff.internal.interlace.Unsolvable;
import org.wendroff.internal.number.Angles;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.tolerance.OrderRepair;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Structure;
import org.wendroff.spectrum.Obstruction;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** Line spectral frequencies, whose two spectra do not show in which order they were given. */
record FrequencySteps(Steps inner) implements StructureSteps {
    private static Spectrum frequencies(Problem problem) {
        return problem.structure(Structure.LineSpectralFrequencies.class)
                .orElseThrow()
                .frequencies();
    }

    @Override
    public Problem reduce(Problem posed, Geometry geometry) {
        Spectrum given = frequencies(posed);
        if (!given.unit().isAngle()
                || !Problems.allSpectra(posed)
                        .equals(Problems.allSpectra(
                                Problem.ofLineSpectralFrequencies(Spectrum.circle(given.unit(), given.given()))))) {
            throw new InvalidInputException("the spectra are not those of the line spectral frequencies");
        }
        return inner.reduce(posed, geometry);
    }

    @Override
    public InterlacedProblem interlace(Problem problem, Interlacer interlacer) {
        Spectrum given = frequencies(problem);
        Optional<Obstruction> fault = obstruction(given);
        if (fault.isEmpty()) {
            return inner.interlace(problem, interlacer);
        }
        List<Real> moved = repair(problem, interlacer).repair().orElseThrow(() -> Unsolvable.of(problem, fault.get()));
        return InterlacedProblem.of(
                problem,
                interlaceMoved(Problem.ofLineSpectralFrequencies(Spectrum.circle(given.unit(), moved)), interlacer));
    }

    private static OrderRepair repair(Problem problem, Interlacer interlacer) {
        Spectrum given = frequencies(problem);
        return OrderRepair.between(
                interlacer.geometry().metric(problem), Rational.ZERO, given.given(), Angles.halfTurn(given.unit()));
    }

    @Override
    public Rational longestWay(Problem problem, Interlacer interlacer) {
        return repair(problem, interlacer).longestWay();
    }

    private static Optional<Obstruction> obstruction(Spectrum frequencies) {
        List<Real> f = frequencies.given();
        Real end = Angles.halfTurn(frequencies.unit());
        for (int i = 0; i < f.size(); i++) {
            if (f.get(i).signum() <= 0 || f.get(i).compareTo(end) >= 0) {
                return fault(
                        frequencies,
                        i,
                        i,
                        "line spectral frequency %d is %s, but must lie strictly between 0 and %s %s"
                                .formatted(i + 1, label(frequencies, i), end.toLiteral(), frequencies.unit()));
            }
            if (i > 0 && f.get(i - 1).compareTo(f.get(i)) >= 0) {
                return fault(
                        frequencies,
                        i - 1,
                        i,
                        "line spectral frequencies must ascend, but number %d is %s and number %d is %s"
                                .formatted(i, label(frequencies, i - 1), i + 1, label(frequencies, i)));
            }
        }
        return Optional.empty();
    }

    private static String label(Spectrum frequencies, int i) {
        return Spectrum.of(frequencies.unit(), frequencies.given().subList(i, i + 1))
                .label(0);
    }

    /** Those of odd number are in the spectrum, and the others in the modified one. */
    private static Optional<Obstruction> fault(Spectrum frequencies, int first, int last, String reason) {
        IntFunction<List<Real>> points = parity -> IntStream.rangeClosed(first, last)
                .filter(i -> i % 2 == parity)
                .mapToObj(
                        i -> frequencies.unit().toEigenvalue(frequencies.given().get(i)))
                .toList();
        return Optional.of(new Obstruction(reason, points.apply(0), points.apply(1)));
    }
}
