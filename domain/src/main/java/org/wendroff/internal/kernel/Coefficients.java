package org.wendroff.internal.kernel;

import java.util.List;
import java.util.function.Function;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.port.kernel.VerblunskyCoefficients;
import org.wendroff.value.Complex;

/** The recurrence coefficients of a matrix of either geometry. */
public sealed interface Coefficients<T> {
    int order();

    /** γ_1 … γ_{n−1} or ρ_0² … ρ_{n−2}²: all are positive unless the matrix falls apart. */
    List<T> couplings();

    <U> Coefficients<U> map(Function<T, U> function);

    /** β_0 … β_{n−1} and γ_1 … γ_{n−1}. */
    record Jacobi<T>(List<T> beta, List<T> gamma) implements Coefficients<T> {
        @Override
        public int order() {
            return beta.size();
        }

        @Override
        public List<T> couplings() {
            return gamma;
        }

        public static <T> Jacobi<T> of(JacobiCoefficients<T> plain) {
            return new Jacobi<>(plain.beta(), plain.gamma());
        }

        public Jacobi<T> leading(int order) {
            return new Jacobi<>(beta.subList(0, order), gamma.subList(0, order - 1));
        }

        @Override
        public <U> Jacobi<U> map(Function<T, U> function) {
            return new Jacobi<>(Lists.map(beta, function), Lists.map(gamma, function));
        }
    }

    /** α_0 … α_{n−2}, their ρ² = 1 − |α|² as values of their own, and b_n. */
    record Verblunsky<T>(List<Complex<T>> alpha, List<T> rhoSquared, Complex<T> boundary) implements Coefficients<T> {
        @Override
        public int order() {
            return alpha.size() + 1;
        }

        @Override
        public List<T> couplings() {
            return rhoSquared;
        }

        public static <T> Verblunsky<T> of(VerblunskyCoefficients<T> plain) {
            return new Verblunsky<>(plain.alpha(), plain.rhoSquared(), plain.boundary());
        }

        public Verblunsky<T> leading(int order, Complex<T> closing) {
            return new Verblunsky<>(alpha.subList(0, order - 1), rhoSquared.subList(0, order - 1), closing);
        }

        @Override
        public <U> Verblunsky<U> map(Function<T, U> function) {
            return new Verblunsky<>(
                    Lists.map(alpha, a -> a.<U>map(function)),
                    Lists.map(rhoSquared, function),
                    boundary.<U>map(function));
        }
    }
}
