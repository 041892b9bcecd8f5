package org.wendroff.service;

import java.io.IOException;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wendroff.io.Setting;
import org.wendroff.io.plot.Plot;
import org.wendroff.io.write.Report;
import org.wendroff.io.write.ResultWriter;
import org.wendroff.port.BackendProvider;
import org.wendroff.port.Progress;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;

/** What the page asks of the service. No answer depends on an earlier one, and it is safe to share among threads. */
public final class Exploration {
    private static final String PLOT = "svg";

    private final Solvers solvers;
    private final Backends backends;
    private final List<ResultWriter> writers;
    private final LastQuestion questions = new LastQuestion();

    /**
     * What the page's form offers.
     *
     * @param precisions the backends that are chosen by their name alone
     */
    public record Offer(List<FormField> fields, List<String> precisions, List<String> formats) {}

    /**
     * A worksheet that was read from files.
     *
     * @param notes what the user should know of how they were read
     */
    public record Reading(Worksheet sheet, List<String> notes) {}

    /**
     * A result in one format.
     *
     * @param notes what the format drops or rounds
     */
    public record Download(String name, String content, List<String> notes) {}

    /** Takes the backends and the formats on offer. */
    public Exploration(Backends backends, List<ResultWriter> writers) {
        this.solvers = new Solvers(() -> backends);
        this.backends = backends;
        this.writers = List.copyOf(writers);
    }

    /** Returns what the form offers. */
    public Offer offer() {
        return new Offer(
                FormField.ALL,
                backends.all().stream()
                        .filter(provider -> !provider.hasAdjustableDigits())
                        .map(BackendProvider::name)
                        .toList(),
                Stream.concat(writers.stream().map(ResultWriter::name), Stream.of(PLOT))
                        .toList());
    }

    /**
     * Returns the worksheet of a command line. This is the only place where files are read from the disk.
     *
     * @throws InvalidInputException if the command line gives a problem that cannot be read
     */
    public Reading start(Request request) {
        Map<String, List<String>> typed = new LinkedHashMap<>();
        Explore.SOLVE.stream()
                .filter(option -> request.has(option) && !option.flags().isEmpty())
                .forEach(option -> typed.put(option.key(), request.arguments(option)));
        var sheet = new Worksheet(typed);
        if (!request.has(SharedOptions.PROBLEM_FILE)
                && FormField.ALL.stream().noneMatch(field -> sheet.has(field.key()) && field.readsFiles())) {
            return new Reading(sheet, List.of());
        }
        Question question = Question.of(request);
        Map<String, byte[]> files = request.inputs().contents();
        boolean isAsTyped =
                files.isEmpty() && question.text().lists(Setting.TRAILING_BLOCK).isEmpty();
        Worksheet spelled = isAsTyped ? sheet : sheet.withoutMember().spelledOut(question.text());
        for (String name : spelled.namedFiles()) {
            spelled = files.containsKey(name) ? spelled.withFile(name, files.get(name)) : spelled;
        }
        return new Reading(spelled, notes(question));
    }

    /**
     * Returns the problem in the first of a worksheet's files that holds one. It may name the others.
     *
     * @throws InvalidInputException if none does
     */
    public Reading readProblem(Worksheet files) {
        var refusal = Optional.<InvalidInputException>empty();
        for (String name : files.fileNames()) {
            try {
                Question question = Question.of(
                        files.with(SharedOptions.PROBLEM_FILE.key(), name).request(Progress.NONE));
                Worksheet sheet = files.spelledOut(question.text());
                Stream<String> unused = files.fileNames().stream()
                        .filter(other ->
                                !other.equals(name) && !sheet.fileNames().contains(other))
                        .map(other -> other + " is passed over, since " + name + " holds the problem");
                return new Reading(
                        sheet, Stream.concat(notes(question).stream(), unused).toList());
            } catch (InvalidInputException e) {
                refusal = refusal.or(() -> Optional.of(e));
            }
        }
        throw refusal.orElseGet(() -> new InvalidInputException("no file was given"));
    }

    private static List<String> notes(Question question) {
        Stream<String> id = question.text().id().stream()
                .map(name -> "the problem's id, " + name.text() + ", is not kept, since no option holds it");
        return Stream.concat(question.notes().stream(), id).toList();
    }

    /** Returns what to show of a worksheet after a move, if there is one. Bad input is part of the view. */
    public View view(Worksheet before, Optional<Move> move, Progress progress) {
        Worksheet sheet = before;
        try {
            var attempt = new Attempt(sheet, questions, solvers, progress);
            sheet = attempt.sheet;
            if (move.isPresent() && move.get().is(Diagram.Kind.LEADING)) {
                sheet = attempt.leadingPoints().after(move.get(), sheet);
                attempt = new Attempt(sheet, questions, solvers, progress);
            }
            Optional<Placement> placement = attempt.placement();
            if (move.isPresent() && !move.get().is(Diagram.Kind.LEADING)) {
                Placement moved = placement
                        .orElseThrow(() -> Move.refusal("this problem has no such point"))
                        .after(move.get());
                placement = Optional.of(moved);
                sheet = moved.writeTo(sheet);
            }
            return Viewer.of(sheet, attempt, placement);
        } catch (InvalidInputException | PrecisionException e) {
            return View.refusing(sheet, Failure.of(e));
        }
    }

    /**
     * Returns the result of a worksheet in one of the formats on offer.
     *
     * @throws InvalidInputException if the worksheet cannot be taken, or the format cannot hold its result
     */
    public Download download(Worksheet sheet, String format, Progress progress) throws IOException {
        var attempt = new Attempt(sheet, questions, solvers, progress);
        Attempt.Result result = attempt.solve(attempt.placement());
        var content = new StringWriter();
        if (format.equals(PLOT)) {
            Request asking = sheet.with(SharedOptions.PLOT.key(), PLOT).request(progress);
            Plot plot = attempt.question
                    .plot(
                            asking,
                            result.outcome(),
                            found -> Plot.ofSolution(result.problem(), found, solvers.rounding()))
                    .orElseThrow(() -> new InvalidInputException("there are no points to draw"));
            plot.writeTo(content);
            return new Download("wendroff." + PLOT, content.toString(), plot.warnings());
        }
        ResultWriter writer = writers.stream()
                .filter(offered -> offered.name().equals(format))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("there is no format '" + format + "'"));
        Report report = result.report();
        writer.require(report.output());
        writer.write(report, content);
        return new Download(fileName(writer), content.toString(), writer.losses(report));
    }

    /** A format without an extension, such as latex-fragment, borrows that of the format that its name starts with. */
    private String fileName(ResultWriter writer) {
        return writers.stream()
                .filter(kin -> writer.name().startsWith(kin.name()))
                .flatMap(kin -> kin.extensions().stream())
                .findFirst()
                .map(extension -> (writer.extensions().isEmpty() ? writer.name() : "wendroff") + "." + extension)
                .orElse(writer.name());
    }
}
