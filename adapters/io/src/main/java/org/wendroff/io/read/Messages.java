package org.wendroff.io.read;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.wendroff.value.InvalidInputException;

/** The form of the readers' complaints: a place, a colon and a cause. */
final class Messages {
    private static final int QUOTED_LENGTH = 40;
    private static final int FIRST_VALUES = 3;

    private Messages() {}

    static InvalidInputException at(String place, String cause) {
        return new InvalidInputException(place + ": " + cause);
    }

    /** Runs a step whose complaints do not know their place. */
    static <T> T placing(String place, Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException e) {
            throw at(place, String.valueOf(e.getMessage()));
        }
    }

    /** The choice that this word names, in any letter case. */
    static <T> T oneOf(List<T> choices, String word, String place) {
        return choices.stream()
                .filter(choice -> choice.toString().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> at(
                        place,
                        quote(word) + " is none of: "
                                + choices.stream().map(T::toString).collect(Collectors.joining(", "))));
    }

    static String line(String name, int line) {
        return name + ", line " + line;
    }

    static String quote(String text) {
        return "'" + shorten(text).replaceAll("\\p{Cntrl}", " ") + "'";
    }

    static String shorten(String text) {
        return text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
    }

    /** The start of a list, enough to recognise it by. */
    static String firstOf(List<String> literals) {
        String first =
                literals.stream().limit(FIRST_VALUES).map(Messages::shorten).collect(Collectors.joining(", "));
        return literals.size() > FIRST_VALUES ? first + ", ..." : first;
    }
}
