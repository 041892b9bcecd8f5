package org.wendroff.io.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.wendroff.io.Form;
import org.wendroff.io.ProblemText;
import org.wendroff.io.Setting;
import org.wendroff.io.write.Node.Flag;
import org.wendroff.io.write.Node.Group;
import org.wendroff.io.write.Node.Items;
import org.wendroff.io.write.Node.Literal;
import org.wendroff.io.write.Node.Words;
import org.wendroff.problem.Model;
import org.wendroff.value.Rational;

/** The entries that make a result a problem file. */
final class ProblemEntries {
    /** A variable or a family, neither of which a number has. */
    private static final Pattern POLYNOMIAL =
            Pattern.compile("(?i)(?<!e)x|z|legendre|chebyshev|gegenbauer|jacobi|laguerre|hermite");

    private ProblemEntries() {}

    static List<Map.Entry<String, Node>> of(ProblemText text) {
        List<Map.Entry<String, Node>> entries = new ArrayList<>();
        if (!text.settings().isEmpty()) {
            entries.add(Map.entry("version", Numeral.of(ProblemText.VERSION)));
        }
        text.id().ifPresent(id -> entries.add(Map.entry("id", id(id))));
        for (Setting setting : Setting.values()) {
            if (!text.lists(setting).isEmpty()) {
                entries.add(Map.entry(setting.key(), value(setting.form(), text.lists(setting))));
            }
        }
        text.member()
                .map(member -> Group.of(
                        member.kind().key(),
                        member.model()
                                .map(ProblemEntries::inline)
                                .orElseGet(() -> value(member.kind().form(), List.of(member.literals())))))
                .ifPresent(member -> entries.add(Map.entry("member", member)));
        return entries;
    }

    static Items literals(List<String> texts) {
        return Items.of(texts, Literal::new);
    }

    /** A chain or a Jacobi matrix, with the keys of a result. */
    private static Node inline(Model model) {
        Function<List<Rational>, Node> list = values -> Items.of(values, value -> new Literal(value.toLiteral()));
        return model.asChain()
                .map(chain -> Group.of("masses", list.apply(chain.masses()))
                        .and("springs", list.apply(chain.springs()))
                        .and(Setting.CHAIN.key(), new Words(chain.ends().toString())))
                .orElseGet(() -> Group.of("beta", list.apply(((Model.Jacobi) model).beta()))
                        .and("gamma", list.apply(((Model.Jacobi) model).gamma())));
    }

    private static Node id(ProblemText.Id id) {
        return id.number() ? new Numeral(id.text(), Numeral.Kind.INTEGER) : new Words(id.text());
    }

    private static Node value(Form form, List<List<String>> lists) {
        List<String> first = lists.get(0);
        return switch (form) {
            case SWITCH -> new Flag(true);
            case WORD, FILE -> new Words(first.get(0));
            case NUMBER -> number(first.get(0));
            case SCALARS -> Items.of(first, ProblemEntries::scalar);
            case REALS -> literals(first);
            case SPECTRUM -> spectrum(first);
            case SPECTRA -> lists.size() == 1 ? spectrum(first) : Items.of(lists, ProblemEntries::spectrum);
        };
    }

    /** A polynomial stands alone, in the place of a list. */
    private static Node spectrum(List<String> texts) {
        return texts.size() == 1 && POLYNOMIAL.matcher(texts.get(0)).find() ? new Words(texts.get(0)) : literals(texts);
    }

    private static Node number(String text) {
        return text.endsWith("%") || isName(text) ? new Words(text) : new Literal(text);
    }

    private static Node scalar(String text) {
        return isName(text) ? Numeral.exact(text) : new Literal(text);
    }

    private static boolean isName(String text) {
        return Numeral.SYMBOL.matcher(text).matches() && !text.equalsIgnoreCase("pi");
    }
}
