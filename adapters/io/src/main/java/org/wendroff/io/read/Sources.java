package org.wendroff.io.read;

import java.io.File;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.wendroff.value.InvalidInputException;

/** Finds the bytes behind a name: a file, standard input, or a text that stands inline. */
final class Sources {
    private static final String STANDARD_INPUT = "-";

    private final Path folder;
    private final InputStream standardInput;
    private final Consumer<Path> opening;
    private final Map<String, Source> sources = new HashMap<>();
    private final Set<String> held = new HashSet<>();
    private String batch = "";
    private boolean seesOutside = true;

    Sources(Path folder, InputStream standardInput, Consumer<Path> opening) {
        this.folder = folder;
        this.standardInput = standardInput;
        this.opening = opening;
    }

    /** These files by their names, and neither the disk nor standard input. */
    static Sources of(Map<String, byte[]> files) {
        var only = new Sources(Path.of(""), InputStream.nullInputStream(), file -> {});
        only.seesOutside = false;
        files.forEach((name, content) -> only.sources.put(name, new Source(name, content)));
        return only;
    }

    /** The file that holds the batch, if these are the sources of one of its lines. */
    String batch() {
        return batch;
    }

    boolean isInline(String name) {
        return held.contains(name);
    }

    /** Returns the content of each file that has been read, by its name. */
    Map<String, byte[]> contents() {
        return sources.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, file -> file.getValue().bytes()));
    }

    /** Says that these are the inputs of a line in the named batch. */
    void belongTo(String file) {
        batch = file;
    }

    /** The name of a file that another file names. */
    String beside(String name, String file) {
        String parent = name.substring(0, Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separator)) + 1);
        return !isFile(parent + file) || file.startsWith("/") ? file : parent + file;
    }

    /** Makes a text that stands inline readable as the file of this name, and returns the name. */
    String hold(String name, String text) {
        sources.put(name, new Source(name, text.getBytes(StandardCharsets.UTF_8)));
        held.add(name);
        return name;
    }

    /** Opens a JSON Lines file. */
    JsonLines lines(String name) {
        try {
            return new JsonLines(
                    label(name), open(name), name.equals(STANDARD_INPUT) ? 0 : Files.size(folder.resolve(name)));
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    boolean isFile(String name) {
        if (!seesOutside) {
            return sources.containsKey(name);
        }
        try {
            return name.equals(STANDARD_INPUT)
                    || held.contains(name)
                    || (!name.isBlank() && Files.exists(folder.resolve(name)));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** Each source is read once, so that two columns can come from one pipe. */
    Source source(String name) {
        return sources.computeIfAbsent(name, key -> {
            try (InputStream in = open(name)) {
                return Source.read(label(name), in);
            } catch (IOException e) {
                throw unreadable(name, e);
            }
        });
    }

    private InputStream open(String name) throws IOException {
        if (!seesOutside) {
            throw new NoSuchFileException(name);
        }
        if (name.equals(STANDARD_INPUT)) {
            if (name.equals(batch)) {
                throw Messages.at(label(name), "it holds the batch, so a line cannot read it as a file");
            }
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

    static String label(String name) {
        return name.equals(STANDARD_INPUT) ? "standard input" : name;
    }

    private static InvalidInputException unreadable(String name, IOException e) {
        return Messages.at(
                label(name),
                e instanceof NoSuchFileException ? "there is no such file" : "cannot read it: " + e.getMessage());
    }
}
