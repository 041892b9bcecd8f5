package org.wendroff.io.write;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wendroff.io.ResultKey;
import org.wendroff.io.write.Node.Flag;
import org.wendroff.io.write.Node.Group;
import org.wendroff.io.write.Node.Items;
import org.wendroff.result.Analysis;
import org.wendroff.result.Certificate;
import org.wendroff.result.Check;
import org.wendroff.result.CircleSolution;
import org.wendroff.result.CmvMatrix;
import org.wendroff.result.ComplexValues;
import org.wendroff.result.Family;
import org.wendroff.result.Fit;
import org.wendroff.result.JacobiMatrix;
import org.wendroff.result.LineSolution;
import org.wendroff.result.Solution;
import org.wendroff.result.Values;
import org.wendroff.spectrum.Circuit;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;

/** Reads the solver's results into entries. Whatever the solver computes on demand is computed here, not in a writer. */
final class ResultEntries {
    /** The largest order at which text shows the weights and the polynomials unasked. */
    private static final int SMALL = 12;

    /** The polynomials of a coefficient with more characters fill many pages, and are slow to compute. */
    private static final int LONG_COEFFICIENT = 2000;

    /** The paper's appendix lists up to 20 circuits, and else the first 10. */
    private static final int LISTED_CIRCUITS = 20;

    private final Numerals numerals;
    private final Map<ResultKey, Node> entries;

    /** Adds to these entries. */
    ResultEntries(Numerals numerals, Map<ResultKey, Node> entries) {
        this.numerals = numerals;
        this.entries = entries;
    }

    static Items indices(List<Integer> fromZero) {
        return Items.of(fromZero, index -> Numeral.of(index + 1L));
    }

    static Items certificate(Certificate certificate) {
        return Items.of(certificate.blocks(), block -> Items.of(block, Numeral::exact));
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
    static Map<ResultKey, Node> illustration(Solution<?> solution, Set<Section> shown, Numerals numerals) {
        Map<ResultKey, Node> entries = illustration(solution.analysis());
        boolean small = solution.analysis().spectrum().size() <= SMALL;
        if (small || shown.contains(Section.WEIGHTS)) {
            ifComputable(() -> numerals.list(solution.paperWeights()))
                    .ifPresent(weights -> entries.put(ResultKey.PAPER_WEIGHTS, weights));
        }
        if (small && !shown.contains(Section.POLYNOMIALS) && hasShortCoefficients(solution)) {
            ifComputable(() -> new ResultEntries(numerals, entries).polynomials(solution))
                    .ifPresent(polynomials -> entries.put(ResultKey.POLYNOMIALS, polynomials));
        }
        return entries;
    }

    private static boolean hasShortCoefficients(Solution<?> solution) {
        Values<?> values = either(
                solution,
                line -> line.matrix().beta(),
                circle -> circle.matrix().rho());
        return IntStream.range(0, values.size()).allMatch(k -> values.text(k).length() <= LONG_COEFFICIENT);
    }

    private static Optional<Items> ifComputable(Supplier<Items> unasked) {
        try {
            return Optional.of(unasked.get());
        } catch (PrecisionException | InvalidInputException notAtThisPrecision) {
            return Optional.empty();
        }
    }

    void add(Analysis<?> analysis) {
        entries.put(
                ResultKey.USED,
                Group.of("spectrum", numerals.list(analysis.spectrum())).and("leading", lists(analysis.leading())));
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
        if (solution instanceof LineSolution<?> line) {
            addCoefficients(line);
        } else {
            addCoefficients((CircleSolution<?>) solution);
        }
        solution.check().ifPresent(check -> entries.put(ResultKey.CHECK, check(solution, check)));
        solution.fit().ifPresent(fit -> entries.put(ResultKey.FIT, fit(fit)));
        shown.forEach(section -> add(solution, section));
    }

    private void addCoefficients(LineSolution<?> solution) {
        JacobiMatrix<?> matrix = solution.matrix();
        entries.put(ResultKey.BETA, numerals.list(matrix.beta()));
        entries.put(ResultKey.GAMMA, numerals.list(matrix.gamma()));
        matrix.offDiagonal().ifPresent(roots -> entries.put(ResultKey.OFFDIAGONAL, numerals.list(roots)));
        solution.chain().ifPresent(chain -> {
            entries.put(ResultKey.MASSES, numerals.list(chain.masses()));
            entries.put(ResultKey.SPRINGS, numerals.list(chain.springs()));
        });
    }

    private void addCoefficients(CircleSolution<?> solution) {
        CmvMatrix<?> matrix = solution.matrix();
        entries.put(ResultKey.ALPHA, numerals.list(matrix.alpha()));
        entries.put(ResultKey.RHO, numerals.list(matrix.rho()));
        entries.put(ResultKey.B_N, numerals.get(matrix.boundary(), 0));
        entries.put(ResultKey.B_M, gathered(solution.leadingMatrices(), block -> numerals.get(block.boundary(), 0)));
    }

    private Group check(Solution<?> solution, Check check) {
        Group group = Group.of("passed", new Flag(true)).and("bound", numerals.estimate(check.bound()));
        return check.bounds().size() > 2
                ? group.and("missed", Items.of(Misses.of(solution, check, numerals.digits()), numerals::estimate))
                : group;
    }

    private Group fit(Fit fit) {
        return Group.of("start", numerals.estimate(fit.start()))
                .and("distance", numerals.estimate(fit.distance()))
                .and("converged", new Flag(fit.converged()));
    }

    private void add(Solution<?> solution, Section section) {
        switch (section) {
            case WEIGHTS -> {
                entries.put(ResultKey.WEIGHTS, numerals.list(solution.weights()));
                solution.logWeights().ifPresent(logs -> entries.put(ResultKey.LOG_WEIGHTS, numerals.list(logs)));
                entries.put(ResultKey.WEIGHT_SCALE, numerals.get(solution.weightScale(), 0));
            }
            case MOMENTS ->
                entries.put(
                        ResultKey.MOMENTS,
                        either(
                                solution,
                                line -> numerals.list(line.moments()),
                                circle -> numerals.list(circle.moments())));
            case POLYNOMIALS -> {
                entries.put(ResultKey.POLYNOMIALS, polynomials(solution));
                if (solution instanceof CircleSolution<?> circle) {
                    entries.put(ResultKey.OPUC, complexLists(circle.opuc()));
                }
            }
            case ZEROS -> entries.put(ResultKey.ZEROS, lists(solution.zeros()));
            case MATRIX -> entries.putAll(either(solution, this::matrices, this::matrices));
            case PARAMETERS -> entries.put(ResultKey.PARAMETERS, numerals.list(solution.parameters()));
            case TRAILING -> entries.put(ResultKey.TRAILING, numerals.list(solution.trailing()));
            case SYSTEM -> addSystem(solution);
        }
    }

    private void addSystem(Solution<?> solution) {
        entries.put(
                ResultKey.SYSTEM,
                either(solution, line -> lists(line.system()), circle -> complexLists(circle.system())));
        Analysis<?> analysis = solution.analysis();
        // The kernel has one dimension more than the family, since the weights' scale is free.
        entries.put(ResultKey.RANK, Numeral.of(analysis.spectrum().size() - 1L - analysis.dimension()));
        analysis.family()
                .ifPresent(family -> entries.put(
                        ResultKey.KERNEL,
                        gathered(family.kernelBasis(), circuit -> numerals.list(family.weights(circuit)))));
    }

    private Items polynomials(Solution<?> solution) {
        return either(solution, line -> lists(line.polynomials()), circle -> complexLists(circle.polynomials()));
    }

    private Map<ResultKey, Node> matrices(LineSolution<?> solution) {
        JacobiMatrix<?> matrix = solution.matrix();
        Items beta = numerals.list(matrix.beta());
        Map<ResultKey, Node> forms = new EnumMap<>(ResultKey.class);
        forms.put(
                ResultKey.MONIC_MATRIX,
                BandMatrix.monic(beta, numerals.list(matrix.gamma()), numerals).rows());
        matrix.offDiagonal().ifPresent(roots -> {
            BandMatrix symmetric = BandMatrix.symmetric(beta, numerals.list(roots), numerals);
            forms.put(ResultKey.MATRIX, symmetric.rows());
            forms.put(
                    ResultKey.LEADING_MATRICES,
                    Items.of(
                            solution.problem().leading(),
                            block -> symmetric.leading(block.size()).rows()));
        });
        return forms;
    }

    private Map<ResultKey, Node> matrices(CircleSolution<?> solution) {
        return Map.of(
                ResultKey.MATRIX,
                BandMatrix.of(solution.matrix(), numerals).rows(),
                ResultKey.LEADING_MATRICES,
                gathered(
                        solution.leadingMatrices(),
                        block -> BandMatrix.of(block, numerals).rows()));
    }

    private Items lists(List<? extends Values<?>> lists) {
        return gathered(lists, numerals::list);
    }

    private Items complexLists(List<? extends ComplexValues<?>> lists) {
        return gathered(lists, numerals::list);
    }

    /** Visits every element now, in case the list computes it on demand and fails. */
    private static <E> Items gathered(List<E> list, Function<E, Node> node) {
        return Items.of(list.stream().map(node).toList(), Function.identity());
    }

    private static <R> R either(
            Solution<?> solution, Function<LineSolution<?>, R> onLine, Function<CircleSolution<?>, R> onCircle) {
        return solution instanceof LineSolution<?> line
                ? onLine.apply(line)
                : onCircle.apply((CircleSolution<?>) solution);
    }
}
