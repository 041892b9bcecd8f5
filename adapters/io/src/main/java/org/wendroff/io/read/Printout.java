package org.wendroff.io.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wendroff.value.Limits;

/**
 * A text with its comments, and what interactive programs print around values, taken away.
 *
 * @param lines the lines that are left, none of them blank
 * @param comment the last comment above the first line, which is where NumPy puts a header
 * @param factor MATLAB's common factor
 * @param wrapped whether the lines are the pieces of one row
 */
record Printout(List<Line> lines, Optional<Line> comment, BigDecimal factor, boolean wrapped) {
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("#(?:N/A|NV\\b|[A-Z/0]++[!?]|#*+[,;\t]\\s*+[-+.\\d])");
    private static final Pattern TRAILING_COMMENT = Pattern.compile("\\s(?:#|%(?=\\s*+\\S)|!|// )");
    private static final Pattern NOISE = Pattern.compile(">>.*|In ?\\[\\d++].*|sep=.|\"sep=.\"|[-=_+|: ]{3,}+"
            + "|\\d++-element .*:|\\d++[*x]\\d++ [A-Za-z].*|(?:Name: .*)?(?:Length: \\d++, )?dtype: \\w++");
    private static final Pattern COLUMNS = Pattern.compile("Columns? \\d++(?: (?:through|and) \\d++)?:?");
    private static final Pattern FACTOR = Pattern.compile("(1\\.0*+e[-+]\\d{1,3})\\s*+\\*");
    private static final Pattern ASSIGNMENT =
            Pattern.compile("\\s*+(?:Out ?\\[\\d++][=:]|[A-Za-z_][\\w.]*+\\s*+(?:=|<-))");
    private static final Pattern R_INDEX = Pattern.compile("\\s*+\\[\\d++] ++(?=[-+.\\d])");
    private static final Pattern ELISION = Pattern.compile("(?<![^\\s,;\\[{])(?:\\.{2,3}|<<\\d++>>)(?![^\\s,;\\]}])");

    static Printout of(String name, String text) {
        var reader = new Reader(name);
        int number = 0;
        for (Iterator<String> lines =
                        Wrappers.remove(Typography.plain(text)).lines().iterator();
                lines.hasNext(); ) {
            reader.add(new Line(++number, lines.next()));
        }
        return reader.finish();
    }

    private static final class Reader {
        private final String name;
        private final List<Line> lines = new ArrayList<>();
        private @Nullable Line comment;
        private BigDecimal factor = BigDecimal.ONE;
        private int pieces;
        private int firstPiece;
        private boolean started;

        Reader(String name) {
            this.name = name;
        }

        void add(Line line) {
            String text = line.text().strip();
            if (lines.size() > Table.MAX_ROWS) {
                throw Messages.at(name, "it has more rows than the limit of " + Limits.values() + " values");
            }
            if (Numerals.isDecimal(text)) {
                started = true;
                lines.add(line);
            } else if (isComment(text)) {
                comment = started ? comment : line;
            } else if (!text.isEmpty() && !takeDisplay(line, text)) {
                addContent(line);
            }
        }

        private static boolean isComment(String text) {
            return (text.startsWith("#") && !SPREADSHEET_ERROR.matcher(text).lookingAt())
                    || text.startsWith("%")
                    || text.startsWith("!")
                    || text.startsWith("//")
                    || (text.startsWith("(*") && text.endsWith("*)"));
        }

        /** Takes in a line that is about the values and holds none. */
        private boolean takeDisplay(Line line, String text) {
            Matcher common = FACTOR.matcher(text);
            if (common.matches()) {
                if (started) {
                    throw Messages.at(
                            Messages.line(name, line.number()), "a common factor must come before all values");
                }
                factor = factor.multiply(new BigDecimal(common.group(1)).stripTrailingZeros());
                return true;
            }
            if (COLUMNS.matcher(text).matches()) {
                addPiece();
                return true;
            }
            return NOISE.matcher(text).matches();
        }

        private void addPiece() {
            if (pieces++ == 0) {
                firstPiece = lines.size();
            }
        }

        private void addContent(Line line) {
            String text = withoutComment(line.text());
            Matcher assignment = ASSIGNMENT.matcher(text);
            if (!started && assignment.lookingAt()) {
                String rest = text.substring(assignment.end()).strip();
                // "n = 4" above the values is a title, not one of them.
                text = Numerals.isDecimal(rest) ? text : rest;
            }
            Matcher index = R_INDEX.matcher(text);
            if (index.lookingAt()) {
                addPiece();
                text = text.substring(index.end());
            }
            var content = new Line(line.number(), text);
            if ((text.contains("..") || text.contains("<<"))
                    && ELISION.matcher(text).find()
                    && (started || !Character.isLetter(text.strip().charAt(0)) || text.contains("["))) {
                throw Messages.at(
                        Messages.line(name, line.number()),
                        "'...' stands for values that were left out; write them all, with numpy.savetxt for instance");
            }
            if (!text.isBlank()) {
                started = started || "0123456789+-.[{".indexOf(text.strip().charAt(0)) >= 0;
                lines.add(content);
            }
        }

        private static String withoutComment(String text) {
            if (text.indexOf('#') < 0 && text.indexOf('%') < 0 && text.indexOf('!') < 0 && !text.contains("// ")) {
                return text;
            }
            Matcher mark = TRAILING_COMMENT.matcher(text);
            boolean cut = mark.find()
                    && text.lastIndexOf('"', mark.start()) < 0
                    && !SPREADSHEET_ERROR
                            .matcher(text.substring(mark.start() + 1))
                            .lookingAt();
            return cut ? text.substring(0, mark.start()) : text;
        }

        Printout finish() {
            if (pieces > 0 && lines.size() - firstPiece != pieces) {
                throw Messages.at(
                        name, "it shows a matrix in pieces, or more than one variable; save the values as CSV");
            }
            return new Printout(
                    pieces > 0 ? lines.subList(firstPiece, lines.size()) : lines,
                    Optional.ofNullable(comment),
                    factor,
                    pieces > 0);
        }
    }
}
