package org.wendroff.io.write;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wendroff.io.ProblemText;
import org.wendroff.io.Receipt;
import org.wendroff.io.ResultKey;
import org.wendroff.io.Setting;
import org.wendroff.io.write.Node.Group;
import org.wendroff.io.write.Node.Items;
import org.wendroff.io.write.Node.Words;
import org.wendroff.port.Backend;
import org.wendroff.problem.Problem;
import org.wendroff.result.Analysis;
import org.wendroff.result.Outcome;
import org.wendroff.result.Solution;
import org.wendroff.result.Values;
import org.wendroff.rule.Rule;
import org.wendroff.rule.RuleProblem;
import org.wendroff.spectrum.Circuit;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;

/** One result, described once for every format. It is immutable, and takes memory in proportion to what the solver returned. */
public final class Report {
    private final Output output;
    private final ProblemText problem;
    private final Map<ResultKey, Node> entries;
    private final Source source;

    /**
     * What the entries were made from, for the few things that only one format needs.
     *
     * @param shown the sections asked for
     * @param parts the reports of a series that is written as one
     */
    record Source(
            NumeralFactory numerals,
            @Nullable Analysis<?> analysis,
            @Nullable Solution<?> solution,
            Set<Section> shown,
            List<Report> parts,
            @Nullable Rule<?> rule) {
        Source(
                NumeralFactory numerals,
                @Nullable Analysis<?> analysis,
                @Nullable Solution<?> solution,
                Set<Section> shown) {
            this(numerals, analysis, solution, shown, List.of(), null);
        }

        Source(NumeralFactory numerals) {
            this(numerals, null, null, Set.of());
        }

        /** The warning of a format that has a place for only these sections, if others were asked for. */
        List<String> dropped(String format, Set<Section> kept) {
            String names = shown.stream()
                    .filter(section -> !kept.contains(section))
                    .map(Section::toString)
                    .collect(Collectors.joining(","));
            return names.isEmpty()
                    ? List.of()
                    : List.of(format + " has no place for --show " + names + "; --format json has");
        }
    }

    private Report(Output output, ProblemText problem, Map<ResultKey, Node> entries, Source source) {
        this.output = output;
        this.problem = problem;
        this.entries = entries;
        this.source = source;
    }

    /**
     * Describes a solution. The problem's member gives way to the one that a fit or a sample found.
     *
     * @param show the sections to add, which are computed now
     * @throws PrecisionException if the precision cannot deliver a section
     * @throws InvalidInputException if a section is undefined, irrational in exact arithmetic, or too large
     */
    public static Report ofSolution(ProblemText problem, Solution<?> solution, Set<Section> show, Backend<?> backend) {
        Set<Section> shown = show.isEmpty() ? Set.of() : EnumSet.copyOf(show);
        NumeralFactory numerals = NumeralFactory.of(backend);
        Map<ResultKey, Node> entries = entries(Status.SOLVED);
        new ResultEntries(numerals, entries).add(solution, shown);
        return new Report(
                Output.SOLUTION,
                problem.completedBy(solution.problem(), backend.name()),
                entries,
                new Source(numerals, solution.analysis(), solution, shown));
    }

    /** Describes the family of a problem that has a solution. */
    public static Report ofAnalysis(ProblemText problem, Analysis<?> analysis, Backend<?> backend) {
        NumeralFactory numerals = NumeralFactory.of(backend);
        Map<ResultKey, Node> entries = entries(Status.SOLVABLE);
        new ResultEntries(numerals, entries).add(analysis);
        return new Report(Output.ANALYSIS, problem, entries, new Source(numerals, analysis, null, Set.of()));
    }

    /** Describes an outcome that is not solved, with its reason in the caller's words. */
    public static Report ofRefusal(ProblemText problem, Problem posed, Outcome<?> outcome, String reason) {
        if (!(outcome instanceof Outcome.NoSolution<?> none)) {
            return ofFailure(Status.UNDECIDED, problem, reason);
        }
        Report report = ofFailure(Status.UNSOLVABLE, problem, reason);
        return none.certificate()
                .map(proof -> report.with(ResultKey.CERTIFICATE, ResultEntries.certificate(proof)))
                .or(() -> none.obstruction()
                        .map(found -> report.with(ResultKey.OBSTRUCTION, ResultEntries.obstruction(found, posed))))
                .orElse(report);
    }

    /** Describes a failure that has a reason and nothing more. */
    public static Report ofFailure(Status status, ProblemText problem, String reason) {
        Map<ResultKey, Node> entries = entries(status);
        entries.put(ResultKey.REASON, new Words(reason));
        return new Report(Output.FAILURE, problem, entries, new Source(NumeralFactory.EXACT));
    }

    /** Describes one circuit by its support and its n weights. */
    public static Report ofCircuit(Circuit circuit, Values<?> weights, Backend<?> backend) {
        NumeralFactory numerals = NumeralFactory.of(backend);
        Map<ResultKey, Node> entries = new EnumMap<>(ResultKey.class);
        entries.put(ResultKey.SUPPORT, ResultEntries.indices(circuit.support()));
        entries.put(ResultKey.WEIGHTS, numerals.list(weights));
        return new Report(Output.CIRCUITS, ProblemText.NONE, entries, new Source(numerals));
    }

    /** Describes the problem file from which this backend rebuilds a matrix. */
    public static Report ofSpectra(ProblemText problem, Backend<?> backend) {
        return new Report(
                Output.SPECTRA,
                problem.with(Setting.PRECISION, backend.name()),
                new EnumMap<>(ResultKey.class),
                new Source(NumeralFactory.of(backend)));
    }

    /** Describes a quadrature rule, whose measure the user named so. */
    public static Report ofRule(ProblemText settings, String source, Rule<?> rule, Backend<?> backend) {
        NumeralFactory numerals = NumeralFactory.of(backend);
        Map<ResultKey, Node> entries = entries(Status.SOLVED);
        entries.putAll(RuleEntries.ofProblem(rule.problem(), source));
        new RuleEntries(rule, numerals).addTo(entries);
        return new Report(Output.RULE, settings, entries, new Source(numerals, null, null, Set.of(), List.of(), rule));
    }

    /** Describes the outcome of a rule that was not found, with its reason in the caller's words. */
    public static Report ofNoRule(
            ProblemText settings, String source, RuleProblem posed, Outcome<?> outcome, String reason) {
        Report report = ofFailure(
                outcome instanceof Outcome.NoSolution ? Status.UNSOLVABLE : Status.UNDECIDED, settings, reason);
        report.entries.putAll(RuleEntries.ofProblem(posed, source));
        return report;
    }

    /** Describes a whole series as one result, which has the verdict of its last part. */
    public static Report ofSeries(ProblemText problem, List<Report> parts) {
        Optional<Report> last = parts.stream().reduce((earlier, later) -> later);
        Map<ResultKey, Node> entries = entries(last.map(Report::status).orElse(Status.SOLVED));
        last.flatMap(Report::reason).ifPresent(reason -> entries.put(ResultKey.REASON, new Words(reason)));
        entries.put(ResultKey.RESULTS, Items.of(parts, Report::tree));
        NumeralFactory numerals =
                parts.isEmpty() ? NumeralFactory.EXACT : parts.get(0).source.numerals();
        return new Report(Output.BATCH, problem, entries, new Source(numerals, null, null, Set.of(), parts, null));
    }

    /** Returns this report under the user's name for it. */
    public Report withId(ProblemText.Id id) {
        return new Report(
                output, new ProblemText(Optional.of(id), problem.settings(), problem.member()), entries, source);
    }

    /** Returns this report with more warnings, after its own. */
    public Report withWarnings(List<String> more) {
        if (more.isEmpty()) {
            return this;
        }
        List<String> all =
                Stream.concat(warnings().stream(), more.stream()).distinct().toList();
        return with(ResultKey.WARNINGS, Items.of(all, Words::new));
    }

    /** Returns this report with what was read from each file. */
    public Report withReceipts(List<Receipt> receipts) {
        return receipts.isEmpty() ? this : with(ResultKey.READ, Items.of(receipts, ReceiptEntries::of));
    }

    /** Returns this report with the number of the input line that it answers. */
    public Report withLine(long line) {
        return with(ResultKey.LINE, Numeral.of(line));
    }

    /** Returns what this is a report of. */
    public Output output() {
        return output;
    }

    /** Returns the verdict. A circuit and a problem file count as solved. */
    public Status status() {
        return text(ResultKey.STATUS)
                .map(word -> Status.valueOf(word.toUpperCase(Locale.ROOT)))
                .orElse(Status.SOLVED);
    }

    /** Returns why there is no solution, no verdict or no result. */
    public Optional<String> reason() {
        return text(ResultKey.REASON);
    }

    /** Returns the sentences that the user should read; usually none. */
    public List<String> warnings() {
        return list(ResultKey.WARNINGS).stream()
                .flatMap(Items::stream)
                .map(Plain::of)
                .toList();
    }

    /** This report with what text shows unasked. */
    Report illustrated() {
        Map<ResultKey, Node> more = new EnumMap<>(entries);
        if (source.solution() != null) {
            Items coefficients =
                    list(ResultKey.BETA).or(() -> list(ResultKey.RHO)).orElseThrow();
            more.putAll(ResultEntries.illustration(source.solution(), source.shown(), source.numerals(), coefficients));
        } else if (source.analysis() != null) {
            more.putAll(ResultEntries.illustration(source.analysis()));
        }
        return new Report(output, problem, more, source);
    }

    /** This report of a solution with its matrices, asked for or not. */
    Report withMatrices() {
        Map<ResultKey, Node> more = new EnumMap<>(entries);
        MatrixEntries.of(Objects.requireNonNull(source.solution()), source.numerals())
                .addMatrices(more);
        if (!source.shown().contains(Section.MATRIX)) {
            more.remove(ResultKey.LEADING_MATRICES);
            more.remove(more.containsKey(ResultKey.MATRIX) ? ResultKey.MONIC_MATRIX : ResultKey.MATRIX);
        }
        return new Report(output, problem, more, source);
    }

    ProblemText problem() {
        return problem;
    }

    Source source() {
        return source;
    }

    /** Every entry, in order. */
    Group tree() {
        List<Map.Entry<String, Node>> named = ProblemEntries.of(problem);
        entries.forEach((key, node) -> named.add(Map.entry(key.toString(), node)));
        return new Group(named);
    }

    boolean has(ResultKey key) {
        return entries.containsKey(key);
    }

    Vocabulary words() {
        return Vocabulary.of(problem);
    }

    Optional<Node> node(ResultKey key) {
        return Optional.ofNullable(entries.get(key));
    }

    Optional<String> text(ResultKey key) {
        return node(key).map(Plain::of);
    }

    Optional<Items> list(ResultKey key) {
        return node(key).map(Items.class::cast);
    }

    Optional<Group> group(ResultKey key) {
        return node(key).map(Group.class::cast);
    }

    /** The eigenvalues solved for, in node order. */
    Items nodes() {
        return (Items) group(ResultKey.USED).orElseThrow().get("spectrum");
    }

    /** The leading spectra solved for, smallest first. */
    List<Items> usedLeading() {
        return ((Items) group(ResultKey.USED).orElseThrow().get("leading"))
                .stream().map(Items.class::cast).toList();
    }

    /** The lists of a setting, as they were given. */
    List<Items> given(Setting setting) {
        return problem.lists(setting).stream().map(ProblemEntries::literals).toList();
    }

    private Report with(ResultKey key, Node node) {
        Map<ResultKey, Node> more = new EnumMap<>(entries);
        more.put(key, node);
        return new Report(output, problem, more, source);
    }

    private static Map<ResultKey, Node> entries(Status status) {
        return new EnumMap<>(Map.of(ResultKey.STATUS, new Words(status.toString())));
    }
}
