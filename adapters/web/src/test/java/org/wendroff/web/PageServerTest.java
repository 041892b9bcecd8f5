package org.wendroff.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wendroff.io.write.JsonWriter;
import org.wendroff.port.Backend;
import org.wendroff.port.BackendProvider;
import org.wendroff.service.Backends;
import org.wendroff.service.Exploration;
import org.wendroff.service.Worksheet;
import org.wendroff.value.InvalidInputException;

/** Each test starts a server of its own on loopback, and talks to that alone. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PageServerTest {
    private static final int LARGEST = 1000;
    private static final String PROBLEM = "spectrum=1,2,3,4&leading=3/2,7/2";
    private static final String ENDLESS = PROBLEM + "&precision=endless";
    private static final Exploration.Reading BLANK = new Exploration.Reading(new Worksheet(Map.of()), List.of());

    private final CountDownLatch stopped = new CountDownLatch(1);
    private PageServer server;

    /** A backend whose making lasts until it is interrupted. */
    private final class Endless implements BackendProvider {
        @Override
        public String name() {
            return "endless";
        }

        @Override
        public String description() {
            return "Never starts.";
        }

        @Override
        public Backend<?> create() {
            try {
                new CountDownLatch(1).await();
            } catch (InterruptedException e) {
                stopped.countDown();
            }
            throw new CancellationException();
        }
    }

    private Exploration exploration() {
        Map<String, BackendProvider> providers = new HashMap<>(Map.of("endless", new Endless()));
        ServiceLoader.load(BackendProvider.class).forEach(provider -> providers.put(provider.name(), provider));
        return new Exploration(new Backends(providers, "double", "double"), List.of(new JsonWriter()));
    }

    private PageServer start(int port, Duration time, int jobs) throws IOException {
        return PageServer.start(port, exploration(), BLANK, new Quota(LARGEST, time, jobs));
    }

    private void restart(Duration time, int jobs) throws IOException {
        server.close();
        server = start(0, time, jobs);
    }

    @BeforeEach
    void start() throws IOException {
        server = start(0, Duration.ofMinutes(5), 4);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private int port() {
        return URI.create(server.address()).getPort();
    }

    /** Sends a request as it is written, with PORT for the server's port. */
    private Socket send(String line, String body, String... headers) throws IOException {
        var socket =
                new Socket(InetAddress.getByName(URI.create(server.address()).getHost()), port());
        String head = line + " HTTP/1.1\r\nConnection: close\r\nContent-Length: " + body.length() + "\r\n"
                + String.join(
                        "", Stream.of(headers).map(header -> header + "\r\n").toList());
        socket.getOutputStream()
                .write((head.replace("PORT", Integer.toString(port())) + "\r\n" + body).getBytes(UTF_8));
        return socket;
    }

    private String ask(String line, String body, String... headers) throws IOException {
        try (Socket socket = send(line, body, headers)) {
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private String call(String name, String body) throws IOException {
        return ask("POST /call/" + name, body, "Host: 127.0.0.1:PORT", "Origin: http://127.0.0.1:PORT");
    }

    private Socket startEndlessWork() throws IOException {
        Socket socket = send("POST /call/view", ENDLESS, "Host: 127.0.0.1:PORT");
        var lines = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
        assertThat(lines.lines()
                        .filter(line -> line.startsWith("{"))
                        .findFirst()
                        .orElseThrow())
                .startsWith("{\"progress\":");
        return socket;
    }

    @Test
    void listensOnLoopbackAndSolves() throws IOException {
        assertThat(server.address()).matches("http://127\\.0\\.0\\.1:\\d+/");
        assertThat(call("view", PROBLEM)).startsWith("HTTP/1.1 200").contains("\"status\":\"solved\"", "\"0.9375\"");
    }

    @Test
    void servesEveryFileOfThePageUnderAPolicyThatAllowsNoOther() throws IOException {
        assertThat(Path.of("src/main/resources/org/wendroff/web/page").toFile().list())
                .containsExactlyInAnyOrderElementsOf(Assets.NAMES);
        assertThat(ask("GET /", "", "Host: localhost:PORT"))
                .contains("<title>Wendroff", "default-src 'self'", "nosniff");
        assertThat(ask("GET /main.js", "", "Host: localhost:PORT")).contains("text/javascript", "import ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Host: elsewhere.invalid:PORT",
                "Host: 127.0.0.1.invalid",
                "Host: localhost.invalid:PORT",
                "Accept: */*"
            })
    void refusesAForeignHost(String header) throws IOException {
        assertThat(ask("GET /", "", header)).startsWith("HTTP/1.1 403").doesNotContain("<title>");
        assertThat(ask("POST /call/view", PROBLEM, header)).startsWith("HTTP/1.1 403");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://elsewhere.invalid",
                "null",
                "http://127.0.0.1",
                "https://127.0.0.1:PORT",
                "http://127.0.0.1:PORT.invalid"
            })
    void refusesAForeignOrigin(String origin) throws IOException {
        assertThat(ask("POST /call/view", PROBLEM, "Host: 127.0.0.1:PORT", "Origin: " + origin))
                .startsWith("HTTP/1.1 403")
                .doesNotContainIgnoringCase("Access-Control-Allow");
    }

    @ParameterizedTest
    @CsvSource({
        "GET /../PageServer.class, '', 404",
        "GET /%2e%2e/PageServer.class, '', 404",
        "GET /page/main.js, '', 404",
        "POST /call/none, '', 404",
        "GET /call/view, '', 405",
        "POST /, '', 405",
        "POST /call/view, spectrum=%zz, 400"
    })
    void refusesWhatThePageNeverAsks(String line, String body, int status) throws IOException {
        assertThat(ask(line, body, "Host: localhost:PORT"))
                .startsWith("HTTP/1.1 " + status)
                .contains("{\"error\":");
    }

    @Test
    void opensNoFileThatARequestNames(@TempDir Path folder) throws IOException {
        Path list = Files.writeString(folder.resolve("list.csv"), "beta,gamma\n777,1\n778,\n");
        String name = URLEncoder.encode(list.toString(), UTF_8);
        String problem = "{\"spectrum\": [1, 2], \"member\": {\"nearest\": \""
                + list.toString().replace('\\', '/') + "\"}}";
        String carried = URLEncoder.encode(Base64.getEncoder().encodeToString(problem.getBytes(UTF_8)), UTF_8);
        assertThat(List.of(
                        call("view", "spectrum=" + name + ":beta"),
                        call("view", "spectrum=1,2&nearest=" + name),
                        call("view?handle=leading-0-0&typed=" + name, PROBLEM),
                        call("download?format=json", "spectrum=1,2&nearest=" + name),
                        call("read", "file:problem.json=" + carried)))
                .allSatisfy(answer -> assertThat(answer).contains("no such file"));
        assertThat(call("view", "problem=" + name)).contains("the key 'problem', which is unknown");
    }

    @Test
    void limitsTheSizeOfARequest() throws IOException {
        String largest = PROBLEM + "+".repeat(LARGEST - PROBLEM.length());
        assertThat(call("view", largest)).contains("\"solved\"");
        assertThat(call("view", largest + "+")).startsWith("HTTP/1.1 413").contains("limit of 1000 bytes");
    }

    @Test
    void stopsWorkWhoseTimeIsUp() throws Exception {
        restart(Duration.ofMillis(400), 4);
        assertThat(call("view", ENDLESS)).contains("{\"error\":\"the work passed the page's limit");
        stopped.await();
    }

    @Test
    void stopsWorkWhenThePageHangsUp() throws Exception {
        Socket page = startEndlessWork();
        assertThat(call("view", PROBLEM)).contains("\"solved\"");
        assertThat(stopped.getCount()).isOne();
        page.close();
        stopped.await();
    }

    @Test
    void limitsTheWorkUnderWay() throws IOException {
        restart(Duration.ofMinutes(5), 1);
        Socket page = startEndlessWork();
        assertThat(call("view", PROBLEM)).startsWith("HTTP/1.1 503").contains("too much work");
        page.close();
    }

    @Test
    void theWarmUpGoesThroughAWholeSolve() throws IOException {
        assertThat(new WarmUp(new Calls(exploration(), BLANK, Quota.USUAL), () -> false).dragOnce())
                .hasSize(2)
                .allSatisfy(answer -> assertThat(answer).contains("\"status\":\"solved\""));
    }

    @Test
    void aPortInUseGetsAClearError() {
        assertThatThrownBy(() -> start(port(), Duration.ofMinutes(5), 1))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("cannot listen on port " + port())
                .hasMessageContaining("--port");
    }

    @ParameterizedTest
    @CsvSource({"Linux, xdg-open", "Mac OS X, open", "Windows 11, rundll32"})
    void eachSystemHasItsWayToABrowser(String system, String program) {
        assertThat(Browser.command(system, server.address()))
                .startsWith(program)
                .endsWith(server.address());
    }
}
