package org.wendroff.io.read;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.wendroff.value.InvalidInputException;

/** The problems of a JSON Lines file, read one line at a time. Blank lines are passed over. */
public final class JsonLines implements Closeable {
    private static final int MAX_LENGTH = 1 << 27;

    private final String name;
    private final InputStream stream;
    private final Reader reader;
    private final boolean wide;
    private final char[] buffer = new char[1 << 16];
    private StringBuilder line = new StringBuilder();
    private boolean lineEnded;
    private int position;
    private int limit;
    private int number;
    private boolean afterReturn;
    private final long size;
    private long taken;
    private long count;
    private volatile long estimate = -1;

    JsonLines(String name, InputStream in, long size) throws IOException {
        this.name = name;
        this.size = size;
        this.stream = new BufferedInputStream(in);
        stream.mark(2);
        Charset charset = Source.charset(stream.readNBytes(2));
        stream.reset();
        // Bytes pass through unchanged, so that each line can be UTF-8 or Windows-1252 by itself.
        this.wide = !charset.equals(StandardCharsets.UTF_8);
        this.reader = new InputStreamReader(stream, wide ? charset : StandardCharsets.ISO_8859_1);
    }

    /**
     * A line that is yet to be parsed, which any thread may do.
     *
     * @param number its place in the file, from 1
     * @param text its content
     */
    public record Entry(int number, String text) {}

    /** A line passes the limit of length. Its cause says so to the user. */
    public static final class TooLong extends RuntimeException {
        TooLong(InvalidInputException cause) {
            super(cause);
        }
    }

    /** Returns about how many entries the file has, by the length of those read so far, or −1. Any thread may ask. */
    public long estimatedCount() {
        return estimate;
    }

    /**
     * Returns the next line that is not blank, or nothing at the end. If memory runs out nothing is lost: the caller may
     * try again, or {@link #skip} the line.
     *
     * @throws InvalidInputException if the file is binary
     * @throws TooLong if the line passes the limit
     */
    public Optional<Entry> next() throws IOException {
        while (readLine(true)) {
            String raw = line.toString();
            String text = wide ? raw : Source.decode(raw.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
            text = text.replace("\uFEFF", "");
            Optional<Entry> entry = Optional.of(new Entry(number + 1, text));
            boolean blank = text.isBlank() || text.startsWith("```");
            leaveLine();
            if (!blank) {
                count++;
                estimate = size > 0 ? Math.max(count, Math.round((double) size * count / taken)) : -1;
                return entry;
            }
        }
        return Optional.empty();
    }

    /** Passes over the line on which {@link #next} failed, and returns its number. */
    public int skip() throws IOException {
        line = new StringBuilder();
        readLine(false);
        leaveLine();
        return number;
    }

    private void leaveLine() {
        long length = line.length() + 1L;
        line = new StringBuilder();
        lineEnded = false;
        taken += length * (wide ? 2 : 1);
        number++;
    }

    /** Reads on to the end of the current line, and returns whether there is one. */
    private boolean readLine(boolean keep) throws IOException {
        while (!lineEnded && (position < limit || fill())) {
            if (afterReturn && buffer[position] == '\n') {
                position++;
            }
            afterReturn = false;
            int end = position;
            while (end < limit && buffer[end] != '\n' && buffer[end] != '\r') {
                if (buffer[end++] == 0 && number == 0) {
                    throw Messages.at(name, "it is a binary file, not JSON Lines");
                }
            }
            if (line.length() + end - position > MAX_LENGTH) {
                throw new TooLong(Messages.at(
                        Messages.line(name, number + 1), "it passes the limit of " + MAX_LENGTH + " characters"));
            }
            line.append(buffer, position, keep ? end - position : 0);
            position = end;
            if (position < limit) {
                afterReturn = buffer[position++] == '\r';
                lineEnded = true;
            }
        }
        return lineEnded || !line.isEmpty();
    }

    private boolean fill() throws IOException {
        limit = Math.max(reader.read(buffer), 0);
        position = 0;
        return limit > 0;
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
