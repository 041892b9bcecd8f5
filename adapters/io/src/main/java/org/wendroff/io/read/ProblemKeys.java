package org.wendroff.io.read;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wendroff.io.ProblemText;
import org.wendroff.problem.Member;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;

/** The keys of a problem, gathered from a file and from options. A later value replaces an earlier one. */
public final class ProblemKeys {
    private static final String CIRCLE = "circle";

    private Optional<ProblemText.Id> id = Optional.empty();
    private Optional<String> geometry = Optional.empty();
    private Optional<Measure> unit = Optional.empty();
    private Optional<String> precision = Optional.empty();
    private Optional<String> tolerance = Optional.empty();
    private Optional<String> chain = Optional.empty();
    private Optional<String> totalMass = Optional.empty();
    private Optional<String> method = Optional.empty();
    private @Nullable ValueList spectrum;
    private List<ValueList> leading = List.of();
    private @Nullable Choice choice;
    private @Nullable String missingLeading;

    /** Starts with no key. */
    public ProblemKeys() {}

    /** Returns the problem's name, which is known even if the problem is refused. */
    public Optional<ProblemText.Id> id() {
        return id;
    }

    void setId(ProblemText.Id value) {
        id = Optional.of(value);
    }

    /**
     * Sets a key whose value is one word or number.
     *
     * @param key geometry, unit, precision, tolerance, chain, total_mass or method
     * @param place what a complaint about the value names
     */
    public void set(String key, String value, String place) {
        String text = Typography.plain(value).strip();
        switch (key) {
            case "geometry" -> geometry = word(text, List.of("line", CIRCLE), place);
            case "unit" -> unit = Optional.of(Measure.parse(text, place));
            case "chain" -> chain = word(text, List.of(ProblemText.FIXED_FREE), place);
            case "method" -> method = word(text, List.of("default", "paper"), place);
            case "precision" -> precision = Optional.of(text.toLowerCase(Locale.ROOT));
            case "tolerance" -> {
                tolerance = Optional.of(number(text)).filter(given -> !given.equalsIgnoreCase("none"));
                Messages.placing(place, () -> tolerance.map(Tolerance::parse));
            }
            case "total_mass" -> {
                totalMass = Optional.of(number(text));
                Messages.placing(place, () -> totalMass.map(Rational::parse));
            }
            default -> throw new IllegalArgumentException(key);
        }
    }

    /** A comma in a single value is a decimal one, unless it could group thousands. */
    private static String number(String text) {
        return Numerals.literal(text.matches("(0,\\d+|\\d+,(\\d\\d?|\\d{4,})) ?%?") ? text.replace(',', '.') : text);
    }

    private static Optional<String> word(String text, List<String> words, String place) {
        return Optional.of(Messages.oneOf(words, text, place));
    }

    /** Sets the spectrum. */
    public void setSpectrum(ValueList values) {
        spectrum = values;
    }

    /** Sets all leading spectra. */
    public void setLeading(List<ValueList> blocks) {
        leading = List.copyOf(blocks);
    }

    /** Makes it an error, with this message, if no leading spectrum is set later. */
    void requireLeading(String complaint) {
        missingLeading = complaint;
    }

    /** Sets the member. */
    public void setMember(Choice member) {
        choice = member;
    }

    /** Returns to the default member, for commands that choose none or their own. */
    public void clearMember() {
        choice = null;
    }

    /**
     * Returns the problem that the keys state.
     *
     * @throws InvalidInputException if a value is unreadable or the keys contradict each other
     */
    public Posed pose() {
        if (spectrum == null) {
            throw new InvalidInputException("no spectrum is given; use --spectrum, or a problem file with that key");
        }
        if (missingLeading != null && leading.isEmpty()) {
            throw new InvalidInputException(missingLeading);
        }
        boolean circle = isCircle();
        Measure measure = circle && hasPoints(spectrum) ? Measure.POINTS : unit.orElse(Measure.usual(circle));
        Function<ValueList, Spectrum> read = list -> Spectrum.of(measure.unit(), measure.read(list));
        Problem problem = Problem.of(
                        read.apply(spectrum), leading.stream().map(read).toList())
                .withTolerance(tolerance.map(Tolerance::parse).orElse(Tolerance.NONE))
                .withMember(choice == null ? new Member.Default() : choice.member(measure));
        Optional<String> mass = chainMass(problem);
        if (mass.isPresent()) {
            problem = ((Problem.Line) problem).asChain(Rational.parse(mass.get()));
        }
        var text = new ProblemText(
                id,
                circle,
                (measure.points() ? Optional.of(measure) : unit).map(Measure::toString),
                spectrum.literals(),
                leading.stream().map(ValueList::literals).toList(),
                precision,
                tolerance,
                Optional.ofNullable(choice).map(Choice::text),
                chain,
                mass.filter(literal -> totalMass.isPresent() || !literal.equals("1")),
                method);
        return new Posed(problem, text);
    }

    private boolean isCircle() {
        Optional<Boolean> byUnit = unit.map(named -> named.unit().isAngle());
        Optional<Boolean> stated = geometry.map(CIRCLE::equals);
        if (byUnit.isPresent() && stated.isPresent() && !byUnit.equals(stated)) {
            throw new InvalidInputException(
                    "the unit " + unit.orElseThrow() + " does not apply on the " + geometry.orElseThrow());
        }
        return stated.or(() -> byUnit).orElse(false);
    }

    private boolean hasPoints(ValueList whole) {
        boolean complex = whole.hasPoint()
                || leading.stream().anyMatch(ValueList::hasPoint)
                || (choice != null && choice.hasPoint());
        if (complex && unit.isPresent() && !unit.get().points()) {
            throw new InvalidInputException("a value is complex, so all are points, but the unit is " + unit.get());
        }
        return complex;
    }

    /** The literal of the total mass, if the problem is about a chain. */
    private Optional<String> chainMass(Problem problem) {
        if (chain.isEmpty()) {
            if (totalMass.isPresent()) {
                throw new InvalidInputException("a total mass needs --chain " + ProblemText.FIXED_FREE);
            }
            return Optional.empty();
        }
        if (problem instanceof Problem.Circle) {
            throw new InvalidInputException("a chain has its spectrum on the line, not on the circle");
        }
        if (totalMass.isEmpty()
                && problem.member() instanceof Member.Nearest nearest
                && nearest.reference() instanceof Model.MassesAndSprings reference) {
            return reference.masses().stream().reduce(Rational::add).map(Rational::toLiteral);
        }
        return Optional.of(totalMass.orElse("1"));
    }
}
