package org.wendroff.io.plot;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wendroff.Solver;
import org.wendroff.io.Solutions;
import org.wendroff.port.Backend;
import org.wendroff.problem.Member;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.result.Analysis;
import org.wendroff.result.LineSolution;
import org.wendroff.result.Outcome;
import org.wendroff.result.Solution;
import org.wendroff.result.Values;
import org.wendroff.rule.Rule;
import org.wendroff.spectrum.Cone;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Unit;

/** A finished SVG figure. It is immutable, and far below 1 MB at any order. */
public final class Plot {
    private final String svg;
    private final List<String> warnings;

    private Plot(String svg, List<String> warnings) {
        this.svg = svg;
        this.warnings = warnings;
    }

    static Plot of(Figure figure, String... warnings) {
        return new Plot(figure.document(), List.of(warnings));
    }

    /**
     * Draws the spectra with their bands, the coefficients and, for a small matrix, the zeros of all its polynomials.
     *
     * @param rounding real arithmetic, in which the irrational zeros of an exact solution are found
     */
    public static Plot ofSolution(Problem problem, Solution<?> solution, Backend<?> rounding) {
        Scene scene = Scene.of(problem, solution.analysis());
        List<Bundle> bundles = Evidence.withCurvesOf(solution);
        if (bundles.isEmpty()) {
            return ofSymbols(scene);
        }
        // The zeros of a chain's polynomials mean nothing to its reader, and a second spectrum is none of them.
        if (problem.chain().isPresent()
                || solution.analysis().secondSpectrum().isPresent()
                || scene.spectrum().order() > scene.space().zerosUpTo) {
            return of(Figure.of(scene, bundles, 1));
        }
        return withRoots(solution, rounding)
                .flatMap(rounded -> withZeros(scene, rounded))
                .map(full -> of(Figure.of(full, bundles, 1)))
                .orElseGet(() -> of(
                        Figure.of(scene, bundles, 1),
                        "the plot leaves out the zeros of the polynomials, which need more digits (--precision N)"));
    }

    /** Draws the spectra with their bands. */
    public static Plot ofAnalysis(Problem problem, Analysis<?> analysis) {
        return of(Figure.of(Scene.of(problem, analysis)));
    }

    /** Draws a problem's spectra as they were given, with their bands if they have any. */
    public static Plot ofSpectra(Problem problem) {
        Scene scene = Scene.of(problem);
        List<Spectrum> leading = problem.leading();
        if (leading.size() == 1
                && Cone.obstruction(problem.spectrum(), leading.get(0)).isEmpty()) {
            scene = scene.withBands(Cone.of(problem.spectrum(), leading.get(0)).bands());
        }
        return of(Figure.of(scene));
    }

    /** Draws a rule's weights over their nodes, which it must have, and its coefficients. */
    public static Plot ofRule(Rule<?> rule) {
        return new Plot(RuleFigure.of(rule), List.of());
    }

    static Plot ofSymbols(Scene scene) {
        return of(Figure.of(scene), "the plot shows the spectra alone, since the coefficients hold symbols");
    }

    /** Draws the spectra of a problem that is not solved, marks the obstruction, and gives the reason in the caller's words. */
    public static Plot ofRefusal(Problem problem, Outcome<?> outcome, String reason) {
        Scene scene = Scene.of(problem);
        String caption;
        if (outcome instanceof Outcome.NoSolution<?> none) {
            scene = none.obstruction().map(scene::with).orElse(scene);
            caption = "No solution: " + reason;
        } else {
            caption = "Undecided: " + reason;
        }
        return of(Figure.of(scene).captioned(caption));
    }

    /** An exact solution is rebuilt, rounded: on the line from its nodes and weights, and on the circle from its problem. */
    private static Optional<Solution<?>> withRoots(Solution<?> solution, Backend<?> rounding) {
        Optional<Problem> exact = Solutions.either(
                solution,
                line -> line.matrix().offDiagonal().isPresent()
                        ? Optional.empty()
                        : Optional.of(measure(line, rounding)),
                circle -> circle.matrix().rhoSquared().map(squares -> circle.problem()));
        if (exact.isEmpty()) {
            return Optional.of(solution);
        }
        Outcome<? extends Solution<?>> rounded = Solver.using(rounding).solve(exact.get());
        return rounded instanceof Outcome.Solved<?> ? Optional.of(rounded.orElseThrow()) : Optional.empty();
    }

    private static Problem measure(LineSolution<?> line, Backend<?> rounding) {
        Values<?> nodes = line.analysis().spectrum();
        if (line.problem().member() instanceof Member.Given
                || !IntStream.range(0, nodes.size()).allMatch(nodes::isInRange)) {
            Model.Jacobi matrix = new Model.Jacobi(
                    line.matrix().beta().exact(), line.matrix().gamma().exact());
            return Solver.using(rounding).spectra(matrix).problem();
        }
        return Problem.of(Spectrum.line(Unit.EIGENVALUES, nodes.exact()))
                .withMember(new Member.Weights(line.weights().exact()));
    }

    private static Optional<Scene> withZeros(Scene scene, Solution<?> solution) {
        try {
            return Optional.of(scene.withZeros(solution.zeros()));
        } catch (PrecisionException tooFewDigits) {
            return Optional.empty();
        }
    }

    /** Returns a sentence for each part that the figure leaves out; usually none. */
    public List<String> warnings() {
        return warnings;
    }

    /** Writes the document, which declares UTF-8. It neither flushes nor closes its destination. */
    public void writeTo(Writer out) throws IOException {
        out.write(svg);
    }
}
