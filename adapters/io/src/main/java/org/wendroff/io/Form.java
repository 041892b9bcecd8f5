package org.wendroff.io;

import java.util.Locale;

/** The form of a key's value. It decides how the value is read from an option and from JSON, and how a result repeats it. */
public enum Form {
    /** True or false. A switch that is off is left out. */
    SWITCH,
    WORD,
    /** One number, a percentage, or a word that stands for a number. */
    NUMBER,
    /** The name of a matrix file. */
    FILE,
    /** A list of real numbers. */
    REALS,
    /** A list of real numbers and symbols. */
    SCALARS,
    /** A list of points in the problem's unit. */
    SPECTRUM,
    /** One or more such lists. */
    SPECTRA;

    /** Returns whether the value is made of lists. */
    public boolean isList() {
        return switch (this) {
            case SWITCH, WORD, NUMBER, FILE -> false;
            case REALS, SCALARS, SPECTRUM, SPECTRA -> true;
        };
    }

    /** The option of a table's row, which has the row's name. */
    Option option(Enum<?> row, String label, String help) {
        String key = row.name().toLowerCase(Locale.ROOT);
        return switch (this) {
            case SWITCH -> Option.toggle(key, help);
            case SPECTRA -> Option.repeated(key, label, help);
            case WORD, NUMBER, FILE, REALS, SCALARS, SPECTRUM -> Option.of(key, label, help);
        };
    }
}
