package org.wendroff.web;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.wendroff.service.Worksheet;

/** Writes the service's records as JSON, in the shapes that {@code types.d.ts} declares. */
final class JsonLine {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private JsonLine() {}

    /** One line that holds an object with one key. */
    static byte[] of(String key, Object value) throws IOException {
        var line = new ByteArrayOutputStream();
        try (JsonGenerator json = FACTORY.createGenerator(line)) {
            write(Map.of(key, value), json);
            json.writeRaw('\n');
        }
        return line.toByteArray();
    }

    private static void write(Object value, JsonGenerator json) throws IOException {
        if (value instanceof Double number && number.isInfinite()) {
            // JSON has no infinity, but JavaScript reads a number that is too large as one.
            json.writeNumber(number < 0 ? "-1e999" : "1e999");
        } else if (value instanceof Double number) {
            json.writeNumber(number.doubleValue());
        } else if (value instanceof Number whole) {
            json.writeNumber(whole.longValue());
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (value instanceof Enum<?> constant) {
            json.writeString(constant.name().toLowerCase(Locale.ROOT));
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(item, json);
            }
            json.writeEndArray();
        } else if (value instanceof Worksheet sheet) {
            write(sheet.entries(), json);
        } else if (value instanceof Map<?, ?> fields) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                writeField(field.getKey().toString(), field.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof Record record) {
            writeRecord(record, json);
        } else {
            json.writeString((String) value);
        }
    }

    private static void writeRecord(Record record, JsonGenerator json) throws IOException {
        json.writeStartObject();
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            try {
                writeField(component.getName(), component.getAccessor().invoke(record), json);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("cannot read " + component, e);
            }
        }
        json.writeEndObject();
    }

    /** An empty optional is left out. */
    private static void writeField(String name, Object value, JsonGenerator json) throws IOException {
        Optional<?> present = value instanceof Optional<?> optional ? optional : Optional.of(value);
        if (present.isPresent()) {
            json.writeFieldName(name);
            write(present.get(), json);
        }
    }
}
