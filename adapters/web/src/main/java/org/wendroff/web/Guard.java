package org.wendroff.web;

import com.sun.net.httpserver.Headers;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Keeps other sites from using the server through the user's browser. */
final class Guard {
    private static final Set<String> LOOPBACK = Set.of("127.0.0.1", "localhost", "[::1]");

    /** The page may load and call nothing but this server, may run no inline script, and may not be framed. */
    private static final String POLICY =
            "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private Guard() {}

    /**
     * A site whose name was made to point at loopback is known by its Host, and any other by its Origin. The Host's port is
     * free, so that the page works through a forwarded port.
     */
    static void admit(Headers request) {
        List<String> hosts = request.getOrDefault("Host", List.of());
        String host = hosts.size() == 1 ? hosts.get(0).toLowerCase(Locale.ROOT) : "";
        if (!LOOPBACK.contains(host.replaceFirst(":\\d{1,5}$", ""))) {
            throw new Refusal(Refusal.FORBIDDEN, "this server answers only as 127.0.0.1 or localhost");
        }
        if (!request.getOrDefault("Origin", List.of()).stream().allMatch(("http://" + host)::equalsIgnoreCase)) {
            throw new Refusal(Refusal.FORBIDDEN, "this server answers only its own page");
        }
    }

    static void protect(Headers response) {
        response.set("Content-Security-Policy", POLICY);
        response.set("Cross-Origin-Resource-Policy", "same-origin");
        response.set("X-Content-Type-Options", "nosniff");
        response.set("Cache-Control", "no-store");
    }
}
