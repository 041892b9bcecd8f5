package org.wendroff.io.write;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.wendroff.value.Unit;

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

    /** The text with the member that a fit or a sample found. A member that the user spelled out stays as typed. */
    static ProblemText recording(ProblemText text, Member found) {
        boolean spelledOut = text.member()
                .filter(member -> member.kind() != MemberText.Kind.NEAREST && member.kind() != MemberText.Kind.UNIFORM)
                .isPresent();
        return spelledOut ? text : text(found).map(text::withMember).orElse(text);
    }

    /** The text of a problem that was computed, not typed. */
    static ProblemText text(Problem problem, String precision) {
        Unit unit = problem.spectrum().unit();
        Optional<Rational> mass = problem instanceof Problem.Line line ? line.totalMass() : Optional.empty();
        return new ProblemText(
                Optional.empty(),
                unit.isAngle(),
                Optional.of(unit)
                        .filter(u -> u != Unit.EIGENVALUES && u != Unit.RADIANS)
                        .map(Unit::toString),
                spell(problem.spectrum().given()),
                problem.leading().stream().map(block -> spell(block.given())).toList(),
                Optional.of(precision),
                Optional.of(problem.tolerance())
                        .filter(tolerance -> tolerance.kind() != Tolerance.Kind.NONE)
                        .map(Tolerance::toString),
                text(problem.member()),
                mass.map(any -> ProblemText.FIXED_FREE),
                mass.map(Rational::toLiteral),
                Optional.empty());
    }

    static Node id(ProblemText.Id id) {
        return id.number() ? new Numeral(id.text(), Numeral.Kind.INTEGER) : new Words(id.text());
    }

    private static Optional<MemberText> text(Member member) {
        if (member instanceof Member.Parameters parameters) {
            return Optional.of(new MemberText(MemberText.Kind.PARAMETERS, spell(parameters.values())));
        }
        if (member instanceof Member.Weights weights) {
            return Optional.of(new MemberText(MemberText.Kind.WEIGHTS, spell(weights.values())));
        }
        if (member instanceof Member.Trailing trailing) {
            return Optional.of(new MemberText(MemberText.Kind.TRAILING, spell(trailing.values())));
        }
        if (member instanceof Member.CircuitCoefficients coefficients) {
            return Optional.of(new MemberText(MemberText.Kind.CIRCUIT_COEFFICIENTS, spell(coefficients.values())));
        }
        return Optional.empty();
    }

    private static List<String> spell(List<? extends Scalar> values) {
        return values.stream()
                .map(value -> value instanceof Real real ? real.toLiteral() : value.toString())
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
