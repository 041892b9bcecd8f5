package org.wendroff.internal.interlace;

import java.util.List;
import java.util.Optional;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.problem.Problems;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.value.Diagnosis;

/** The verdict on interlacing, after whatever moves the tolerance allows and the problem needs. */
public record Interlacer(Geometry geometry, Resolution resolution, Parallelism parallelism) {

    /** Throws {@link Unsolvable} if the spectra cannot be made to interlace. */
    public InterlacedProblem interlace(Problem problem) {
        return problem.tolerance().kind() == Tolerance.Kind.NONE ? asTyped(problem) : withinTolerance(problem);
    }

    private InterlacedProblem asTyped(Problem problem) {
        Problems.obstruction(problem).ifPresent(found -> {
            throw new Refusal(problem, geometry, parallelism).asTyped(found);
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
        Problem repaired = Problems.obstruction(problem)
                .map(found -> moves.toInterlace(false)
                        .orElseThrow(() -> new Refusal(problem, geometry, parallelism).beyondRepair(found)))
                .orElse(problem);
        var spectra = new InterlacedSpectra(moves.toShareNearCoincidences(repaired), geometry);
        if (!resolution.tellsApart(spectra)) {
            Problem parted = moves.toInterlace(true).orElse(repaired);
            spectra = new InterlacedSpectra(moves.toShareNearCoincidences(parted), geometry);
        }
        return new InterlacedProblem(problem, spectra, Optional.of(moves.longest(spectra.problem)), List.of());
    }
}
