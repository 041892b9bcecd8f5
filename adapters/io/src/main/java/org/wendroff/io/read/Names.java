package org.wendroff.io.read;

import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What the names of columns and rows tell. The predicates take a name's {@link #key}. */
final class Names {
    /** Names that only an index has. */
    static final Predicate<String> NUMBERING = matching("#|idx?|index|n[or]\\.?|n°|num(ber|mer)?|row|rank|unnamed.*"
            + "|mod[eo]([ _-]?(n[or]\\.?|n°|num(ber)?|index|id|#))?");

    /** Names that a column which counts its rows may have as an index. */
    static final Predicate<String> INDEX = NUMBERING.or(matching("|[ijkn]|order|floor|store?y|level|dof"));

    /** Names of data, whose values may happen to be 1, 2, 3. */
    static final Predicate<String> DATA = matching(
            "[fxwλω]|(eig|freq|lambda|omega|spectr|leading|trailing|node|val|angle|theta|energ|ritz|mass|spring).*");

    static final Predicate<String> LEADING = matching("leading(?:[ _.-]?(?:\\d++|spectrum|block))?");

    /** Names under which a file may hold one list among several. */
    static final Predicate<String> LIST =
            LEADING.or(matching("spectrum|trailing|weights|parameters|beta|gamma|(off[ _-]?)?diagonal|masses|springs"));

    static final Predicate<String> UNIT = matching("(.*[ _])?(units?|einheit|unité|unidad|unità)");
    static final Predicate<String> UNCERTAINTY = matching(
            "(±|\\+/?-).*|u|u\\(.*|[δΔ].{0,6}"
                    + "|(.*[ _.])?(err(or)?s?|unc(ert(ainty)?)?|sigma|σ|s\\.?d|std(ev)?|stddev|tol(erance)?|residuals?)([ _.].*)?");
    static final Predicate<String> REMARK =
            matching("notes?|comments?|remarks?|label|name|description|shape|type|date|time(stamp)?");
    static final Predicate<String> REAL_PART = matching("(.*[ _.])?re(al)?([ _.(].*)?");
    static final Predicate<String> IMAGINARY_PART = matching("(.*[ _.])?im(ag(inary)?)?([ _.(].*)?");

    /** Words that a number follows in a title. */
    static final Predicate<String> TITLE =
            matching("(.* )?(run|test|trial|sample|specimen|case|rig|set|series|table|version|date|temp(erature)?)");

    /** Labels that stand for the last number of a chain's part. */
    static final Predicate<String> END = matching("roof(top)?|top|tip|attic|penthouse|last|dach|toit");

    /** Labels of a row that is computed from the others. */
    static final Predicate<String> SUMMARY =
            matching("(grand |sub-?)?totals?( \\p{L}++)?|totale|sum(me|ma|s)?|σ|∑|gesamt"
                    + "|mean( \\D++)?|overall|promedio|suma|average|avg\\.?|median|mittel(wert)?|moyenne|somme|std\\.?( ?dev\\.?)?|stdev|s\\.?d\\.?"
                    + "|standard deviation|variance|rms|trace");

    /** Labels that mean a summary under unlabelled rows, but may name a value among labelled ones. */
    static final Predicate<String> STATISTIC = SUMMARY.or(matching("min(imum)?\\.?|max(imum)?\\.?|range|count|n|var"));

    /** Names of a chain's bounds whose last word is not the unit of minutes. */
    private static final Predicate<String> LOWER_BOUND = matching("(mass(es)?|m|springs?|stiffness|k)[ _.-]min");

    private static final int MAX_LENGTH = 200;

    private Names() {}

    static Predicate<String> matching(String regex) {
        return Pattern.compile(regex).asMatchPredicate();
    }

    /** A name without its letter case, its quotes, its unit, or the colon after it. */
    static String key(String name) {
        if (name.length() > MAX_LENGTH) {
            return name.substring(0, MAX_LENGTH);
        }
        String word = name.replace("'", "").replaceFirst("[:=]$", "").strip();
        String bare = LOWER_BOUND.test(word.toLowerCase(Locale.ROOT))
                ? word
                : UnitNames.AFTER_NAME.matcher(word).replaceFirst("");
        return (bare.isBlank() ? UnitNames.withoutBrackets(word) : bare).strip().toLowerCase(Locale.ROOT);
    }
}
