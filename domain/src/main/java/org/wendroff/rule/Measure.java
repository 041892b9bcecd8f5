package org.wendroff.rule;

import java.util.Collections;
import java.util.List;
import org.wendroff.internal.expression.ClassicalWeight;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.problem.Model;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/**
 * A measure on the line or on the unit circle, by exact data. Each constructor throws an
 * {@link InvalidInputException} that names the first value it cannot take. Later releases may add kinds.
 */
public sealed interface Measure {
    /** Returns whether the measure lies on the unit circle. */
    default boolean isOnCircle() {
        return false;
    }

    /**
     * The weight function of a classical family, normalised as in the DLMF.
     *
     * @param family {@code legendre}, {@code chebyshev_t}, {@code chebyshev_u}, {@code gegenbauer(λ)}, {@code jacobi(a,b)},
     *     {@code laguerre}, {@code laguerre(a)}, {@code hermite} or {@code hermite_e}, with rational parameters
     */
    record Classical(String family) implements Measure {
        /** Checks the name, and that the parameters give a finite mass. */
        public Classical {
            ClassicalWeight.parse(family);
        }
    }

    /**
     * The spectral measure of a matrix: its eigenvalues, weighted by the squared first entries of its unit eigenvectors.
     * The mass is 1.
     *
     * @param model a Jacobi matrix, a chain or a CMV matrix
     */
    record Matrix(Model model) implements Measure {
        @Override
        public boolean isOnCircle() {
            return model instanceof Model.Cmv;
        }
    }

    /**
     * Finitely many points, in any order. They may repeat, and their weights may be 0. The lists may be long, so they are
     * not copied: they must not change, and may make their values as these are read.
     *
     * @param nodes the points; on the circle, their angles in radians
     * @param weights a weight for each; the solver refuses one that is negative
     * @param isOnCircle whether the nodes are angles
     */
    record Discrete(List<Real> nodes, List<Real> weights, boolean isOnCircle) implements Measure {
        /** Checks the lengths. */
        public Discrete {
            if (nodes.size() != weights.size()) {
                throw new InvalidInputException(nodes.size() + " nodes need as many weights, not " + weights.size());
            }
        }

        /** Returns the measure on the line with these doubles, at their exact binary values. */
        public static Discrete of(double[] nodes, double[] weights) {
            return new Discrete(
                    List.copyOf(RationalField.exactly(nodes)), List.copyOf(RationalField.exactly(weights)), false);
        }

        /** Returns the empirical measure of some samples: equal weights, of mass 1. */
        public static Discrete ofSamples(List<Real> samples, boolean isOnCircle) {
            Real share = Rational.of(1, Math.max(1, samples.size()));
            return new Discrete(samples, Collections.nCopies(samples.size(), share), isOnCircle);
        }
    }

    /**
     * The moments ∫ x^k dμ, or on the circle the autocorrelation ∫ e^(ikθ) dμ, for k = 0, 1, 2, …. They are taken as exact.
     *
     * @param values on the line all are real, and on the circle the first is
     * @param errors how far each may be from the truth, for a warning of what that leaves meaningful; or none at all
     * @param isOnCircle whether the values are an autocorrelation
     */
    record Moments(List<Complex<Real>> values, List<Rational> errors, boolean isOnCircle) implements Measure {
        /** Copies the lists, and checks the lengths and that those values are real that must be. */
        public Moments {
            values = List.copyOf(values);
            errors = List.copyOf(errors);
            if (!errors.isEmpty() && errors.size() != values.size()) {
                throw new InvalidInputException(values.size() + " moments need as many errors, not " + errors.size());
            }
            for (int k = 0; k < values.size(); k++) {
                if (values.get(k).im().signum() != 0 && (k == 0 || !isOnCircle)) {
                    throw new InvalidInputException("the moment of order " + k + " is not real"
                            + (k == 0 ? ", though it is the mass" : "; only those on the circle may be complex"));
                }
            }
        }

        /** Returns real moments without errors. */
        public static Moments of(List<? extends Real> values, boolean isOnCircle) {
            return new Moments(Lists.map(values, value -> new Complex<>(value, Rational.ZERO)), List.of(), isOnCircle);
        }
    }
}
