package org.wendroff.web;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The page's files. All are read from the jar at the start, so a request's path never reaches a file system. */
final class Assets {
    static final List<String> NAMES = List.of(
            "index.html",
            "icon.svg",
            "page.css",
            "charts.js",
            "controls.js",
            "dom.js",
            "drops.js",
            "examples.js",
            "figure.js",
            "form.js",
            "handles.js",
            "inspector.js",
            "main.js",
            "report.js",
            "scale.js",
            "server.js",
            "session.js",
            "sheet.js",
            "toolbar.js",
            "tracks.js");

    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "svg", "image/svg+xml", "css", "text/css", "js", "text/javascript");

    private final Map<String, Reply> byPath = new HashMap<>();

    Assets() throws IOException {
        for (String name : NAMES) {
            try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream("page/" + name), name)) {
                String type = Objects.requireNonNull(TYPES.get(name.substring(name.indexOf('.') + 1)));
                byPath.put(name.equals("index.html") ? "/" : "/" + name, new Reply(type, in.readAllBytes()));
            }
        }
    }

    Reply at(String path) {
        Reply found = byPath.get(path);
        if (found == null) {
            throw new Refusal(Refusal.NOT_FOUND, "there is no such page");
        }
        return found;
    }
}
