package org.wendroff.io.read;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The fast way through the largest files, which have one decimal on each line below a few others. Only their start needs
 * a table: if it is read as it stands, so is the rest.
 */
final class LongColumn {
    /** So many values are too many for the last to be taken for a summary. */
    private static final int START = SummaryRows.MAX_SUMMED + 1;

    private LongColumn() {}

    /**
     * Returns the list, unless the file has another form.
     *
     * @param reader reads a file of any form
     */
    static Optional<ValueList> read(Source source, Function<Source, ValueList> reader) {
        if (Npy.matches(source.bytes()) || MatrixMarket.matches(source.text())) {
            return Optional.empty();
        }
        List<String> above = new ArrayList<>();
        List<String> values = new ArrayList<>();
        for (Iterator<String> lines = source.text().stripTrailing().lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            if (Numerals.isDecimal(line.strip()) && values.size() < Table.MAX_ROWS) {
                values.add(line.strip());
            } else if (values.isEmpty() && above.size() < Tables.FEW_ROWS && isHeading(line)) {
                above.add(line);
            } else {
                return Optional.empty();
            }
        }
        if (values.size() <= START || mayStartWithCount(values)) {
            return Optional.empty();
        }
        List<String> first = values.subList(0, START);
        String text = String.join("\n", above) + (above.isEmpty() ? "" : "\n") + String.join("\n", first);
        ValueList start = reader.apply(new Source(source.name(), text.getBytes(StandardCharsets.UTF_8)));
        return start.literals().equals(first)
                ? Optional.of(new ValueList(
                        source.name(),
                        start.origin(),
                        values,
                        i -> Messages.line(source.name(), above.size() + i + 1),
                        start.statedUnit()))
                : Optional.empty();
    }

    /** A blank line, a comment or words. A bracket would be closed below the start. */
    private static boolean isHeading(String line) {
        return line.length() < Source.HEAD
                && line.matches("\\s*+(?:[#%].*|[\"\\p{L}][^=]*+)?")
                && !line.matches(".*[\\[{(]\\s*+");
    }

    /** Only the whole list can tell a count from a value. */
    private static boolean mayStartWithCount(List<String> values) {
        if (!Numerals.isCount(values.get(0))) {
            return false;
        }
        int count = Integer.parseInt(values.get(0));
        return count == values.size() - 1 || count == START - 1 || (count > 1 && !Numerals.isCount(values.get(1)));
    }
}
