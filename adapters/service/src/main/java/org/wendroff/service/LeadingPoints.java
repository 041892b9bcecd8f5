package org.wendroff.service;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wendroff.io.MemberKind;
import org.wendroff.io.ProblemText;
import org.wendroff.io.SecondSpectrum;
import org.wendroff.io.Setting;
import org.wendroff.io.read.NamedUnit;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Structure;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Unit;

/**
 * The leading points of a problem as its author wrote them, and the worksheet after one of them has moved. The points of a
 * trailing block or of a modified matrix stand in their place, and so do line spectral frequencies.
 */
record LeadingPoints(Problem problem, ProblemText text) {
    /** A pointer snaps to a node from this many times its own resolution, but not from far across the gap. */
    private static final double SNAP = 6;

    private static final double SNAP_IN_GAP = 0.2;
    private static final int LARGEST_DENOMINATOR = 3600;

    /** The spectra beside the whole one, smallest first. */
    List<Spectrum> blocks() {
        return SecondSpectrum.orLeading(problem);
    }

    /** The lists whose points can be dragged. Line spectral frequencies are one list, which makes both spectra. */
    List<Spectrum> movable() {
        return problem.structure(Structure.LineSpectralFrequencies.class)
                .map(given -> List.of(given.frequencies()))
                .orElseGet(this::blocks);
    }

    boolean areFrequencies() {
        return problem.structure(Structure.LineSpectralFrequencies.class).isPresent();
    }

    private Setting setting() {
        return areFrequencies() ? Setting.LSF : SecondSpectrum.settingOf(problem);
    }

    /** What the points are called: leading, trailing or modified. */
    String role() {
        return (areFrequencies() ? Setting.MODIFIED : setting()).key().replace("_block", "");
    }

    /** Whether the spectra are those of a field. Lists of the lowest modes are not told apart by their sizes. */
    boolean canMove() {
        return text.lists(setting()).size() == blocks().size()
                && (blocks().size() == 1
                        || problem.structure(Structure.LowestModes.class).isEmpty());
    }

    /** One literal for each value of a leading spectrum, in the order given. */
    List<String> literals(Spectrum block) {
        return literals(block, text.lists(setting()));
    }

    private List<String> literals(Spectrum spectrum, List<List<String>> typed) {
        List<List<String>> fitting =
                typed.stream().filter(list -> list.size() == spectrum.size()).toList();
        return spectrum.polynomial().isEmpty() && fitting.size() == 1
                ? fitting.get(0)
                : spectrum.given().stream().map(this::literal).toList();
    }

    private String literal(Real value) {
        return isInPoints() ? point(value) : value.toLiteral();
    }

    /** Whether the values are complex points, though the axis is in radians. */
    boolean isInPoints() {
        return text.word(Setting.UNIT).equals(Optional.of(ProblemText.POINTS));
    }

    private static String point(Real angle) {
        return angle.overPi()
                .map(multiple -> "exp(i*pi*" + multiple + ")")
                .orElseGet(() -> point(
                        Rational.of(Math.cos(angle.doubleValue())).toDecimal(17).toString(),
                        Rational.of(Math.sin(angle.doubleValue())).toDecimal(17).toString()));
    }

    private static String point(String re, String im) {
        return re + (im.startsWith("-") ? "" : "+") + im + "i";
    }

    /** The worksheet with one leading point moved. A polynomial gives way to its zeros. */
    Worksheet after(Move move, Worksheet before) {
        if (!canMove()) {
            throw Move.refusal("this problem has no such point");
        }
        Spectrum block = move.pick(0, movable());
        List<String> moved = new ArrayList<>(literals(block));
        int index = move.pick(1, IntStream.range(0, moved.size()).boxed().toList());
        List<String> nodes = literals(problem.spectrum(), text.lists(Setting.SPECTRUM));
        moved.set(index, typed(move).or(() -> snapped(move).map(nodes::get)).orElseGet(() -> spelled(move)));
        Mirror.of(problem)
                .filter(any -> !isInPoints() && !areFrequencies())
                .ifPresent(mirror -> moved.set(twin(block, index, mirror), mirror.image(moved.get(index))));
        // A decimal is shared only with the same decimal, and not with the zero that it was rounded from.
        boolean roundsAll = problem.spectrum().polynomial().isPresent()
                && IntStream.range(0, nodes.size())
                        .anyMatch(j -> moved.contains(nodes.get(j))
                                && !Axis.isExact(problem.spectrum().given().get(j)));
        Function<Spectrum, String> unmoved = other -> other.polynomial()
                .filter(any -> !roundsAll)
                .map(Object::toString)
                .orElseGet(() -> Worksheet.spell(literals(other)));
        Worksheet sheet = before.selfContained(text)
                .with(
                        setting().key(),
                        movable().stream()
                                .map(each -> each.equals(block) ? Worksheet.spell(moved) : unmoved.apply(each))
                                .toList());
        if (roundsAll) {
            sheet = sheet.with(Setting.SPECTRUM.key(), Worksheet.spell(nodes));
        }
        if (problem instanceof Problem.Circle && !sheet.has(Setting.UNIT.key())) {
            sheet = sheet.with(Setting.GEOMETRY.key(), "circle");
        }
        // These members belong to the spectra as they were. The page has replaced them if it could.
        return sheet.without(
                key -> key.equals(MemberKind.WEIGHTS.key()) || key.equals(MemberKind.CIRCUIT_COEFFICIENTS.key()));
    }

    /** The index, as given, of the point that is nearest to the image of another. */
    private static int twin(Spectrum block, int index, Mirror mirror) {
        List<Double> given = block.given().stream().map(Real::doubleValue).toList();
        double image = mirror.image(given.get(index));
        return IntStream.range(0, given.size())
                .boxed()
                .min(Comparator.<Integer>comparingDouble(k -> mirror.axis().distance(given.get(k), image))
                        .thenComparing(k -> k == index))
                .filter(k -> k != index)
                .orElseThrow(() -> Move.refusal(Mirror.PINNED));
    }

    private Optional<String> typed(Move move) {
        return move.value().map(value -> {
            if (new NamedUnit(problem.spectrum().unit(), isInPoints())
                            .read(value)
                            .size()
                    > 1) {
                throw Move.refusal("one value is needed");
            }
            return value.literals().get(0);
        });
    }

    /** The index, as given, of the node that a pointer is on. */
    private Optional<Integer> snapped(Move move) {
        var axis = new Axis(problem.spectrum().unit());
        List<Double> nodes = axis.places(problem.spectrum().points());
        List<Integer> nearest = IntStream.range(0, nodes.size())
                .boxed()
                .sorted(Comparator.comparingDouble(j -> axis.distance(nodes.get(j), move.near())))
                .limit(2)
                .toList();
        if (nearest.size() < 2 || areFrequencies()) {
            return Optional.empty();
        }
        double gap = axis.distance(nodes.get(nearest.get(0)), nodes.get(nearest.get(1)));
        return Optional.of(nearest.get(0))
                .filter(j ->
                        axis.distance(nodes.get(j), move.near()) <= Math.min(SNAP * move.within(), SNAP_IN_GAP * gap))
                .map(problem.spectrum()::position);
    }

    /** A short literal near the pointer, of the kind that exact arithmetic can hold beside the nodes. */
    private String spelled(Move move) {
        Unit unit = problem.spectrum().unit();
        double place = new Axis(unit).wind(move.near(), 0);
        if (unit == Unit.RADIANS
                && problem.spectrum().points().stream()
                        .allMatch(node -> node.overPi().isPresent())) {
            for (int q = 1; q <= LARGEST_DENOMINATOR; q++) {
                long p = Math.round(place / Math.PI * q);
                if (Math.abs(p * Math.PI / q - place) <= move.within()) {
                    return literal(Real.piTimes(Rational.of(p % (2L * q), q)));
                }
            }
        }
        if (isInPoints()) {
            return rationalPoint(place, move.within());
        }
        boolean isFrequency = !unit.isAngle() && unit != Unit.EIGENVALUES;
        return Axis.shortest(isFrequency ? Math.max(place, 2 * move.within()) : place, move.within());
    }

    /** With u = tan(θ/2), the point is (1 − u² + 2ui) / (1 + u²). The left half is the right half negated, so that |u| ≤ 1. */
    private static String rationalPoint(double angle, double within) {
        boolean isLeft = Math.cos(angle) < 0;
        Rational u = Rational.parse(Axis.shortest(Math.tan((isLeft ? angle - Math.PI : angle) / 2), within / 2));
        Rational divisor = Rational.ONE.add(u.multiply(u)).multiply(Rational.of(isLeft ? -1 : 1));
        return point(
                Rational.ONE.subtract(u.multiply(u)).divide(divisor).toString(),
                u.scale(1).divide(divisor).toString());
    }
}
