package org.wendroff.problem;

import java.util.List;
import java.util.Optional;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;

/**
 * A matrix or a chain with exact entries: the input of the forward problem, and the reference of a fit. Each constructor
 * copies its lists, and throws an {@link InvalidInputException} that names the first entry it cannot take.
 */
public sealed interface Model {
    /** Returns the order n of the matrix. */
    int order();

    /** Returns the masses, the springs and the ends, if this is a chain. */
    default Optional<ChainWithEnds> asChain() {
        return Optional.empty();
    }

    /**
     * A Jacobi matrix by its monic recurrence.
     *
     * @param beta the diagonal β_0 … β_{n−1}
     * @param gamma the squares γ_1 … γ_{n−1} of the off-diagonal entries; where one is 0, the matrix splits
     */
    record Jacobi(List<Rational> beta, List<Rational> gamma) implements Model {
        /** Checks the lengths and the signs. */
        public Jacobi {
            beta = List.copyOf(beta);
            gamma = List.copyOf(gamma);
            requireLength(gamma, beta.size() - 1, "off-diagonal entries", beta.size());
            for (int k = 0; k < gamma.size(); k++) {
                if (gamma.get(k).signum() < 0) {
                    throw new InvalidInputException("gamma " + (k + 1) + " is "
                            + gamma.get(k).toLiteral() + ", but must be positive, or 0 where the matrix splits");
                }
            }
        }

        /** Returns the symmetric matrix with these entries. The signs of the off-diagonal change no spectrum. */
        public static Jacobi symmetric(List<Rational> diagonal, List<Rational> offDiagonal) {
            return new Jacobi(
                    diagonal, offDiagonal.stream().map(b -> b.multiply(b)).toList());
        }

        /** Returns the symmetric matrix with these doubles, at their exact binary values. */
        public static Jacobi symmetric(double[] diagonal, double[] offDiagonal) {
            return symmetric(RationalField.exactly(diagonal), RationalField.exactly(offDiagonal));
        }

        @Override
        public int order() {
            return beta.size();
        }
    }

    /**
     * A CMV matrix by its Verblunsky coefficients. Each pair (α, ρ), and the boundary, is scaled to length 1 when used,
     * so rounded entries will do.
     *
     * @param alpha α_0 … α_{n−2}
     * @param rhoSquared 1 − |α_k|², which is 0 where the matrix splits; it holds digits that an α near the circle has lost
     * @param boundary b_n, on the unit circle
     */
    record Cmv(List<Complex<Rational>> alpha, List<Rational> rhoSquared, Complex<Rational> boundary) implements Model {
        /** Checks that |α|² + ρ² and |b_n|² are 1 to within 1e-3. */
        public Cmv {
            alpha = List.copyOf(alpha);
            rhoSquared = List.copyOf(rhoSquared);
            requireLength(rhoSquared, alpha.size(), "values of rho", alpha.size() + 1);
            for (int k = 0; k < alpha.size(); k++) {
                if (rhoSquared.get(k).signum() < 0) {
                    throw new InvalidInputException("alpha_" + k + " does not lie inside the unit circle");
                }
                requireUnit(norm(alpha.get(k)).add(rhoSquared.get(k)), "|alpha_" + k + "|^2 + rho_" + k + "^2");
            }
            requireUnit(norm(boundary), "|b_n|^2");
        }

        /** Returns the matrix with these coefficients, none outside the unit circle. */
        public static Cmv of(List<Complex<Rational>> alpha, Complex<Rational> boundary) {
            return new Cmv(
                    alpha,
                    alpha.stream().map(a -> Rational.ONE.subtract(norm(a))).toList(),
                    boundary);
        }

        private static Rational norm(Complex<Rational> z) {
            return z.re().multiply(z.re()).add(z.im().multiply(z.im()));
        }

        private static void requireUnit(Rational value, String name) {
            if (Math.abs(value.doubleValue() - 1) > 1e-3) {
                throw new InvalidInputException(name + " is " + value.doubleValue() + ", not 1");
            }
        }

        @Override
        public int order() {
            return alpha.size() + 1;
        }
    }

    /**
     * A chain of masses whose first spring is fixed to a wall and whose last mass is free.
     *
     * @param masses M_1 … M_n, all positive
     * @param springs K_1 … K_n, all positive; K_i joins mass i to the one before it
     */
    record MassesAndSprings(List<Rational> masses, List<Rational> springs) implements Model {
        /** Checks the lengths and the signs. */
        public MassesAndSprings {
            masses = List.copyOf(masses);
            springs = List.copyOf(springs);
            requireChain(masses, springs, Ends.FIXED_FREE);
        }

        /** Returns the chain with these doubles, at their exact binary values. */
        public static MassesAndSprings of(double[] masses, double[] springs) {
            return new MassesAndSprings(RationalField.exactly(masses), RationalField.exactly(springs));
        }

        /** Returns the matrix whose eigenvalues are the chain's squared angular frequencies. */
        public Jacobi toJacobi() {
            return asChain().orElseThrow().toJacobi();
        }

        @Override
        public Optional<ChainWithEnds> asChain() {
            return Optional.of(new ChainWithEnds(masses, springs, Ends.FIXED_FREE));
        }

        @Override
        public int order() {
            return masses.size();
        }
    }

    /**
     * A chain of masses with a wall at either end, at both or at neither.
     *
     * @param masses M_1 … M_n, all positive
     * @param springs those that exist, from end to end, all positive
     * @param ends its walls
     */
    record ChainWithEnds(List<Rational> masses, List<Rational> springs, Ends ends) implements Model {
        /** Checks the lengths and the signs. */
        public ChainWithEnds {
            masses = List.copyOf(masses);
            springs = List.copyOf(springs);
            requireChain(masses, springs, ends);
        }

        /** Returns the chain with these doubles, at their exact binary values. */
        public static ChainWithEnds of(double[] masses, double[] springs, Ends ends) {
            return new ChainWithEnds(RationalField.exactly(masses), RationalField.exactly(springs), ends);
        }

        /** Returns the matrix whose eigenvalues are the chain's squared angular frequencies. */
        public Jacobi toJacobi() {
            return new Jacobi(
                    Lists.tabulate(order(), i -> before(i).add(before(i + 1)).divide(masses.get(i))),
                    Lists.tabulate(
                            order() - 1,
                            i -> before(i + 1)
                                    .multiply(before(i + 1))
                                    .divide(masses.get(i).multiply(masses.get(i + 1)))));
        }

        /** The spring before a mass, or before the far wall; 0 at a free end. */
        private Rational before(int mass) {
            int spring = ends.isFirstFixed() ? mass : mass - 1;
            return spring >= 0 && spring < springs.size() ? springs.get(spring) : Rational.ZERO;
        }

        /** Returns what its matrix does not show. */
        public ChainLayout layout() {
            ChainLayout layout = ChainLayout.of(ends).withTotalMass(RationalField.INSTANCE.sum(masses));
            return ends == Ends.FIXED_FIXED
                    ? layout.withEndRatio(Lists.last(springs).divide(springs.get(0)))
                    : layout;
        }

        @Override
        public Optional<ChainWithEnds> asChain() {
            return Optional.of(this);
        }

        @Override
        public int order() {
            return masses.size();
        }
    }

    private static void requireChain(List<Rational> masses, List<Rational> springs, Ends ends) {
        requireLength(springs, ends.springs(masses.size()), "springs for " + ends + " ends", masses.size());
        requirePositive(masses, "mass");
        requirePositive(springs, "spring");
    }

    private static void requireLength(List<Rational> values, int length, String name, int order) {
        if (order == 0) {
            throw new InvalidInputException("the matrix has no rows");
        }
        if (values.size() != length) {
            throw new InvalidInputException(
                    "order " + order + " needs " + length + " " + name + ", not " + values.size());
        }
    }

    private static void requirePositive(List<Rational> values, String name) {
        for (int i = 0; i < values.size(); i++) {
            if (values.get(i).signum() <= 0) {
                throw new InvalidInputException(
                        name + " " + (i + 1) + " is " + values.get(i).toLiteral() + ", but must be positive");
            }
        }
    }
}
