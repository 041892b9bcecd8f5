package org.wendroff.io.read;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.value.Limits;

/** Reads NumPy's .npy format. A float becomes the shortest decimal that rounds to it, as NumPy would print it. */
final class Npy {
    private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
    private static final Pattern TYPE = Pattern.compile("'descr':\\s*+'([<>|=])(f[48]|c8|c16|[iu][1248])'");
    private static final Pattern SHAPE = Pattern.compile("'shape':\\s*+\\((?:(\\d{1,9})L?,\\s*+(?:(\\d{1,9})L?)?)?\\)");

    private Npy() {}

    static boolean matches(byte[] bytes) {
        return bytes.length >= MAGIC.length && Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
    }

    static Table read(Source source, Ledger ledger) {
        ByteBuffer data = ByteBuffer.wrap(source.bytes()).order(ByteOrder.LITTLE_ENDIAN);
        String header = header(source, data);
        Matcher type = TYPE.matcher(header);
        Matcher shape = SHAPE.matcher(header);
        if (!type.find() || !shape.find()) {
            throw source.error("the array must have one or two dimensions, and hold integers, or real or complex"
                    + " numbers in single or double precision");
        }
        int height = shape.group(1) == null ? 1 : Integer.parseInt(shape.group(1));
        int width = shape.group(2) == null ? 1 : Integer.parseInt(shape.group(2));
        int size = Integer.parseInt(type.group(2).substring(1));
        if ((long) height * width > Table.MAX_CELLS || height > Table.MAX_ROWS) {
            throw source.error("the array passes the limit of " + Limits.values() + " values");
        }
        if (data.remaining() != (long) height * width * size) {
            throw source.error("its header promises " + (long) height * width * size + " bytes of data, but it holds "
                    + data.remaining());
        }
        ByteBuffer values =
                data.slice().order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        char kind = type.group(2).charAt(0);
        IntFunction<String> cell = index -> literal(values, index * size, kind, size);
        boolean byColumns = header.matches("(?s).*'fortran_order':\\s*+True.*");
        Stream<List<String>> rows = width == 1
                ? Stream.of(IntStream.range(0, height).mapToObj(cell).toList())
                : IntStream.range(0, height)
                        .mapToObj(i -> IntStream.range(0, width)
                                .mapToObj(j -> cell.apply(byColumns ? j * height + i : i * width + j))
                                .toList());
        return Table.of(
                ledger,
                rows.filter(cells -> !cells.isEmpty())
                        .map(cells -> Row.of(Line.NOWHERE, cells))
                        .toList());
    }

    /** Reads the header, and leaves the buffer at the data. */
    private static String header(Source source, ByteBuffer data) {
        int start = data.limit() > 6 && data.get(6) == 1 ? 10 : 12;
        int length = data.limit() < start ? -1 : start == 10 ? data.getChar(8) : data.getInt(8);
        if (length < 0 || length > data.limit() - start) {
            throw source.error("the .npy file is cut short");
        }
        data.position(start + length);
        return new String(source.bytes(), start, length, StandardCharsets.ISO_8859_1);
    }

    private static String literal(ByteBuffer data, int at, char kind, int size) {
        if (kind == 'c') {
            int half = size / 2;
            return new Point(literal(data, at, 'f', half), literal(data, at + half, 'f', half)).toString();
        }
        if (kind == 'f') {
            return size == 8
                    ? NumberOutput.toString(data.getDouble(at), true)
                    : NumberOutput.toString(data.getFloat(at), true);
        }
        long signed = switch (size) {
            case 1 -> data.get(at);
            case 2 -> data.getShort(at);
            case 4 -> data.getInt(at);
            default -> data.getLong(at);
        };
        return kind == 'i' ? Long.toString(signed) : Long.toUnsignedString(signed & (-1L >>> (64 - 8 * size)));
    }
}
