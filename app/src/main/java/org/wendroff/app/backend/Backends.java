package org.wendroff.app.backend;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wendroff.port.Backend;
import org.wendroff.port.BackendProvider;
import org.wendroff.value.InvalidInputException;

/** The backends on offer, by name. It is safe to share among threads. */
@Singleton
public final class Backends {
    private static final Pattern PRECISION = Pattern.compile("(\\d++)|([^:]++)(?::(\\d++))?");

    private final Map<String, BackendProvider> providers = new TreeMap<>();
    private final Roles roles;

    /**
     * The names of the backends that serve where the user names none.
     *
     * @param usual the default, in which fits also search
     * @param digits the one that a bare number of digits selects
     */
    public record Roles(String usual, String digits) {}

    /**
     * Takes the providers that were found.
     *
     * @throws InvalidInputException if two have the same name
     */
    @Inject
    public Backends(Map<String, Set<BackendProvider>> found, Roles roles) {
        this.roles = roles;
        found.forEach((name, namesakes) -> {
            if (namesakes.size() > 1) {
                throw new InvalidInputException("more than one backend is named '" + name + "': "
                        + namesakes.stream().map(Backends::origin).collect(Collectors.joining(" and "))
                        + "; remove the duplicate from WENDROFF_PLUGINS");
            }
            providers.put(name, namesakes.iterator().next());
        });
    }

    private static String origin(BackendProvider provider) {
        return provider.getClass().getClassLoader() instanceof URLClassLoader plugin
                ? "one in " + plugin.getURLs()[0].getPath()
                : "one that is built in";
    }

    /** Returns the providers, in the order of their names. */
    public List<BackendProvider> all() {
        return List.copyOf(providers.values());
    }

    /** Returns the default backend. */
    public Backend<?> usual() {
        return select(roles.usual());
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
                wellFormed ? providers.get(Objects.requireNonNullElse(parts.group(2), roles.digits())) : null;
        if (provider == null) {
            throw new InvalidInputException("the precision '" + precision + "' is unknown; give a number of digits, or"
                    + " NAME or NAME:DIGITS with one of " + String.join(", ", providers.keySet()));
        }
        String digits = parts.group(1) != null ? parts.group(1) : parts.group(3);
        // The cast saturates, and the provider names the limit.
        return digits == null ? provider.create() : provider.create((int) Double.parseDouble(digits));
    }
}
