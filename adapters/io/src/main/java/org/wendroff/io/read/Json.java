package org.wendroff.io.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Limits;

/**
 * A JSON value whose numbers keep their text.
 *
 * @param token its first token
 * @param text a scalar's text
 * @param items an array's items
 * @param fields an object's members, in order
 */
record Json(JsonToken token, String text, List<Json> items, Map<String, Json> fields) {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(Limits.literalLength())
                    .maxNestingDepth(Brackets.MAX_DEPTH)
                    .build())
            .build();
    private static final Json SKIPPED = new Json(JsonToken.VALUE_NULL, "null", List.of(), Map.of());

    /** Reads one object. The values of the keys that are not kept are skipped, and stand as null. */
    static Json parse(String name, String text, Predicate<String> kept) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw Messages.at(name, "a JSON object in braces is expected");
            }
            Json object = read(name, parser, kept);
            if (parser.nextToken() != null) {
                throw Messages.at(
                        name, "more follows the first JSON object; 'wendroff batch' takes one problem a line");
            }
            return object;
        } catch (StreamConstraintsException e) {
            throw Messages.at(
                    name,
                    "it passes the limit of " + Brackets.MAX_DEPTH + " nested brackets, or of " + Limits.literalLength()
                            + " characters in a value");
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String line = at == null || text.indexOf('\n') < 0 ? name : Messages.line(name, at.getLineNr());
            String cause =
                    e.getOriginalMessage().replaceFirst("(?s)( \\((for|start marker)|: was expecting \\().*", "");
            throw Messages.at(at == null ? line : line + ", character " + at.getColumnNr(), "invalid JSON: " + cause);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Json read(String name, JsonParser parser, Predicate<String> kept) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_ARRAY) {
            List<Json> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(name, parser, key -> true));
                if (items.size() > Limits.values()) {
                    throw Messages.at(name, "a list passes the limit of " + Limits.values() + " values");
                }
            }
            return new Json(token, "[...]", items, Map.of());
        }
        if (token == JsonToken.START_OBJECT) {
            Map<String, Json> fields = new LinkedHashMap<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = parser.currentName();
                parser.nextToken();
                fields.put(key, kept.test(key) ? read(name, parser, inner -> true) : SKIPPED);
                parser.skipChildren();
            }
            return object(fields);
        }
        return new Json(token, parser.getText(), List.of(), Map.of());
    }

    /** The array that holds just this value. */
    Json alone() {
        return new Json(JsonToken.START_ARRAY, "[...]", List.of(this), Map.of());
    }

    static Json object(Map<String, Json> fields) {
        return new Json(JsonToken.START_OBJECT, "{...}", List.of(), fields);
    }

    /** The text of a file that holds this value. In the rows of a matrix, a pair becomes one complex value. */
    String asFile(String place) {
        return isArray()
                ? written(row -> row.isArray()
                        ? row.written(cell -> cell.isArray() ? quoted(cell.literal(place, false)) : cell.written())
                        : row.written())
                : written();
    }

    private String written(Function<Json, String> item) {
        return items.stream().map(item).collect(Collectors.joining(", ", "[", "]"));
    }

    private String written() {
        return switch (token) {
            case START_ARRAY -> written(Json::written);
            case START_OBJECT ->
                fields.entrySet().stream()
                        .map(field ->
                                quoted(field.getKey()) + ": " + field.getValue().written())
                        .collect(Collectors.joining(", ", "{", "}"));
            case VALUE_STRING -> quoted(text);
            default -> text;
        };
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    boolean isScalar() {
        return token.isScalarValue();
    }

    boolean isFalse() {
        return token == JsonToken.VALUE_FALSE;
    }

    boolean isArray() {
        return token == JsonToken.START_ARRAY;
    }

    /** Whether it is a spectrum by itself: an array, a polynomial or a range. */
    boolean isList() {
        return isArray() || (token == JsonToken.VALUE_STRING && (Formulas.isPolynomial(text) || text.contains("..")));
    }

    boolean isNull() {
        return token == JsonToken.VALUE_NULL;
    }

    /** The value of a key, unless it is absent or null. */
    Optional<Json> get(String key) {
        return Optional.ofNullable(fields.get(key)).filter(value -> !value.isNull());
    }

    /** The text of a string or a number. */
    String scalar(String place) {
        if (token != JsonToken.VALUE_STRING && !token.isNumeric()) {
            throw Messages.at(place, "a string or a number is expected, not " + text);
        }
        return text;
    }

    /** The literals of an array, in which a pair is a complex value. A lone value is a list of one. */
    ValueList values(String place, boolean symbols) {
        if (token == JsonToken.VALUE_STRING
                && Formulas.mayBeMeant(text)
                && !Numerals.isLiteral(Numerals.literal(text))) {
            return Formulas.read(place, text, symbols);
        }
        List<Json> all = isArray() ? items : List.of(this);
        IntFunction<String> places = i -> place + ", value " + (i + 1);
        List<String> literals = new ArrayList<>(all.size());
        for (Json item : all) {
            literals.add(item.token.isNumeric() ? item.text : item.literal(places.apply(literals.size()), symbols));
        }
        return new ValueList(place, "its key", literals, places, Optional.empty());
    }

    /** The literal of one value, which may be a pair. */
    String literal(String place, boolean symbols) {
        if (items.size() == 2) {
            return new Point(items.get(0).literal(place, false), items.get(1).literal(place, false)).toString();
        }
        String plain = Wrappers.remove(Typography.plain(scalar(place))).strip();
        if (Formulas.mayBeMeant(plain) && !Numerals.isLiteral(Numerals.literal(plain))) {
            List<String> literals = Formulas.read(place, plain, symbols).literals();
            if (literals.size() == 1) {
                return literals.get(0);
            }
        }
        try {
            return symbols && ValueList.isSymbol(plain)
                    ? plain
                    : Numerals.literal(DecimalMark.UNKNOWN.toPoint(plain, false, () -> place));
        } catch (Ambiguity e) {
            throw new InvalidInputException(e.getMessage() + "; write it without a comma");
        }
    }
}
