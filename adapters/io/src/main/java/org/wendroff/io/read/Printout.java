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
 * @param headings the places where a new list may start
 * @param factor MATLAB's common factor
 * @param wrapped whether the lines are the pieces of one row
 */
record Printout(List<Line> lines, Optional<Line> comment, List<Heading> headings, BigDecimal factor, boolean wrapped) {
    private static final int NAME_LENGTH = 20;
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("#(?:N/A|NV\\b|[A-Z/0]++[!?]|#*+[,;\t]\\s*+[-+.\\d])");
    private static final Pattern TRAILING_COMMENT =
            Pattern.compile("\\s(?:#(?!(?<=\\p{L} #)\\d++:? ++=? *+[-+.\\d])|%(?=\\s*+[^\\s,;|])|!|// )");
    private static final Pattern PROMPT_OR_TYPE =
            Pattern.compile("(?:>>|> (?=\\p{L})|julia>|octave:\\d++>|In ?\\[\\d++]).*"
                    + "|\\d++-element .*:|\\d++[*x]\\d++ [A-Za-z].*|\\d++ x \\d++ .*Matrix of class .*");
    private static final Pattern SERIES_FOOTER = Pattern.compile("(?:Name: .*)?(?:Length: \\d++, )?dtype: \\w++");
    private static final Pattern FRAME_FOOTER = Pattern.compile("\\[\\d++ rows x \\d++ columns]");
    private static final Pattern RULE =
            Pattern.compile("sep=.|\"sep=.\"|[-=_+|: ]{3,}+|\\\\(?:hline|\\w++rule|(?:begin|end)\\{.*)");
    private static final Pattern EMPTY_CELLS = Pattern.compile("[,;]++");
    private static final Pattern COLUMNS = Pattern.compile("Columns? \\d++(?: (?:through|and) \\d++)?:?");
    private static final Pattern R_COLUMNS = Pattern.compile("(?:\\[,\\d++] *+)++");
    private static final Pattern FACTOR = Pattern.compile("(1\\.0*+e[-+]\\d{1,3})\\s*+\\*|10\\^([-+]?\\d{1,3}) ?\\*");
    private static final Pattern OCTAVE_NAME = Pattern.compile("[#%] name: (\\w++)");
    private static final Pattern OCTAVE_RANGE = Pattern.compile("[#%] type: \\w*range");
    private static final Pattern NAME =
            Pattern.compile("\\s*+(Out ?\\[\\d++]|[\\p{L}_][\\p{L}\\w.() ]{0,60}+)(=|<-|:|(?=\\[[-.\\d ]))");
    private static final Pattern SIZE = Pattern.compile("\\d++[*x]\\d++(?: [a-z ]++)?");

    /** The number of the first value on a line, as R and ARPACK print it. */
    private static final Pattern OFFSET = Pattern.compile("\\s*+(?:\\[\\d++]|\\d++ ++- ++\\d++:) ++(?=[-+.\\d])");

    private static final Pattern R_ROW = Pattern.compile("\\s*+\\[\\d++,]");
    private static final Pattern ELISION = Pattern.compile("(?<![^\\s,;\\[{])(?:\\.{2,3}|<<\\d++>>)(?![^\\s,;\\]}])");

    /**
     * A comment, a variable's name or a blank line above some values.
     *
     * @param line its line
     * @param name its text, which is empty for a blank line
     * @param certain whether it is known to name a list
     */
    record Heading(Line line, String name, boolean certain) {}

    static Printout of(String text, Ledger ledger) {
        var reader = new Reader(ledger);
        int number = 0;
        for (Iterator<String> lines =
                        Wrappers.remove(Typography.plain(text)).lines().iterator();
                lines.hasNext(); ) {
            reader.add(new Line(++number, lines.next()));
        }
        return reader.finish();
    }

    private static final class Reader {
        private final Ledger ledger;
        private final List<Line> lines = new ArrayList<>();
        private final List<Heading> headings = new ArrayList<>();
        private @Nullable Heading heading;
        private @Nullable Line comment;
        private BigDecimal factor = BigDecimal.ONE;
        private int pieces;
        private int firstPiece;
        private boolean started;
        private boolean sawVariable;
        private boolean latex;

        Reader(Ledger ledger) {
            this.ledger = ledger;
        }

        void add(Line line) {
            String text = line.text().strip();
            if (lines.size() > Table.MAX_ROWS) {
                throw Messages.at(ledger.file(), "it has more rows than the limit of " + Limits.values() + " values");
            }
            if (text.isEmpty()
                    || (!Character.isDigit(text.charAt(0))
                            && EMPTY_CELLS.matcher(text).matches())) {
                addGap(line);
            } else if (isOnlyNumbers(text)) {
                keep(line);
            } else if (isComment(text)) {
                addComment(line, text);
            } else if (startsWithDecimal(text) || !takeDisplay(line, text)) {
                addContent(line);
            }
        }

        private void addGap(Line line) {
            if (heading == null && started) {
                heading = new Heading(line, "", false);
            }
        }

        /** Most lines are digits and separators, and need no pattern. */
        private static boolean isOnlyNumbers(String text) {
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                if ((c < '+' || c > '9') && " \t;eE".indexOf(c) < 0) {
                    return false;
                }
            }
            char last = text.charAt(text.length() - 1);
            return (Character.isDigit(last) || last == ',' || last == ';')
                    && !text.contains("..")
                    && !text.startsWith("//");
        }

        /** Such a line is no part of a display, unless it is a common factor. */
        private static boolean startsWithDecimal(String text) {
            int at = text.startsWith("-") ? 1 : 0;
            int end = Numerals.afterDigits(text, at);
            return end > at && end < text.length() && ".,;".indexOf(text.charAt(end)) >= 0 && !text.endsWith("*");
        }

        private static boolean isComment(String text) {
            return (text.startsWith("#") && !SPREADSHEET_ERROR.matcher(text).lookingAt())
                    || text.startsWith("%")
                    || text.startsWith("!")
                    || text.startsWith("//")
                    || (text.startsWith("(*") && text.endsWith("*)"));
        }

        private void addComment(Line line, String text) {
            if (OCTAVE_RANGE.matcher(text).matches()) {
                throw ledger.error(line, "Octave saves a range by its ends and its step; save [x] in place of x");
            }
            ledger.passOver(Role.COMMENT, line);
            comment = started ? comment : line;
            Matcher variable = OCTAVE_NAME.matcher(text);
            if (variable.matches()) {
                heading = new Heading(line, variable.group(1), true);
            } else if ((heading == null || !heading.certain()) && headings.size() <= NamedLists.MAX_LISTS) {
                String name = text.replaceFirst("^[#%!/\\s]++", "");
                heading = new Heading(line, name, Names.LIST.test(Names.key(name)));
            }
        }

        /** Takes in a line that is about the values and holds none. */
        private boolean takeDisplay(Line line, String text) {
            Matcher common = FACTOR.matcher(text);
            if (common.matches()) {
                if (started) {
                    throw ledger.error(line, "a common factor must come before all values");
                }
                String power = common.group(1) == null ? "1e" + common.group(2) : common.group(1);
                factor = factor.multiply(new BigDecimal(power).stripTrailingZeros());
                return true;
            }
            if (COLUMNS.matcher(text).matches()
                    || (started && R_COLUMNS.matcher(text).matches())) {
                addPiece(started && pieces == 0 && text.startsWith("[") ? 0 : lines.size());
            } else if (PROMPT_OR_TYPE.matcher(text).matches()) {
                heading = started && (heading == null || !heading.certain()) ? new Heading(line, "", true) : heading;
            } else if (SERIES_FOOTER.matcher(text).matches()) {
                dropLoneIndex();
            } else if (RULE.matcher(text).matches()) {
                addGap(line);
                return true;
            } else if (!FRAME_FOOTER.matcher(text).matches()
                    && !R_COLUMNS.matcher(text).matches()) {
                return false;
            }
            ledger.passOver(Role.DISPLAY, line);
            return true;
        }

        /** A series of one value has too few rows for its index to show by counting. */
        private void dropLoneIndex() {
            if (lines.size() == 1 && lines.get(0).text().matches("\\d++ {3,}+\\S++")) {
                Line only = lines.get(0);
                ledger.passOver(Role.INDEX, "the start of each line");
                lines.set(0, new Line(only.number(), only.text().replaceFirst("\\d++", "")));
            }
        }

        private void addPiece(int firstLine) {
            if (pieces++ == 0) {
                firstPiece = firstLine;
            }
        }

        private void addContent(Line line) {
            String text = withoutOffset(line, withoutName(line, withoutComment(line)));
            if ((text.contains("..") || text.contains("<<"))
                    && ELISION.matcher(text).find()
                    && (started || !Character.isLetter(text.strip().charAt(0)) || text.contains("["))) {
                throw ledger.error(
                        line,
                        "'...' stands for values that were left out; write them all, with numpy.savetxt for instance");
            }
            if (text.length() < NAME_LENGTH
                    && (Character.isLetter(line.text().charAt(0)) || line.text().charAt(0) == '[')
                    && !text.contains(" ")
                    && Names.LIST.test(Names.key(text))) {
                heading = new Heading(line, text.strip(), true);
            }
            latex |= text.stripTrailing().endsWith("\\\\");
            if (latex) {
                text = text.replace("\\\\", "").replace('&', '|');
            }
            if (!text.isBlank()) {
                keep(new Line(line.number(), text));
            }
        }

        private void keep(Line line) {
            if (heading != null && (headings.size() <= NamedLists.MAX_LISTS || heading.certain())) {
                headings.add(heading);
            }
            heading = null;
            started = started || "0123456789+-.[{".indexOf(line.text().strip().charAt(0)) >= 0;
            lines.add(line);
        }

        private String withoutComment(Line line) {
            String text = line.text();
            if (text.indexOf('#') < 0 && text.indexOf('%') < 0 && text.indexOf('!') < 0 && !text.contains("// ")) {
                return text;
            }
            Matcher mark = TRAILING_COMMENT.matcher(text);
            boolean cut = mark.find()
                    && text.lastIndexOf('"', mark.start()) < 0
                    && !SPREADSHEET_ERROR
                            .matcher(text.substring(mark.start() + 1))
                            .lookingAt()
                    && (started || !Names.NUMBERING.test(Names.key(text.substring(0, mark.end()))));
            if (cut) {
                ledger.passOver(Role.COMMENT, line);
            }
            return cut ? text.substring(0, mark.start()) : text;
        }

        /** Takes a variable's name off its values. A name with one value, as in "n = 4", may be a title or a label. */
        private String withoutName(Line line, String text) {
            if (!(text.contains("=") || text.contains(":") || text.contains("[") || text.contains("<-"))) {
                return text;
            }
            Matcher name = NAME.matcher(text);
            if (!name.lookingAt()) {
                return text;
            }
            String rest = text.substring(name.end()).strip();
            boolean assigned = name.group(2).matches("=|<-") || name.group(1).startsWith("Out");
            boolean alone = assigned && (rest.isEmpty() || SIZE.matcher(rest).matches());
            if (!alone && !(assigned ? Brackets.start(rest) || isList(rest) : isArray(rest))) {
                return text;
            }
            sawVariable = true;
            heading = new Heading(line, name.group(1).strip(), true);
            ledger.passOver(Role.DISPLAY, line);
            return alone ? "" : rest;
        }

        private static boolean isArray(String text) {
            return Brackets.start(text)
                    && text.chars().anyMatch(Character::isDigit)
                    && !text.matches("\\[\\d++(?:,\\d++)?][^\\]]++|\\[\\d++]");
        }

        private boolean isList(String text) {
            String start = Messages.shorten(text).replace("...", "");
            List<Cell> cells = Row.of(Line.NOWHERE, Separator.SPACE.split(start.replaceAll("[,;]", " ")))
                    .cells();
            return !cells.isEmpty()
                    && cells.stream().limit(2).allMatch(Cell::isValue)
                    && (sawVariable || !Cell.of(text.replaceFirst(";$", "")).isValue());
        }

        private String withoutOffset(Line line, String text) {
            if (text.indexOf('[') < 0 && text.indexOf(':') < 0) {
                return text;
            }
            Matcher offset = OFFSET.matcher(text);
            Matcher row = R_ROW.matcher(text);
            if (offset.lookingAt()) {
                if (pieces > 0
                        && text.strip().startsWith("[1]")
                        && lines.get(firstPiece).text().strip().contains(" ")) {
                    throw ledger.error(line, "a second list starts here; give each a file");
                }
                addPiece(lines.size());
            } else if (!row.lookingAt()) {
                return text;
            }
            ledger.passOver(Role.INDEX, "the start of each line");
            return text.substring(offset.lookingAt() ? offset.end() : row.end());
        }

        Printout finish() {
            if (pieces > 0 && lines.size() - firstPiece != pieces) {
                throw Messages.at(
                        ledger.file(),
                        "it shows a matrix in pieces, or more than one variable; save the values as CSV");
            }
            for (Line above : lines.subList(0, firstPiece)) {
                if (Separator.SPACE.row(above).first().isValue()) {
                    throw ledger.error(above, "these values stand above the start of another list");
                }
                ledger.passOver(Role.TITLE, above);
            }
            return new Printout(
                    lines.subList(firstPiece, lines.size()),
                    Optional.ofNullable(comment),
                    headings,
                    factor,
                    pieces > 0);
        }
    }
}
