package org.wendroff.io.write;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.wendroff.io.MemberText;
import org.wendroff.io.ProblemText;
import org.wendroff.io.write.Node.Flag;
import org.wendroff.io.write.Node.Group;
import org.wendroff.io.write.Node.Items;
import org.wendroff.io.write.Node.Literal;
import org.wendroff.io.write.Node.Words;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scalar;

/** The entries that make a result a problem file. */
final class ProblemEntries {
    private ProblemEntries() {}

    static Map<Key, Node> of(ProblemText text) {
        Map<Key, Node> entries = new EnumMap<>(Key.class);
        entries.put(Key.VERSION, Numeral.of(ProblemText.VERSION));
        text.id().ifPresent(id -> entries.put(Key.ID, id(id)));
        entries.put(Key.GEOMETRY, new Words(text.circle() ? "circle" : "line"));
        text.unit().ifPresent(unit -> entries.put(Key.UNIT, new Words(unit)));
        entries.put(Key.SPECTRUM, literals(text.spectrum()));
        List<List<String>> leading = text.leading();
        if (!leading.isEmpty()) {
            entries.put(
                    Key.LEADING,
                    leading.size() == 1 ? literals(leading.get(0)) : Items.of(leading, ProblemEntries::literals));
        }
        text.precision().ifPresent(precision -> entries.put(Key.PRECISION, new Words(precision)));
        text.tolerance().ifPresent(tolerance -> entries.put(Key.TOLERANCE, tolerance(tolerance)));
        text.member().ifPresent(member -> entries.put(Key.MEMBER, member(member)));
        text.chain().ifPresent(chain -> entries.put(Key.CHAIN, new Words(chain)));
        text.totalMass().ifPresent(mass -> entries.put(Key.TOTAL_MASS, new Literal(mass)));
        text.method().ifPresent(method -> entries.put(Key.METHOD, new Words(method)));
        return entries;
    }

    /**
     * Adds what the text left open and the solver settled: the precision, and the member that a fit or
     * a sample found. A member that the user spelled out stays as typed.
     */
    static void complete(Map<Key, Node> entries, ProblemText text, Problem solved, String precision) {
        entries.putIfAbsent(Key.PRECISION, new Words(precision));

        boolean spelledOut = text.member()
                .filter(member -> member.kind() != MemberText.Kind.NEAREST && member.kind() != MemberText.Kind.UNIFORM)
                .isPresent();
        if (!spelledOut) {
            text(solved.member(), Real::toLiteral).ifPresent(found -> entries.put(Key.MEMBER, member(found)));
        }
    }

    /**
     * The text of a problem that was computed, not typed.
     *
     * @param point spells a point of a spectrum in that unit
     */
    static ProblemText text(Problem problem, String precision, Optional<String> unit, Function<Real, String> point) {
        Optional<Rational> mass = problem instanceof Problem.Line line ? line.totalMass() : Optional.empty();
        return new ProblemText(
                Optional.empty(),
                problem instanceof Problem.Circle,
                unit,
                spell(problem.spectrum().given(), point),
                problem.leading().stream()
                        .map(block -> spell(block.given(), point))
                        .toList(),
                Optional.of(precision),
                Optional.of(problem.tolerance())
                        .filter(tolerance -> tolerance.kind() != Tolerance.Kind.NONE)
                        .map(Tolerance::toString),
                text(problem.member(), point),
                mass.map(any -> ProblemText.FIXED_FREE),
                mass.map(Rational::toLiteral),
                Optional.empty());
    }

    static Node id(ProblemText.Id id) {
        return id.number() ? new Numeral(id.text(), Numeral.Kind.INTEGER) : new Words(id.text());
    }

    private static Optional<MemberText> text(Member member, Function<Real, String> point) {
        if (member instanceof Member.Parameters parameters) {
            return Optional.of(new MemberText(MemberText.Kind.PARAMETERS, spell(parameters.values())));
        }
        if (member instanceof Member.Weights weights) {
            return Optional.of(new MemberText(MemberText.Kind.WEIGHTS, spell(weights.values())));
        }
        if (member instanceof Member.Trailing trailing) {
            return Optional.of(new MemberText(MemberText.Kind.TRAILING, spell(trailing.values(), point)));
        }
        if (member instanceof Member.CircuitCoefficients coefficients) {
            return Optional.of(new MemberText(MemberText.Kind.CIRCUIT_COEFFICIENTS, spell(coefficients.values())));
        }
        return Optional.empty();
    }

    private static List<String> spell(List<? extends Scalar> values) {
        return spell(values, Real::toLiteral);
    }

    private static List<String> spell(List<? extends Scalar> values, Function<Real, String> number) {
        return values.stream()
                .map(value -> value instanceof Real real ? number.apply(real) : value.toString())
                .toList();
    }

    private static Items literals(List<String> texts) {
        return Items.of(texts, Literal::new);
    }

    private static Node tolerance(String text) {
        return text.endsWith("%") || text.equalsIgnoreCase("auto") ? new Words(text) : new Literal(text);
    }

    private static Group member(MemberText member) {
        List<String> literals = member.literals();
        return Group.of(
                member.kind().key(),
                switch (member.kind()) {
                    case UNIFORM -> new Flag(true);
                    case NEAREST -> new Words(literals.get(0));
                    case WEIGHTS, TRAILING -> literals(literals);
                    case PARAMETERS, CIRCUIT_COEFFICIENTS -> Items.of(literals, ProblemEntries::scalar);
                });
    }

    private static Node scalar(String text) {
        boolean symbol = Numeral.SYMBOL.matcher(text).matches() && !text.equalsIgnoreCase("pi");
        return symbol ? Numeral.exact(text) : new Literal(text);
    }
}
