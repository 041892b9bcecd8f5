package org.wendroff.io.read;

import java.util.List;

/** Takes away the constructors that Python, R and Mathematica print around numbers and lists. */
final class Wrappers {
    private static final String MODULE = "\\b(?:np\\.|numpy\\.)?";
    private static final List<Rewrite> CALLS = List.of(
            Rewrite.of(
                    MODULE + "(?:(?:float|complex|u?int)\\d++|c?longdouble|mpf|Decimal)\\('?([^()',\n]*+)'?\\)", "$1"),
            Rewrite.of("\\b(?:Fraction|Rational)\\((-?\\d++), ?(\\d++)\\)", "$1/$2"),
            Rewrite.of(",(\\s*+)(?:dtype=[\\w.']++|shape=\\([\\d, ]*+\\))", "$1"),
            Rewrite.of(MODULE + "(?:[aA]rray|tensor|matrix|Matrix)\\((?=\\[)|\\bc\\((?=[-.\\d])", "("));

    private Wrappers() {}

    static String remove(String text) {
        // Mathematica breaks long numbers with a backslash. Two of them end a row of a LaTeX table.
        String joined = text.contains("\\\\\n") ? text : text.replace("\\\n", "");
        return joined.indexOf('(') < 0 ? joined : Rewrite.apply(CALLS, joined);
    }
}
