package org.wendroff.io;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wendroff.problem.Member;
import org.wendroff.problem.Model;
import org.wendroff.value.Real;

/**
 * The value of the key {@code member}: an object with one key, such as {@code {"parameters": ["1", "t"]}}.
 *
 * @param kind that key
 * @param literals the values of a list, or else the one word
 * @param model the matrix or the chain, where it stands in the place of a file's name
 */
public record MemberText(MemberKind kind, List<String> literals, Optional<Model> model) {
    /** Copies the list. */
    public MemberText {
        literals = List.copyOf(literals);
    }

    /** Makes the text of a list, of a switch or of a file's name. */
    public MemberText(MemberKind kind, List<String> literals) {
        this(kind, literals, Optional.empty());
    }

    /** The text of a member that is a list of values or a given model, with a speller for the points of a spectrum. */
    static Optional<MemberText> of(Member member, Function<Real, String> point) {
        if (member instanceof Member.Given) {
            return Optional.of(new MemberText(MemberKind.MODEL, List.of(), member.model()));
        }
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
