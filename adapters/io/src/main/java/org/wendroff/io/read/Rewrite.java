package org.wendroff.io.read;

import java.util.List;
import java.util.regex.Pattern;

/** One replacement of a foreign spelling by ours. */
record Rewrite(Pattern pattern, String replacement) {
    static Rewrite of(String regex, String replacement) {
        return new Rewrite(Pattern.compile(regex), replacement);
    }

    static String apply(List<Rewrite> rewrites, String text) {
        String result = text;
        for (Rewrite rewrite : rewrites) {
            result = rewrite.pattern.matcher(result).replaceAll(rewrite.replacement);
        }
        return result;
    }
}
