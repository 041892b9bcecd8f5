package org.wendroff.value;

/** What may choose a member of the family: an exact number or, in symbolic arithmetic, a symbol. */
public sealed interface Scalar permits Real, Symbol {
    /**
     * Reads a number as {@link Real#parse} does, or else the name of a {@link Symbol}.
     *
     * @throws InvalidInputException if the text is neither
     */
    static Scalar parse(String text) {
        String word = text.strip();
        return word.matches("(?i)(?!pi$|nan$|inf$|infinity$)[a-z]\\w*") ? new Symbol(word) : Real.parse(word);
    }
}
