package org.wendroff.io.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.wendroff.io.write.Node.Flag;
import org.wendroff.io.write.Node.Group;
import org.wendroff.io.write.Node.Items;
import org.wendroff.io.write.Node.Literal;
import org.wendroff.io.write.Node.Pair;

/** JSON, and JSON Lines for a series. A value is a JSON number only where a reader of doubles loses nothing by it. */
public final class JsonWriter implements ResultWriter {
    private static final Pattern NUMBER = Pattern.compile("-?(?:0|[1-9]\\d*+)(?:\\.\\d++)?+(?:[eE][+-]?\\d{1,3})?+");
    private static final int DOUBLE_DIGITS = 17;

    /** A class of its own, so that a run that writes no JSON does not start Jackson. */
    private static final class Jackson {
        static final JsonFactory FACTORY = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
                .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
                .build();
    }

    /** Makes the writer. */
    public JsonWriter() {}

    @Override
    public String name() {
        return "json";
    }

    @Override
    public List<String> extensions() {
        return List.of("json", "jsonl", "ndjson");
    }

    @Override
    public boolean supports(Output output) {
        return true;
    }

    @Override
    public void write(Report report, Writer out) throws IOException {
        write(report, true, out);
    }

    @Override
    public void writeItem(Report report, long index, Writer out) throws IOException {
        write(report, false, out);
    }

    private static void write(Report report, boolean keyPerLine, Writer out) throws IOException {
        try (JsonGenerator json = Jackson.FACTORY.createGenerator(out)) {
            if (keyPerLine) {
                json.setPrettyPrinter(new KeyPerLine());
            }
            write(report.tree(), json);
            json.writeRaw('\n');
        }
    }

    private static void write(Node node, JsonGenerator json) throws IOException {
        if (node instanceof Numeral numeral) {
            write(numeral, json);
        } else if (node instanceof Literal literal && isPlainDouble(literal.text())) {
            json.writeNumber(literal.text());
        } else if (node instanceof Pair pair) {
            json.writeStartArray();
            write(pair.re(), json);
            write(pair.im(), json);
            json.writeEndArray();
        } else if (node instanceof Items items) {
            json.writeStartArray();
            for (int i = 0; i < items.size(); i++) {
                write(items.get(i), json);
            }
            json.writeEndArray();
        } else if (node instanceof Group group) {
            json.writeStartObject();
            for (Map.Entry<String, Node> entry : group.entries()) {
                json.writeFieldName(entry.getKey());
                write(entry.getValue(), json);
            }
            json.writeEndObject();
        } else if (node instanceof Flag flag) {
            json.writeBoolean(flag.value());
        } else {
            json.writeString(Plain.of(node));
        }
    }

    private static void write(Numeral numeral, JsonGenerator json) throws IOException {
        String text = numeral.text();
        switch (numeral.kind()) {
            case INTEGER -> json.writeNumber(text);
            // The point keeps a whole double from being read as an integer.
            case DOUBLE -> json.writeNumber(text.indexOf('.') < 0 && text.indexOf('e') < 0 ? text + ".0" : text);
            case DECIMAL, EXACT -> json.writeString(text);
        }
    }

    /** Whether a literal is already a JSON number, of at most 17 digits and within the range of doubles. */
    private static boolean isPlainDouble(String literal) {
        if (isShortDecimal(literal)) {
            return true;
        }
        if (!NUMBER.matcher(literal).matches()) {
            return false;
        }
        BigDecimal value = new BigDecimal(literal);
        int exponent = value.precision() - value.scale();
        return value.precision() <= DOUBLE_DIGITS && (Math.abs(exponent) < 300 || Numeral.fitsDouble(value));
    }

    /** Most literals are such a number with no exponent and few zeros in front, which needs no pattern to tell. */
    private static boolean isShortDecimal(String literal) {
        int start = literal.startsWith("-") ? 1 : 0;
        int end = literal.length();
        int point = literal.indexOf('.');
        int whole = (point < 0 ? end : point) - start;
        if (whole < 1 || point == end - 1 || (whole > 1 && literal.charAt(start) == '0') || end > 2 * DOUBLE_DIGITS) {
            return false;
        }
        int digits = 0;
        for (int i = start; i < end; i++) {
            char c = literal.charAt(i);
            if (i != point && (c < '0' || c > '9')) {
                return false;
            }
            digits += i != point && (digits > 0 || c != '0') ? 1 : 0;
        }
        return digits <= DOUBLE_DIGITS;
    }

    /** Gives each key of the outermost object a line. */
    private static final class KeyPerLine extends MinimalPrettyPrinter {
        private int depth;

        @Override
        public void writeStartObject(JsonGenerator json) throws IOException {
            json.writeRaw(++depth == 1 ? "{\n  " : "{");
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            json.writeRaw(depth == 1 ? ",\n  " : ", ");
        }

        @Override
        public void writeEndObject(JsonGenerator json, int entries) throws IOException {
            json.writeRaw(depth-- == 1 ? "\n}" : "}");
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(", ");
        }
    }
}
