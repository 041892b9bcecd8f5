package org.wendroff.io.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wendroff.value.InvalidInputException;

/** The bytes of one input, and the name by which messages call it. */
final class Source {
    static final int MAX_BYTES = 1 << 29;
    static final int HEAD = 512;

    private static final String ESCAPE = "\u001B";
    private static final Pattern COLOUR = Pattern.compile(ESCAPE + "\\[[\\d;]*+[mK]");
    private static final Pattern FENCE = Pattern.compile("^ *+```[\\w-]*+ *+$", Pattern.MULTILINE);
    private static final Pattern JSON_OBJECT = Pattern.compile(
            "\\s*+(?:(?://|#)[^\n]*+\\s*+){0,99}+(?:/\\*|\\{\\s*+(?:}|//|/\\*|[\"'“]?[A-Za-z_][^\n,:]*+:))");

    private final String name;
    private final byte[] bytes;
    private @Nullable String decoded;

    Source(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    /** Reads to the end, unless the first bytes show that there is no point. */
    static Source read(String name, InputStream stream) throws IOException {
        var in = new PushbackInputStream(stream, HEAD);
        byte[] head = in.readNBytes(HEAD);
        if (head.length < HEAD) {
            return new Source(name, head);
        }
        if (!Npy.matches(head)) {
            new Source(name, head).requireText(new String(head, charset(head)).replace(ESCAPE, ""));
        }
        in.unread(head);
        var source = new Source(name, in.readNBytes(MAX_BYTES));
        if (in.read() >= 0) {
            throw source.error("it passes the limit of " + (MAX_BYTES >> 20) + " MB");
        }
        return source;
    }

    String name() {
        return name;
    }

    byte[] bytes() {
        return bytes;
    }

    /** The text with line feeds for line ends, and without a byte-order mark, a terminal's colours or a Markdown fence. */
    String text() {
        if (decoded == null) {
            decoded = normalText();
        }
        return decoded;
    }

    boolean isJsonObject() {
        return !Npy.matches(bytes) && JSON_OBJECT.matcher(text()).lookingAt();
    }

    private String normalText() {
        String text = withoutColours(decode(bytes, charset(bytes)));
        requireText(text);
        if (text.indexOf('\r') >= 0) {
            text = text.replace("\r\n", "\n").replace('\r', '\n');
        }
        text = text.replace("\uFEFF", "").replace("\u001A", "");
        return text.contains("```") ? FENCE.matcher(text).replaceAll("") : text;
    }

    private static String withoutColours(String text) {
        return text.contains(ESCAPE) ? COLOUR.matcher(text).replaceAll("") : text;
    }

    /** The encoding that a byte-order mark, or the zero bytes of ASCII in a wide encoding, show. */
    static Charset charset(byte[] b) {
        if (b.length >= 4 && b[2] == 0 && b[3] == 0 && b[0] != 0 && (b[1] == 0 || b[1] == (byte) 0xFE)) {
            return Charset.forName("UTF-32LE");
        }
        if (b.length < 2) {
            return StandardCharsets.UTF_8;
        }
        if ((b[0] == (byte) 0xFF && b[1] == (byte) 0xFE) || (b[0] > 0 && b[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        boolean bigEndian = (b[0] == (byte) 0xFE && b[1] == (byte) 0xFF) || (b[0] == 0 && b[1] > 0);
        return bigEndian ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    /** What is not valid UTF-8 is taken for Windows-1252. */
    static String decode(byte[] bytes, Charset charset) {
        String text = new String(bytes, charset);
        if (!charset.equals(StandardCharsets.UTF_8) || text.indexOf('\uFFFD') < 0) {
            return text;
        }
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    private void requireText(String text) {
        if (text.startsWith("PK\u0003\u0004")) {
            throw error("it is a spreadsheet or a zip archive; save the values as CSV or .npy");
        }
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' && (c < '\t' || c > '\r') && c != '\u001A') {
                throw error("it is a binary file; save the values as text or .npy");
            }
        }
    }

    InvalidInputException error(String cause) {
        return Messages.at(name, cause);
    }
}
