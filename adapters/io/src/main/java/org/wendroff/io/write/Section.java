package org.wendroff.io.write;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Limits;

/** The parts of a solution that are written only on request. Asking for one never changes the answer. */
public enum Section {
    WEIGHTS,
    MOMENTS,
    POLYNOMIALS,
    ZEROS,
    MATRIX,
    PARAMETERS,
    TRAILING,
    SYSTEM,
    REFLECTION,
    LPC,
    HESSENBERG,
    UNCERTAINTY;

    /**
     * Returns the section of this name, in any letter case.
     *
     * @throws InvalidInputException if there is none
     */
    public static Section parse(String name) {
        return Arrays.stream(values())
                .filter(section -> section.toString().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "'" + name + "' is no section; the sections are " + Arrays.toString(values())));
    }

    /**
     * Checks that this section is not too large for a matrix of this order.
     *
     * @throws InvalidInputException if it has about n² entries and n passes {@link Limits#denseOrder}
     */
    public void requireOrder(int order) {
        if (EnumSet.of(POLYNOMIALS, ZEROS, MATRIX, SYSTEM, HESSENBERG).contains(this) && order > Limits.denseOrder()) {
            throw new InvalidInputException("--show " + this + " is dense output, and order " + order
                    + " passes its limit of " + Limits.denseOrder()
                    + (this == MATRIX ? "; --format mtx writes a matrix of any order" : ""));
        }
    }

    /** Returns the name that {@code --show} takes. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
