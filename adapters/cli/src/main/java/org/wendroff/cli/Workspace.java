package org.wendroff.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.wendroff.io.read.DecimalMark;
import org.wendroff.io.read.Inputs;
import org.wendroff.io.write.OutputFile;
import org.wendroff.service.Batch;
import org.wendroff.value.InvalidInputException;

/** The files of one run. It sees that none is both read and written, or written twice. */
public final class Workspace {
    private static final Path STANDARD_INPUT = Path.of("/dev/stdin");

    private final Environment environment;
    // Standard input may have been redirected from a file.
    private final Set<Path> read = new HashSet<>(Set.of(STANDARD_INPUT));
    private final Map<Path, OutputFile> written = new HashMap<>();

    /** Starts with no file. */
    public Workspace(Environment environment) {
        this.environment = environment;
    }

    /** A reader for one problem. */
    Inputs inputs(DecimalMark mark) {
        return new Inputs(environment.folder(), environment.in(), mark, this::opening);
    }

    private synchronized void opening(Path input) {
        if (written.isEmpty()) {
            read.add(input);
        } else if (written.keySet().stream().anyMatch(output -> isSame(output, input))) {
            // A line of a batch names the output.
            throw new Batch.Abort(new InvalidInputException(
                    "cannot write " + input + ": it is an input, which is never overwritten"));
        }
    }

    /** Checks a file for writing, before the work starts. */
    synchronized OutputFile output(String name) {
        Path path;
        try {
            path = environment.folder().resolve(name);
        } catch (InvalidPathException e) {
            throw new InvalidInputException("cannot write " + name + ": " + e.getReason());
        }
        OutputFile file = OutputFile.at(path, read);
        written.values().forEach(file::requireApartFrom);
        written.put(path, file);
        return file;
    }

    private static boolean isSame(Path a, Path b) {
        try {
            return Files.isRegularFile(a) && Files.isSameFile(a, b);
        } catch (IOException absent) {
            return false;
        }
    }
}
