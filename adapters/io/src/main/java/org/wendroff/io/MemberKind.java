package org.wendroff.io;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wendroff.problem.Member;
import org.wendroff.problem.Model;
import org.wendroff.problem.Prior;
import org.wendroff.value.Real;
import org.wendroff.value.Scalar;

/** The table of the ways to choose a member. A row's name is its flag, and its key within the key {@code member}. */
@SuppressWarnings("ImmutableEnumChecker") // A row holds constant lists and pure functions.
public enum MemberKind implements KeyRow {
    PARAMETERS(
            Form.SCALARS,
            "A positive parameter for each value of the spectrum (default: all 1).",
            Member.Parameters.class,
            given -> new Member.Parameters(given.scalars()),
            Member.Parameters::values),
    CIRCUIT_COEFFICIENTS(
            Form.SCALARS,
            "A coefficient >= 0 for each circuit, in the order of 'wendroff circuits'.",
            Member.CircuitCoefficients.class,
            given -> new Member.CircuitCoefficients(given.scalars()),
            Member.CircuitCoefficients::values),
    WEIGHTS(
            Form.REALS,
            "A weight for each value of the spectrum.",
            Member.Weights.class,
            given -> new Member.Weights(given.reals()),
            Member.Weights::values),
    TRAILING(
            Form.SPECTRUM,
            "The spectrum of the trailing block.",
            Member.Trailing.class,
            given -> new Member.Trailing(given.reals()),
            Member.Trailing::values),
    NEAREST(
            Form.FILE,
            "Take the member nearest to this matrix or chain; with a tolerance, the most probable model.",
            Member.Nearest.class,
            given -> new Member.Nearest(given.model()),
            member -> List.of()),
    MODEL(
            Form.FILE,
            "Take this matrix or chain as it is, if it meets the values within the tolerance.",
            Member.Given.class,
            given -> new Member.Given(Prior.of(given.model())),
            member -> List.of()),
    UNIFORM(
            Form.SWITCH,
            "Take the member nearest to constant coefficients.",
            Member.Uniform.class,
            given -> new Member.Uniform(),
            member -> List.of());

    private final Form form;
    private final Option option;
    private final Class<? extends Member> type;
    private final Function<Given, ? extends Member> reader;
    private final Function<Member, List<? extends Scalar>> writer;

    /** The value that the user gave. A row asks for what its form holds. */
    public interface Given {
        /** Returns the numbers and symbols of a list. */
        List<Scalar> scalars();

        /** Returns the numbers of a list; those of a spectrum are in the problem's unit. */
        List<Real> reals();

        /** Returns the matrix or the chain in a file. */
        Model model();
    }

    <M extends Member> MemberKind(
            Form form,
            String help,
            Class<M> type,
            Function<Given, M> reader,
            Function<M, List<? extends Scalar>> writer) {
        this.form = form;
        this.option = form.option(this, form.isList() ? "V" : form.name(), help);
        this.type = type;
        this.reader = reader;
        this.writer = member -> writer.apply(type.cast(member));
    }

    /** Returns the row of a member. The default member has none, and nor has a sample, which a command draws. */
    public static Optional<MemberKind> of(Member member) {
        return Arrays.stream(values())
                .filter(kind ->
                        kind.type.isInstance(member) || (kind == NEAREST && member instanceof Member.MostProbable))
                .findFirst();
    }

    @Override
    public Form form() {
        return form;
    }

    @Override
    public Option option() {
        return option;
    }

    /** Returns the member of this kind that has the given value. */
    public Member read(Given given) {
        return reader.apply(given);
    }

    /** The values of a member of this kind, if its form is a list. */
    List<? extends Scalar> valuesOf(Member member) {
        return writer.apply(member);
    }
}
