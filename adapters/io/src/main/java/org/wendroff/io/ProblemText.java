package org.wendroff.io;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Structure;
import org.wendroff.problem.Tolerance;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Unit;

/**
 * A problem's keys as the user gave them. A result repeats them, which makes it a problem file that solves to the same
 * matrix. Literals are in the grammar of {@link Real#parse}, or {@code a+bi} for a point, and are never rounded.
 *
 * @param id the user's name for the problem
 * @param settings the lists of literals of each setting that has a value; a word is one list of one
 * @param member the choice of member; empty for the default
 */
public record ProblemText(Optional<Id> id, Map<Setting, List<List<String>>> settings, Optional<MemberText> member) {
    /** The format version that is written, and the highest that is read. */
    public static final int VERSION = 1;

    /** The unit of complex points on the circle. */
    public static final String POINTS = "points";

    /** The text of a result that repeats no problem. */
    public static final ProblemText NONE = new ProblemText(Optional.empty(), Map.of(), Optional.empty());

    /** Copies the map. */
    public ProblemText {
        settings = Map.copyOf(settings);
    }

    /**
     * Returns the text of a problem that was computed from a matrix, not typed.
     *
     * @param point spells a point of a spectrum
     */
    public static ProblemText of(Problem problem, Function<Real, String> point) {
        Function<Spectrum, List<String>> spell = spectrum -> spectrum.polynomial()
                .map(polynomial -> List.of(polynomial.toString()))
                .orElseGet(() -> spectrum.given().stream().map(point).toList());
        Unit unit = problem.spectrum().unit();
        ProblemText text = new ProblemText(Optional.empty(), Map.of(), MemberText.of(problem.member(), point))
                .withGeometryOf(unit);
        Optional<Spectrum> frequencies = problem.structure(Structure.LineSpectralFrequencies.class)
                .map(Structure.LineSpectralFrequencies::frequencies);
        text = frequencies.isPresent()
                ? text.with(Setting.LSF, List.of(spell.apply(frequencies.get())))
                : text.with(Setting.SPECTRUM, List.of(spell.apply(problem.spectrum())))
                        .with(
                                Setting.LEADING,
                                problem.leading().stream().map(spell).toList());
        if (unit != Unit.EIGENVALUES && unit != Unit.RADIANS) {
            text = text.with(Setting.UNIT, unit.toString());
        }
        if (problem.tolerance().kind() != Tolerance.Kind.NONE) {
            text = text.with(Setting.TOLERANCE, problem.tolerance().toString());
        }
        return problem instanceof Problem.Line line && line.chain().isPresent()
                ? text.with(Setting.CHAIN, line.chain().get().ends().toString()).withLayoutOf(line, value -> true)
                : text;
    }

    /** This text with the total mass and the end ratio that it leaves open, where they are worth stating. */
    private ProblemText withLayoutOf(Problem.Line line, Predicate<Rational> isWorthStating) {
        Map<Setting, List<List<String>>> changed = new HashMap<>(settings);
        Map.of(Setting.TOTAL_MASS, line.totalMass(), Setting.END_RATIO, line.endRatio())
                .forEach((setting, value) -> value.filter(isWorthStating)
                        .ifPresent(known -> changed.putIfAbsent(setting, List.of(List.of(known.toLiteral())))));
        return new ProblemText(id, changed, member);
    }

    /** Returns the value of a setting that is one word or number. */
    public Optional<String> word(Setting setting) {
        return lists(setting).stream().findFirst().map(list -> list.get(0));
    }

    /** Returns the lists of a setting, in the order given; none if it has no value. */
    public List<List<String>> lists(Setting setting) {
        return settings.getOrDefault(setting, List.of());
    }

    /** Returns this text with another word for a setting. */
    public ProblemText with(Setting setting, String word) {
        return with(setting, List.of(List.of(word)));
    }

    /** Returns this text with other lists for a setting. */
    public ProblemText with(Setting setting, List<List<String>> lists) {
        Map<Setting, List<List<String>>> changed = new HashMap<>(settings);
        changed.put(setting, lists);
        return new ProblemText(id, changed, member);
    }

    /** Returns this text with the geometry to which a unit belongs. */
    public ProblemText withGeometryOf(Unit unit) {
        return with(Setting.GEOMETRY, unit.isAngle() ? "circle" : "line");
    }

    /**
     * Returns this text with what it left open and the solver settled: the precision, the layout of a chain, and the member that a fit or a
     * sample found. A member that the user spelled out stays as typed.
     */
    public ProblemText completedBy(Problem solved, String precision) {
        Optional<MemberText> found = member.filter(given -> given.kind().form().isList())
                .or(() -> MemberText.of(solved.member(), Real::toLiteral))
                .or(() -> member);
        ProblemText text = new ProblemText(id, settings, found)
                .with(Setting.PRECISION, word(Setting.PRECISION).orElse(precision));
        return solved instanceof Problem.Line line && line.chain().isPresent()
                ? text.withLayoutOf(line, value -> !value.equals(Rational.ONE))
                : text;
    }

    /**
     * The value of the key {@code id}.
     *
     * @param text a string's content, or a number as it was written
     * @param number whether it was a JSON number, to be repeated without quotes
     */
    public record Id(String text, boolean number) {}
}
