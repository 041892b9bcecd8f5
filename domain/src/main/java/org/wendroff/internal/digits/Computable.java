package org.wendroff.internal.digits;

import java.math.BigInteger;
import java.util.Optional;

/** An irrational number whose digits can be had, as many as wanted. */
public interface Computable {
    /** The bits to which two numbers may agree before their equality counts as unsettled, unless it can be proved. */
    int PATIENCE = 1 << 12;

    /** The floor of the number times 2^places. */
    BigInteger floor(int places);

    /** A double that is cheap to get, and within {@link #estimateError} of the number. */
    double estimate();

    double estimateError();

    /** Throws a {@code PrecisionException} if that cannot be settled. */
    boolean isEqualTo(Computable other);

    /** The expression that it was given as, if there is one. */
    Optional<String> spelling();
}
