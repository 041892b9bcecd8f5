package org.wendroff.io.read;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** Known values, written in a random layout of those in which people save them. */
final class SavedList {
    private final Random random;
    private final List<BigDecimal> values;
    private final String separator;
    private final boolean decimalComma;
    private final String grouping;
    private final boolean fixedPlaces;
    private final String unit;
    private final String uncertainty;
    private final String footnote;
    private final List<String> lines = new ArrayList<>();
    private boolean counted;

    SavedList(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        values = someValues();
        separator = oneOf(",", ",", ", ", ";", "\t", " ", "   ", " | ");
        decimalComma = chance(0.3);
        grouping = chance(0.3) ? oneOf(decimalComma ? "." : ",", " ", "\u202F", "'") : "";
        fixedPlaces = chance(0.5);
        unit = chance(0.3) ? oneOf(" Hz", "Hz", " kHz", " rad/s", "°", " eV", " cm^-1", " rpm", " 1/s") : "";
        uncertainty = chance(0.2)
                ? oneOf(" ± 0.02", "±0.5", " +/- 0.01", "(3)", unit.isEmpty() ? " ± 2%" : " ± 2", " +- 0.1")
                : "";
        footnote = chance(0.2) ? oneOf("*", "†", " *", "[1]", "ᵃ", " (a)", "**") : "";
        if (chance(0.3)) {
            lines.add(oneOf(
                    "Modal test",
                    "Run 7",
                    "2024 modal test",
                    "2024-05-03",
                    "Rig B, hammer 2",
                    "4-DOF chain",
                    "# 3 runs",
                    "T = 23.5"));
            lines.addAll(chance(0.3) ? List.of("") : List.of());
        }
        if (chance(0.2)) {
            addRows();
        } else {
            addColumn();
        }
        if (!footnote.isEmpty() && chance(0.5)) {
            lines.add(footnote.strip() + " estimated value");
        }
        if (chance(0.1)) {
            lines.add(oneOf(
                    "Source: lab report", "Exported on 2024-05-03", "# end of 1 run", "Elapsed time is 0.2 seconds"));
        }
    }

    String text() {
        return String.join("\n", lines) + "\n";
    }

    List<Real> values() {
        return values.stream().<Real>map(Rational::of).toList();
    }

    /** The mark that the author must state, because the file has thousands such as 1.250 and no decimals. */
    DecimalMark statedMark() {
        boolean needed = grouping.matches("[.,]")
                && values.get(0).scale() == 0
                && values.stream().anyMatch(value -> value.precision() > 3);
        return needed ? mark() : DecimalMark.UNKNOWN;
    }

    /** Whether a count stands on bare numbers, so that the same text is also a list with one more value. */
    boolean isAlsoALongerList() {
        return counted;
    }

    private DecimalMark mark() {
        return decimalComma ? DecimalMark.COMMA : DecimalMark.POINT;
    }

    private List<BigDecimal> someValues() {
        int count = random.nextInt(3, 10);
        int places = oneOf(0, 1, 2, 2, 3, 4, 6);
        double size = oneOf(20, 20, 1000, 6000, 3_000_000);
        double lowest = chance(0.2) ? -size : 0;
        var distinct = new TreeSet<BigDecimal>();
        while (distinct.size() < count) {
            distinct.add(BigDecimal.valueOf(random.nextDouble(lowest, size)).setScale(places, RoundingMode.HALF_UP));
        }
        return new ArrayList<>(chance(0.1) ? distinct.descendingSet() : distinct);
    }

    /** One value a line, perhaps with an index, labels, a header and a summary. */
    private void addColumn() {
        String index = oneOf("", "", "0", "1", "1");
        String label = oneOf("", "", "", "f", "bending", "Mode ");
        boolean unitColumn = !unit.isEmpty() && chance(0.2);
        boolean headed = chance(0.6);
        if (headed) {
            if (chance(0.2)) {
                Collections.shuffle(values, random);
            }
            String name = oneOf("freq", "Frequency", "eigenvalue", "f (Hz)", "Eigenwert", "spectrum");
            lines.add(row(
                    index.isEmpty() ? "" : oneOf("mode", "k", "No.", "Nr"),
                    label.isEmpty() ? "" : "name",
                    name,
                    unitColumn ? "unit" : ""));
        } else if (chance(0.1)) {
            lines.add(Integer.toString(values.size()));
            counted = (index + label + unit + uncertainty).isEmpty();
        }
        for (int i = 0; i < values.size(); i++) {
            lines.add(row(
                    index.isEmpty() ? "" : Integer.toString(Integer.parseInt(index) + i),
                    label.isEmpty() ? "" : quoted(label + (label.equals("bending") ? "" : i + 1)),
                    cell(values.get(i), unitColumn ? "" : unit),
                    unitColumn ? unit.strip() : ""));
        }
        if (!(index + label).isEmpty() && chance(0.15)) {
            BigDecimal total = values.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
            lines.add(row(
                    oneOf("Total", "Mean", "Sum:"), index.isEmpty() || label.isEmpty() ? "" : "all", cell(total, "")));
        }
    }

    /** One row, or one that is wrapped over several lines. */
    private void addRows() {
        int width = chance(0.5) ? values.size() : random.nextInt(3, 6);
        for (int from = 0; from < values.size(); from += width) {
            lines.add(row(values.subList(from, Math.min(from + width, values.size())).stream()
                    .map(value -> cell(value, unit))
                    .toArray(String[]::new)));
        }
    }

    private String row(String... cells) {
        return IntStream.range(0, cells.length)
                .mapToObj(i -> cells[i])
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.joining(separator));
    }

    private String cell(BigDecimal value, String itsUnit) {
        String digits = (fixedPlaces ? value : value.stripTrailingZeros()).toPlainString();
        int point = digits.contains(".") ? digits.indexOf('.') : digits.length();
        String whole = digits.substring(0, point).replaceAll("(?<=\\d)(?=(\\d{3})+$)", grouping);
        String rest = digits.substring(point) + uncertainty;
        return quoted(whole + (decimalComma ? rest.replace('.', ',') : rest) + itsUnit + (chance(0.4) ? footnote : ""));
    }

    /** A program that writes CSV quotes a cell with a comma. A single column is often typed, and then has no quotes. */
    private String quoted(String cell) {
        boolean needed = separator.startsWith(",") && cell.matches(".*(,|\\d[ .]\\d{3}(?!\\d)).*");
        return needed || (separator.equals(" ") && cell.matches(".*\\d \\d.*|Mode .*")) ? '"' + cell + '"' : cell;
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    @SafeVarargs
    private <T> T oneOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
