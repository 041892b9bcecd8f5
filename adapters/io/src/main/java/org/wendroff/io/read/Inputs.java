package org.wendroff.io.read;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wendroff.io.Receipt;
import org.wendroff.io.Setting;
import org.wendroff.rule.Measure;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Real;

/**
 * The way in to all readers, for one problem on one thread. A name is a file, or {@code -} for standard input. Whatever
 * cannot be read, or could be read in two ways, raises an {@link InvalidInputException} that names its place.
 */
public final class Inputs {
    private static final Pattern CONTENT = Pattern.compile("(?s)\\{.*}|\\[.*]");
    private static final Pattern FILE_NAME =
            Pattern.compile("[^,;\\[{(]*(?:\\.[A-Za-z]\\w{1,5}|/[A-Za-z_][\\w.-]{2,})(?::.*)?|[A-Za-z_][\\w-]*+");

    private final ReadOptions given;
    private final Sources sources;
    private final List<Ledger> ledgers = new ArrayList<>();
    private final List<Ledger> files = new ArrayList<>();
    private Optional<Ledger> problemFile = Optional.empty();

    /** Doubts about inline lists such as 14,9, which count only if some other list has decimal commas. */
    private final List<String> doubts = new ArrayList<>();

    /**
     * Makes the reader.
     *
     * @param folder what relative names start from
     * @param mark the decimal mark that the user named, if any
     * @param opening hears of each file before it is read, and may refuse it
     */
    public Inputs(Path folder, InputStream standardInput, DecimalMark mark, Consumer<Path> opening) {
        this(new Sources(folder, standardInput, opening), mark);
    }

    private Inputs(Sources sources, DecimalMark mark) {
        this.sources = sources;
        this.given = ReadOptions.stating(mark);
    }

    /** Returns a reader that sees these files, by their names, and neither the disk nor standard input. */
    public static Inputs ofContents(Map<String, byte[]> files, DecimalMark mark) {
        return new Inputs(Sources.of(files), mark);
    }

    /** Returns the content of each file that has been read, by its name. */
    public Map<String, byte[]> contents() {
        return sources.contents();
    }

    /** Returns sentences about what was read that the user should see; usually none. */
    public List<String> notes() {
        boolean decimalCommas = ledgers.stream().anyMatch(Ledger::hasDecimalCommas);
        return Stream.concat(
                        ledgers.stream().flatMap(ledger -> ledger.warnings().stream()),
                        decimalCommas ? doubts.stream() : Stream.empty())
                .distinct()
                .toList();
    }

    /** Returns what was taken from each file so far, and what was passed over. */
    public List<Receipt> receipts() {
        if (files.isEmpty()) {
            return List.of();
        }
        return files.stream()
                .collect(Collectors.groupingBy(Ledger::file, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Ledger::receipt)
                .filter(receipt -> !receipt.lists().isEmpty())
                .toList();
    }

    /**
     * Reads an inline list, a file or {@code FILE:COLUMN}.
     *
     * @param key the list's key, such as {@code spectrum}; a column or a JSON key of that name is the default
     */
    public ValueList values(String key, String argument) {
        problemFile.ifPresent(ledger -> ledger.strikeOut(key::equals));
        if (sources.isFile(argument) && !Numerals.isReal(argument)) {
            return Advice.reading(argument, given, fileLedger(argument), listReader(key, argument));
        }
        for (int colon = argument.lastIndexOf(':'); colon > 0; colon = argument.lastIndexOf(':', colon - 1)) {
            String name = argument.substring(0, colon);
            if (sources.isFile(name)) {
                ReadOptions options = given.with(ReadOptions.selecting(argument.substring(colon + 1)));
                return Advice.reading(name, options, fileLedger(name), listReader(key, name));
            }
        }
        return inline(key, argument);
    }

    private BiFunction<ReadOptions, Ledger, ValueList> listReader(String key, String name) {
        Source source = sources.source(name);
        boolean symbols = GivenValue.takesSymbols(key);
        return (options, ledger) -> ledger.take(
                key,
                source.isJsonObject()
                        ? JsonLists.read(source, options.selector().orElse(key), symbols)
                        : orFormulas(
                                source.name(),
                                symbols,
                                () -> options.selector().isEmpty() ? Formulas.ofFile(source) : Optional.empty(),
                                () -> ListFiles.read(source, key, symbols, options, ledger)));
    }

    /** A text that can only be formulas is read as such first; one that may be, only if it is nothing else. */
    private static ValueList orFormulas(
            String name, boolean symbols, Supplier<Optional<String>> text, Supplier<ValueList> table) {
        Optional<String> formulas = text.get().filter(Formulas::mayBeMeant).filter(found -> !Formulas.isTable(found));
        if (formulas.isEmpty()) {
            return table.get();
        }
        Supplier<ValueList> asFormulas = () -> Formulas.read(name, formulas.get(), symbols);
        boolean isMeant = Formulas.isMeant(formulas.get()) || formulas.get().contains("..");
        try {
            return isMeant ? asFormulas.get() : complete(table.get());
        } catch (InvalidInputException first) {
            try {
                return isMeant ? complete(table.get()) : asFormulas.get();
            } catch (InvalidInputException second) {
                throw formulas.get().contains("\n") == isMeant ? second : first;
            }
        }
    }

    private static ValueList complete(ValueList list) {
        list.map(literal -> Numerals.isLiteral(literal) || ValueList.isSymbol(literal) ? literal : Real.parse(literal));
        return list;
    }

    private ValueList inline(String key, String list) {
        String option = "--" + key.replace('_', '-');
        return orFormulas(
                option, GivenValue.takesSymbols(key), () -> Optional.of(list), () -> inlineTable(key, option, list));
    }

    private ValueList inlineTable(String key, String option, String list) {
        boolean symbols = GivenValue.takesSymbols(key);
        if (list.length() < Source.HEAD
                && FILE_NAME.matcher(list).matches()
                && (list.matches(".*\\.[a-z]{3,4}(:.*)?") || !Cell.of(list).isMeantAsValue())
                && !(symbols && ValueList.isSymbol(list))) {
            throw Messages.at(option, "'" + list + "' is not a number, and there is no such file");
        }
        if (given.mark() == DecimalMark.UNKNOWN && list.matches("[-+]?\\d++,\\d++")) {
            doubts.add(option + ": " + list + " is taken for two values; --decimal comma makes it one");
        }
        return Advice.reading(option, given, ledger(option), (options, ledger) -> {
            Table table = Tables.inline(list, options.mark(), ledger);
            if (table.mark() == DecimalMark.COMMA && !table.markStated()) {
                ledger.warn(option, "the commas are taken for decimal commas");
            }
            if (options.selector().isPresent()) {
                throw Messages.at(option, "only a file has columns to pick from");
            }
            return ledger.take(
                    key,
                    table.rows().size() > 1
                            ? ListFiles.read(table, key, symbols, options)
                            : ListBuilder.ofRows(table, table.rows(), symbols, ""));
        });
    }

    /** Reads a JSON or a CSV problem file into the keys. A file that it names is looked for beside it. */
    public void readProblem(String name, ProblemKeys keys) {
        Source source = sources.source(name);
        Ledger ledger = fileLedger(name);
        problemFile = Optional.of(ledger);
        if (source.isJsonObject()) {
            ProblemFiles.readJson(source.text(), keys, files(name), ledger);
            return;
        }
        var asList = new Advice(name, listReader(Setting.SPECTRUM.key(), name));
        Advice.reading(name, given, ledger, (options, account) -> ProblemTable.read(source, options, account))
                .orElseThrow(() -> source.error(
                        "a problem file is a JSON object, or a table with the columns 'spectrum' and 'leading'"
                                + asList.on(given, List.of(given), "--spectrum")))
                .fill(keys, given, asList);
    }

    Sources sources() {
        return sources;
    }

    /** Reads the problem in that line into the keys. */
    void readProblem(String line, Json problem, Map<String, Json> members, ProblemKeys keys) {
        ProblemFiles.read(problem, members, keys, files(sources.batch()), ledger(line));
    }

    /** Finds what a JSON problem gives for a matrix: the name of a file, or its content, which a verdict then repeats. */
    private Function<String, GivenValue> files(String problem) {
        return given -> CONTENT.matcher(given).matches() && !sources.isFile(sources.beside(problem, given))
                ? GivenValue.file(given, sources.hold("the inline matrix", given), this)
                : GivenValue.file(sources.beside(problem, given), this);
    }

    /** Returns whether a name stands for content that a line of a batch holds, and not for a file. */
    public boolean isInline(String name) {
        return sources.isInline(name);
    }

    /** Reads a matrix or a chain: a table, a JSON result, Matrix Market or .npy. */
    public MatrixFile matrix(String name) {
        return matrix(name, MatrixHints.NONE);
    }

    /** Reads a matrix or a chain of which the problem knows so much. */
    public MatrixFile matrix(String name, MatrixHints hints) {
        Source source = sources.source(name);
        return Advice.reading(
                name,
                given.with(hints),
                fileLedger(name),
                (options, ledger) -> MatrixFiles.read(source, options, ledger));
    }

    /**
     * Reads a measure: a family, a file of nodes, samples, moments or a matrix, or one column of a file.
     *
     * @param unit that of the nodes; with one of angles, moments are an autocorrelation
     */
    public Measure measure(String name, NamedUnit unit, KeptDigits digits) {
        if (!sources.isFile(name) && MeasureFiles.isFamily(name)) {
            return new Measure.Classical(name);
        }
        if (!sources.isFile(name) && name.contains(":")) {
            return MeasureFiles.ofColumn(name, key -> values(key, name), unit);
        }
        Source source = sources.source(name);
        return Advice.reading(
                name,
                given.with(new MatrixHints(false, Optional.empty(), digits)),
                fileLedger(name),
                (options, ledger) -> MeasureFiles.read(source, unit, options, ledger));
    }

    /** Opens a JSON Lines file. */
    public JsonLines lines(String name) {
        return sources.lines(name);
    }

    private Ledger ledger(String name) {
        var ledger = new Ledger(name);
        ledgers.add(ledger);
        return ledger;
    }

    private Ledger fileLedger(String name) {
        Ledger ledger = ledger(Sources.label(name));
        if (!sources.isInline(name)) {
            files.add(ledger);
        }
        return ledger;
    }
}
