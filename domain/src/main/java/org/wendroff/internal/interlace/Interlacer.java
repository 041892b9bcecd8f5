package org.wendroff.internal.interlace;

import java.util.List;
import java.util.Optional;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.tolerance.InterlacingRepair;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.spectrum.Obstruction;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.Rational;

/** The verdict on interlacing, after whatever moves the tolerance allows and the problem needs. */
public record Interlacer(Geometry geometry, Resolution resolution, Parallelism parallelism) {

    /** Throws {@link Unsolvable} if the spectra cannot be made to interlace. */
    public InterlacedProblem interlace(Problem problem) {
        InterlacedProblem interlaced =
                problem.tolerance().kind() == Tolerance.Kind.NONE ? asTyped(problem) : withinTolerance(problem);
        return Problems.trailing(problem)
                .flatMap(values -> {
                    var trailing = new ThirdSpectrum(interlaced.spectra(), values);
                    trailing.requireSize();
                    return trailing.obstruction();
                })
                .map(found -> withTrailingRepaired(interlaced, found))
                .orElse(interlaced);
    }

    private InterlacedProblem withTrailingRepaired(InterlacedProblem interlaced, Obstruction found) {
        if (!interlaced.hasTolerance()) {
            throw new Unsolvable(Diagnosis.of(found.reason()), found);
        }
        Problem posed = interlaced.posed();
        var moves = new Moves(posed, geometry, parallelism);
        Problem repaired = moves.toInterlaceTrailing()
                .orElseThrow(() -> new Refusal(posed, geometry, parallelism).beyondRepair(found));
        return moved(moves, new InterlacedSpectra(repaired, geometry));
    }

    private InterlacedProblem asTyped(Problem problem) {
        Problems.obstruction(problem).ifPresent(found -> {
            throw new Unsolvable(Diagnosis.of(found.reason()), found);
        });
        var spectra = new InterlacedSpectra(problem, geometry);
        List<NearCoincidence> pairs = NearCoincidence.find(spectra, resolution.bits(), parallelism);
        List<Diagnosis> warnings = pairs.stream()
                .limit(1)
                .map(pair -> pair.warning(spectra, pairs.size()))
                .toList();
        return new InterlacedProblem(problem, spectra, Optional.empty(), warnings);
    }

    private InterlacedProblem withinTolerance(Problem problem) {
        var moves = new Moves(problem, geometry, parallelism);
        Problem repaired =
                Problems.obstruction(problem).map(found -> repair(moves, found)).orElse(problem);
        var spectra = new InterlacedSpectra(moves.toShareNearCoincidences(repaired), geometry);
        if (!resolution.tellsApart(spectra)) {
            Problem parted = moves.toInterlace(true).orElse(repaired);
            spectra = new InterlacedSpectra(moves.toShareNearCoincidences(parted), geometry);
        }
        return moved(moves, spectra);
    }

    /** Smaller blocks that cannot follow the two largest spectra are left to the search for a matrix near them all. */
    private Problem repair(Moves moves, Obstruction found) {
        var refusal = new Refusal(moves.posed, geometry, parallelism);
        Problem repaired = moves.toInterlace(false).orElseThrow(() -> refusal.beyondRepair(found));
        Problems.obstruction(repaired).flatMap(left -> refusal.verdict(found)).ifPresent(verdict -> {
            throw verdict;
        });
        return repaired;
    }

    private InterlacedProblem moved(Moves moves, InterlacedSpectra spectra) {
        return new InterlacedProblem(moves.posed, spectra, Optional.of(moves.longest(spectra.problem)), List.of());
    }

    /** The longest way that a leading point has to its gap. */
    public Rational longestWay(Problem problem) {
        return new Refusal(problem, geometry, parallelism)
                .pairs(geometry.metric(problem))
                .map(InterlacingRepair::longestWay)
                .reduce(Rational.ZERO, RationalField::larger);
    }
}
