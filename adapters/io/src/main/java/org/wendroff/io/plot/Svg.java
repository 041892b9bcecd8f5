package org.wendroff.io.plot;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A drawing under way. It uses no style sheet, script or embedded font, so every converter reads it alike. */
final class Svg {
    static final int WIDTH = 720;

    /** The mean width of a character, in pixels, even in the wide font that stands in where there is no Times. */
    static final double CHARACTER = 7.7;

    private static final Pattern ITALIC = Pattern.compile("\\$([^$]*)\\$");
    private static final Pattern SCRIPT = Pattern.compile("([_^])\\{([^}]*)}(.*)");

    private final StringBuilder body = new StringBuilder();

    /** Which end of a text lies at its point. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }

    static String number(double pixels) {
        long tenths = Math.round(pixels * 10);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }

    static String polyline(Stream<Position> points) {
        return points.map(Position::toString).collect(Collectors.joining("L", "M", ""));
    }

    static String line(Position from, Position to) {
        return "M" + from + "L" + to;
    }

    static String box(Position corner, double width, double height) {
        return "M" + corner + "h" + number(width) + "v" + number(height) + "h" + number(-width) + "z";
    }

    static String disc(Position centre, double radius) {
        String half = "a" + new Position(radius, radius) + " 0 1 0 ";
        double diameter = 2 * Math.round(radius * 10) / 10.0;
        return "M" + centre.plus(-radius, 0) + half + number(diameter) + " 0" + half + number(-diameter) + " 0z";
    }

    static String diamond(Position centre, double radius) {
        return polyline(Stream.of(
                        centre.plus(-radius, 0),
                        centre.plus(0, -radius),
                        centre.plus(radius, 0),
                        centre.plus(0, radius)))
                + "z";
    }

    void fill(String path, Ink ink) {
        add(path, "fill=\"" + ink + "\"");
    }

    void stroke(String path, Ink ink, double width) {
        add(path, pen(ink, width));
    }

    void dash(String path, Ink ink) {
        add(path, pen(ink, 0.8) + " stroke-dasharray=\"3 3\"");
    }

    private static String pen(Ink ink, double width) {
        return "fill=\"none\" stroke=\"" + ink + "\" stroke-width=\"" + number(width) + "\"";
    }

    private void add(String path, String attributes) {
        if (!path.isEmpty()) {
            body.append("<path " + attributes + " d=\"" + path + "\"/>\n");
        }
    }

    /** Sets words of our own, in which $x$ is italic, _{k} a subscript and ^{2} a superscript. */
    void label(Position at, Anchor anchor, Ink ink, String markup) {
        set(
                at,
                anchor,
                ink,
                ITALIC.matcher(scripts(escape(markup))).replaceAll("<tspan font-style=\"italic\">$1</tspan>"));
    }

    /** Sets any characters as they are. */
    void text(Position at, Ink ink, String words) {
        set(at, Anchor.START, ink, escape(words));
    }

    /** About the width of a label. */
    static double width(String markup) {
        return CHARACTER * markup.replaceAll("[$_^{}]", "").length();
    }

    private void set(Position at, Anchor anchor, Ink ink, String content) {
        body.append("<text x=\"%s\" y=\"%s\" text-anchor=\"%s\" fill=\"%s\">%s</text>\n"
                .formatted(number(at.x()), number(at.y()), anchor.name().toLowerCase(Locale.ROOT), ink, content));
    }

    /** Shifts by dy, since some browsers ignore baseline-shift. */
    private static String scripts(String markup) {
        return SCRIPT.matcher(markup).replaceFirst(script -> {
            int shift = script.group(1).equals("_") ? 3 : -5;
            String rest = script.group(3);
            return Matcher.quoteReplacement(
                    "<tspan dy=\"" + shift + "\" font-size=\"10\">" + script.group(2) + "</tspan>"
                            + (rest.isEmpty() ? "" : "<tspan dy=\"" + -shift + "\">" + scripts(rest) + "</tspan>"));
        });
    }

    /** XML has no way to write most control characters, or half of a surrogate pair. */
    private static String escape(String words) {
        return words.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }

    String document(String title, double height) {
        String size = "width=\"" + WIDTH + "\" height=\"" + number(height) + "\"";
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" " + size
                + " viewBox=\"0 0 " + new Position(WIDTH, height)
                + "\" xml:space=\"preserve\" stroke-linejoin=\"round\""
                + " font-family=\"'Times New Roman', Times, serif\" font-size=\"14\">\n<title>" + escape(title)
                + "</title>\n<rect " + size + " fill=\"" + Ink.PAPER + "\"/>\n" + body + "</svg>\n";
    }
}
