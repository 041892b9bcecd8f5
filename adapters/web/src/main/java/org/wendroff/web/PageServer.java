package org.wendroff.web;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.wendroff.service.Exploration;
import org.wendroff.value.InvalidInputException;

/** Serves the page and its calls, on loopback alone. Each request holds its whole problem. */
public final class PageServer implements AutoCloseable {
    private static final byte[] LOOPBACK = {127, 0, 0, 1};
    private static final String CALLS = "/call/";
    private static final Duration PAUSE = Duration.ofMillis(500);

    static {
        // The JDK's server reads these once. Without the first, each answer waits 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        // The seconds within which a request must have arrived, and within which its answer must have been taken.
        System.setProperty("sun.net.httpserver.maxReqTime", "10");
        System.setProperty("sun.net.httpserver.maxRspTime", "180");
    }

    private final HttpServer server;
    private final Assets assets;
    private final Calls calls;
    private final ExecutorService connections = Executors.newCachedThreadPool(PageServer::daemon);
    private final ThreadPoolExecutor workers;
    private final WarmUp warmUp;
    private volatile long lastCall = System.nanoTime() - PAUSE.toNanos();

    private PageServer(HttpServer server, Assets assets, Calls calls) {
        this.server = server;
        this.assets = assets;
        this.calls = calls;
        this.workers = new ThreadPoolExecutor(
                0, calls.quota().jobs(), 1, TimeUnit.MINUTES, new SynchronousQueue<>(), PageServer::daemon);
        this.warmUp = new WarmUp(calls, this::isInUse);
    }

    /** The pauses between the steps of a drag count too, since the browser needs the processors then. */
    private boolean isInUse() {
        return workers.getActiveCount() > 0 || System.nanoTime() - lastCall < PAUSE.toNanos();
    }

    /**
     * Starts to serve.
     *
     * @param port 0 for any free one
     * @param start what a page with no problem in its address shows
     * @throws InvalidInputException if the port cannot be had
     */
    public static PageServer start(int port, Exploration exploration, Exploration.Reading start, Quota quota)
            throws IOException {
        var assets = new Assets();
        HttpServer server;
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(LOOPBACK), port), 0);
        } catch (BindException e) {
            throw new InvalidInputException("cannot listen on port " + port + ": " + e.getMessage()
                    + "; give another --port, or none to take any free one");
        }
        var page = new PageServer(server, assets, new Calls(exploration, start, quota));
        server.setExecutor(page.connections);
        server.createContext("/", page::handle);
        server.start();
        return page;
    }

    private static Thread daemon(Runnable task) {
        var thread = new Thread(task, "page");
        thread.setDaemon(true);
        return thread;
    }

    /** Returns the page's address. */
    public String address() {
        InetSocketAddress bound = server.getAddress();
        return "http://" + bound.getAddress().getHostAddress() + ":" + bound.getPort() + "/";
    }

    /** Has the code of a drag compiled in the background, so that the first drag is as quick as the later ones. */
    public void warmUp() {
        connections.execute(warmUp);
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Guard.protect(exchange.getResponseHeaders());
            try {
                Guard.admit(exchange.getRequestHeaders());
                route(exchange);
            } catch (Refusal refusal) {
                new Reply(Reply.JSON_LINES, JsonLine.of("error", String.valueOf(refusal.getMessage())))
                        .send(exchange, refusal.status);
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private void route(HttpExchange exchange) throws IOException, InterruptedException {
        URI target = exchange.getRequestURI();
        String path = Objects.requireNonNullElse(target.getRawPath(), "");
        Set<String> methods = path.startsWith(CALLS) ? Set.of("POST") : Set.of("GET", "HEAD");
        if (!methods.contains(exchange.getRequestMethod())) {
            exchange.getResponseHeaders().set("Allow", String.join(", ", methods));
            throw new Refusal(Refusal.WRONG_METHOD, "this address takes another method");
        }
        if (path.startsWith(CALLS)) {
            lastCall = System.nanoTime();
            Job.Work work = calls.work(path, Objects.requireNonNullElse(target.getRawQuery(), ""), body(exchange));
            new Job().answer(exchange, work, workers, calls.quota().time());
        } else {
            assets.at(path).send(exchange);
        }
    }

    private String body(HttpExchange exchange) throws IOException {
        int limit = calls.quota().bytes();
        byte[] body = exchange.getRequestBody().readNBytes(limit + 1);
        if (body.length > limit) {
            throw new Refusal(Refusal.TOO_LARGE, "the request passes the limit of " + limit + " bytes");
        }
        return new String(body, StandardCharsets.UTF_8);
    }

    /** Stops the server and all its work. */
    @Override
    public void close() {
        server.stop(0);
        workers.shutdownNow();
        connections.shutdownNow();
    }
}
