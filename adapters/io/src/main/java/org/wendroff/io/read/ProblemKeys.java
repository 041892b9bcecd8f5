package org.wendroff.io.read;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wendroff.expression.Polynomial;
import org.wendroff.io.Form;
import org.wendroff.io.KeyRow;
import org.wendroff.io.MemberKind;
import org.wendroff.io.MemberText;
import org.wendroff.io.ProblemText;
import org.wendroff.io.Setting;
import org.wendroff.problem.Member;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Unit;

/** The keys of a problem, gathered from a file and from options. A later value replaces an earlier one. */
public final class ProblemKeys {
    private final Map<Setting, GivenValue> settings = new EnumMap<>(Setting.class);
    private Optional<ProblemText.Id> id = Optional.empty();
    private Optional<Choice> member = Optional.empty();
    private @Nullable Supplier<String> missingLeading;

    private record Choice(MemberKind kind, GivenValue value) {}

    /** Starts with no key. */
    public ProblemKeys() {}

    /** Returns the problem's name, which is known even if the problem is refused. */
    public Optional<ProblemText.Id> id() {
        return id;
    }

    void setId(ProblemText.Id value) {
        id = Optional.of(value);
    }

    /** Takes the settings and the member from the arguments of options, by their keys. It passes over other keys. */
    public void override(Map<String, List<String>> arguments, Inputs inputs) {
        for (Setting setting : Setting.values()) {
            if (arguments.containsKey(setting.key())) {
                set(setting, read(setting, arguments, inputs), setting.option().flag());
            }
        }
        List<MemberKind> kinds = Arrays.stream(MemberKind.values())
                .filter(kind -> arguments.containsKey(kind.key()))
                .toList();
        if (kinds.size() > 1) {
            throw new InvalidInputException(kinds.get(0).option().flag() + " and "
                    + kinds.get(1).option().flag() + " both choose the member; give one");
        }
        kinds.forEach(kind -> setMember(kind, read(kind, arguments, inputs)));
    }

    private static GivenValue read(KeyRow row, Map<String, List<String>> arguments, Inputs inputs) {
        List<String> given = Objects.requireNonNull(arguments.get(row.key()));
        return switch (row.form()) {
            case SWITCH, WORD, NUMBER -> GivenValue.word(given.get(0));
            case FILE -> GivenValue.file(given.get(0), inputs);
            case REALS, SCALARS, SPECTRUM, SPECTRA ->
                GivenValue.of(given.stream()
                        .map(argument -> inputs.values(row.key(), argument))
                        .toList());
        };
    }

    /** The place is what a complaint about the value names. */
    void set(Setting setting, GivenValue value, String place) {
        if (setting.form() != Form.WORD && setting.form() != Form.NUMBER) {
            settings.put(setting, value);
            return;
        }
        String typed = Typography.plain(value.word()).strip();
        String plain = setting.form() == Form.NUMBER ? number(typed) : typed;
        String text = setting.choices().isEmpty() ? plain : Messages.oneOf(setting.choices(), plain, place);
        Messages.placing(place, () -> setting.read(text))
                .ifPresentOrElse(word -> settings.put(setting, GivenValue.word(word)), () -> settings.remove(setting));
    }

    /** A comma in a single value is a decimal one, unless it could group thousands. */
    private static String number(String text) {
        return Numerals.literal(text.matches("(0,\\d+|\\d+,(\\d\\d?|\\d{4,})) ?%?") ? text.replace(',', '.') : text);
    }

    /** Makes it an error, with this message, if no leading spectrum is set later. */
    void requireLeading(Supplier<String> complaint) {
        missingLeading = complaint;
    }

    void setMember(MemberKind kind, GivenValue value) {
        member = Optional.of(new Choice(kind, value));
    }

    /** Returns to the default member, for commands that choose none or their own. */
    public void clearMember() {
        member = Optional.empty();
    }

    /**
     * Returns the problem that the keys state.
     *
     * @throws InvalidInputException if a value is unreadable or the keys contradict each other
     */
    public Posed pose() {
        if (lists(Setting.SPECTRUM).isEmpty()) {
            throw new InvalidInputException("no spectrum is given; use --spectrum, or a problem file with that key");
        }
        if (missingLeading != null && lists(Setting.LEADING).isEmpty()) {
            throw new InvalidInputException(missingLeading.get());
        }
        NamedUnit unit = unit();
        boolean mixed =
                unit.points() && word(Setting.UNIT).isEmpty() && spectra().anyMatch(ValueList::holdsAngles);
        Function<ValueList, List<Real>> values =
                list -> (mixed && !list.hasPoint() ? NamedUnit.usual(true) : unit).read(list);
        Function<ValueList, Spectrum> read = list -> list.polynomial()
                .map(polynomial -> zeros(list, polynomial, unit.base()))
                .orElseGet(() -> Spectrum.of(unit.base(), values.apply(list)));
        Problem problem = Problem.of(
                        read.apply(lists(Setting.SPECTRUM).get(0)),
                        lists(Setting.LEADING).stream().map(read).toList())
                .withTolerance(word(Setting.TOLERANCE).map(Tolerance::parse).orElse(Tolerance.NONE))
                .withMember(member.map(choice -> choice.value().member(choice.kind(), values))
                        .orElse(new Member.Default()));
        ProblemText text = text().withGeometryOf(unit.base());
        return withChain(
                problem,
                unit.points() && !mixed ? text.with(Setting.UNIT, ProblemText.POINTS) : text,
                mixed
                        ? List.of("the lists with complex values are taken as points, and the others as radians")
                        : List.of());
    }

    private static Spectrum zeros(ValueList list, Polynomial polynomial, Unit unit) {
        if (unit != (polynomial.isOnCircle() ? Unit.RADIANS : Unit.EIGENVALUES)) {
            throw list.error(
                    0,
                    polynomial.isOnCircle()
                            ? "a polynomial in z goes with radians or points, not with " + unit
                            : "a polynomial in x goes with eigenvalues on the line, not with " + unit);
        }
        return list.<Spectrum>map(
                        text -> polynomial.isOnCircle() ? Spectrum.circle(polynomial) : Spectrum.line(polynomial))
                .get(0);
    }

    private ProblemText text() {
        Map<Setting, List<List<String>>> literals = new EnumMap<>(Setting.class);
        settings.forEach((setting, value) -> literals.put(setting, value.literals()));
        return new ProblemText(
                id,
                literals,
                member.map(choice ->
                        new MemberText(choice.kind(), choice.value().literals().get(0))));
    }

    private Optional<String> word(Setting setting) {
        return Optional.ofNullable(settings.get(setting)).map(GivenValue::word);
    }

    private List<ValueList> lists(Setting setting) {
        return Optional.ofNullable(settings.get(setting)).map(GivenValue::lists).orElse(List.of());
    }

    /** The unit of the values, which settles the geometry. */
    private NamedUnit unit() {
        Optional<String> geometry = word(Setting.GEOMETRY)
                .or(() -> spectra()
                        .flatMap(list -> list.polynomial().stream())
                        .filter(Polynomial::isOnCircle)
                        .findAny()
                        .map(inZ -> "circle"));
        Optional<NamedUnit> named = word(Setting.UNIT).map(name -> NamedUnit.parse(name, Setting.UNIT.key()));
        NamedUnit usual = NamedUnit.usual(geometry.equals(Optional.of("circle")));
        NamedUnit unit = named.orElse(usual);
        if (geometry.isPresent() && unit.base().isAngle() != usual.base().isAngle()) {
            throw new InvalidInputException("the unit " + unit + " does not apply on the " + geometry.get());
        }
        if (!unit.base().isAngle() || spectra().noneMatch(ValueList::hasPoint)) {
            return unit;
        }
        if (named.isPresent() && !unit.points()) {
            throw new InvalidInputException("a value is complex, so all are points, but the unit is " + unit);
        }
        return NamedUnit.POINTS;
    }

    /** Every list that is in the problem's unit. */
    private Stream<ValueList> spectra() {
        return Stream.concat(
                settings.entrySet().stream()
                        .flatMap(
                                entry -> entry.getValue().spectra(entry.getKey().form())),
                member.stream()
                        .flatMap(choice -> choice.value().spectra(choice.kind().form())));
    }

    /** Without a total mass, a chain has that of its reference, or 1. */
    private Posed withChain(Problem problem, ProblemText text, List<String> notes) {
        Optional<Rational> stated = word(Setting.TOTAL_MASS).map(Rational::parse);
        if (word(Setting.CHAIN).isEmpty()) {
            if (stated.isPresent()) {
                throw new InvalidInputException("a total mass needs --chain " + ProblemText.FIXED_FREE);
            }
            return new Posed(problem, text, notes);
        }
        if (!(problem instanceof Problem.Line line)) {
            throw new InvalidInputException("a chain has its spectrum on the line, not on the circle");
        }
        if (stated.isEmpty()
                && line.member() instanceof Member.Nearest nearest
                && nearest.reference() instanceof Model.MassesAndSprings reference) {
            Rational mass = reference.masses().stream().reduce(Rational.ZERO, Rational::add);
            return new Posed(
                    line.asChain(mass),
                    mass.equals(Rational.ONE) ? text : text.with(Setting.TOTAL_MASS, mass.toLiteral()),
                    notes);
        }
        return new Posed(line.asChain(stated.orElse(Rational.ONE)), text, notes);
    }
}
