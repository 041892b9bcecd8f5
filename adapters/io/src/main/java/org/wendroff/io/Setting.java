package org.wendroff.io;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wendroff.problem.Ends;
import org.wendroff.problem.Tolerance;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Unit;

/**
 * The table of a problem's keys, in the order in which a result repeats them. A row's name is its key and its flag. The
 * options, the reader of problem files and the writers all follow this table, and {@link MemberKind} for the member.
 */
@SuppressWarnings("ImmutableEnumChecker") // A row holds constant lists and pure functions.
public enum Setting implements KeyRow {
    GEOMETRY(List.of("line", "circle"), "circle", "The values lie on the unit circle, and the matrix is a CMV matrix."),
    UNIT(
            Stream.concat(Arrays.stream(Unit.values()).map(Unit::toString), Stream.of(ProblemText.POINTS))
                    .toList(),
            "UNIT",
            "On the circle: radians (default), degrees, turns or points. On the line: eigenvalues (default), or"
                    + " natural frequencies in hz or rad/s."),
    SPECTRUM(
            Form.SPECTRUM,
            "V",
            "The n eigenvalues: a list such as 1,2,7/2, a polynomial such as legendre(5), a file, FILE:COLUMN, or - for standard input."),
    LEADING(Form.SPECTRA, "V", "The m < n eigenvalues of a leading block. Repeat it for several blocks."),
    TRAILING_BLOCK(Form.SPECTRUM, "V", "The eigenvalues of a trailing block of any order, in place of a leading one."),
    MODIFIED(Form.SPECTRUM, "V", "The n eigenvalues after the last diagonal entry, or b_n, is changed."),
    LSF(Form.SPECTRUM, "V", "Line spectral frequencies, ascending between 0 and pi, in place of both spectra."),
    SYMMETRIC(Form.SWITCH, "", "The diagonal is constant; on the circle, the matrix is real."),
    PERSYMMETRIC(Form.SWITCH, "", "The matrix is its own mirror image. It needs the spectrum alone."),
    PRECISION(
            Form.WORD,
            "P",
            "double (default), exact, symbolic, a number of digits, or NAME[:DIGITS] of any backend.",
            text -> Optional.of(text.toLowerCase(Locale.ROOT))),
    TOLERANCE(
            Form.NUMBER,
            "T",
            "Lets each value move by at most T, by T% of itself, or by an eigensolver's rounding (auto).",
            text -> text.equalsIgnoreCase("none") ? Optional.empty() : checked(text, Tolerance::parse)),
    CHAIN(
            Arrays.stream(Ends.values()).map(Ends::toString).toList(),
            "ENDS",
            "The model is a chain of masses and springs: fixed-free, free-fixed, free-free or fixed-fixed."),
    TOTAL_MASS(
            Form.NUMBER,
            "M",
            "The chain's mass (default: the reference's, or 1).",
            text -> checked(text, Rational::parse)),
    END_RATIO(
            Form.NUMBER,
            "R",
            "Between two walls, the last spring over the first (default: the reference's, or 1).",
            text -> checked(text, Rational::parse)),
    LOWEST(Form.SWITCH, "", "The lists hold only the lowest modes, and the model gives the order."),
    HELD(
            Form.WORD,
            "K",
            "The mass that was held for the leading spectrum, or K1,K2 for two (default with --lowest: the last).",
            text -> checked(text, Setting::heldMasses)),
    FIX(List.of("masses", "springs"), "PARTS", "masses or springs: these keep the model's values."),
    SPREAD(
            Form.NUMBER,
            "S",
            "How far the model's parts are trusted, as a standard deviation (default: 10%).",
            text -> checked(text, Setting::share)),
    METHOD(List.of("default", "paper"), "NAME", "default, or paper for the paper's algorithms step by step.");

    private final Form form;
    private final Option option;
    private final List<String> choices;
    private final Function<String, Optional<String>> reader;

    /** A setting that takes any value of its form. */
    Setting(Form form, String label, String help) {
        this(form, label, help, Optional::of);
    }

    /** A setting whose reader checks a word or a number. */
    Setting(Form form, String label, String help, Function<String, Optional<String>> reader) {
        this.form = form;
        this.option = form.option(this, label, help);
        this.choices = List.of();
        this.reader = reader;
    }

    /** A setting that takes one of a few words. If its label is one of them, its flag is that word and takes no value. */
    Setting(List<String> choices, String label, String help) {
        Option plain = Form.WORD.option(this, label, help);
        this.form = Form.WORD;
        this.option = choices.contains(label)
                ? new Option(plain.key(), List.of("--" + label), Option.Arity.NONE, label, help)
                : plain;
        this.choices = choices;
        this.reader = Optional::of;
    }

    private static Optional<String> checked(String text, Consumer<String> parser) {
        parser.accept(text);
        return Optional.of(text);
    }

    /** Returns the ends that a word of {@link #CHAIN} names. */
    public static Ends ends(String word) {
        return Ends.valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** Returns the numbers, from 1, in a value of {@link #HELD}. */
    public static List<Integer> heldMasses(String text) {
        if (!text.matches("\\d{1,9}( *, *\\d{1,9})*")) {
            throw new InvalidInputException("'" + text + "' is not the number of a mass");
        }
        return Pattern.compile(" *, *")
                .splitAsStream(text)
                .map(Integer::valueOf)
                .toList();
    }

    /** Returns a value of {@link #SPREAD}: a percentage, or a fraction of at most 1. */
    public static Rational share(String text) {
        if (text.endsWith("%")) {
            return Rational.parse(text.substring(0, text.length() - 1).strip()).divide(Rational.of(100));
        }
        if (Rational.parse(text).compareTo(Rational.ONE) > 0) {
            throw new InvalidInputException("a share above 1 needs its sign: write " + text + "% if that is meant");
        }
        return Rational.parse(text);
    }

    @Override
    public Form form() {
        return form;
    }

    @Override
    public Option option() {
        return option;
    }

    /** Returns the only words that this setting takes, or none if it is not a choice among words. */
    public List<String> choices() {
        return choices;
    }

    /**
     * Returns a word or a number as a result repeats it, or nothing if it turns the setting off.
     *
     * @throws InvalidInputException if the setting cannot take it
     */
    public Optional<String> read(String text) {
        return reader.apply(text);
    }
}
