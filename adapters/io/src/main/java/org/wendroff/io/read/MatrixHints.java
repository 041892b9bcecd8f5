package org.wendroff.io.read;

import java.util.Optional;
import org.wendroff.problem.Ends;

/**
 * What a problem says of a matrix file that the file may not say itself.
 *
 * @param isOnCircle whether real entries are those of a CMV matrix
 * @param ends those of a chain
 * @param digits those that the precision of the results needs
 */
public record MatrixHints(boolean isOnCircle, Optional<Ends> ends, KeptDigits digits) {
    /** No hint. */
    public static final MatrixHints NONE = new MatrixHints(false, Optional.empty(), KeptDigits.USUAL);
}
