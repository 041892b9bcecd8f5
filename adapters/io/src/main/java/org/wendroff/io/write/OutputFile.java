package org.wendroff.io.write;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.wendroff.value.InvalidInputException;

/** A file that is written whole or not at all: into a neighbour first, which then takes its name in one step. */
public final class OutputFile {
    private static final int MAX_LINKS = 40;

    private final Path target;

    /** What goes into the file. */
    @FunctionalInterface
    public interface Content {
        /** Writes all of it. */
        void writeTo(Writer out) throws IOException;
    }

    private OutputFile(Path target) {
        this.target = target;
    }

    /**
     * Checks at once that the file can be written, and leaves it untouched. A link stays a link to the new content.
     *
     * @param inputs the files that must not be overwritten, under whatever name
     * @throws InvalidInputException if it is a folder or an input, or cannot be written
     */
    public static OutputFile at(Path path, Collection<Path> inputs) {
        try {
            if (isStream(path)) {
                return new OutputFile(path);
            }
            Path target = followLinks(path.toAbsolutePath());
            Path folder = target.getParent();
            if (folder == null || Files.isDirectory(target)) {
                throw refusal(path, "it is a folder");
            }
            if (!Files.isDirectory(folder)) {
                throw refusal(path, "there is no folder " + folder);
            }
            if (exists(target)) {
                requireReplaceable(path, inputs);
            }
            if (!Files.isWritable(folder)) {
                throw refusal(path, "its folder is read-only");
            }
            // Some folders claim to be writable and are not, so try.
            Files.delete(Files.createFile(draftBeside(target)));
            return new OutputFile(folder.toRealPath().resolve(target.getFileName()));
        } catch (IOException e) {
            String cause = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
            throw refusal(path, "no file can be made there" + (cause == null ? "" : " (" + cause + ")"));
        }
    }

    /**
     * Checks that another output of the same run does not replace this one.
     *
     * @throws InvalidInputException if the two are one file
     */
    public void requireApartFrom(OutputFile other) {
        if (target.equals(other.target) && !isStream(target)) {
            throw refusal(target, "two outputs have this name");
        }
    }

    /** Writes the content in UTF-8. If that fails or is interrupted, the file is as it was. */
    public void write(Content content) throws IOException {
        if (isStream(target)) {
            write(content, target, StandardOpenOption.APPEND);
            return;
        }
        Path draft = draftBeside(target);
        draft.toFile().deleteOnExit();
        try {
            write(content, draft, StandardOpenOption.CREATE_NEW);
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void write(Content content, Path file, OpenOption option) throws IOException {
        try (Writer out = new BufferedWriter(
                new OutputStreamWriter(Files.newOutputStream(file, option), StandardCharsets.UTF_8), 1 << 16)) {
            content.writeTo(out);
        }
    }

    /** A device, a pipe or an open descriptor cannot be replaced, only written to. */
    private static boolean isStream(Path path) {
        return Files.exists(path)
                && !Files.isDirectory(path)
                && (!Files.isRegularFile(path)
                        || Stream.of("/dev/stdout", "/dev/stderr", "/dev/fd").anyMatch(path::startsWith));
    }

    /** Unlike {@link Files#exists}, this fails on a name that no file can have. */
    private static boolean exists(Path path) throws IOException {
        try {
            Files.getLastModifiedTime(path);
            return true;
        } catch (NoSuchFileException absent) {
            return false;
        }
    }

    private static void requireReplaceable(Path path, Collection<Path> inputs) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(input, path)) {
                throw refusal(path, "it is the input " + input + ", which is never overwritten");
            }
        }
        if (!Files.isWritable(path)) {
            throw refusal(path, "it is read-only");
        }
    }

    /** Unlike {@link Path#toRealPath}, this follows a link to a file that does not exist yet. */
    private static Path followLinks(Path path) throws IOException {
        Path end = path;
        for (int links = 0; Files.isSymbolicLink(end); links++) {
            if (links == MAX_LINKS) {
                throw refusal(path, "its links form a loop");
            }
            end = end.resolveSibling(Files.readSymbolicLink(end));
        }
        return end;
    }

    private static Path draftBeside(Path target) {
        return target.resolveSibling(
                ".wendroff-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    private static InvalidInputException refusal(Path path, String cause) {
        return new InvalidInputException("cannot write " + path + ": " + cause);
    }
}
