package org.wendroff.io.read;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wendroff.value.Unit;

/**
 * The unit in a column's header. It converts nothing, so where it contradicts how the values are taken, it earns a note.
 *
 * @param column what a note names
 */
record StatedUnit(String column, String text, Consumer<String> notes) {
    private static final Pattern IN_HEADER = Pattern.compile("[(\\[]([^()\\[\\]]{1,20})[)\\]]$");

    private static final Map<String, Unit> KNOWN = Map.of(
            "hz",
            Unit.HERTZ,
            "rad/s",
            Unit.RADIANS_PER_SECOND,
            "rad",
            Unit.RADIANS,
            "radians",
            Unit.RADIANS,
            "deg",
            Unit.DEGREES,
            "degrees",
            Unit.DEGREES,
            "°",
            Unit.DEGREES,
            "turns",
            Unit.TURNS);

    /** Frequencies and angles for which there is no {@link Unit}. */
    private static final Pattern FOREIGN = Pattern.compile("[kmgt]hz|rpm|1/min|[km]rad(/s)?");

    static Optional<StatedUnit> of(String header, String column, Consumer<String> notes) {
        Matcher unit = IN_HEADER.matcher(header);
        return unit.find() ? Optional.of(new StatedUnit(column, unit.group(1).strip(), notes)) : Optional.empty();
    }

    void compareWith(Unit used) {
        String name = text.toLowerCase(Locale.ROOT);
        Unit meant = KNOWN.get(name);
        if (meant == null ? FOREIGN.matcher(name).matches() : meant != used) {
            note(used.toString(), meant == null ? "convert them" : "give --unit " + meant);
        }
    }

    /** For a mass or a spring, which give frequencies only in units that go together. */
    void compareWith(String standard) {
        if (!text.replace(" ", "").equalsIgnoreCase(standard)) {
            note(standard, "convert them, unless the other column's unit makes up for it");
        }
    }

    private void note(String used, String advice) {
        notes.accept(column + ": the header says " + text + ", but the values are taken as " + used + "; " + advice);
    }
}
