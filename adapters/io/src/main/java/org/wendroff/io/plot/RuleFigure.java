package org.wendroff.io.plot;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.io.plot.Svg.Anchor;
import org.wendroff.result.Values;
import org.wendroff.rule.Rule;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** Draws a rule: its weights over their nodes, and its coefficients below. */
final class RuleFigure {
    private static final double MARGIN = 16;
    private static final double TITLE_HEIGHT = 30;
    private static final double WEIGHTS_HEIGHT = 200;
    private static final double CURVE_HEIGHT = 130;

    /** A rule of more nodes is drawn as a curve. */
    private static final int STEMS = 130;

    private static final int HUGE_POWER = 1000;

    private final Svg svg = new Svg();
    private final Rule<?> rule;
    private final List<Rational> nodes;
    private char letter = 'a';

    private RuleFigure(Rule<?> rule) {
        this.rule = rule;
        this.nodes = rule.nodes().exact();
    }

    /** The document of a rule that has its nodes. */
    static String of(Rule<?> rule) {
        var figure = new RuleFigure(rule);
        double bottom = figure.addCoefficients(figure.addWeights());
        return figure.svg.document("A quadrature rule of " + rule.size() + " nodes", Math.ceil(bottom + 6));
    }

    /** Returns the panel's lower edge. */
    private double addWeights() {
        boolean isOnCircle = rule.cmv().isPresent();
        int power = hugePower(rule.mass().orElseThrow());
        List<Rational> weights = over(rule.weights(), power);
        List<Rational> gauss =
                rule.gaussWeights().map(values -> over(values, power)).orElse(List.of());
        List<Rational> all = Stream.concat(weights.stream(), gauss.stream()).toList();
        Scale across = isOnCircle
                ? Scale.between(Rational.ZERO, Real.piTimes(Rational.of(2)), Rational.ZERO)
                : Scale.of(nodes, Rational.ZERO);
        Scale graded = Scale.of(all, Rational.ZERO);
        boolean isLinear = graded instanceof Scale.Linear;
        Scale up = isLinear ? Scale.between(Rational.ZERO, Collections.max(all), Rational.ZERO) : graded;
        Frame frame = frame(new Position(0, 0), Svg.WIDTH, WEIGHTS_HEIGHT);
        addTitle(
                new Position(0, 0),
                "Weights " + up.caption("$w$_{$j$}" + (power == 0 ? "" : " / 10^{" + power + "}"))
                        + (gauss.isEmpty() ? "" : ", with diamonds for those of the Gauss rule"));
        double floor = isLinear ? up.place(Rational.ZERO) : 0;
        IntFunction<Position> foot = j -> frame.at(across.place(nodes.get(j)), floor);
        IntFunction<Position> top = j -> frame.at(across.place(nodes.get(j)), up.place(weights.get(j)));
        IntFunction<Position> gaussTop = j -> frame.at(across.place(nodes.get(2 * j + 1)), up.place(gauss.get(j)));
        if (nodes.size() <= STEMS) {
            double radius = nodes.size() <= CurvePanel.DOTTED ? 2.6 : 1.7;
            svg.stroke(joined(nodes.size(), j -> Svg.line(foot.apply(j), top.apply(j))), Ink.SPECTRUM, 0.8);
            svg.fill(joined(nodes.size(), j -> Svg.disc(top.apply(j), radius)), Ink.SPECTRUM);
            svg.fill(joined(gauss.size(), j -> Svg.diamond(gaussTop.apply(j), 1.5 * radius)), Ink.LEADING);
        } else {
            svg.stroke(curve(nodes.size(), top), Ink.SPECTRUM, 1);
            svg.stroke(gauss.isEmpty() ? "" : curve(gauss.size(), gaussTop), Ink.LEADING, 1);
        }
        frame.draw(svg);
        frame.drawBottomAxis(svg, across, isOnCircle ? "$θ$_{$j$}" : "$x$_{$j$}");
        frame.drawLeftAxis(svg, up);
        return TITLE_HEIGHT + WEIGHTS_HEIGHT + Frame.AXIS_HEIGHT;
    }

    /** The decimal exponent of a mass that is too long to be handled as a fraction; else 0. */
    private static int hugePower(Values<?> mass) {
        int mark = mass.text(0).indexOf('e');
        int power = mark < 0 ? 0 : Integer.parseInt(mass.text(0).substring(mark + 1));
        return power > HUGE_POWER ? power : 0;
    }

    private static List<Rational> over(Values<?> values, int power) {
        return power == 0
                ? values.exact()
                : IntStream.range(0, values.size())
                        .mapToObj(j -> Rational.of(new BigDecimal(values.text(j)).scaleByPowerOfTen(-power)))
                        .toList();
    }

    private static String joined(int count, IntFunction<String> path) {
        return IntStream.range(0, count).mapToObj(path).collect(Collectors.joining());
    }

    private static String curve(int count, IntFunction<Position> point) {
        return Svg.polyline(Position.extremes(IntStream.range(0, count).mapToObj(point), true, true).stream());
    }

    /** Two curves stand side by side. Returns the lower edge. */
    private double addCoefficients(double top) {
        List<Curve> curves =
                rule
                        .jacobi()
                        .map(Curve::of)
                        .orElseGet(() -> Curve.of(rule.cmv().orElseThrow().alpha()))
                        .stream()
                        .filter(curve -> !curve.values().isEmpty())
                        .limit(2)
                        .toList();
        for (int i = 0; i < curves.size(); i++) {
            double width = (double) Svg.WIDTH / curves.size();
            var corner = new Position(i * width, top);
            var panel = new CurvePanel(Bundle.of(curves.get(i)), frame(corner, width, CURVE_HEIGHT));
            addTitle(corner, panel.title());
            panel.draw(svg, List.of());
        }
        return top + (curves.isEmpty() ? 0 : TITLE_HEIGHT + CURVE_HEIGHT + Frame.AXIS_HEIGHT);
    }

    private static Frame frame(Position corner, double width, double height) {
        return new Frame(
                corner.plus(StraightTrack.LEFT, TITLE_HEIGHT), width - (Svg.WIDTH - StraightTrack.LENGTH), height);
    }

    private void addTitle(Position corner, String title) {
        svg.label(corner.plus(MARGIN, TITLE_HEIGHT - 10), Anchor.START, Ink.TEXT, "(" + letter++ + ") " + title);
    }
}
