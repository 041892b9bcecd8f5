package org.wendroff.io.write;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wendroff.io.Form;
import org.wendroff.io.MemberText;
import org.wendroff.io.ResultKey;
import org.wendroff.io.Setting;
import org.wendroff.io.write.Node.Flag;
import org.wendroff.io.write.Node.Group;
import org.wendroff.io.write.Node.Items;

/** The sentence and the short facts with which a document for people starts. */
final class Summary {
    private static final int LONG_LIST = 30;
    private static final int LONG_COUNT = 60;

    /** A longer band is written as a range. */
    private static final int SPELLED_BAND = 5;

    private final Report report;
    private final Excerpt excerpt;
    private final Map<String, String> facts = new LinkedHashMap<>();

    private Summary(Report report, Excerpt excerpt) {
        this.report = report;
        this.excerpt = excerpt;
    }

    static String headline(Report report) {
        if (report.output() == Output.SPECTRA) {
            return report.given(Setting.LSF).isEmpty()
                    ? "The spectra of " + matrix(report) + "."
                    : "The line spectral frequencies of a predictor of order "
                            + report.given(Setting.LSF).get(0).size() + ".";
        }
        String reason = report.text(ResultKey.REASON).orElse("");
        return switch (report.status()) {
            case SOLVED ->
                report.output() == Output.RULE ? RuleOutline.headline(report) : "Solved: " + matrix(report) + ".";
            case SOLVABLE -> "Solvable: there is " + matrix(report) + ".";
            case UNSOLVABLE -> "No solution: " + reason;
            case UNDECIDED -> "Undecided: " + reason;
            case ERROR -> "Error: " + reason;
        };
    }

    private static String matrix(Report report) {
        boolean isUsed = report.has(ResultKey.USED);
        List<Items> leading = isUsed ? report.usedLeading() : report.given(Setting.LEADING);
        String orders = leading.stream()
                .mapToInt(Items::size)
                .sorted()
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(", "));
        String blocks = leading.size() == 1 ? " with a leading block of order " : " with leading blocks of orders ";
        return "a " + report.words().matrix() + " of order "
                + (isUsed ? report.nodes() : report.given(Setting.SPECTRUM).get(0)).size()
                + (leading.isEmpty() ? "" : blocks + orders)
                + report.group(ResultKey.USED)
                        .flatMap(used -> used.find(Setting.TRAILING_BLOCK.key()))
                        .map(block -> " with a trailing block of order " + ((Items) block).size())
                        .orElse("");
    }

    /** Labels and their values, in order. */
    static List<Map.Entry<String, String>> facts(Report report, Excerpt excerpt) {
        Summary summary = new Summary(report, excerpt);
        report.problem().id().ifPresent(id -> summary.facts.put("id", id.text()));
        summary.copy(ResultKey.LINE);
        if (report.output() != Output.FAILURE) {
            summary.addSettings();
            report.text(ResultKey.MOVED)
                    .ifPresent(moved -> summary.facts.put("moved", moved.equals("0") ? "nothing" : "at most " + moved));
            if (!report.has(ResultKey.RESIDUALS)) {
                summary.addFamily();
            }
            report.problem()
                    .member()
                    .filter(any -> report.output() == Output.SOLUTION && !report.has(ResultKey.FIT))
                    .ifPresent(summary::addMember);
            report.group(ResultKey.FIT).ifPresent(summary::addFit);
        }
        if (report.output() == Output.RULE) {
            summary.facts.putAll(RuleOutline.facts(report));
        }
        if (report.output() == Output.SOLUTION) {
            summary.facts.put(
                    "check", report.group(ResultKey.CHECK).map(summary::check).orElse("skipped"));
            report.group(ResultKey.CHECK)
                    .flatMap(check -> check.find("missed"))
                    .ifPresent(bounds -> summary.addMisses((Items) bounds));
        }
        return Stream.concat(
                        ReceiptEntries.lines(report).stream().map(line -> Map.entry(ResultKey.READ.toString(), line)),
                        summary.facts.entrySet().stream())
                .toList();
    }

    private void copy(ResultKey key) {
        report.text(key).ifPresent(value -> facts.put(key.toString(), value));
    }

    /** The headline tells the geometry and the sizes of the spectra. */
    private void addSettings() {
        for (Setting setting : Setting.values()) {
            if (setting != Setting.GEOMETRY && !setting.form().isList()) {
                report.problem()
                        .word(setting)
                        .ifPresent(word -> facts.put(
                                setting.key().replace('_', ' '), setting.form() == Form.SWITCH ? "yes" : word));
            }
        }
        List<Items> leading = report.has(ResultKey.USED) ? report.usedLeading() : report.given(Setting.LEADING);
        if (report.problem().word(Setting.CHAIN).isPresent() && leading.size() == 1) {
            facts.put("held", "mass " + (leading.get(0).size() + 1) + ", for the leading spectrum");
        }
    }

    private void addFamily() {
        if (!report.given(Setting.LEADING).isEmpty()
                || !report.given(Setting.TRAILING_BLOCK).isEmpty()) {
            report.list(ResultKey.BANDS)
                    .ifPresent(bands -> facts.put("bands", list(bands, band -> band((Items) band))));
        }
        report.list(ResultKey.SHARED)
                .filter(shared -> shared.size() > 0)
                .ifPresent(shared -> facts.put("shared", list(shared, Plain::of)));
        copy(ResultKey.DIMENSION);
        report.text(ResultKey.CIRCUITS).ifPresent(count -> facts.put("circuits", circuits(count)));
    }

    private String band(Items nodes) {
        return nodes.size() <= SPELLED_BAND
                ? set(nodes)
                : "{" + Plain.of(nodes.get(0)) + ".." + Plain.of(nodes.get(nodes.size() - 1)) + "}";
    }

    private String set(Items indices) {
        return "{" + list(indices, Plain::of) + "}";
    }

    private String list(Items items, Function<Node, String> element) {
        return excerpt.join(items.size(), LONG_LIST, ", ", i -> element.apply(items.get(i)));
    }

    private String circuits(String count) {
        if (!excerpt.keeps(count.length(), LONG_COUNT)) {
            return count.substring(0, 10) + "... (" + count.length() + " digits)";
        }
        return report.list(ResultKey.SUPPORTS)
                .map(first -> count
                        + (count.equals(Integer.toString(first.size())) ? "" : ", of which the first " + first.size())
                        + ": " + list(first, support -> set((Items) support)))
                .orElse(count);
    }

    private void addMember(MemberText member) {
        if (member.kind().form().isList()) {
            facts.put(
                    "member",
                    member.kind().key().replace('_', ' ') + " "
                            + list(ProblemEntries.literals(member.literals()), Plain::of));
        }
    }

    private void addFit(Group fit) {
        facts.put(
                "fit",
                "distance " + Plain.of(fit.get("distance"))
                        + (((Numeral) fit.get("start")).isZero()
                                ? " from the model; "
                                : ", from " + Plain.of(fit.get("start")) + " at the start; ")
                        + (((Flag) fit.get("converged")).value()
                                ? "converged. The optimum is local"
                                : "not converged. The search is local"));
    }

    private String check(Group check) {
        Numeral bound = (Numeral) check.get("bound");
        if (bound.isZero()) {
            return "passed: the spectra are met exactly";
        }
        return "passed: every eigenvalue is within " + bound.text()
                + report.words().scale() + " of its value";
    }

    private void addMisses(Items bounds) {
        List<Items> spectra = Stream.concat(report.usedLeading().stream(), Stream.of(report.nodes()))
                .toList();
        for (int i = 0; i < bounds.size(); i++) {
            facts.put(
                    "order " + spectra.get(i).size(),
                    "misses the given eigenvalues by at most " + Plain.of(bounds.get(i))
                            + report.words().unit());
        }
    }
}
