package org.wendroff.web;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wendroff.service.Exploration;
import org.wendroff.service.Move;
import org.wendroff.service.Worksheet;

/** The calls that the page makes. The body of each is a worksheet, encoded as in the page's address. */
record Calls(Exploration exploration, Exploration.Reading start, Quota quota) {
    Job.Work work(String path, String rawQuery, String body) {
        Map<String, List<String>> query = decode(rawQuery);
        var sheet = new Worksheet(decode(body));
        return switch (path) {
            case "/call/start" ->
                progress -> Map.of("offer", exploration.offer(), "reading", start, "largestRequest", quota.bytes());
            case "/call/view" -> progress -> exploration.view(sheet, move(query), progress);
            case "/call/read" -> progress -> exploration.readProblem(sheet);
            case "/call/download" ->
                progress -> exploration.download(sheet, first(query, "format").orElse(""), progress);
            default -> throw new Refusal(Refusal.NOT_FOUND, "there is no such call");
        };
    }

    private static Optional<Move> move(Map<String, List<String>> query) {
        return first(query, "handle")
                .map(handle -> new Move(handle, first(query, "typed"), number(query, "near"), number(query, "within")));
    }

    private static double number(Map<String, List<String>> query, String key) {
        try {
            return Double.parseDouble(first(query, key).orElse(""));
        } catch (NumberFormatException absent) {
            return Double.NaN;
        }
    }

    private static Optional<String> first(Map<String, List<String>> query, String key) {
        return query.getOrDefault(key, List.of()).stream().findFirst();
    }

    /** Reads {@code key=value&key=value}, in which a key may repeat. */
    static Map<String, List<String>> decode(String form) {
        Map<String, List<String>> entries = new LinkedHashMap<>();
        try {
            for (String pair : form.split("&", -1)) {
                String[] parts = pair.split("=", 2);
                if (!pair.isEmpty()) {
                    entries.computeIfAbsent(
                                    URLDecoder.decode(parts[0], StandardCharsets.UTF_8), key -> new ArrayList<>())
                            .add(parts.length < 2 ? "" : URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
                }
            }
        } catch (IllegalArgumentException e) {
            throw new Refusal(Refusal.BAD_REQUEST, "the request is not encoded as a form");
        }
        return entries;
    }
}
