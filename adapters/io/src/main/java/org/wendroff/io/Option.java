package org.wendroff.io;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One thing that a request may say, under the same name on the command line and in JSON.
 *
 * @param key its name in JSON
 * @param flags its names on the command line; none for an operand
 * @param label what the help calls its value; for a switch, the value that it stands for
 */
public record Option(String key, List<String> flags, Arity arity, String label, String help) {
    /** How many values an option takes. */
    public enum Arity {
        NONE,
        AT_MOST_ONE,
        ONE,
        ANY
    }

    /** Returns the option that takes one value. */
    public static Option of(String key, String label, String help) {
        return new Option(key, List.of(flag(key)), Arity.AT_MOST_ONE, label, help);
    }

    /** Returns the option that may be repeated. */
    public static Option repeated(String key, String label, String help) {
        return new Option(key, List.of(flag(key)), Arity.ANY, label, help);
    }

    /** Returns the switch that makes its key true. */
    public static Option toggle(String key, String help) {
        return new Option(key, List.of(flag(key)), Arity.NONE, "true", help);
    }

    /** Returns the argument that has no flag. */
    public static Option operand(String key, Arity arity, String help) {
        return new Option(key, List.of(), arity, key.toUpperCase(Locale.ROOT), help);
    }

    private static String flag(String key) {
        return "--" + key.replace('_', '-');
    }

    /** Returns the long flag, by which messages name this option. */
    public String flag() {
        return flags.get(flags.size() - 1);
    }

    /** Returns what is typed to give this value, or nothing for a value that a switch does not stand for. */
    public Optional<String> spell(String value) {
        return arity == Arity.NONE
                ? Optional.of(flag()).filter(any -> value.equals(label))
                : Optional.of(flag() + " " + value);
    }

    /** Returns this option with the help that suits one command. */
    public Option withHelp(String other) {
        return new Option(key, flags, arity, label, other);
    }

    /** Returns this option with one more flag. */
    public Option withAlias(String flag) {
        return new Option(key, Stream.concat(Stream.of(flag), flags.stream()).toList(), arity, label, help);
    }
}
