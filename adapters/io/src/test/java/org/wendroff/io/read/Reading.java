package org.wendroff.io.read;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** Readers whose standard input holds a given file. */
final class Reading {
    /** The number of files that each seeded test makes up; {@code -Dreader.cases=100000} tries more. */
    static final int CASES = Integer.getInteger("reader.cases", 2000);

    private Reading() {}

    static Inputs of(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8), DecimalMark.UNKNOWN);
    }

    static Inputs of(byte[] bytes, DecimalMark mark) {
        return new Inputs(Path.of("no-such-folder"), new ByteArrayInputStream(bytes), mark, path -> {});
    }

    static List<Real> list(String text) {
        return of(text).values("spectrum", "-").reals();
    }

    static List<Real> inline(String argument) {
        return of("").values("spectrum", argument).reals();
    }

    static Posed problem(String text) {
        return problem(of(text));
    }

    static Posed problem(Inputs inputs) {
        var keys = new ProblemKeys();
        inputs.readProblem("-", keys);
        return keys.pose();
    }

    /** The numbers that these literals, with spaces between them, spell. */
    static List<Real> reals(String literals) {
        return Arrays.stream(literals.split(" ", -1)).map(Real::parse).toList();
    }

    static List<Rational> rationals(String literals) {
        return reals(literals).stream().map(Rational.class::cast).toList();
    }
}
