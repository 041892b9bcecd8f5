package org.wendroff.io;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wendroff.problem.Member;
import org.wendroff.value.Real;

/**
 * The value of the key {@code member}: an object with one key, such as {@code {"parameters": ["1", "t"]}}.
 *
 * @param kind that key
 * @param literals the values of a list, or else the one word
 */
public record MemberText(MemberKind kind, List<String> literals) {
    /** Copies the list. */
    public MemberText {
        literals = List.copyOf(literals);
    }

    /** The text of a member that is a list of values, with a speller for the points of a spectrum. */
    static Optional<MemberText> of(Member member, Function<Real, String> point) {
        return MemberKind.of(member).filter(kind -> kind.form().isList()).map(kind -> {
            Function<Real, String> number = kind.form() == Form.SPECTRUM ? point : Real::toLiteral;
            return new MemberText(
                    kind,
                    kind.valuesOf(member).stream()
                            .map(value -> value instanceof Real real ? number.apply(real) : value.toString())
                            .toList());
        });
    }
}
