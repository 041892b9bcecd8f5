package org.wendroff.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.wendroff.value.InvalidInputException;

/**
 * The support of a solution of the linear system that has no smaller one. The cone's extreme rays are the circuits with
 * one node in each band, and each shared point alone.
 *
 * @param support the indices of its nodes, ascending
 */
public record Circuit(List<Integer> support) {
    /** Sorts the indices, and checks that there are some and that none is negative or repeated. */
    public Circuit {
        support = support.stream().sorted().toList();
        if (support.isEmpty() || support.get(0) < 0 || Set.copyOf(support).size() < support.size()) {
            throw new InvalidInputException("a circuit needs distinct node indices, not " + support);
        }
    }

    /** Returns the circuit on these nodes. */
    public static Circuit of(int... nodes) {
        return new Circuit(Arrays.stream(nodes).boxed().toList());
    }
}
