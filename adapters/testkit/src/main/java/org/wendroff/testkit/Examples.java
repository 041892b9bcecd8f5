package org.wendroff.testkit;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Unit;

/** Problems that several clauses pose. */
final class Examples {
    /** The paper's example on the line, whose parameters are (1, 1, s_1, 1). */
    static final Problem.Line LINE = Problem.of(Spectrum.line("1", "2", "3", "4"), Spectrum.line("3/2", "7/2"));

    /** The paper's example on the circle. */
    static final Problem.Circle CIRCLE =
            Problem.of(Spectrum.circle("pi/2", "4pi/3", "5pi/3"), Spectrum.circle("0", "pi"));

    private Examples() {}

    /** The spectra 1, 3, …, 2n − 1 and 2, 4, …, 2m, with every parameter 1. The paper has n = 60 and m = 35. */
    static Problem.Line oddAndEven(int n, int m) {
        return Problem.of(
                        Spectrum.line(Unit.EIGENVALUES, rationals(n, j -> Rational.of(2L * j + 1))),
                        Spectrum.line(Unit.EIGENVALUES, rationals(m, k -> Rational.of(2L * k + 2))))
                .withMember(new Member.Parameters(Collections.nCopies(n, Rational.ONE)));
    }

    static List<Rational> fractions(String... texts) {
        return Arrays.stream(texts).map(Rational::parse).toList();
    }

    static List<Rational> rationals(int count, IntFunction<Rational> entry) {
        return IntStream.range(0, count).mapToObj(entry).toList();
    }
}
