package org.wendroff.io.read;

import java.io.File;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.value.InvalidInputException;

/**
 * The way in to all readers, for one problem on one thread. A name is a file, or {@code -} for standard input. Whatever
 * cannot be read, or could be read in two ways, raises an {@link InvalidInputException} that names its place.
 */
public final class Inputs {
    private static final String STANDARD_INPUT = "-";
    private static final Pattern JSON_OBJECT = Pattern.compile(
            "\\s*+(?:(?://|#)[^\n]*+\\s*+){0,99}+(?:/\\*|\\{\\s*+(?:}|//|/\\*|[\"'“]?[A-Za-z_][^\n,:]*+:))");
    private static final Pattern FILE_NAME =
            Pattern.compile("[^,;\\[{(]*(?:\\.[A-Za-z]\\w{1,5}|/[A-Za-z_][\\w.-]{2,})(?::.*)?|[A-Za-z_][\\w-]*+");

    private final Path folder;
    private final InputStream standardInput;
    private final DecimalMark mark;
    private final Consumer<Path> opening;
    private final Map<String, Source> sources = new HashMap<>();
    private final List<String> notes = new ArrayList<>();

    /** Doubts about inline lists such as 14,9, which count only if some other list has decimal commas. */
    private final List<String> doubts = new ArrayList<>();

    private boolean sawDecimalCommas;

    /**
     * Makes the reader.
     *
     * @param folder what relative names start from
     * @param mark the decimal mark that the user named, if any
     * @param opening hears of each file before it is read, and may refuse it
     */
    public Inputs(Path folder, InputStream standardInput, DecimalMark mark, Consumer<Path> opening) {
        this.folder = folder;
        this.standardInput = standardInput;
        this.mark = mark;
        this.opening = opening;
    }

    /** Returns sentences about what was read that the user should see; usually none. */
    public List<String> notes() {
        return Stream.concat(notes.stream(), sawDecimalCommas ? doubts.stream() : Stream.empty())
                .distinct()
                .toList();
    }

    /**
     * Reads an inline list, a file or {@code FILE:COLUMN}.
     *
     * @param role the list's key, such as {@code spectrum}; a column or a JSON key of that name is the default
     */
    public ValueList values(String role, String argument) {
        if (isFile(argument) && !Numerals.isReal(argument)) {
            return values(role, source(argument), Optional.empty());
        }
        for (int colon = argument.lastIndexOf(':'); colon > 0; colon = argument.lastIndexOf(':', colon - 1)) {
            if (isFile(argument.substring(0, colon))) {
                return values(role, source(argument.substring(0, colon)), Optional.of(argument.substring(colon + 1)));
            }
        }
        String option = "--" + role.replace('_', '-');
        boolean symbols = GivenValue.takesSymbols(role);
        if (argument.length() < Source.HEAD
                && FILE_NAME.matcher(argument).matches()
                && !Numerals.isMeantAsValue(argument.matches(".*\\.[a-z]{3,4}(:.*)?") ? "" : argument)
                && !(symbols && ValueList.isSymbol(argument))) {
            throw Messages.at(option, "'" + argument + "' is not a number, and there is no such file");
        }
        Table table = seen(Tables.inline(option, argument, mark));
        if (mark == DecimalMark.UNKNOWN && argument.matches("[-+]?\\d++,\\d++")) {
            doubts.add(option + ": " + argument + " is taken for two values; --decimal comma makes it one");
        }
        if (table.mark() == DecimalMark.COMMA && !table.markStated()) {
            notes.add(option + ": the commas are taken for decimal commas");
        }
        return table.rows().size() > 1
                ? Columns.only(table, role, notes::add)
                : keepSymbols(Columns.cells(table, table.rows()), table, symbols);
    }

    private Table seen(Table table) {
        sawDecimalCommas |= table.mark() == DecimalMark.COMMA;
        return table;
    }

    /** Where symbols are allowed, i and j are symbols and not the imaginary unit. */
    private static ValueList keepSymbols(ValueList values, Table table, boolean symbols) {
        if (!symbols) {
            return values;
        }
        Row row = table.rows().get(0);
        List<String> literals = IntStream.range(0, row.width())
                .mapToObj(i -> ValueList.isSymbol(row.cell(i))
                        ? row.cell(i)
                        : values.literals().get(i))
                .toList();
        return new ValueList(table.name(), literals, i -> table.place(row, i));
    }

    private ValueList values(String role, Source source, Optional<String> selector) {
        Optional<ValueList> plain =
                selector.isEmpty() && mark != DecimalMark.COMMA ? plainColumn(source) : Optional.empty();
        if (plain.isPresent()) {
            return plain.get();
        }
        Optional<String> json = json(source);
        if (json.isPresent()) {
            String key = selector.orElse(role);
            Json list = Json.parse(source.name(), json.get(), key::equals)
                    .get(key)
                    .orElseThrow(
                            () -> source.error("there is no key " + Messages.quote(key) + "; pick one with FILE:KEY"));
            if (key.equals("leading")
                    && list.items().size() > 1
                    && list.items().get(0).isArray()) {
                throw source.error("it holds several leading spectra; give it as the problem file");
            }
            Json flat = key.equals("leading") && list.items().size() == 1
                    ? list.items().get(0)
                    : list;
            return flat.values(ProblemFiles.place(source.name(), key), GivenValue.takesSymbols(role));
        }
        Table table = seen(
                Tables.read(source, mark, selector.filter(Columns::isNumber).isPresent(), notes::add));
        return selector.isPresent()
                ? Columns.select(table, selector.get(), notes::add)
                : Columns.only(table, role, notes::add);
    }

    /** The largest files have one decimal on each line and nothing else, and need no table. */
    private static Optional<ValueList> plainColumn(Source source) {
        if (Npy.matches(source.bytes())
                || !source.text().lines().map(String::strip).allMatch(Numerals::isDecimal)) {
            return Optional.empty();
        }
        String name = source.name();
        List<String> lines =
                source.text().lines().limit(Table.MAX_ROWS).map(String::strip).toList();
        return Optional.of(new ValueList(name, lines, i -> Messages.line(name, i + 1)));
    }

    /** Reads a JSON or a CSV problem file into the keys. A file that it names is looked for beside it. */
    public void readProblem(String name, ProblemKeys keys) {
        Source source = source(name);
        Optional<String> json = json(source);
        if (json.isPresent()) {
            ProblemFiles.readJson(source.name(), json.get(), keys, beside(name), notes::add);
        } else {
            ProblemFiles.readTable(seen(Tables.read(source, mark, false, notes::add)), keys, notes::add);
        }
    }

    /** Reads one line of the named JSON Lines file into the keys. */
    public void readProblem(String name, JsonLines.Entry line, ProblemKeys keys) {
        ProblemFiles.readJson("line " + line.number(), line.text(), keys, beside(name), notes::add);
    }

    private Function<String, GivenValue> beside(String name) {
        String parent = name.substring(0, Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separator)) + 1);
        return file -> GivenValue.file(!isFile(parent + file) || file.startsWith("/") ? file : parent + file, this);
    }

    /** Reads a matrix or a chain: a table, a JSON result, Matrix Market or .npy. */
    public MatrixFile matrix(String name) {
        Source source = source(name);
        if (!Npy.matches(source.bytes())) {
            String text = source.text();
            if (MatrixMarket.matches(text)) {
                return new MatrixFile(MatrixMarket.read(source.name(), text, notes::add), Map.of());
            }
            if (JSON_OBJECT.matcher(text).lookingAt()) {
                return Coefficients.fromJson(source.name(), text, notes::add);
            }
        }
        Table table = Tables.read(source, mark, false, notes::add);
        return new MatrixFile(
                Coefficients.fromTable(table, notes::add).orElseGet(() -> Entries.dense(table, notes::add)), Map.of());
    }

    /** Opens a JSON Lines file. */
    public JsonLines lines(String name) {
        try {
            return new JsonLines(
                    label(name), open(name), name.equals(STANDARD_INPUT) ? 0 : Files.size(folder.resolve(name)));
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    private static Optional<String> json(Source source) {
        return Npy.matches(source.bytes())
                ? Optional.empty()
                : Optional.of(source.text())
                        .filter(text -> JSON_OBJECT.matcher(text).lookingAt());
    }

    private boolean isFile(String name) {
        try {
            return name.equals(STANDARD_INPUT) || (!name.isBlank() && Files.exists(folder.resolve(name)));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** Each source is read once, so that two columns can come from one pipe. */
    private Source source(String name) {
        return sources.computeIfAbsent(name, key -> {
            try (InputStream in = open(name)) {
                return Source.read(label(name), in);
            } catch (IOException e) {
                throw unreadable(name, e);
            }
        });
    }

    private InputStream open(String name) throws IOException {
        if (name.equals(STANDARD_INPUT)) {
            return new FilterInputStream(standardInput) {
                @Override
                public void close() {
                    // It is the caller's, who may yet ask which file it came from.
                }
            };
        }
        if (!isFile(name)) {
            throw new NoSuchFileException(name);
        }
        Path path = folder.resolve(name);
        if (Files.isDirectory(path)) {
            throw Messages.at(name, "it is a folder, not a file");
        }
        opening.accept(path);
        // Unlike a channel's stream, this one can tell how much a named pipe holds.
        return new FileInputStream(path.toFile());
    }

    private static String label(String name) {
        return name.equals(STANDARD_INPUT) ? "standard input" : name;
    }

    private static InvalidInputException unreadable(String name, IOException e) {
        return Messages.at(
                label(name),
                e instanceof NoSuchFileException ? "there is no such file" : "cannot read it: " + e.getMessage());
    }
}
