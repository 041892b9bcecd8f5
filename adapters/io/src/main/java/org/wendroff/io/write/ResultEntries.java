package org.wendroff.io.write;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wendroff.io.ResultKey;
import org.wendroff.io.SecondSpectrum;
import org.wendroff.io.Setting;
import org.wendroff.io.write.Node.Flag;
import org.wendroff.io.write.Node.Group;
import org.wendroff.io.write.Node.Items;
import org.wendroff.io.write.Node.Literal;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.result.Analysis;
import org.wendroff.result.Certificate;
import org.wendroff.result.Check;
import org.wendroff.result.Family;
import org.wendroff.result.Fit;
import org.wendroff.result.LineSolution;
import org.wendroff.result.Solution;
import org.wendroff.spectrum.Circuit;
import org.wendroff.spectrum.Cone;
import org.wendroff.spectrum.Obstruction;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Real;

/** Reads the solver's results into entries. Whatever the solver computes on demand is computed here, not in a writer. */
final class ResultEntries {
    /** The largest order at which text shows the weights and the polynomials unasked. */
    private static final int SMALL = 12;

    /** The polynomials of a coefficient with more characters fill many pages, and are slow to compute. */
    private static final int LONG_COEFFICIENT = 2000;

    /** The paper's appendix lists up to 20 circuits, and else the first 10. */
    private static final int LISTED_CIRCUITS = 20;

    private final NumeralFactory numerals;
    private final Map<ResultKey, Node> entries;

    /** Adds to these entries. */
    ResultEntries(NumeralFactory numerals, Map<ResultKey, Node> entries) {
        this.numerals = numerals;
        this.entries = entries;
    }

    static Items indices(List<Integer> fromZero) {
        return Items.of(fromZero, index -> Numeral.of(index + 1L));
    }

    static Items certificate(Certificate certificate) {
        return Items.of(certificate.blocks(), block -> Items.of(block, Numeral::exact));
    }

    /** The empty band, counted from 1, and the points at fault as they were given. */
    static Group obstruction(Obstruction obstruction, Problem problem) {
        List<Map.Entry<String, Node>> entries = new ArrayList<>();
        List<Spectrum> spectra = Stream.of(
                        problem.leading().stream(),
                        Stream.of(problem.spectrum()),
                        SecondSpectrum.of(problem).map(SecondSpectrum::spectrum).stream())
                .flatMap(Function.identity())
                .toList();
        spectra.stream()
                .flatMapToInt(larger -> spectra.stream()
                        .filter(block -> block.size() < larger.size()
                                && Cone.obstruction(larger, block)
                                        .filter(found -> found.nodes().equals(obstruction.nodes())
                                                && found.leading().equals(obstruction.leading()))
                                        .isPresent())
                        .flatMapToInt(block -> Cone.emptyBand(larger, block).stream()))
                .findFirst()
                .ifPresent(band -> entries.add(Map.entry("band", Numeral.of(band + 1L))));
        Function<Real, Node> given = point -> new Literal(spectra.stream()
                .filter(spectrum -> spectrum.points().contains(point))
                .map(spectrum -> spectrum.label(spectrum.points().indexOf(point)))
                .findFirst()
                .orElseGet(point::toLiteral));
        return new Group(entries)
                .and("leading", Items.gathered(obstruction.leading(), given))
                .and("spectrum", Items.gathered(obstruction.nodes(), given));
    }

    /** What text adds to the analysis of a small problem: the circuits' supports. */
    static Map<ResultKey, Node> illustration(Analysis<?> analysis) {
        Map<ResultKey, Node> entries = new EnumMap<>(ResultKey.class);
        if (analysis.spectrum().size() <= SMALL && !analysis.leading().isEmpty()) {
            analysis.family().map(Family::cone).ifPresent(cone -> {
                int count = cone.circuitCount().intValue();
                List<Circuit> first = cone.circuits()
                        .limit(count <= LISTED_CIRCUITS ? count : LISTED_CIRCUITS / 2)
                        .toList();
                entries.put(ResultKey.SUPPORTS, Items.of(first, circuit -> indices(circuit.support())));
            });
        }
        return entries;
    }

    /** What text adds to a solution: the rest of what the paper's appendix prints, as far as it can be computed. */
    static Map<ResultKey, Node> illustration(
            Solution<?> solution, Set<Section> shown, NumeralFactory numerals, Items coefficients) {
        // The reader of a chain or of a measured model has no use for what the paper prints.
        boolean isModel = solution instanceof LineSolution<?> line
                && (line.chain().isPresent() || line.problem().member() instanceof Member.Given);
        Map<ResultKey, Node> entries = isModel ? new EnumMap<>(ResultKey.class) : illustration(solution.analysis());
        boolean small = solution.analysis().spectrum().size() <= SMALL && !isModel;
        if (small || shown.contains(Section.WEIGHTS)) {
            ifComputable(() -> numerals.list(solution.paperWeights()))
                    .ifPresent(weights -> entries.put(ResultKey.PAPER_WEIGHTS, weights));
        }
        if (small
                && !shown.contains(Section.POLYNOMIALS)
                && coefficients.stream().allMatch(value -> Plain.of(value).length() <= LONG_COEFFICIENT)) {
            ifComputable(MatrixEntries.of(solution, numerals)::polynomials)
                    .ifPresent(polynomials -> entries.put(ResultKey.POLYNOMIALS, polynomials));
        }
        return entries;
    }

    static <V> Optional<V> ifComputable(Supplier<V> unasked) {
        try {
            return Optional.of(unasked.get());
        } catch (PrecisionException | InvalidInputException notAtThisPrecision) {
            return Optional.empty();
        }
    }

    void add(Analysis<?> analysis) {
        Group used = Group.of("spectrum", numerals.list(analysis.spectrum()))
                .and("leading", Items.gathered(analysis.leading(), numerals::list));
        entries.put(
                ResultKey.USED,
                analysis.secondSpectrum()
                        .map(second -> used.and(
                                (second.size() == analysis.spectrum().size()
                                                ? Setting.MODIFIED
                                                : Setting.TRAILING_BLOCK)
                                        .key(),
                                numerals.list(second)))
                        .orElse(used));
        analysis.moved().ifPresent(moved -> entries.put(ResultKey.MOVED, numerals.estimate(moved)));
        entries.put(ResultKey.DIMENSION, Numeral.of(analysis.dimension()));
        analysis.family().map(Family::cone).ifPresent(cone -> {
            entries.put(
                    ResultKey.BANDS,
                    Items.of(cone.bands(), band -> new Items(band.size(), i -> Numeral.of(band.start() + i + 1L))));
            entries.put(ResultKey.SHARED, indices(cone.shared()));
            entries.put(ResultKey.CIRCUITS, Numeral.exact(cone.circuitCount()));
        });
    }

    void add(Solution<?> solution, Set<Section> shown) {
        shown.forEach(
                section -> section.requireOrder(solution.problem().spectrum().size()));
        add(solution.analysis());
        MatrixEntries matrix = MatrixEntries.of(solution, numerals);
        matrix.addCoefficients(entries);
        solution.check().ifPresent(check -> entries.put(ResultKey.CHECK, check(solution, matrix, check)));
        solution.fit().ifPresent(fit -> entries.put(ResultKey.FIT, fit(fit)));
        shown.forEach(section -> add(solution, matrix, section));
    }

    private Group check(Solution<?> solution, MatrixEntries matrix, Check check) {
        Group group = Group.of("passed", new Flag(true)).and("bound", numerals.estimate(check.bound()));
        return check.bounds().size() > 2
                ? group.and(
                        "missed", Items.of(Misses.of(solution, matrix, check, numerals.digits()), numerals::estimate))
                : group;
    }

    private Group fit(Fit fit) {
        return Group.of("start", numerals.estimate(fit.start()))
                .and("distance", numerals.estimate(fit.distance()))
                .and("converged", new Flag(fit.converged()));
    }

    private void add(Solution<?> solution, MatrixEntries matrix, Section section) {
        switch (section) {
            case WEIGHTS -> {
                entries.put(ResultKey.WEIGHTS, numerals.list(solution.weights()));
                solution.logWeights().ifPresent(logs -> entries.put(ResultKey.LOG_WEIGHTS, numerals.list(logs)));
                entries.put(ResultKey.WEIGHT_SCALE, numerals.get(solution.weightScale(), 0));
            }
            case MOMENTS -> entries.put(ResultKey.MOMENTS, matrix.moments());
            case POLYNOMIALS -> matrix.addPolynomials(entries);
            case ZEROS -> entries.put(ResultKey.ZEROS, Items.gathered(solution.zeros(), numerals::list));
            case MATRIX -> matrix.addMatrices(entries);
            case PARAMETERS -> entries.put(ResultKey.PARAMETERS, numerals.list(solution.parameters()));
            case TRAILING -> entries.put(ResultKey.TRAILING, numerals.list(solution.trailing()));
            case SYSTEM -> addSystem(solution.analysis(), matrix);
            case REFLECTION, LPC, HESSENBERG, UNCERTAINTY ->
                entries.put(ResultKey.valueOf(section.name()), matrix.own(section));
        }
    }

    private void addSystem(Analysis<?> analysis, MatrixEntries matrix) {
        entries.put(ResultKey.SYSTEM, matrix.system());
        // The kernel has one dimension more than the family, since the weights' scale is free.
        entries.put(ResultKey.RANK, Numeral.of(analysis.spectrum().size() - 1L - analysis.dimension()));
        analysis.family()
                .ifPresent(family -> entries.put(
                        ResultKey.KERNEL,
                        Items.gathered(family.kernelBasis(), circuit -> numerals.list(family.weights(circuit)))));
    }
}
