package org.wendroff.internal.member;

import java.util.List;
import org.wendroff.internal.precision.Workbench;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Scalar;
import org.wendroff.value.Symbol;

/** Refuses closed forms that would not finish. */
final class SymbolicLimit {
    private static final int TERMS = 5_000;
    private static final int ORDER = 40;

    private SymbolicLimit() {}

    /** The coefficients are quotients of polynomials with up to about C(n + s, s) terms in s symbols. */
    static void require(Workbench<?> bench, int n, List<? extends Scalar> values) {
        if (!bench.isSymbolic() || !bench.isLimited()) {
            return;
        }
        long symbols =
                values.stream().filter(Symbol.class::isInstance).distinct().count();
        double terms = 1;
        for (int i = 1; i <= symbols && terms <= TERMS; i++) {
            terms *= (n + i) / (double) i;
        }
        if (n > ORDER || terms > TERMS) {
            throw new InvalidInputException(
                    "closed forms for %d nodes in %d symbols pass the limit of %d nodes and about %d terms; "
                                    .formatted(n, symbols, ORDER, TERMS)
                            + "give some parameters values with --parameters, or lift the limit with --no-limits");
        }
    }
}
