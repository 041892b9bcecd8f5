package org.wendroff.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;

/** Runs bash in a scratch folder, where {@code ./wendroff} is the packaged program and the example data is at hand. */
record Shell(Path folder) {
    static final Path ZIP = Path.of(System.getProperty("wendroff.zip"));

    /** The zip's content. All tests share it, and so its class-data archive. */
    static final Path PACKAGE = unpack();

    private static Path unpack() {
        try {
            var shell = new Shell(Files.createDirectories(ZIP.resolveSibling("unpacked")));
            shell.run("rm -rf wendroff-* && \"$JAVA_HOME/bin/jar\" xf '" + ZIP + "' && chmod +x */bin/wendroff")
                    .quiet();
            return shell.folder().resolve(ZIP.getFileName().toString().replace(".zip", ""));
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    static Shell in(Path folder) throws IOException {
        Path program = folder.resolve("wendroff");
        Files.writeString(program, "#!/bin/sh\nexec '%s' \"$@\"\n".formatted(PACKAGE.resolve("bin/wendroff")));
        Files.setPosixFilePermissions(program, PosixFilePermissions.fromString("rwx------"));
        Path data = Files.createDirectories(folder.resolve("examples/data"));
        try (Stream<Path> files = Files.list(Run.DATA)) {
            for (Path file : files.toList()) {
                Files.copy(file, data.resolve(file.getFileName()));
            }
        }
        return new Shell(folder);
    }

    private ProcessBuilder builder(String script) {
        var builder = new ProcessBuilder("bash", "-o", "pipefail", "-c", script).directory(folder.toFile());
        builder.environment()
                .keySet()
                .removeIf(name -> name.startsWith("WENDROFF_") || name.matches("_?JAVA_(TOOL_)?OPTIONS"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return builder;
    }

    Run run(String script) throws IOException, InterruptedException {
        Path out = folder.resolve(".out");
        Path err = folder.resolve(".err");
        Process process = builder(script)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        process.getOutputStream().close();
        return new Run(process.waitFor(), Files.readString(out), Files.readString(err));
    }
}
