package org.wendroff.io.read;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wendroff.value.Unit;

/**
 * The unit that a file states for a list. It converts nothing, so a warning tells where it contradicts how the values
 * are taken.
 *
 * @param place what a warning names
 * @param witness the part of the file that states it
 */
record StatedUnit(String place, String witness, String text, Ledger ledger) {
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
            "º",
            Unit.DEGREES,
            "turns",
            Unit.TURNS);

    private static final Set<String> OF_CHAINS = Set.of("kg", "N/m");

    /** Frequencies and angles for which there is no {@link Unit}, and units with a factor. */
    private static final Pattern FOREIGN = Pattern.compile(
            "[kmgt]hz|rpm|1/min|[km]rad(/s)?|.*(10\\^|10[⁻²³⁴-⁹]|1e[-+]?\\d|[x*] ?10|\\b1000\\b|\\bpi\\b).*");

    private static final int MAX_LENGTH = 200;

    static Optional<StatedUnit> inHeader(String header, String place, Ledger ledger) {
        Matcher unit = UnitNames.AFTER_NAME.matcher(header);
        return header.length() <= MAX_LENGTH && unit.find()
                ? Optional.of(new StatedUnit(
                        place,
                        "the header",
                        Objects.requireNonNullElse(unit.group(1), unit.group(2)).strip(),
                        ledger))
                : Optional.empty();
    }

    /** The unit that stands after each value. One that nothing can be compared with earns its warning at once. */
    static Optional<StatedUnit> afterValues(String text, String place, Ledger ledger) {
        ledger.passOver(Role.UNIT, Messages.quote(text));
        if (KNOWN.containsKey(text.toLowerCase(Locale.ROOT)) || OF_CHAINS.contains(text)) {
            return Optional.of(new StatedUnit(place, "the file", text, ledger));
        }
        ledger.warn(place, Messages.quote(text) + " after each value is passed over, and converts nothing");
        return Optional.empty();
    }

    void compareWith(Unit used) {
        String name = text.toLowerCase(Locale.ROOT);
        Unit meant = KNOWN.get(name);
        if (meant == null ? FOREIGN.matcher(name).matches() : meant != used) {
            warn(used.toString(), meant == null ? "convert them" : "give --unit " + meant);
        }
    }

    /** For a mass or a spring, which give frequencies only in units that go together. */
    void compareWith(String standard) {
        if (!text.replace(" ", "").equalsIgnoreCase(standard)) {
            warn(standard, "convert them, unless the other column's unit makes up for it");
        }
    }

    /** For two lists that must be in one unit. */
    void compareWith(StatedUnit other) {
        if (!text.equals(other.text) && UnitNames.isUnit(text) && UnitNames.isUnit(other.text)) {
            warn("those of the spectrum, in " + other.text, "convert them");
        }
    }

    private void warn(String used, String advice) {
        ledger.warn(place, witness + " says " + text + ", but the values are taken as " + used + "; " + advice);
    }
}
