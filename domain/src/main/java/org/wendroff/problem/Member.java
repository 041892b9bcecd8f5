package org.wendroff.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wendroff.internal.number.RationalField;
import org.wendroff.spectrum.Cone;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Real;
import org.wendroff.value.Scalar;

/**
 * Which of the solutions to build. The solver checks a choice against its problem, and throws an
 * {@link InvalidInputException} that names the length, node or gap at fault. Later releases may add kinds, which is why
 * it is not sealed; the solver refuses any but its own.
 */
public interface Member {
    /** Returns the matrix or the chain that this choice goes by, if there is one. */
    default Optional<Model> model() {
        return Optional.empty();
    }

    /** Every parameter is 1. With several leading spectra: the weights of mass 1 whose product is largest. */
    record Default() implements Member {}

    /**
     * A positive parameter t_j for each node. A circuit's coefficient is the product of its nodes' parameters.
     *
     * @param values in the order in which the spectrum was given
     */
    record Parameters(List<? extends Scalar> values) implements Member {
        /** Copies the list. */
        public Parameters {
            values = List.copyOf(values);
        }
    }

    /**
     * A coefficient ≥ 0 for each extreme ray. Those that are positive must cover every node.
     *
     * @param values in the order of {@link Cone#circuits}
     */
    record CircuitCoefficients(List<? extends Scalar> values) implements Member {
        /** Copies the list. */
        public CircuitCoefficients {
            values = List.copyOf(values);
        }
    }

    /**
     * A positive weight for each node, in any scale. They must lie in the cone, to the working precision.
     *
     * @param values in the order in which the spectrum was given
     */
    record Weights(List<? extends Real> values) implements Member {
        /** Copies the list. */
        public Weights {
            values = List.copyOf(values);
        }
    }

    /**
     * The trailing spectrum: one point between each two neighbouring nodes of a band. The shared points may be listed
     * too, and take the share 1/2.
     *
     * @param values in any order, in the spectrum's unit
     */
    record Trailing(List<? extends Real> values) implements Member {
        /** Copies the list. */
        public Trailing {
            values = List.copyOf(values);
        }
    }

    /**
     * The member at a local minimum of the distance from a reference of the same order. On the line, under a tolerance with
     * an amount and without a structure, it is the {@link MostProbable} model instead.
     *
     * @param reference a matrix of the problem's geometry, or a chain
     */
    record Nearest(Model reference) implements Member {
        @Override
        public Optional<Model> model() {
            return Optional.of(reference);
        }
    }

    /**
     * The most probable chain or Jacobi matrix, given a model and values that err by at most the tolerance. Without a
     * tolerance it is one near the model that meets them. The search is local.
     *
     * @param prior the model, and what may change in it
     */
    record MostProbable(Prior prior) implements Member {
        @Override
        public Optional<Model> model() {
            return Optional.of(prior.model());
        }
    }

    /**
     * This very chain or Jacobi matrix, if it meets the values within the tolerance. It is how a solution records the
     * {@link MostProbable} one.
     *
     * @param prior the model, with the spread from which its uncertainty is found
     */
    record Given(Prior prior) implements Member {
        @Override
        public Optional<Model> model() {
            return Optional.of(prior.model());
        }
    }

    /** The member at a local minimum of the distance from constant coefficients, or from a uniform chain. */
    record Uniform() implements Member {}

    /**
     * A random member: free points uniform in their gaps, and shares uniform in (0, 1). It depends on these two numbers
     * alone, not on the backend or the threads.
     *
     * @param seed chooses the sequence
     * @param index the member's place in the sequence, from 0
     */
    record Sample(long seed, long index) implements Member {}

    /** Returns the {@link Parameters} that these literals or symbols spell. */
    static Member parameters(String... values) {
        return new Parameters(Arrays.stream(values).map(Scalar::parse).toList());
    }

    /** Returns these doubles as {@link Parameters}. */
    static Member parameters(double... values) {
        return new Parameters(RationalField.exactly(values));
    }

    /** Returns the {@link Weights} that these literals spell. */
    static Member weights(String... values) {
        return new Weights(Arrays.stream(values).map(Real::parse).toList());
    }

    /** Returns these doubles as {@link Weights}. */
    static Member weights(double... values) {
        return new Weights(RationalField.exactly(values));
    }

    /** Returns the {@link CircuitCoefficients} that these literals or symbols spell. */
    static Member circuitCoefficients(String... values) {
        return new CircuitCoefficients(Arrays.stream(values).map(Scalar::parse).toList());
    }

    /** Returns the {@link Trailing} spectrum that these literals spell. */
    static Member trailing(String... values) {
        return new Trailing(Arrays.stream(values).map(Real::parse).toList());
    }

    /** Returns these doubles as the {@link Trailing} spectrum. */
    static Member trailing(double... values) {
        return new Trailing(RationalField.exactly(values));
    }
}
