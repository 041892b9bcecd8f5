package org.wendroff.io.read;

import java.util.regex.Pattern;

/** Recognises units in text. A single letter never counts as one, since it may as well be a label or a slip. */
final class UnitNames {
    private static final String SYMBOL =
            "(?:[pnuµμmckMGT]?(?:eV|rad|Pa|mol|[smgNJKVW])|[kKmMGT]?[Hh][Zz]|(?i:(?:kilo|mega)?hertz)|sec|min|rpm|RPM|cps"
                    + "|cpm|rev|deg(?:rees?)?|[°º]|radians?|turns?|Ha|[Hh]artree|Ry|kcal|ppm|lbf?|a\\.u\\.)";
    private static final String POWER = "(?:\\^?-[12]|\\^[23]|⁻?[¹²³])?";
    private static final String PRODUCT = SYMBOL + POWER + "(?:[/* ]" + SYMBOL + POWER + "){0,3}";
    private static final String UNIT =
            "(?![a-zA-Z](?![^)\\]]))(?:(?:1?/)?" + PRODUCT + "|\\(" + PRODUCT + "\\)(?:\\^2|²))";

    /** Words that change the number before them. */
    static final String FACTOR =
            "(?:[kMG]|(?i:thousand|million|billion|mio|mrd|tsd|percent|pi|e|[ij]|im|sqrt\\d*+|neg\\w*+|minus)s?\\.?)";

    /** A known unit at the end of a cell. In {@code 11/s} the second 1 belongs to the number. */
    static final Pattern AFTER_VALUE = Pattern.compile("(?:(?<=[\\d.)*†‡])(?!1)| )[(\\[]?(" + UNIT + ")[)\\]]?$");

    /** Any other word at the end of a cell, which is a unit only if every value has it. */
    static final Pattern WORD_AFTER_VALUE = Pattern.compile(" (?!" + FACTOR + "$)(\\p{L}[\\p{L}/²³.]*+)$");

    /** A unit at the end of a name: anything in brackets, or a known one as in {@code f/Hz} and {@code f in Hz}. */
    static final Pattern AFTER_NAME =
            Pattern.compile("[(\\[](.*)[)\\]]$|(?<=\\p{L})(?: in |, ?| ?/ ?|[ _])(" + UNIT + ")$");

    private static final Pattern ALONE = Pattern.compile("[(\\[]?" + UNIT + "[)\\]]?");
    private static final Pattern FACTOR_ALONE = Pattern.compile(FACTOR);

    private UnitNames() {}

    static boolean isUnit(String text) {
        return ALONE.matcher(text).matches();
    }

    static boolean isFactor(String text) {
        return FACTOR_ALONE.matcher(text).matches();
    }

    static String withoutBrackets(String unit) {
        return unit.matches("[(\\[].*[)\\]]") ? unit.substring(1, unit.length() - 1) : unit;
    }
}
