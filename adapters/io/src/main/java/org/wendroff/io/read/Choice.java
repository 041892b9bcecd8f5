package org.wendroff.io.read;

import java.util.List;
import java.util.function.Function;
import org.wendroff.io.MemberText;
import org.wendroff.problem.Member;

/** A choice of member whose values are read once the problem's unit is known. */
public final class Choice {
    private final MemberText text;
    private final Function<Measure, Member> member;
    private final boolean hasPoint;

    private Choice(MemberText text, boolean hasPoint, Function<Measure, Member> member) {
        this.text = text;
        this.hasPoint = hasPoint;
        this.member = member;
    }

    /** Returns the choice by parameters, circuit coefficients, weights or a trailing spectrum. */
    public static Choice of(MemberText.Kind kind, ValueList values) {
        boolean hasPoint = kind == MemberText.Kind.TRAILING && values.hasPoint();
        return new Choice(new MemberText(kind, values.literals()), hasPoint, measure -> switch (kind) {
            case PARAMETERS -> new Member.Parameters(values.scalars());
            case CIRCUIT_COEFFICIENTS -> new Member.CircuitCoefficients(values.scalars());
            case WEIGHTS -> new Member.Weights(values.reals());
            case TRAILING -> new Member.Trailing(measure.read(values));
            case NEAREST, UNIFORM -> throw new IllegalArgumentException(kind + " takes no list");
        });
    }

    /** Returns the choice of the member nearest to the matrix in a file, which is read only if the choice stands. */
    public static Choice nearest(String file, Inputs inputs) {
        return new Choice(
                new MemberText(MemberText.Kind.NEAREST, List.of(file)),
                false,
                measure -> new Member.Nearest(inputs.matrix(file).model()));
    }

    /** Returns the choice of the most uniform member. */
    public static Choice uniform() {
        return new Choice(new MemberText(MemberText.Kind.UNIFORM, List.of()), false, measure -> new Member.Uniform());
    }

    static boolean takesSymbols(String key) {
        return key.equals(MemberText.Kind.PARAMETERS.key()) || key.equals(MemberText.Kind.CIRCUIT_COEFFICIENTS.key());
    }

    MemberText text() {
        return text;
    }

    boolean hasPoint() {
        return hasPoint;
    }

    Member member(Measure measure) {
        return member.apply(measure);
    }
}
