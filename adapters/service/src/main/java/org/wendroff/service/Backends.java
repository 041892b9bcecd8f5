package org.wendroff.service;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wendroff.port.Backend;
import org.wendroff.port.BackendProvider;
import org.wendroff.value.InvalidInputException;

/** The backends on offer, by name. It is safe to share among threads. */
public final class Backends {
    private static final Pattern PRECISION = Pattern.compile("(\\d++)|([^:]++)(?::(\\d++))?");

    private final Map<String, BackendProvider> providers;
    private final String usual;
    private final String adjustable;

    /**
     * Takes the providers by name.
     *
     * @param usual the name of the default, in which fits also search
     * @param adjustable the name of the one that a bare number of digits selects
     */
    public Backends(Map<String, BackendProvider> providers, String usual, String adjustable) {
        this.providers = new TreeMap<>(providers);
        this.usual = usual;
        this.adjustable = adjustable;
    }

    /** Returns the providers, in the order of their names. */
    public List<BackendProvider> all() {
        return List.copyOf(providers.values());
    }

    /** Returns the default backend. */
    public Backend<?> usual() {
        BackendProvider provider = providers.get(usual);
        return provider == null ? select(usual) : provider.create();
    }

    /**
     * Returns the backend that {@code NAME}, {@code NAME:DIGITS} or {@code DIGITS} selects.
     *
     * @throws InvalidInputException if there is none
     */
    public Backend<?> select(String precision) {
        Matcher parts = PRECISION.matcher(precision.strip().toLowerCase(Locale.ROOT));
        boolean wellFormed = parts.matches();
        BackendProvider provider =
                wellFormed ? providers.get(Objects.requireNonNullElse(parts.group(2), adjustable)) : null;
        if (provider == null) {
            throw new InvalidInputException("the precision '" + precision + "' is unknown; give a number of digits, or"
                    + " NAME or NAME:DIGITS with one of " + String.join(", ", providers.keySet()));
        }
        String digits = parts.group(1) != null ? parts.group(1) : parts.group(3);
        // The cast saturates, and the provider names the limit.
        return digits == null ? provider.create() : provider.create((int) Double.parseDouble(digits));
    }
}
