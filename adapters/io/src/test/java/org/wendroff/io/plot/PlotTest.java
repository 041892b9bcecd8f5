package org.wendroff.io.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.wendroff.doubles.DoubleBackend;
import org.wendroff.io.Example;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.result.Outcome;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;

class PlotTest {
    private static final Pattern START = Pattern.compile("M([-\\d.]+) ([-\\d.]+)");

    /** A figure as an XML parser reads it. */
    private record Picture(String source, Document document) {
        static Picture of(Plot plot) throws Exception {
            String source = Example.written(plot::writeTo);
            assertThat(source).doesNotContain("NaN", "Infinity");
            return new Picture(
                    source,
                    DocumentBuilderFactory.newInstance()
                            .newDocumentBuilder()
                            .parse(new ByteArrayInputStream(source.getBytes(StandardCharsets.UTF_8))));
        }

        Stream<Element> elements(String tag) {
            NodeList nodes = document.getElementsByTagName(tag);
            return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i));
        }

        List<String> texts() {
            return elements("text").map(Element::getTextContent).toList();
        }

        /** For each path in this ink, the first point of each of its shapes. */
        List<List<Position>> shapes(String attribute, Ink ink) {
            return elements("path")
                    .filter(path -> path.getAttribute(attribute).equals(ink.toString()))
                    .map(path -> START.matcher(path.getAttribute("d"))
                            .results()
                            .map(start -> new Position(
                                    Double.parseDouble(start.group(1)), Double.parseDouble(start.group(2))))
                            .toList())
                    .toList();
        }
    }

    private static Plot plot(String keys) {
        Example example = Example.of(keys);
        var outcome = example.solve();
        return outcome.failure()
                .map(reason -> Plot.ofRefusal(example.problem(), outcome, reason))
                .orElseGet(() -> Plot.ofSolution(example.problem(), outcome.orElseThrow(), DoubleBackend.create()));
    }

    private static Picture picture(String keys) throws Exception {
        return Picture.of(plot(keys));
    }

    @ParameterizedTest
    @ValueSource(strings = {Example.LINE, Example.EXACT_LINE, Example.LINE + ", 'precision': '30'"})
    void showsBandsZerosAndCoefficientsInEveryArithmetic(String keys) throws Exception {
        Picture picture = picture(keys);
        assertThat(picture.texts())
                .contains("I0", "I1", "I2", "(b) Diagonal βk", "(c) Off-diagonal √γk")
                .doesNotContain("I3");
        // The first shape in each ink is the legend's.
        assertThat(picture.shapes("fill", Ink.MUTED)).map(List::size).containsExactly(1, 1, 3);
        assertThat(picture.shapes("fill", Ink.LEADING)).map(List::size).containsExactly(1, 2);
        assertThat(picture.shapes("fill", Ink.SPECTRUM)).map(List::size).containsExactly(1, 4, 4, 3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1, 2, 5",
                "1e400, 2e400, 5e400",
                "-5e-400, -4e-400, -1e-400",
                "'1.0000000000000000000000000000000000000000001', '1.0000000000000000000000000000000000000000002', '1.0000000000000000000000000000000000000000005'"
            })
    void placesPointsInProportionAtAnyScale(String values) throws Exception {
        List<Position> nodes = picture("'precision': 'exact', 'spectrum': [" + values + "]")
                .shapes("fill", Ink.SPECTRUM)
                .get(1);
        assertThat(nodes.get(2).x() - nodes.get(0).x()).isGreaterThan(500);
        assertThat((nodes.get(1).x() - nodes.get(0).x())
                        / (nodes.get(2).x() - nodes.get(0).x()))
                .isCloseTo(0.25, within(1e-3));
    }

    @Test
    void ticksStandWhereTheirValuesDo() {
        Scale scale = Scale.between(Rational.parse("1000.001"), Rational.parse("1000.004"), Rational.ZERO);
        assertThat(scale.caption("x")).isEqualTo("(x − 1000) / 10^{−3}");
        assertThat(scale.ticks(4)).map(Scale.Tick::label).containsExactly("1", "2", "3", "4");
        assertThat(scale.ticks(4).get(1).place()).isCloseTo(scale.place(Rational.parse("1000.002")), within(1e-12));
    }

    @Test
    void aGradedSpectrumGetsALogarithmicAxis() throws Exception {
        Picture picture = picture("'spectrum': [1e-8, 1e-4, 1]");
        List<Position> nodes = picture.shapes("fill", Ink.SPECTRUM).get(1);
        assertThat(nodes.get(1).x()).isCloseTo((nodes.get(0).x() + nodes.get(2).x()) / 2, within(0.2));
        assertThat(picture.texts()).contains("10−4");
    }

    @Test
    void roundingErrorsDoNotFillAnAxis() throws Exception {
        List<Position> diagonal = picture("'spectrum': [-0.9, -0.3, -0.1, 0.1, 0.3, 0.9]")
                .shapes("fill", Ink.SPECTRUM)
                .get(2);
        assertThat(diagonal)
                .hasSize(6)
                .allMatch(point -> point.y() == diagonal.get(0).y());
    }

    @Test
    void anglesRunCounterclockwise() throws Exception {
        Picture picture = picture(Example.CIRCLE);
        List<Position> nodes = picture.shapes("fill", Ink.SPECTRUM).get(1);
        assertThat(nodes.get(0).y()).isLessThan(nodes.get(1).y());
        assertThat(nodes.get(0).x()).isCloseTo((nodes.get(1).x() + nodes.get(2).x()) / 2, within(0.2));
        assertThat(picture.texts()).contains("I1", "I2").doesNotContain("I0");
    }

    @Test
    void ringsASharedPointInBothRows() throws Exception {
        assertThat(picture("'spectrum': [1, 2, 3, 4], 'leading': [2, 3.5]").shapes("stroke", Ink.SHARED))
                .hasSize(3);
        assertThat(picture(Example.LINE).shapes("stroke", Ink.SHARED)).isEmpty();
    }

    @Test
    void marksAnObstructionAndGivesItsReason() throws Exception {
        Picture picture = picture("'spectrum': [1, 3, 4], 'leading': [3.4, 3.6]");
        assertThat(picture.shapes("stroke", Ink.FAULT)).map(List::size).containsExactly(1, 2, 2);
        assertThat(picture.shapes("fill", Ink.FAULT_AREA)).hasSize(1);
        assertThat(picture.texts()).anyMatch(text -> text.startsWith("No solution: the leading points 3.4 and 3.6"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'spectrum': [1, 3, 3.001, 9], 'leading': [3.0002, 3.0004]",
                "'geometry': 'circle', 'spectrum': [-0.003, 0.003, 2, 4], 'leading': [-0.001, 0.001, 3]"
            })
    void aSmallObstructionGetsACloseUp(String keys) throws Exception {
        Picture picture = picture(keys);
        assertThat(picture.texts()).contains("(b) Close-up of the obstruction");
        List<Position> enlarged = picture.shapes("stroke", Ink.FAULT).get(3);
        assertThat(enlarged.get(1).x() - enlarged.get(0).x()).isGreaterThan(40);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'spectrum': [0]",
                "'spectrum': [2, 2]",
                "'spectrum': [1, 2, 3], 'leading': [1.5, 1.5]",
                "'spectrum': [1, 2], 'leading': [7]",
                "'spectrum': [1, '1.00000000000000000001', 4], 'leading': [2]",
                "'geometry': 'circle', 'spectrum': [1]",
                "'geometry': 'circle', 'spectrum': [-1e-7, 1e-7, 2e-7], 'leading': [0]"
            })
    void keepsDegenerateProblemsOnThePage(String keys) throws Exception {
        assertThat(picture(keys).shapes("fill", Ink.SPECTRUM).stream().flatMap(List::stream))
                .hasSizeGreaterThan(1)
                .allMatch(point -> point.x() > 0 && point.x() < Svg.WIDTH && point.y() > 0 && point.y() < 1000);
    }

    @Test
    void aResultWithSymbolsShowsItsSpectraAndSaysSo() throws Exception {
        Plot plot = plot(Example.LINE + ", 'precision': 'symbolic'");
        assertThat(plot.warnings()).singleElement().asString().contains("symbols");
        assertThat(Picture.of(plot).texts()).contains("I2").noneMatch(text -> text.startsWith("(b)"));
    }

    @Test
    void theUsersTextStaysText() throws Exception {
        String reason = "</text><script>$a$ & _{b}\u0001";
        Picture picture = Picture.of(
                Plot.ofRefusal(Example.of(Example.LINE).problem(), new Outcome.Undecided<>(reason, 30), reason));
        assertThat(picture.texts()).contains("Undecided: </text><script>$a$ & _{b} ");
        assertThat(picture.elements("script")).isEmpty();
    }

    @Test
    void staysSmallForAHundredThousandPoints() throws Exception {
        double[] nodes = IntStream.range(0, 100_000).asDoubleStream().toArray();
        double[] leading =
                IntStream.range(0, 40_000).mapToDouble(k -> 2 * k + 0.5).toArray();
        Picture picture = Picture.of(Plot.ofSpectra(Problem.of(Spectrum.line(nodes), Spectrum.line(leading))));
        assertThat(picture.source().length()).isLessThan(100_000);
        assertThat(picture.texts()).contains("(a) Density of the spectra", "(b) Eigenvalues in each band, |Ir|");
    }

    @Test
    void aLongCurveKeepsItsOneSpike() {
        List<Rational> values = IntStream.range(0, 100_000)
                .mapToObj(k -> Rational.of(k == 54_321 ? 1 : 0))
                .toList();
        Svg svg = new Svg();
        Curve curve = new Curve("", "", Curve.Index.DIAGONAL, values, Rational.ZERO);
        new CurvePanel(Bundle.of(curve), new Frame(new Position(0, 0), 300, 110)).draw(svg, List.of());
        assertThat(svg.document("", 110)).hasSizeLessThan(30_000).contains("L162.5 5L");
    }

    @Test
    void aSpreadHasTheRangeOfAllMembersAndDrawsTheFirst() throws Exception {
        Spread spread = new Spread();
        assertThatThrownBy(spread::plot).isInstanceOf(IllegalStateException.class);
        for (int t = 1; t <= 25; t++) {
            spread.add(Example.of(Example.LINE)
                    .with(Member.parameters(1, 1, t, 1))
                    .solve()
                    .orElseThrow());
        }
        Picture picture = Picture.of(spread.plot());
        assertThat(picture.texts()).contains("range of 25 members", "the first 20");
        assertThat(picture.shapes("fill", Ink.RANGE)).hasSize(3);
        assertThat(picture.shapes("stroke", Ink.SPECTRUM)).hasSize(1 + 2 * 20);
    }
}
