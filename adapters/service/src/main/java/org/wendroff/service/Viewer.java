package org.wendroff.service;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wendroff.io.plot.Trace;
import org.wendroff.io.write.Digest;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Structure;
import org.wendroff.result.Analysis;
import org.wendroff.result.Outcome;
import org.wendroff.result.Solution;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;

/** Makes the view of one attempt. The report is in the precision asked for; what is only drawn is found in doubles. */
final class Viewer {
    /** The zeros of all polynomials take O(n³) time. */
    private static final int LARGEST_WITH_ZEROS = 100;

    private final Attempt attempt;
    private final Diagrams diagram;
    private final int order;
    private final List<String> omissions = new ArrayList<>();

    private Viewer(Attempt attempt) {
        this.attempt = attempt;
        this.diagram = new Diagrams(attempt.leadingPoints());
        this.order = attempt.question.problem().spectrum().size();
    }

    /** The view of a worksheet whose member is placed by hand, or else is chosen by its other keys. */
    static View of(Worksheet sheet, Attempt attempt, Optional<Placement> byHand) {
        return new Viewer(attempt).view(sheet, byHand);
    }

    private View view(Worksheet sheet, Optional<Placement> byHand) {
        Attempt.Result result = attempt.solve(byHand);
        Optional<Solution<?>> solution = Attempt.solved(result.outcome());
        Optional<Placement> placement = byHand;
        if (solution.isPresent()) {
            Optional<Placement> found = addSolution(solution.get(), byHand.isEmpty());
            placement = byHand.or(() -> found);
        } else if (result.outcome() instanceof Outcome.NoSolution<?> none) {
            none.obstruction().ifPresent(diagram::addFault);
        } else if (byHand.isPresent()) {
            attempt.analysis().ifPresent(diagram::addFamily);
        }
        if (order > Diagrams.LARGEST_WITH_HANDLES) {
            omissions.add("Points can be dragged up to n = " + Diagrams.LARGEST_WITH_HANDLES + ".");
        } else {
            placement.ifPresent(diagram::addHandles);
            if (attempt.leadingPoints().canMove()) {
                diagram.addLeadingHandles();
            }
        }
        Optional<Diagram> drawn = diagram.finish();
        return new View(
                sheet,
                result.report().status().toString(),
                Optional.empty(),
                Optional.of(Digest.of(result.report())),
                result.report().warnings(),
                drawn,
                drawn.isPresent() || solution.isEmpty()
                        ? omissions
                        : List.of("There is no figure, since doubles cannot hold these points or tell them apart."),
                placement.map(found -> found.writeTo(sheet)),
                Optional.of(result.command()));
    }

    /** Draws a solution, and returns its coordinates if they are wanted and can be found. */
    private Optional<Placement> addSolution(Solution<?> solution, boolean locate) {
        Analysis<?> analysis = solution.analysis();
        diagram.addFamily(analysis);
        List<Trace> coefficients = Trace.ofCoefficients(solution);
        if (coefficients.isEmpty()) {
            omissions.add("The coefficients hold symbols, so only the spectra are drawn.");
            return Optional.empty();
        }
        diagram.addCoefficients(coefficients);
        List<Solution<?>> versions = versions(solution);
        first(versions, "The weights", each -> Trace.ofWeights(each.weights())).ifPresent(diagram::addWeights);
        if (coefficients.get(0).values().size() <= LARGEST_WITH_ZEROS) {
            first(versions, "The zeros", each -> each.zeros()).ifPresent(diagram::addZeros);
        } else {
            omissions.add("The zeros of every polynomial are drawn up to n = " + LARGEST_WITH_ZEROS + ".");
        }
        if (!locate || order > Diagrams.LARGEST_WITH_HANDLES) {
            return Optional.empty();
        }
        if (solution.problem().member() instanceof Member.Given) {
            // A fit to measurements has left the given spectra, and so their family.
            return Optional.empty();
        }
        Optional<Placement> centre = attempt.centre(analysis);
        if (centre.isEmpty() && analysis.dimension() > 0) {
            omissions.add("No free points are drawn. They need one leading spectrum, nodes that doubles tell apart,"
                    + " and no symmetry in frequencies.");
        }
        return centre.flatMap(box -> first(versions, "The free points", each -> box.of(withLeadingBlock(each))));
    }

    /** With a trailing block, the free points are those of the mirror image, whose leading block it is. */
    private Solution<?> withLeadingBlock(Solution<?> solution) {
        Problem posed = solution.problem();
        Optional<Structure.TrailingBlock> block = posed.structure(Structure.TrailingBlock.class);
        if (block.isEmpty()) {
            return solution;
        }
        Problem image = Problem.of(posed.spectrum(), List.of(block.get().spectrum()))
                .withTolerance(posed.tolerance())
                .withMember(posed.member());
        return Attempt.<Solution<?>>solved(attempt.sketcher.solve(image))
                .orElseThrow(() -> new InvalidInputException("doubles cannot build the mirror image"));
    }

    /** The same member in doubles, if it can be built there with the same bands, and then the solution itself. */
    private List<Solution<?>> versions(Solution<?> solution) {
        if (attempt.solver.backend().name().equals(attempt.sketcher.backend().name())) {
            return List.of(solution);
        }
        try {
            return Attempt.<Solution<?>>solved(attempt.sketcher.solve(solution.problem()))
                    .filter(sketch -> shared(sketch).equals(shared(solution)))
                    .map(sketch -> List.<Solution<?>>of(sketch, solution))
                    .orElse(List.of(solution));
        } catch (PrecisionException | InvalidInputException notInDoubles) {
            return List.of(solution);
        }
    }

    private static Optional<List<Integer>> shared(Solution<?> solution) {
        return solution.analysis().family().map(family -> family.cone().shared());
    }

    /** A part of the diagram, from the first version that can deliver it. */
    private <R> Optional<R> first(List<Solution<?>> versions, String name, Function<Solution<?>, R> part) {
        String cause = "";
        for (Solution<?> version : versions) {
            try {
                return Optional.of(part.apply(version));
            } catch (PrecisionException | InvalidInputException e) {
                cause = Failure.of(e).message();
            }
        }
        omissions.add(name + " are not drawn: " + cause + ".");
        return Optional.empty();
    }
}
