package org.wendroff.app;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.wendroff.cli.Environment;

/** Runs some typical commands for the launcher, which archives the classes that they load. */
public final class ClassArchiveTraining {
    private static final String PROBLEM = "{\"spectrum\": [1, 2, 3, 4], \"leading\": [\"3/2\", 3.5]}";
    private static final String TABLE = "spectrum,leading\n0.125,0.75\n1.25,3.5\n2.5,\n3.75,\n5.25,\n";
    private static final String MATRIX = "beta,gamma\n2.5,1\n2.25,0.75\n2.5,0.5\n2.75,\n";
    private static final List<String> COMMANDS = List.of(
            "solve --spectrum 1,2,3,4 --leading 3/2,7/2",
            "solve --spectrum 1,2,3,4 --leading 3/2,7/2 --precision exact",
            "solve --circle --spectrum pi/2,4pi/3,5pi/3 --leading 0,pi",
            "solve - --precision 30 --format json",
            "solve --spectrum 1..1500 --leading 1.5,700.5 --format csv",
            "analyze --spectrum 1,2,3,4 --leading 3.4,3.6",
            "circuits - --format csv",
            "rule legendre --nodes 5",
            "batch",
            "--help");

    private ClassArchiveTraining() {}

    /** Runs them, and writes nothing. */
    public static void main(String[] args) {
        Main.configureJvm();
        COMMANDS.forEach(command -> run(command, PROBLEM));
        run("analyze - --circle", TABLE);
        run("solve --spectrum -:spectrum --leading -:leading", TABLE);
        run("solve - --precision exact --format csv", TABLE);
        run("spectra - --order 2 --format json", MATRIX);
    }

    private static void run(String command, String input) {
        var in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        OutputStream nowhere = OutputStream.nullOutputStream();
        new Program(new Environment(Path.of(""), in, nowhere, nowhere, "", Environment.Terminal.NONE))
                .run(command.split(" ", -1));
    }
}
