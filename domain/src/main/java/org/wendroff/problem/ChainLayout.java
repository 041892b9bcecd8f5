package org.wendroff.problem;

import java.util.Optional;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;

/**
 * What a chain needs beside its matrix. What is left open is taken from the member's reference chain, or else is 1.
 *
 * @param ends its walls
 * @param totalMass the sum of its masses, which frequencies do not show
 * @param endRatio with two walls, the last spring over the first
 */
public record ChainLayout(Ends ends, Optional<Rational> totalMass, Optional<Rational> endRatio) {
    /** Checks that the values are positive, and that only a chain with two walls has a ratio. */
    public ChainLayout {
        totalMass.ifPresent(mass -> requirePositive(mass, "total mass"));
        endRatio.ifPresent(ratio -> requirePositive(ratio, "end ratio"));
        if (endRatio.isPresent() && ends != Ends.FIXED_FIXED) {
            throw new InvalidInputException(
                    "an end ratio compares the springs at two walls, which a " + ends + " chain does not have");
        }
    }

    private static void requirePositive(Rational value, String name) {
        if (value.signum() <= 0) {
            throw new InvalidInputException("the " + name + " must be positive, not " + value.toLiteral());
        }
    }

    /** Returns the layout that leaves all but the ends open. */
    public static ChainLayout of(Ends ends) {
        return new ChainLayout(ends, Optional.empty(), Optional.empty());
    }

    /** Returns this layout with a total mass. */
    public ChainLayout withTotalMass(Rational mass) {
        return new ChainLayout(ends, Optional.of(mass), endRatio);
    }

    /** Returns this layout with a ratio of the last spring to the first. */
    public ChainLayout withEndRatio(Rational ratio) {
        return new ChainLayout(ends, totalMass, Optional.of(ratio));
    }

    /** This layout with nothing left open. */
    ChainLayout completedBy(Optional<ChainLayout> reference) {
        return new ChainLayout(
                ends,
                totalMass.or(() -> reference.flatMap(ChainLayout::totalMass)).or(() -> Optional.of(Rational.ONE)),
                endRatio.or(() -> reference.flatMap(ChainLayout::endRatio))
                        .or(() -> Optional.of(Rational.ONE))
                        .filter(any -> ends == Ends.FIXED_FIXED));
    }
}
