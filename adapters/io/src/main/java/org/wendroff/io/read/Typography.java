package org.wendroff.io.read;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Turns what word processors and typesetters put for signs, digits, quotes and spaces back into ASCII. */
final class Typography {
    /** Stands for a no-break or thin space between groups of three digits. */
    static final char GROUP_SPACE = '\u202F';

    private static final Pattern GROUP = Pattern.compile("\\d{3}(?!\\d)");
    private static final Pattern POWER_OF_TEN = Pattern.compile("10(?<=[*x] ?10)([⁺⁻]?[⁰¹²³⁴-⁹]++)");

    private Typography() {}

    // Unicode's own compatibility folding would turn 10² into 102. A dot in a column of its own is Julia's zero.
    static String plain(String text) {
        if (text.chars().allMatch(c -> c < 128)) {
            return text;
        }
        var plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '\u2212', '\u2010', '\u2011', '\u2012', '\u2013' -> plain.append('-');
                case 'π' -> plain.append("Pi");
                case '×', '·' -> plain.append('*');
                case '⋅' -> plain.append(isZeroDot(text, i) ? '0' : '*');
                case '“', '”', '„' -> plain.append('"');
                case '‘', '’' -> plain.append('\'');
                case '…', '⋮', '⋯' -> plain.append("...");
                case '\u00A0', '\u2009', '\u202F' -> plain.append(groupsDigits(text, i) ? GROUP_SPACE : ' ');
                case '\u0085', '\u2028', '\u2029' -> plain.append('\n');
                default -> appendByBlock(c, plain);
            }
        }
        return POWER_OF_TEN.matcher(plain).replaceAll(power -> "10^" + lowered(power.group(1)));
    }

    /** Box drawing becomes bars and rules, tall brackets become spaces, and full-width forms become narrow. */
    private static void appendByBlock(char c, StringBuilder plain) {
        if (c >= '─' && c <= '╿') {
            plain.append("│┃║┆".indexOf(c) >= 0 ? '|' : '-');
        } else if (c >= '！' && c <= '～') {
            plain.append((char) (c - '！' + '!'));
        } else if (Character.isSpaceChar(c) || (c >= '⎡' && c <= '⎦')) {
            plain.append(' ');
        } else if (Character.getType(c) != Character.FORMAT) {
            plain.append(c);
        }
    }

    private static boolean isZeroDot(String text, int at) {
        return at == 0
                || text.startsWith("  ", at - 2)
                || text.startsWith("\n", at - 1)
                || text.startsWith(" ⋅\n", at - 1);
    }

    private static String lowered(String superscript) {
        return Normalizer.normalize(superscript, Normalizer.Form.NFKC).replace('\u2212', '-');
    }

    private static boolean groupsDigits(String text, int at) {
        return at > 0
                && Character.isDigit(text.charAt(at - 1))
                && GROUP.matcher(text).region(at + 1, text.length()).lookingAt();
    }
}
