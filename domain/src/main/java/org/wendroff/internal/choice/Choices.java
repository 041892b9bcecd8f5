package org.wendroff.internal.choice;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.route.SeveralBlocks;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.value.InvalidInputException;

/** The table of the kinds of member. */
public final class Choices {

    private enum Blocks {
        ONE,
        ANY
    }

    /** @param name what a message calls it */
    private record Row<K extends Member>(Class<K> kind, String name, Blocks blocks, Function<K, Choice> choice) {

        Choice of(Member member) {
            return choice.apply(kind.cast(member));
        }
    }

    private static final List<Row<?>> ROWS = List.of(
            new Row<>(Member.Default.class, "the default member", Blocks.ANY, member -> new DefaultChoice()),
            new Row<>(Member.Parameters.class, "a list of parameters", Blocks.ONE, ParametersChoice::new),
            new Row<>(
                    Member.CircuitCoefficients.class,
                    "a list of circuit coefficients",
                    Blocks.ONE,
                    CoefficientsChoice::new),
            new Row<>(Member.Weights.class, "a list of weights", Blocks.ANY, WeightsChoice::new),
            new Row<>(Member.Trailing.class, "a trailing spectrum", Blocks.ONE, TrailingChoice::new),
            new Row<>(
                    Member.Nearest.class,
                    "the nearest member",
                    Blocks.ONE,
                    member -> new FitChoice(Optional.of(member.reference()))),
            new Row<>(
                    Member.Uniform.class,
                    "the most uniform member",
                    Blocks.ONE,
                    member -> new FitChoice(Optional.empty())),
            new Row<>(Member.Sample.class, "a sample", Blocks.ANY, SampleChoice::new),
            new Row<>(Member.MostProbable.class, "the most probable model", Blocks.ANY, Choices::refuseModel),
            new Row<>(Member.Given.class, "a given model", Blocks.ANY, Choices::refuseModel));

    private Choices() {}

    /** Refuses a member that does not suit its problem. */
    public static void validate(Problem problem, Geometry geometry) {
        Row<?> row = row(problem.member());
        row.of(problem.member()).validate(problem, geometry);
        if (row.blocks() == Blocks.ONE && problem.leading().size() > 1) {
            throw SeveralBlocks.refusal(row.name());
        }
    }

    public static Choice of(Member member) {
        return row(member).of(member);
    }

    /** Such a member is no choice within the family of the values. Where it can be had, it never comes here. */
    private static Choice refuseModel(Member member) {
        throw new InvalidInputException(
                "a model is held against measured values only on the line, and without a structure");
    }

    /** The kinds that have a row. */
    static List<Class<?>> kinds() {
        return Lists.map(ROWS, Row::kind);
    }

    private static Row<?> row(Member member) {
        return ROWS.stream()
                .filter(row -> row.kind().isInstance(member))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("the solver knows no member of the kind "
                        + member.getClass().getName()));
    }
}
