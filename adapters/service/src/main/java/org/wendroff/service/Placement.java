package org.wendroff.service;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.wendroff.expression.Expression;
import org.wendroff.io.read.NamedUnit;
import org.wendroff.problem.Member;
import org.wendroff.result.Analysis;
import org.wendroff.result.Solution;
import org.wendroff.result.Values;
import org.wendroff.spectrum.Band;
import org.wendroff.spectrum.Cone;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Unit;

/**
 * A member by its coordinates in the family's open box: a free point in each gap within a band, and a share for each shared
 * point. With a mirror, the coordinates come in pairs, of which one follows the other.
 */
record Placement(
        Axis axis,
        Cone cone,
        Optional<Mirror> mirror,
        List<Double> nodes,
        List<Coordinate> free,
        List<Coordinate> shares) {
    private static final String HALF = "0.5";

    /** A computed coordinate is written to this part of its distance from the nearer end. */
    private static final double ACCURACY = 1e-6;

    /** Doubles place a point well in a gap that is wider than this part of its ends. */
    private static final double NARROWEST = 1e-11;

    /**
     * One coordinate, which lies strictly between two ends.
     *
     * @param node the node before the gap, or the one that is shared
     * @param turn the period of its values; 0 if they have none
     */
    record Coordinate(int node, double low, double high, double turn, String text, double at) {
        Real value() {
            return Expression.parse(text).real();
        }

        /** At a literal, if that lies between the ends. */
        Optional<Coordinate> at(String literal, double value) {
            double wound = turn == 0 ? value : value - turn * Math.floor((value - low) / turn);
            return Optional.of(new Coordinate(node, low, high, turn, literal, wound))
                    .filter(inside -> low < wound && wound < high);
        }

        /** At a short decimal near a place, and no nearer to an end than the margin. */
        Coordinate near(double place, double within, double margin) {
            double least = Math.max(margin, 64 * Math.ulp(Math.max(Math.abs(low), Math.abs(high))));
            double inside = Math.max(low + least, Math.min(high - least, place));
            double room = Math.min(inside - low, high - inside);
            String literal = Axis.shortest(turn == 0 ? inside : inside % turn, Math.min(within, room / 2));
            return at(literal, Double.parseDouble(literal)).orElseThrow();
        }

        Coordinate computed(double place) {
            double room = Math.min(place - low, high - place);
            return near(place, Math.max(ACCURACY * room, Math.ulp(place)), 0);
        }
    }

    /** The centre of the box, if the family is one whose gaps doubles resolve. */
    static Optional<Placement> centre(Analysis<?> analysis, Axis axis, Optional<Mirror> mirror) {
        boolean hasTrailingSpectrum = !axis.unit().isAngle()
                || !analysis.leading().isEmpty()
                || analysis.secondSpectrum().isPresent();
        return analysis.family()
                .map(family -> family.cone())
                .filter(cone -> hasTrailingSpectrum && (mirror.isPresent() || cone.dimension() == analysis.dimension()))
                .flatMap(cone -> centre(cone, axis.places(analysis.spectrum()), axis, mirror));
    }

    private static Optional<Placement> centre(Cone cone, List<Double> nodes, Axis axis, Optional<Mirror> mirror) {
        List<Coordinate> free = new ArrayList<>();
        for (Band band : cone.bands()) {
            for (int j = band.start(); j + 1 < band.end(); j++) {
                double low = nodes.get(j);
                double high = nodes.get(j + 1);
                if (!Double.isFinite(high - low) || !(high - low > NARROWEST * Math.max(-low, high))) {
                    return Optional.empty();
                }
                free.add(new Coordinate(j, low, high, axis.turn(), "", low)
                        .near(low + (high - low) / 2, (high - low) / 20, 0));
            }
        }
        List<Coordinate> shares = cone.shared().stream()
                .map(j -> new Coordinate(j, 0, 1, 0, HALF, 0.5))
                .toList();
        return Optional.of(new Placement(axis, cone, mirror, nodes, free, shares).mirrored());
    }

    /** The coordinates of a solution. Its trailing spectrum has the free and the shared points together, in node order. */
    Placement of(Solution<?> solution) {
        List<Integer> inOrder = IntStream.concat(
                        free.stream().mapToInt(Coordinate::node),
                        shares.stream().mapToInt(Coordinate::node))
                .sorted()
                .boxed()
                .toList();
        List<Double> trailing = free.isEmpty() ? List.of() : axis.places(solution.trailing());
        Optional<Values<?>> t = shares.isEmpty() ? Optional.empty() : Optional.of(solution.parameters());
        Placement computed = map(point -> point.computed(trailing.get(inOrder.indexOf(point.node()))), share -> {
            Rational odds = t.orElseThrow().approximate(share.node(), Long.SIZE);
            return share.computed(odds.divide(odds.add(Rational.ONE)).doubleValue());
        });
        // A fraction or a multiple of π that chose the member keeps its spelling.
        return solution.problem().member() instanceof Member.Trailing given
                ? computed.with(
                        given.values().stream()
                                .filter(Axis::isExact)
                                .map(Real::toLiteral)
                                .toList(),
                        Map.of())
                : computed.mirrored();
    }

    /**
     * The coordinates that a worksheet holds. A gap takes the free point that lies in it, and a shared point the share
     * {@code j:share} of its node. The others stay as they are, so that the member outlives a change of the bands.
     */
    Placement of(Worksheet sheet) {
        Map<String, String> byNode = new HashMap<>();
        for (String item : items(sheet, Worksheet.SHARES)) {
            String[] parts = item.split(":", 2);
            if (parts.length < 2 || !(number(parts[1]) > 0 && number(parts[1]) < 1)) {
                throw new InvalidInputException("the address has the share '" + item + "', which is not like 3:0.25");
            }
            byNode.put(parts[0], parts[1]);
        }
        return with(items(sheet, Worksheet.FREE), byNode);
    }

    private Placement with(List<String> literals, Map<String, String> byNode) {
        Map<String, Double> points = new LinkedHashMap<>();
        literals.forEach(literal -> points.put(literal, number(literal)));
        return map(
                        point -> points.entrySet().stream()
                                .flatMap(given -> point.at(given.getKey(), given.getValue()).stream())
                                .findFirst()
                                .orElse(point),
                        share -> Optional.ofNullable(byNode.get(name(share)))
                                .flatMap(literal -> share.at(literal, number(literal)))
                                .orElse(share))
                .mirrored();
    }

    private static List<String> items(Worksheet sheet, String key) {
        return sheet.get(key).stream()
                .flatMap(list -> Arrays.stream(list.split(",", -1)))
                .filter(item -> !item.isBlank())
                .toList();
    }

    private static double number(String literal) {
        try {
            return Expression.parse(literal).real().doubleValue();
        } catch (InvalidInputException e) {
            throw new InvalidInputException("the address places a point at '" + literal + "', which is not a number");
        }
    }

    /** A shared point is known by its place in the spectrum as given, which no move of a leading point changes. */
    private String name(Coordinate share) {
        return Integer.toString(cone.position(share.node()) + 1);
    }

    /** The worksheet with this member. */
    Worksheet writeTo(Worksheet sheet) {
        List<String> unequal = shares.stream()
                .filter(share -> !share.text().equals(HALF))
                .map(share -> name(share) + ":" + share.text())
                .toList();
        return sheet.withoutMember()
                .with(
                        Worksheet.FREE,
                        String.join(",", free.stream().map(Coordinate::text).toList()))
                .with(Worksheet.SHARES, unequal.isEmpty() ? List.of() : List.of(String.join(",", unequal)));
    }

    boolean hasEqualShares() {
        return shares.stream().allMatch(share -> share.text().equals(HALF));
    }

    /** This placement after the move of a free point or a share. */
    Placement after(Move move) {
        boolean isShare = move.is(Diagram.Kind.SHARE);
        Coordinate old = move.pick(0, isShare ? shares : free);
        var unit = new NamedUnit(isShare ? Unit.EIGENVALUES : axis.unit(), false);
        Coordinate moved = move.value()
                .map(typed -> typed(old, unit.read(typed), isShare))
                .orElseGet(() ->
                        old.near(move.near(), move.within(), Math.min(move.within(), (old.high - old.low) / 100)));
        if (!isShare && isPinned(old)) {
            throw Move.refusal(Mirror.PINNED);
        }
        Coordinate twin = twin(old, isShare);
        UnaryOperator<Coordinate> replace =
                each -> each.equals(old) ? moved : each.equals(twin) ? following(twin, moved, isShare) : each;
        return map(replace, replace);
    }

    /** The coordinate in the mirrored gap, or of the mirrored node; without a mirror, the coordinate itself. */
    private Coordinate twin(Coordinate one, boolean isShare) {
        ToDoubleFunction<Coordinate> place = each -> isShare ? nodes.get(each.node) : (each.low + each.high) / 2;
        return mirror.map(m -> m.image(place.applyAsDouble(one)))
                .flatMap(image -> (isShare ? shares : free)
                        .stream()
                                .min(Comparator.comparingDouble(
                                        each -> axis.distance(place.applyAsDouble(each), image))))
                .orElse(one);
    }

    /** The earlier of a node and its image. Rounded parameters stay symmetric if both take that one's. */
    int leader(int node) {
        return mirror.map(m -> m.image(nodes.get(node)))
                .flatMap(image -> IntStream.range(0, nodes.size())
                        .boxed()
                        .min(Comparator.comparingDouble(j -> axis.distance(nodes.get(j), image))))
                .map(image -> Math.min(node, image))
                .orElse(node);
    }

    private boolean isPinned(Coordinate point) {
        return mirror.isPresent() && twin(point, false).equals(point);
    }

    private Coordinate following(Coordinate twin, Coordinate leader, boolean isShare) {
        return placed(twin, isShare ? leader.text : mirror.orElseThrow().image(leader.text));
    }

    private static Coordinate placed(Coordinate coordinate, String literal) {
        return coordinate.at(literal, number(literal)).orElse(coordinate);
    }

    /** The later of each pair follows the earlier. A free point in a gap that is its own image goes to the middle. */
    private Placement mirrored() {
        BiFunction<Coordinate, Boolean, Coordinate> paired = (each, isShare) -> {
            Coordinate twin = twin(each, isShare);
            return twin.node < each.node ? following(each, twin, isShare) : each;
        };
        return map(
                point -> isPinned(point)
                        ? placed(point, mirror.orElseThrow().fixedPoint((point.low + point.high) / 2))
                        : paired.apply(point, false),
                share -> paired.apply(share, true));
    }

    private Coordinate typed(Coordinate old, List<Real> values, boolean isShare) {
        Real value = values.get(0);
        if (values.size() > 1 || (isShare && !(value instanceof Rational))) {
            throw Move.refusal("one " + (isShare ? "decimal or fraction" : "value") + " is needed");
        }
        Function<Double, String> end =
                place -> Axis.shortest(isShare ? place : axis.wind(place, 0), ACCURACY * (old.high - old.low));
        return old.at(value.toLiteral(), value.doubleValue())
                .orElseThrow(() -> Move.refusal((isShare ? "a share" : "this free point") + " lies strictly between "
                        + end.apply(old.low) + " and " + end.apply(old.high)));
    }

    private Placement map(UnaryOperator<Coordinate> point, UnaryOperator<Coordinate> share) {
        return new Placement(
                axis,
                cone,
                mirror,
                nodes,
                free.stream().map(point).toList(),
                shares.stream().map(share).toList());
    }
}
