package org.wendroff.io.write;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wendroff.value.Rational;

/** Parsed JSON: a map, a list, a string, a boolean, an integer or a double. */
record JsonTree(Object value) {
    static JsonTree parse(String text) {
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            parser.nextToken();
            Object value = read(parser);
            assertThat(parser.nextToken()).isNull();
            return new JsonTree(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The value of JSON in which single quotes stand for double ones. */
    static Object of(String text) {
        return parse(text.replace('\'', '"')).value();
    }

    private static Object read(JsonParser parser) throws IOException {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Object> map = new LinkedHashMap<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = parser.currentName();
                parser.nextToken();
                map.put(key, read(parser));
            }
            return map;
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Object> list = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                list.add(read(parser));
            }
            return list;
        }
        if (parser.currentToken().isNumeric()) {
            return parser.getNumberValue();
        }
        return parser.currentToken().isBoolean() ? parser.getBooleanValue() : parser.getText();
    }

    List<String> keys() {
        return ((Map<?, ?>) value).keySet().stream().map(String.class::cast).toList();
    }

    JsonTree at(String key) {
        return new JsonTree(Objects.requireNonNull(((Map<?, ?>) value).get(key), key));
    }

    Object get(String key) {
        return at(key).value();
    }

    List<JsonTree> items() {
        return ((List<?>) value).stream().map(JsonTree::new).toList();
    }

    double[] doubles() {
        return items().stream().mapToDouble(item -> (Double) item.value()).toArray();
    }

    List<Rational> rationals() {
        return items().stream()
                .map(item -> Rational.parse((String) item.value()))
                .toList();
    }
}
