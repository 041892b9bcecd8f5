package org.wendroff.io.write;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wendroff.io.ProblemText;
import org.wendroff.io.write.Node.Group;
import org.wendroff.io.write.Node.Items;
import org.wendroff.io.write.Node.Words;
import org.wendroff.port.Backend;
import org.wendroff.result.Analysis;
import org.wendroff.result.Outcome;
import org.wendroff.result.Solution;
import org.wendroff.result.Spectra;
import org.wendroff.result.Values;
import org.wendroff.spectrum.Circuit;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Real;
import org.wendroff.value.Unit;

/** One result, described once for every format. It is immutable, and takes memory in proportion to what the solver returned. */
public final class Report {
    private final Output output;
    private final Map<Key, Node> entries;
    private final Source source;

    /**
     * What the entries were made from, for the few things that only one format needs.
     *
     * @param shown the sections asked for
     */
    record Source(
            Numerals numerals,
            @Nullable Analysis<?> analysis,
            @Nullable Solution<?> solution,
            Set<Section> shown) {
        Source(Numerals numerals) {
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

    private Report(Output output, Map<Key, Node> entries, Source source) {
        this.output = output;
        this.entries = entries;
        this.source = source;
    }

    /**
     * Describes the outcome of solving. The problem's member gives way to the one that a fit or a sample found.
     *
     * @param show the sections to add, which are computed now
     * @throws PrecisionException if the precision cannot deliver a section
     * @throws InvalidInputException if a section is undefined, irrational in exact arithmetic, or too large
     */
    public static Report ofSolution(
            ProblemText problem, Outcome<? extends Solution<?>> outcome, Set<Section> show, Backend<?> backend) {
        if (!(outcome instanceof Outcome.Solved<?>)) {
            return ofRefusal(problem, outcome);
        }
        Solution<?> solution = outcome.orElseThrow();
        Set<Section> shown = show.isEmpty() ? Set.of() : EnumSet.copyOf(show);
        Numerals numerals = Numerals.of(backend);
        Map<Key, Node> entries = ProblemEntries.of(problem);
        ProblemEntries.complete(entries, problem, solution.problem(), backend.name());
        entries.put(Key.STATUS, words(Status.SOLVED));
        new ResultEntries(numerals, entries).add(solution, shown);
        return new Report(Output.SOLUTION, entries, new Source(numerals, solution.analysis(), solution, shown))
                .withWarnings(solution.analysis().warnings());
    }

    /** Describes the outcome of an analysis. */
    public static Report ofAnalysis(ProblemText problem, Outcome<? extends Analysis<?>> outcome, Backend<?> backend) {
        if (!(outcome instanceof Outcome.Solved<?>)) {
            return ofRefusal(problem, outcome);
        }
        Analysis<?> analysis = outcome.orElseThrow();
        Numerals numerals = Numerals.of(backend);
        Map<Key, Node> entries = ProblemEntries.of(problem);
        entries.put(Key.STATUS, words(Status.SOLVABLE));
        new ResultEntries(numerals, entries).add(analysis);
        return new Report(Output.ANALYSIS, entries, new Source(numerals, analysis, null, Set.of()))
                .withWarnings(analysis.warnings());
    }

    private static Report ofRefusal(ProblemText problem, Outcome<?> outcome) {
        if (outcome instanceof Outcome.NoSolution<?> none) {
            Report report = ofFailure(Status.UNSOLVABLE, problem, none.reason());
            return none.certificate()
                    .map(proof -> report.with(Key.CERTIFICATE, ResultEntries.certificate(proof)))
                    .orElse(report);
        }
        return ofFailure(Status.UNDECIDED, problem, ((Outcome.Undecided<?>) outcome).reason());
    }

    /**
     * Describes a failure that has a reason and nothing more.
     *
     * @param problem null if it could not be read
     */
    public static Report ofFailure(Status status, @Nullable ProblemText problem, String reason) {
        Map<Key, Node> entries = problem == null ? new EnumMap<>(Key.class) : ProblemEntries.of(problem);
        entries.put(Key.STATUS, words(status));
        entries.put(Key.REASON, new Words(reason));
        return new Report(Output.FAILURE, entries, new Source(Numerals.EXACT));
    }

    /** Describes one circuit by its support and its n weights. */
    public static Report ofCircuit(Circuit circuit, Values<?> weights, Backend<?> backend) {
        Numerals numerals = Numerals.of(backend);
        Map<Key, Node> entries = new EnumMap<>(Key.class);
        entries.put(Key.SUPPORT, ResultEntries.indices(circuit.support()));
        entries.put(Key.WEIGHTS, numerals.list(weights));
        return new Report(Output.CIRCUITS, entries, new Source(numerals));
    }

    /** Describes the problem file from which this backend rebuilds a matrix. */
    public static Report ofSpectra(Spectra<?> spectra, Backend<?> backend) {
        Unit unit = spectra.problem().spectrum().unit();
        Optional<String> name =
                unit == Unit.EIGENVALUES || unit == Unit.RADIANS ? Optional.empty() : Optional.of(unit.toString());
        return ofSpectra(spectra, backend, name, Real::toLiteral);
    }

    /**
     * Describes such a file for the circle, with complex points in place of angles.
     *
     * @param point spells the point at an angle, as {@code a+bi}
     */
    public static Report ofSpectra(Spectra<?> spectra, Backend<?> backend, Function<Real, String> point) {
        return ofSpectra(spectra, backend, Optional.of(ProblemText.POINTS), point);
    }

    private static Report ofSpectra(
            Spectra<?> spectra, Backend<?> backend, Optional<String> unit, Function<Real, String> point) {
        Map<Key, Node> entries = ProblemEntries.of(ProblemEntries.text(spectra.problem(), backend.name(), unit, point));
        return new Report(Output.SPECTRA, entries, new Source(Numerals.of(backend))).withWarnings(spectra.warnings());
    }

    /** Returns this report with more warnings, after its own. */
    public Report withWarnings(List<String> more) {
        if (more.isEmpty()) {
            return this;
        }
        List<String> all =
                Stream.concat(warnings().stream(), more.stream()).distinct().toList();
        return with(Key.WARNINGS, Items.of(all, Words::new));
    }

    /** Returns this report with the id of a problem that could not be read in full. */
    public Report withId(ProblemText.Id id) {
        return with(Key.ID, ProblemEntries.id(id));
    }

    /** Returns this report with the number of the input line that it answers. */
    public Report withLine(long line) {
        return with(Key.LINE, Numeral.of(line));
    }

    /** Returns what this is a report of. */
    public Output output() {
        return output;
    }

    /** Returns the verdict. A circuit and a problem file count as solved. */
    public Status status() {
        return text(Key.STATUS)
                .map(word -> Status.valueOf(word.toUpperCase(Locale.ROOT)))
                .orElse(Status.SOLVED);
    }

    /** Returns why there is no solution, no verdict or no result. */
    public Optional<String> reason() {
        return text(Key.REASON);
    }

    /** Returns the sentences that the user should read; usually none. */
    public List<String> warnings() {
        return list(Key.WARNINGS).stream().flatMap(Items::stream).map(Plain::of).toList();
    }

    /** This report with what text shows unasked. */
    Report illustrated() {
        Map<Key, Node> more = new EnumMap<>(entries);
        if (source.solution() != null) {
            more.putAll(ResultEntries.illustration(source.solution(), source.shown(), source.numerals()));
        } else if (source.analysis() != null) {
            more.putAll(ResultEntries.illustration(source.analysis()));
        }
        return new Report(output, more, source);
    }

    Source source() {
        return source;
    }

    /** Every entry, in order. */
    Group tree() {
        List<Map.Entry<String, Node>> named = new ArrayList<>(entries.size());
        entries.forEach((key, node) -> named.add(Map.entry(key.toString(), node)));
        return new Group(named);
    }

    boolean has(Key key) {
        return entries.containsKey(key);
    }

    boolean isCircle() {
        return text(Key.GEOMETRY).filter("circle"::equals).isPresent();
    }

    Optional<Node> node(Key key) {
        return Optional.ofNullable(entries.get(key));
    }

    Optional<String> text(Key key) {
        return node(key).map(Plain::of);
    }

    Optional<Items> list(Key key) {
        return node(key).map(Items.class::cast);
    }

    Optional<Group> group(Key key) {
        return node(key).map(Group.class::cast);
    }

    /** The eigenvalues solved for, in node order. */
    Items nodes() {
        return (Items) group(Key.USED).orElseThrow().get("spectrum");
    }

    /** The leading spectra solved for, smallest first. */
    List<Items> usedLeading() {
        return ((Items) group(Key.USED).orElseThrow().get("leading"))
                .stream().map(Items.class::cast).toList();
    }

    /** The leading spectra as given, always as a list of lists. */
    List<Items> leading() {
        return list(Key.LEADING)
                .map(given -> given.size() > 0 && given.get(0) instanceof Items
                        ? given.stream().map(Items.class::cast).toList()
                        : List.of(given))
                .orElse(List.of());
    }

    private Report with(Key key, Node node) {
        Map<Key, Node> more = new EnumMap<>(entries);
        more.put(key, node);
        return new Report(output, more, source);
    }

    private static Words words(Status status) {
        return new Words(status.toString());
    }
}
