package org.wendroff.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wendroff.app.Views.PAGE;
import static org.wendroff.app.Views.download;
import static org.wendroff.app.Views.file;
import static org.wendroff.app.Views.run;
import static org.wendroff.app.Views.sheet;
import static org.wendroff.app.Views.texts;
import static org.wendroff.app.Views.view;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wendroff.io.KeyRow;
import org.wendroff.io.MemberKind;
import org.wendroff.io.Setting;
import org.wendroff.io.plot.Trace;
import org.wendroff.io.read.Inputs;
import org.wendroff.port.Progress;
import org.wendroff.service.Diagram;
import org.wendroff.service.Exploration;
import org.wendroff.service.FormField;
import org.wendroff.service.Request;
import org.wendroff.service.View;

/** What the page is told, against what the command line says of the same problem. */
class ExplorationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spectrum=5,1,4,2,3&leading=3,1.5                                 | free-0~4.2 share-0~0.3
            spectrum=1..5&leading=1.5,3&precision=exact                      | free-0=13/3 share-0=1/3
            spectrum=1..5&leading=1.5,3&precision=30                         | free-0=sqrt(19) share-0~0.3
            spectrum=1..6&leading=2.5,4.5&seed=7                             | leading-0-0~1.7
            spectrum=1..6&leading=2.5&unit=hz&chain=fixed-free&uniform=true  | ''
            spectrum=1..6&leading=2.5,4&unit=rad/s&chain=fixed-free          | free-1~5.9 share-0=0.9
            spectrum=4,2,3,1,5&leading=2.5,2.6&tolerance=0.5                 | free-0~1.2
            spectrum=1,5; 2,5; 3,5&leading=2,2&decimal=comma                 | leading-0-0~2.1
            spectrum=legendre(8)&leading=legendre(3)&precision=exact         | free-0~-0.9
            spectrum=legendre(7)&leading=legendre(5)&leading=legendre(3)     | ''
            spectrum=1..6&trailing=2.5,4                                     | free-0~1.2 share-0~0.3 leading-0-0~2.7
            spectrum=1,2,3&modified=1.5,2.5,3.5                              | leading-0-0~1.2
            spectrum=-4..4&leading=-1.5,1.5&symmetric=true                   | free-0~-3.8 free-3=1/3 leading-0-1~2.5
            spectrum=1..7&leading=2,4,6&symmetric=true&precision=exact       | share-2=1/3 share-1=0.9
            spectrum=1..8&leading=2,7&symmetric=true&precision=30            | free-0=sqrt(10) share-0~0.3
            spectrum=legendre(8)&leading=legendre(2)&symmetric=true          | free-0~-0.9 leading-0-0~-0.526
            spectrum=-3..3&trailing=-1.5,1.5&symmetric=true&seed=2           | free-0~-2.2
            spectrum=0.4,1,2,-0.4,-1,-2&leading=1.5,-1.5&geometry=circle&symmetric=true | free-1~5.5 leading-0-0~0.7
            spectrum=0,40,100,260,320&leading=70,290&unit=degrees&symmetric=true | free-1~330 leading-0-1~320.01
            lsf=0.3,0.9,1.4,2.5                                              | leading-0-0~0.5 leading-0-3=3pi/4
            spectrum=z^6+1&leading=z^2-1&symmetric=true&precision=exact      | free-0~0.9
            lsf=20,50,120&unit=degrees                                       | leading-0-1~100
            spectrum=0,1,2,3&leading=1.5&unit=hz&chain=free-free             | free-0~0.2
            spectrum=1,2,3,4&leading=2.5&chain=fixed-fixed&end_ratio=2       | free-1~3.2
            spectrum=1,2,3,4&leading=2.5&geometry=circle                     | free-1~6.5
            spectrum=z^5-1&leading=z^2-1                                     | leading-0-1~3 share-0~0.2
            spectrum=90,240,300&leading=0,180&unit=degrees&precision=exact   | free-0~251.3
            spectrum=i,-0.6-0.8i,0.6-0.8i&leading=1,-1&geometry=circle       | leading-0-0~0.3 free-0~4.5
            """)
    void theCommandGivesTheSameMatrix(String address, String moves) throws IOException {
        View view = view(address, moves);
        JsonNode shown = download(view);
        JsonNode again = run(view, "");
        assertThat(view.status()).isEqualTo("solved");
        for (String key : List.of("beta", "gamma", "alpha", "masses", "springs", "used")) {
            assertThat(again.get(key)).as(key).isEqualTo(shown.get(key));
        }
        assertThat(view(view.sheet()).digest()).isEqualTo(view.digest());
    }

    @Test
    void theTrailingBlockHasTheFreePointsAndAShareDividesTheirMass() {
        View view = view("spectrum=5,1,4,2,3&leading=3,1.5&precision=exact", "free-0=13/3 share-0=1/4");
        JsonNode result = run(view, " --show trailing,parameters");
        assertThat(result.get("trailing").toString()).isEqualTo("[\"3\",\"13/3\"]");
        assertThat(result.at("/parameters/2").asText()).isEqualTo("1/3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spectrum=1..9&leading=2.5,5,7.5&seed=3
            spectrum=1..9&trailing=2.5,5,7.5&seed=3
            spectrum=1..6&leading=2.5,4&unit=hz&chain=fixed-free&seed=1
            spectrum=1..6&trailing_block=2.5,4&chain=free-fixed&uniform=true
            spectrum=-5..5&leading=-2,2&symmetric=true&seed=4
            spectrum=10,50,120,200,300,350&leading=120,320&unit=degrees&seed=5
            """)
    void placingAMemberByHandKeepsIt(String address) {
        View drawn = view(sheet(address));
        List<Double> before =
                drawn.diagram().orElseThrow().coefficients().get(0).values();
        List<Double> after = view(drawn.byHand().orElseThrow())
                .diagram()
                .orElseThrow()
                .coefficients()
                .get(0)
                .values();
        for (int k = 0; k < before.size(); k++) {
            assertThat(after.get(k)).isCloseTo(before.get(k), within(1e-5 * Math.max(1, before.get(k))));
        }
    }

    @Test
    void everyPlaceIsInTheUnitOfTheInput() {
        Diagram diagram = view("spectrum=1,2,3,4&leading=2.5&unit=hz", "free-1=3.25")
                .diagram()
                .orElseThrow();
        assertThat(diagram.axis()).isEqualTo("frequency in Hz");
        assertThat(diagram.zeros()).extracting(List::size).containsExactly(1, 2, 3, 4);
        assertThat(diagram.zeros().get(0).get(0)).isCloseTo(2.5, within(1e-13));
        assertThat(diagram.nodes().get(3)).isCloseTo(4, within(1e-13));
        assertThat(diagram.handles().get(1).at()).isEqualTo(3.25);
    }

    @Test
    void aDragStaysInItsGapAndTakesAShortNumber() {
        assertThat(texts(view("spectrum=1..4&leading=1.5,3.5", "free-0~2.30123"), Diagram.Kind.FREE))
                .containsExactly("2.3");
        assertThat(texts(view("spectrum=1..4&leading=1.5,3.5", "free-0~9"), Diagram.Kind.FREE))
                .containsExactly("2.995");
    }

    @Test
    void aLeadingPointSnapsToANodeAndTheOtherFreePointsStay() {
        View view = view("spectrum=1..6&leading=2.5", "free-3=5.25 leading-0-0~3.01");
        assertThat(view.sheet().entries()).containsEntry("leading", List.of("3"));
        assertThat(texts(view, Diagram.Kind.SHARE)).containsExactly("0.5");
        assertThat(texts(view, Diagram.Kind.FREE)).hasSize(3).endsWith("5.25");
    }

    @Test
    void aSymmetryMovesEachPointWithItsImageAndHoldsTheMiddle() {
        View view = view("spectrum=1..8&leading=2.5,6.5&symmetric=true", "free-4=7.25 leading-0-0=2.75");
        assertThat(texts(view, Diagram.Kind.FREE)).hasSize(5).startsWith("1.75").contains("4.5");
        assertThat(texts(view, Diagram.Kind.LEADING)).containsExactly("2.75", "6.25");
    }

    @Test
    void aFitIsDrawnBesideItsModelWithItsUncertainty() {
        String fit = "spectrum=0.1&unit=hz&chain=fixed-free&lowest=true&tolerance=1%&fix=masses&nearest=m.csv&";
        List<Trace> traces = view(sheet(fit + file("m.csv", "mass,spring\n1,1\n1,1\n")))
                .diagram()
                .orElseThrow()
                .coefficients();
        Trace springs = traces.get(1);
        assertThat(traces.get(0).low()).isEmpty();
        assertThat(springs.model()).containsExactly(1.0, 1.0);
        assertThat(springs.values().get(0))
                .isGreaterThan(1)
                .isStrictlyBetween(springs.low().get(0), springs.high().get(0));
    }

    @Test
    void aZeroOfAPolynomialCanBeShared() {
        View view = view("spectrum=legendre(7)&leading=legendre(3)", "leading-0-0~-0.742");
        assertThat(view.diagram().orElseThrow().shared()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spectrum=1..4&leading=1.5,3.5                  | leading-0-0=3.25 | 1 | 3.25 | 3.5
            spectrum=90,240,300&leading=0,180&unit=degrees | leading-0-1=310  | 2 | 310  | 360
            """)
    void anObstructionNamesItsEmptyBand(String address, String move, int band, double from, double to) {
        View view = view(address, move);
        Diagram.Stretch empty =
                view.diagram().orElseThrow().fault().orElseThrow().empty().orElseThrow();
        assertThat(view.status()).isEqualTo("unsolvable");
        assertThat(empty.number()).isEqualTo(band);
        assertThat(empty.from().orElseThrow()).isCloseTo(from, within(1e-12));
        assertThat(empty.to().orElseThrow()).isCloseTo(to, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            spectrum=1,x2                          | ""            | spectrum   | 'x2' is not a number
            leading=1                              | ""            | spectrum   | no spectrum is given
            spectrum=1..20001                      | ""            | spectrum   | at most 20000
            spectrum=1,2&leading=1,2,3             | ""            | leading    | fewer values
            spectrum=1,2&precision=many            | ""            | precision  | 'many' is unknown
            spectrum=1,2&tolerance=x               | ""            | tolerance  | 'x' is not a number
            spectrum=1,2&tolerance=1&tolerance=2   | ""            | tolerance  | more than once
            spectrum=1,2&uniform=false             | ""            | uniform    | stands for 'true'
            spectrum=1,2,3&parameters=1,2          | ""            | parameters | as many parameters
            spectrum=1,2&nearest=absent.csv        | ""            | nearest    | no such file
            spectrum=1,2&seed=x                    | ""            | seed       | not a whole number
            spectrum=1..4&leading=1.5,3.5          | free-0=3      | move       | between 2 and 3
            spectrum=1..4&leading=2                | share-0=1     | move       | between 0 and 1
            spectrum=1..4&leading=2                | leading-0-5=1 | move       | no such point
            spectrum=1..4&leading=1.5,3.5&symmetric=true | free-0~2.2 | move | the symmetry holds
            spectrum=1..4&leading=2.5&symmetric=true | leading-0-0=2 | move  | the symmetry holds
            spectrum=1,2&lsf=1                     | ""            | lsf        | spectr
            spectrum=1,2&spread=5                  | ""            | spread     | write 5%
            spectrum=1,2&held=x                    | ""            | held       | not the number of a mass
            spectrum=1,2&colour=red                | ""            |            | 'colour', which is unknown
            spectrum=1,2&seed=1&uniform=true       | ""            |            | more than one way
            """)
    void aComplaintNamesItsField(String address, String move, String field, String cause) {
        View.Complaint complaint = view(address, move).complaint().orElseThrow();
        assertThat(complaint.message()).contains(cause);
        assertThat(complaint.field()).isEqualTo(Optional.ofNullable(field));
    }

    @Test
    void theFormHasEveryKeyOfAProblem() {
        assertThat(PAGE.offer().fields())
                .extracting(FormField::key)
                .containsAll(Stream.<KeyRow>concat(Arrays.stream(Setting.values()), Arrays.stream(MemberKind.values()))
                        .map(KeyRow::key)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'spectrum': [1, 2, 3, 5], 'persymmetric': true}",
                "{'spectrum': [-3, -2, -1, 1, 2, 3], 'leading': [-1.5, 1.5], 'symmetric': true}",
                "{'spectrum': [1, 2, 3], 'modified': [1.5, 2.5, 3.5], 'precision': 'exact'}",
                "{'lsf': [0.3, 0.9, 1.4, 2.5]}",
                "{'spectrum': '1..6', 'member': {'trailing': [2.5, 4]}}",
                "{'spectrum': [1, 2, 4], 'leading': [3], 'chain': 'free-fixed', 'total_mass': 5, 'member': 'uniform'}",
                "{'spectrum': [1, 3], 'chain': 'fixed-free', 'tolerance': '1%', 'spread': '50%',"
                        + " 'member': {'nearest': {'masses': [1, 1], 'springs': [2, 1]}}}",
                "{'spectrum': [[0, 1], [-0.6, -0.8], [0.6, -0.8]], 'leading': [1, -1], 'geometry': 'circle'}"
            })
    void aDroppedProblemAndItsResultLoseNoKey(String quoted) throws IOException {
        String problem = quoted.replace('\'', '"');
        for (int round = 0; round < 2; round++) {
            Run run = Run.piping(problem, "solve - --format json");
            View view = view(PAGE.readProblem(sheet(file("p.json", problem))).sheet());
            JsonNode shown = download(view);
            assertThat(view.diagram().orElseThrow().coefficients()).hasSize(2);
            run.json().properties().stream()
                    .filter(entry -> !Set.of("read", "member").contains(entry.getKey()))
                    .forEach(entry -> assertThat(shown.get(entry.getKey()))
                            .as(entry.getKey())
                            .isEqualTo(entry.getValue()));
            problem = run.out();
        }
    }

    @Test
    void aProblemFileBringsItsModelAlong() throws IOException {
        String problem = """
                {"id": "tower", "spectrum": [2.962, 7.275, 11.317, 15.351, 18.233, 19.721], "leading": [7.598, 14.537, 18.731],
                 "unit": "hz", "chain": "fixed-free", "member": {"nearest": "chain.csv"}}""";
        String model = Files.readString(Run.DATA.resolve("chain.csv"));
        assertThatThrownBy(() -> PAGE.readProblem(sheet(file("p.json", problem))))
                .hasMessageContaining("chain.csv");
        Exploration.Reading read = PAGE.readProblem(sheet(file("chain.csv", model) + "&" + file("p.json", problem)));
        assertThat(read.notes()).singleElement().asString().contains("tower");
        View view = view(read.sheet());
        assertThat(download(view).at("/masses/0").asDouble()).isCloseTo(2.044, within(1e-3));
        assertThat(run(view, "").get("masses")).isEqualTo(download(view).get("masses"));
    }

    @Test
    void theCommandLinesFilesAreReadOnceAtTheStart() throws IOException {
        var request = new Request(
                sheet("spectrum=modes.csv:all&leading=modes.csv:held&unit=hz&chain=fixed-free&nearest=chain.csv")
                        .entries(),
                mark -> new Inputs(Run.DATA, new ByteArrayInputStream(new byte[0]), mark, path -> {}),
                Progress.NONE);
        assertThat(download(view(PAGE.start(request).sheet())).at("/masses/0").asDouble())
                .isCloseTo(2.044, within(1e-3));
    }

    @Test
    void everyFormatOnOfferHoldsASolution() throws IOException {
        for (String format : PAGE.offer().formats()) {
            Exploration.Download file =
                    PAGE.download(sheet("spectrum=1..4&leading=1.5,3.5&seed=2"), format, Progress.NONE);
            assertThat(file.name()).matches("[\\w-]+\\.\\w+");
            assertThat(file.content()).hasSizeGreaterThan(100);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "trailing_block=2.5,4",
                "trailing_block=0.5,2.4&geometry=circle",
                "trailing_block=2.2,2.4",
                "modified=2,3,4,5,6"
            })
    void aSecondSpectrumOfAnyKindIsPlotted(String second) throws IOException {
        assertThat(PAGE.download(sheet("spectrum=1..5&" + second), "svg", Progress.NONE)
                        .content())
                .containsIgnoringCase(second.replaceFirst("[_=].*", ""));
    }

    @Test
    void workCanBeCancelled() {
        assertThatThrownBy(
                        () -> PAGE.view(sheet("spectrum=1..500"), Optional.empty(), Progress.cancelledWhen(() -> true)))
                .isInstanceOf(CancellationException.class);
    }

    @ParameterizedTest
    @CsvSource({"legendre(30)", "1+sqrt(2)"})
    void anInterruptStopsEvenTheReadingOfASpectrum(String spectrum) {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> PAGE.readProblem(sheet(file("p.json", "{\"spectrum\": \"" + spectrum + "\"}"))))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void theCommandRefusesBadInputBeforeItServes() throws IOException {
        Run.of("explore --no-browser --spectrum 1,x2").refused("'x2'");
        Run.of("explore --no-browser --port 70000").refused("at most 65535");
        try (var taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            Run.of("explore --no-browser --port " + taken.getLocalPort()).refused("cannot listen on port");
        }
    }
}
