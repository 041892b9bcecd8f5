package org.wendroff.service;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wendroff.io.read.DecimalMark;
import org.wendroff.io.read.Inputs;
import org.wendroff.io.read.ValueList;
import org.wendroff.value.InvalidInputException;

/**
 * The user's move of one handle of a {@link Diagram}: to a value that was typed, or else to about where a pointer is.
 *
 * @param handle the handle's id
 * @param near the pointer's place
 * @param within how far from that place a short number may be chosen
 */
public record Move(String handle, Optional<String> typed, double near, double within) {
    /** What complaints about a move start with. */
    static final String PLACE = "--move";

    private static final Pattern ID = Pattern.compile("(\\w++)-(\\d{1,7})(?:-(\\d{1,7}))?");

    /** Checks the handle's id and the numbers. */
    public Move {
        if (!ID.matcher(handle).matches()
                || (typed.isEmpty() && !(Double.isFinite(near) && Double.isFinite(within) && within > 0))) {
            throw new InvalidInputException("a move needs a handle, and a value or a place");
        }
    }

    /** The id of the handle of this kind that these indices pick. */
    static String id(Diagram.Kind kind, int... indices) {
        StringBuilder id = new StringBuilder(kind.toString());
        for (int index : indices) {
            id.append('-').append(index);
        }
        return id.toString();
    }

    boolean is(Diagram.Kind kind) {
        return part(1).equals(kind.toString());
    }

    /** What the first or the second index of the id picks from a list. */
    <T> T pick(int which, List<T> list) {
        int index = Integer.parseInt(part(which + 2));
        if (index >= list.size()) {
            throw refusal("this problem has no such point");
        }
        return list.get(index);
    }

    private String part(int group) {
        Matcher parts = ID.matcher(handle);
        return parts.matches() && parts.group(group) != null ? parts.group(group) : "0";
    }

    /** The typed value, read as any list is. */
    Optional<ValueList> value() {
        return typed.map(text -> {
            ValueList values = Inputs.ofContents(Map.of(), DecimalMark.UNKNOWN).values("move", text);
            if (values.literals().size() > 1) {
                throw refusal("one value is needed, not " + values.literals().size());
            }
            return values;
        });
    }

    static InvalidInputException refusal(String cause) {
        return new InvalidInputException(PLACE + ": " + cause);
    }
}
