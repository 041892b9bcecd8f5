package org.wendroff.service;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wendroff.io.Option;
import org.wendroff.io.Setting;
import org.wendroff.io.plot.Plot;
import org.wendroff.io.read.DecimalMark;
import org.wendroff.io.read.Inputs;
import org.wendroff.io.read.LineSyntax;
import org.wendroff.io.read.ProblemKeys;
import org.wendroff.io.read.RequestLine;
import org.wendroff.io.write.Section;
import org.wendroff.port.Progress;
import org.wendroff.value.InvalidInputException;

/** What a user asks of one use case: the arguments of its options, and the files that they may name. It serves once, on one thread. */
public final class Request {
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final Pattern COMMA = Pattern.compile(",");
    private static final Pattern STRAY_NUMBERS = Pattern.compile("[-+.,\\d/]*\\d[-+.,\\d/]*");

    private final Map<String, List<String>> arguments;
    private final Function<DecimalMark, Inputs> readers;
    private final Progress progress;
    private final ProblemKeys keys = new ProblemKeys();
    private @Nullable Inputs inputs;
    private Consumer<ProblemKeys> lineKeys = none -> {};
    private int mostThreads = CORES;

    /**
     * Makes the request.
     *
     * @param arguments by the key of each option that is given; a switch has the value that it stands for
     * @param readers makes the reader of the request's lists and files
     */
    public Request(Map<String, List<String>> arguments, Function<DecimalMark, Inputs> readers, Progress progress) {
        this.arguments = Map.copyOf(arguments);
        this.readers = readers;
        this.progress = progress;
    }

    /** The request of one line of this batch, whose options override the line's. It has one thread unless it asks for more. */
    Request forLine(RequestLine line, LineSyntax syntax) {
        Inputs reader = reader(argument(SharedOptions.DECIMAL).or(() -> line.word(SharedOptions.DECIMAL.key())));
        RequestLine.Content content = line.read(syntax, reader);
        Map<String, List<String>> all = new HashMap<>(content.arguments());
        arguments.forEach((key, given) -> {
            if (syntax.hasFlag(key) && !key.equals(SharedOptions.THREADS.key())) {
                all.put(key, given);
            }
        });
        all.putIfAbsent(SharedOptions.THREADS.key(), List.of("1"));
        var request = new Request(all, readers, Progress.NONE);
        request.inputs = reader;
        request.lineKeys = content.problem();
        request.mostThreads = threads();
        return request;
    }

    /** Returns the argument of an option that takes at most one. */
    public Optional<String> argument(Option option) {
        List<String> given = arguments(option);
        return given.isEmpty() ? Optional.empty() : Optional.of(given.get(0));
    }

    List<String> arguments(Option option) {
        return arguments.getOrDefault(option.key(), List.of());
    }

    boolean has(Option option) {
        return arguments.containsKey(option.key());
    }

    /** The arguments of an option, each of which may be several with commas between them. */
    Stream<String> items(Option option) {
        return arguments(option).stream().flatMap(COMMA::splitAsStream);
    }

    long integer(Option option, long least, long fallback) {
        long value =
                argument(option).map(text -> parse(option, text, Long::valueOf)).orElse(fallback);
        if (value < least) {
            throw new InvalidInputException(option.flag()
                    + (least == 0
                            ? " cannot be negative, as " + value + " is"
                            : " must be at least " + least + ", not " + value));
        }
        return value;
    }

    List<Integer> integers(Option option) {
        return items(option).map(text -> parse(option, text, Integer::valueOf)).toList();
    }

    private static <N> N parse(Option option, String text, Function<String, N> parser) {
        try {
            return parser.apply(text);
        } catch (NumberFormatException e) {
            throw new InvalidInputException(option.flag() + ": '" + text + "' is not a whole number, or is too large");
        }
    }

    int threads() {
        return (int) Math.min(integer(SharedOptions.THREADS, 1, mostThreads), mostThreads);
    }

    /** The sections to show, if none is too large at this order. */
    Set<Section> sections(int order) {
        Set<Section> sections = EnumSet.noneOf(Section.class);
        if (has(SharedOptions.SHOW)) {
            items(SharedOptions.SHOW).map(Section::parse).forEach(sections::add);
            sections.forEach(section -> section.requireOrder(order));
        }
        return sections;
    }

    /** Draws only if the request asks for a plot. */
    Optional<Plot> plot(Supplier<Plot> drawing) {
        return has(SharedOptions.PLOT) ? Optional.of(drawing.get()) : Optional.empty();
    }

    Progress progress() {
        return progress;
    }

    Inputs inputs() {
        if (inputs == null) {
            inputs = reader(argument(SharedOptions.DECIMAL));
        }
        return inputs;
    }

    private Inputs reader(Optional<String> mark) {
        return readers.apply(mark.map(name -> DecimalMark.parse(name, SharedOptions.DECIMAL.flag()))
                .orElse(DecimalMark.UNKNOWN));
    }

    /** Reads the problem file, and then the line of a batch and the options that override it. */
    ProblemKeys readKeys() {
        argument(SharedOptions.PROBLEM_FILE).ifPresent(this::readFile);
        lineKeys.accept(keys);
        keys.override(arguments, inputs());
        return keys;
    }

    private void readFile(String file) {
        if (STRAY_NUMBERS.matcher(file).matches()
                && (has(Setting.SPECTRUM.option()) || has(Setting.LEADING.option()))) {
            throw new InvalidInputException(
                    "'" + file + "' belongs to no option; a list with spaces in it needs quotes");
        }
        inputs().readProblem(file, keys);
    }
}
