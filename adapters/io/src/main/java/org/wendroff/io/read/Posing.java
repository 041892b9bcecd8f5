package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wendroff.expression.Polynomial;
import org.wendroff.io.MemberText;
import org.wendroff.io.ProblemText;
import org.wendroff.io.Setting;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Structure;
import org.wendroff.problem.Tolerance;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Real;
import org.wendroff.value.Unit;

/** Makes the problem that a set of keys states. It serves once. */
final class Posing {
    private final Optional<ProblemText.Id> id;
    private final Map<Setting, GivenValue> settings;
    private final List<ProblemKeys.Choice> members;

    Posing(Optional<ProblemText.Id> id, Map<Setting, GivenValue> settings, List<ProblemKeys.Choice> members) {
        this.id = id;
        this.settings = new EnumMap<>(settings);
        this.members = new ArrayList<>(members);
    }

    /** @param choosesMember whether the member counts, with the settings that go with its model */
    Posed pose(Optional<ProblemKeys.Choice> trailing, boolean choosesMember) {
        trailing.filter(this::isBlock).ifPresent(block -> {
            settings.put(Setting.TRAILING_BLOCK, block.value());
            members.remove(block);
        });
        if (members.size() > 1) {
            throw new InvalidInputException(
                    members.get(0).name() + " and " + members.get(1).name() + " both choose the member; give one");
        }
        if (!choosesMember) {
            members.clear();
            settings.keySet().removeAll(List.of(Setting.FIX, Setting.SPREAD));
        }
        Optional<ProblemKeys.Choice> member = members.stream().findFirst();
        NamedUnit unit = unit();
        boolean mixed =
                unit.points() && word(Setting.UNIT).isEmpty() && spectra().anyMatch(ValueList::holdsAngles);
        Function<ValueList, List<Real>> values =
                list -> (mixed && !list.hasPoint() ? NamedUnit.usual(true) : unit).read(list);
        Function<ValueList, Spectrum> read = list -> list.polynomial()
                .map(polynomial -> zeros(list, polynomial, unit.base()))
                .orElseGet(() -> Spectrum.of(unit.base(), values.apply(list)));
        Optional<MatrixFile> file = member.flatMap(choice -> choice.value().model())
                .map(reader -> reader.apply(new MatrixHints(
                        unit.base().isAngle(),
                        word(Setting.CHAIN).map(Setting::ends),
                        KeptDigits.forPrecision(word(Setting.PRECISION)))));
        var model = new ModelKeys(this::word, file);
        model.impliedChain().ifPresent(ends -> settings.putIfAbsent(Setting.CHAIN, GivenValue.word(ends.toString())));
        Problem problem = withStructures(spectra(read, model), read)
                .withTolerance(word(Setting.TOLERANCE).map(Tolerance::parse).orElse(Tolerance.NONE))
                .withMember(model.member(member.map(choice -> choice.value().member(choice.kind(), values, file))
                        .orElse(new Member.Default())));
        ProblemText text = text().withGeometryOf(unit.base());
        return new Posed(
                model.asChain(problem),
                unit.points() && !mixed ? text.with(Setting.UNIT, ProblemText.POINTS) : text,
                mixed
                        ? List.of("the lists with complex values are taken as points, and the others as radians")
                        : List.of());
    }

    /**
     * Without a leading spectrum, a trailing one is a block's and no member, unless it is a line's n − 1 free points with no
     * other member beside it. Every way in leaves this question to here.
     */
    private boolean isBlock(ProblemKeys.Choice trailing) {
        if (!lists(Setting.LEADING).isEmpty()
                || !lists(Setting.TRAILING_BLOCK).isEmpty()
                || lists(Setting.SPECTRUM).isEmpty()) {
            return false;
        }
        ValueList values = trailing.value().lists().get(0);
        return (members.size() > 1 && members.contains(trailing))
                || unit().base().isAngle()
                || values.polynomial().isPresent()
                || size(values) != size(lists(Setting.SPECTRUM).get(0)) - 1;
    }

    private static int size(ValueList list) {
        return list.polynomial().map(Polynomial::degree).orElse(list.literals().size());
    }

    private Problem spectra(Function<ValueList, Spectrum> read, ModelKeys model) {
        if (lists(Setting.LSF).isEmpty()) {
            return model.problem(
                    read.apply(lists(Setting.SPECTRUM).get(0)),
                    lists(Setting.LEADING).stream().map(read).toList());
        }
        Stream.of(
                        Setting.SPECTRUM,
                        Setting.LEADING,
                        Setting.MODIFIED,
                        Setting.TRAILING_BLOCK,
                        Setting.PERSYMMETRIC,
                        Setting.LOWEST,
                        Setting.HELD)
                .filter(other -> settings.containsKey(other)
                        && !Objects.requireNonNull(settings.get(other))
                                .literals()
                                .isEmpty())
                .findFirst()
                .ifPresent(other -> {
                    throw new InvalidInputException("--lsf stands for both spectra, and does not go with "
                            + other.option().flag());
                });
        if (!(read.apply(lists(Setting.LSF).get(0)) instanceof Spectrum.Circle frequencies)) {
            throw new InvalidInputException(
                    "line spectral frequencies are angles on the circle; a frequency over its sampling rate is in turns");
        }
        return Problem.ofLineSpectralFrequencies(frequencies);
    }

    private Problem withStructures(Problem plain, Function<ValueList, Spectrum> read) {
        List<Structure> structures = new ArrayList<>();
        word(Setting.PERSYMMETRIC).ifPresent(on -> structures.add(new Structure.Persymmetric()));
        word(Setting.SYMMETRIC).ifPresent(on -> structures.add(new Structure.Symmetric()));
        lists(Setting.MODIFIED).forEach(list -> structures.add(new Structure.Modified(read.apply(list))));
        lists(Setting.TRAILING_BLOCK).forEach(list -> structures.add(new Structure.TrailingBlock(read.apply(list))));
        Problem problem = plain;
        for (Structure structure : structures) {
            problem = problem.withStructure(structure);
        }
        return problem;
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
                members.stream()
                        .findFirst()
                        .map(choice -> new MemberText(
                                choice.kind(), choice.value().literals().get(0))));
    }

    private Optional<String> word(Setting setting) {
        return Optional.ofNullable(settings.get(setting)).map(GivenValue::word);
    }

    private List<ValueList> lists(Setting setting) {
        return Optional.ofNullable(settings.get(setting)).map(GivenValue::lists).orElse(List.of());
    }

    /** The unit of the values, which settles the geometry. */
    private NamedUnit unit() {
        Optional<String> geometry =
                word(Setting.GEOMETRY).or(() -> impliesCircle() ? Optional.of("circle") : Optional.empty());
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

    /** A polynomial in z does, and so do line spectral frequencies without a unit. */
    private boolean impliesCircle() {
        return (!lists(Setting.LSF).isEmpty() && word(Setting.UNIT).isEmpty())
                || spectra()
                        .anyMatch(list ->
                                list.polynomial().filter(Polynomial::isOnCircle).isPresent());
    }

    /** Every list that is in the problem's unit. */
    private Stream<ValueList> spectra() {
        return Stream.concat(
                settings.entrySet().stream()
                        .flatMap(
                                entry -> entry.getValue().spectra(entry.getKey().form())),
                members.stream()
                        .flatMap(choice -> choice.value().spectra(choice.kind().form())));
    }
}
