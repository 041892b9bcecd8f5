package org.wendroff.io.read;

import java.util.List;

/** Takes one list out of a JSON object. */
final class JsonLists {
    private JsonLists() {}

    static ValueList read(Source source, String key, boolean symbols) {
        Json object = Json.parse(source.name(), source.text(), key::equals);
        Json list = object.get(key)
                .orElseThrow(() -> new Ambiguity(
                        source.name(),
                        "there is no key " + Messages.quote(key),
                        object.fields().keySet().stream()
                                .filter(other -> !List.of(key, "version", "id").contains(other))
                                .map(ReadOptions::selecting)
                                .toList()));
        boolean blocks = key.equals("leading")
                && !list.items().isEmpty()
                && list.items().get(0).isArray();
        if (blocks && list.items().size() > 1) {
            throw source.error("it holds several leading spectra; give it as the problem file");
        }
        return (blocks ? list.items().get(0) : list).values(ProblemFiles.place(source.name(), key), symbols);
    }
}
