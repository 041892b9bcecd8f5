package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.List;

/** Mends the header of a spreadsheet whose cells hold line breaks. */
final class QuotedNames {
    private static final int HEADER_LINES = 4;

    private QuotedNames() {}

    /** Joins the lines of a header whose quoted names hold line breaks. */
    static List<Line> joinLines(List<Line> lines) {
        List<Line> joined = new ArrayList<>(lines.size());
        int at = 0;
        while (at < lines.size()) {
            Line line = lines.get(at++);
            if (isOpen(line.text()) && line.text().matches("(?:.*[,;\t])?\"\\p{L}[^\"]*+")) {
                var text = new StringBuilder(line.text());
                for (int next = at; next < Math.min(lines.size(), at + HEADER_LINES); next++) {
                    if (!isOpen(text.append(' ').append(lines.get(next).text()).toString())) {
                        line = new Line(line.number(), text.toString());
                        at = next + 1;
                        break;
                    }
                }
            }
            joined.add(line);
        }
        return joined;
    }

    private static boolean isOpen(String text) {
        return text.indexOf('"') >= 0 && text.chars().filter(c -> c == '"').count() % 2 == 1;
    }
}
