package org.wendroff.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wendroff.testkit.Clauses.clause;

import java.util.List;
import org.junit.jupiter.api.DynamicContainer;
import org.wendroff.Solver;
import org.wendroff.port.Backend;
import org.wendroff.port.SymbolicField;
import org.wendroff.problem.Member;
import org.wendroff.result.JacobiMatrix;
import org.wendroff.value.Rational;
import org.wendroff.value.Symbol;

/** The promises of a {@link SymbolicField}. */
record SymbolClauses<T>(Backend<T> backend, SymbolicField<T> field) implements Clauses {
    @Override
    public DynamicContainer group() {
        return Clauses.group(
                "symbols",
                clause("a symbol is known by its name", this::names),
                clause("the laws of a field hold", this::laws),
                clause("a function that is constant formats as a fraction", this::constants),
                clause("the paper's family has its closed form", this::family));
    }

    private T symbol(String name) {
        return field.symbol(new Symbol(name));
    }

    /** slope · s + offset. */
    private T linear(long slope, String s, long offset) {
        return field.add(field.multiply(field.from(slope), symbol(s)), field.from(offset));
    }

    private void assertSame(T actual, T expected) {
        assertThat(field.isZero(field.subtract(actual, expected)))
                .as("%s equals %s", field.format(actual), field.format(expected))
                .isTrue();
        assertThat(field.format(actual)).as("the lowest terms").isEqualTo(field.format(expected));
    }

    private void names() {
        assertSame(symbol("t3"), symbol("t3"));
        assertThat(field.isZero(field.subtract(symbol("t3"), symbol("T3")))).isFalse();
        assertThat(field.format(symbol("t3"))).isEqualTo("t3");
    }

    private void laws() {
        List<T> functions = List.of(
                symbol("b"),
                field.from(Rational.of(-2, 3)),
                field.divide(linear(2, "a", 1), linear(-4, "b", 6)),
                field.divide(field.add(symbol("a"), symbol("c")), linear(6, "a", 3)));
        for (T a : functions) {
            for (T b : functions) {
                assertSame(field.add(a, b), field.add(b, a));
                assertSame(field.subtract(field.add(a, b), b), a);
                assertSame(field.divide(field.multiply(a, b), b), a);
                for (T c : functions) {
                    assertSame(field.add(field.add(a, b), c), field.add(a, field.add(b, c)));
                    assertSame(
                            field.multiply(a, field.add(b, c)), field.add(field.multiply(a, b), field.multiply(c, a)));
                }
            }
        }
    }

    private void constants() {
        assertThat(field.format(field.divide(linear(-2, "s", -4), linear(3, "s", 6))))
                .isEqualTo("-2/3");
        assertThat(field.format(field.subtract(linear(1, "s", 5), symbol("s")))).isEqualTo("5");
    }

    private void family() {
        Member member = new Member.Parameters(List.of(Rational.ONE, Rational.ONE, new Symbol("s"), Rational.ONE));
        JacobiMatrix<T> matrix = Solver.using(backend)
                .solve(Examples.LINE.withMember(member))
                .orElseThrow()
                .matrix();
        assertSame(matrix.beta().get(0), field.divide(linear(3, "s", 2), linear(1, "s", 1)));
        assertSame(
                matrix.gamma().get(0),
                field.divide(
                        field.multiply(linear(3, "s", 1), linear(1, "s", 3)),
                        field.multiply(linear(2, "s", 2), linear(2, "s", 2))));
    }
}
