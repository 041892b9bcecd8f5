package org.wendroff.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wendroff.port.BackendProvider;
import org.wendroff.port.Progress;
import org.wendroff.service.Diagram;
import org.wendroff.service.Exploration;
import org.wendroff.service.Move;
import org.wendroff.service.View;
import org.wendroff.service.Worksheet;

/** Asks the service what the page would ask it. */
final class Views {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");
    static final Exploration PAGE = new Exploration(
            new ServiceModule(() -> ServiceLoader.load(BackendProvider.class).stream()
                            .map(ServiceLoader.Provider::get)
                            .toList())
                    .backends(),
            ServiceModule.formats());

    private Views() {}

    static Worksheet sheet(String address) {
        Map<String, List<String>> entries = new LinkedHashMap<>();
        for (String pair : address.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            entries.computeIfAbsent(parts[0], key -> new ArrayList<>()).add(parts[1]);
        }
        return new Worksheet(entries);
    }

    static String file(String name, String content) {
        return "file:" + name + "=" + Base64.getEncoder().encodeToString(content.getBytes(UTF_8));
    }

    static View view(Worksheet sheet) {
        return PAGE.view(sheet, Optional.empty(), Progress.NONE);
    }

    /** The view after moves such as {@code free-0=7/3}, which is typed, and {@code free-0~2.3}, which is dragged. */
    static View view(String address, String moves) {
        View view = view(sheet(address));
        for (String move : moves.isEmpty() ? new String[0] : moves.split(" ", -1)) {
            String[] parts = move.split("[=~]", 2);
            view = PAGE.view(
                    move.startsWith("leading") ? view.sheet() : view.byHand().orElseThrow(),
                    Optional.of(
                            move.contains("=")
                                    ? new Move(parts[0], Optional.of(parts[1]), 0, 0)
                                    : new Move(parts[0], Optional.empty(), Double.parseDouble(parts[1]), 0.005)),
                    Progress.NONE);
        }
        return view;
    }

    static JsonNode download(View view) throws IOException {
        return Run.parse(PAGE.download(view.sheet(), "json", Progress.NONE).content());
    }

    /** Runs the view's command, with what a here-document gives it. */
    static JsonNode run(View view, String more) {
        String[] parts = view.command().orElseThrow().split(" <<'END'\n|\nEND$", -1);
        String words = WORD.matcher(parts[0] + " --format json" + more)
                .results()
                .skip(1)
                .map(word ->
                        word.group(1) == null ? word.group() : word.group(1).replace(" ", ""))
                .collect(Collectors.joining(" "));
        return Run.piping(parts.length > 1 ? parts[1] : "", words).json();
    }

    static List<String> texts(View view, Diagram.Kind kind) {
        return view.diagram().orElseThrow().handles().stream()
                .filter(handle -> handle.kind() == kind)
                .map(Diagram.Handle::text)
                .toList();
    }
}
