package org.wendroff.internal.context;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.wendroff.internal.digits.Decimals;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Limits;
import org.wendroff.value.Remedy;

/** The limits on work that would take more than about a minute. Each check refuses at once, unless they are lifted. */
public enum SizeLimits {
    ENFORCED,
    LIFTED;

    private static final int LISTED_CIRCUITS = 100_000;
    private static final int FIT_ORDER = 1000;
    private static final int SYMBOLIC_ORDER = 60;
    private static final int EXACT_SPECTRA_ORDER = 300;

    /** In products of 64-bit words. */
    private static final double RECURRENCE_WORK = 2e10;

    private static final double ELIMINATION_WORK = 2e9;
    private static final double FIELD_WORK = 2e10;
    private static final double FIELD_OVERHEAD = 1000;

    /** In units of about 2e-8 s, as measured. */
    private static final double SYMBOLIC_WORK = 2e9;

    /** The most n · rank² for which a search is repeated at higher precisions that nobody asked for. */
    private static final long REPEATED_SEARCH = 4_000_000;

    public void requireListable(BigInteger circuits) {
        if (this == ENFORCED && circuits.compareTo(BigInteger.valueOf(LISTED_CIRCUITS)) > 0) {
            throw new InvalidInputException(
                    "the paper's method lists every circuit, and there are more than its limit of " + LISTED_CIRCUITS,
                    new Remedy.DefaultMethod(),
                    new Remedy.NoSizeLimits());
        }
    }

    public void requireFit(int n) {
        requireOrder(n, FIT_ORDER, "a fit takes O(n^3) time a step");
    }

    public void requireSeveralBlocks(int n) {
        requireOrder(n, Limits.denseOrder(), "several leading spectra take O(n^3) time");
    }

    public void requireExactSpectra(int n) {
        requireOrder(n, EXACT_SPECTRA_ORDER, "exact spectra are first found in many digits");
    }

    public void requireDense(String section, int n) {
        requireOrder(n, Limits.denseOrder(), "the " + section + " are a dense result");
    }

    private void requireOrder(int n, int limit, String cost) {
        if (this == ENFORCED && n > limit) {
            throw new InvalidInputException(
                    "%s, and order %d passes the limit of %d".formatted(cost, n, limit), new Remedy.NoSizeLimits());
        }
    }

    /** An exact recurrence takes a few times n² products of numbers that are at least this long. */
    void requireExactRecurrence(int n, int bits) {
        if (this == ENFORCED && 30.0 * n * n * Math.pow(1 + bits / 64.0, 1.7) > RECURRENCE_WORK) {
            throw tooLongInFractions("exact arithmetic on %d nodes has reached numbers of %d digits, and"
                    .formatted(n, (int) (bits * Math.log10(2))));
        }
    }

    /** An exact rule takes so many steps on fractions that are about this long. */
    public void requireExactRule(long steps, int bits) {
        if (this == ENFORCED && 60.0 * steps * Math.pow(1 + bits / 64.0, 1.7) > RECURRENCE_WORK) {
            throw tooLongInFractions(
                    "the exact rule has reached numbers of %d digits, and".formatted((int) (bits * Math.log10(2)) + 1));
        }
    }

    /** A product in a field of degree d is d² products of integers, and an inverse is d times as long as its number. */
    void requireNumberField(int n, double degree, int bits) {
        double words = 1 + n * degree * Math.max(bits, 16) / 64;
        if (this == ENFORCED && Math.pow(n * degree, 2) * (FIELD_OVERHEAD + Math.pow(words, 1.7)) > FIELD_WORK) {
            throw tooLongInFractions("exact arithmetic on %d points in a number field of degree %s"
                    .formatted(n, Decimals.format(BigDecimal.valueOf(degree))));
        }
    }

    /** Elimination makes each entry about as long as all the rows together. */
    public void requireElimination(int n, int rows, long bitsOfEntry) {
        double words = 1 + (double) bitsOfEntry * rows / 64;
        if (this == ENFORCED && (double) n * rows * rows * words * words > ELIMINATION_WORK) {
            throw tooLongInFractions("exact elimination on " + rows + " conditions");
        }
    }

    private static InvalidInputException tooLongInFractions(String work) {
        return new InvalidInputException(
                work + " passes its limit of about a minute's work", new Remedy.Rounding(), new Remedy.NoSizeLimits());
    }

    /** The cost of closed forms is in adding rational functions, so it goes with the square of their number of terms. */
    public void requireClosedForms(int n, int symbols, double squaredTerms) {
        if (this == ENFORCED && (n > SYMBOLIC_ORDER || Math.pow(n, 3) * squaredTerms > SYMBOLIC_WORK)) {
            throw new InvalidInputException(
                    "closed forms for %d nodes in %d symbols pass the limit of %d nodes and about a minute's work, unless some of the symbols get values"
                            .formatted(n, symbols, SYMBOLIC_ORDER),
                    new Remedy.NoSizeLimits());
        }
    }

    public boolean allowRepeatedSearch(int n, int rank) {
        return this == LIFTED || (long) n * rank * rank <= REPEATED_SEARCH;
    }
}
