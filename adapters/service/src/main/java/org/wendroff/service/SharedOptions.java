package org.wendroff.service;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wendroff.io.Form;
import org.wendroff.io.MemberKind;
import org.wendroff.io.Option;
import org.wendroff.io.Setting;
import org.wendroff.io.write.Section;

/** The options that several use cases share. Those of a problem come from its two tables. */
public final class SharedOptions {
    /** Asks for a plot. Where it goes is the adapter's business. */
    public static final Option PLOT = Option.of("plot", "FILE.svg", "Draw the result in this file.");

    static final Option PROBLEM_FILE = Option.operand(
            "problem",
            Option.Arity.AT_MOST_ONE,
            "A JSON or CSV problem file, or - for standard input. Options override it.");
    static final Option DECIMAL =
            Option.of("decimal", "MARK", "The decimal mark, point or comma, for input that could be read both ways.");
    static final Option SHOW = Option.repeated(
            "show",
            "SECTION",
            Arrays.stream(Section.values())
                    .map(Section::toString)
                    .collect(Collectors.joining(", ", "Adds any of these, with commas between them: ", ".")));
    static final Option THREADS = Option.of("threads", "N", "Use at most N threads (default: one a core).");
    static final Option NO_CHECK =
            Option.toggle("no_check", "Skip the check of the finished matrix against its spectra.");
    static final Option NO_LIMITS =
            Option.toggle("no_limits", "Attempt exact and symbolic problems that are refused as too large.");

    /** The settings that say how to take a problem's values. */
    static final List<Option> SETTINGS = settings(form -> !form.isList());

    /** All that gives a problem, but for its member. */
    static final List<Option> PROBLEM = Stream.of(
                    List.of(PROBLEM_FILE), settings(Form::isList), SETTINGS, List.of(DECIMAL))
            .flatMap(List::stream)
            .toList();

    /** The same for a use case that is about the whole family. It has no model, and its only trailing spectrum is a block's. */
    static final List<Option> FAMILY = PROBLEM.stream()
            .filter(option -> Stream.of(Setting.LOWEST, Setting.FIX, Setting.SPREAD)
                    .noneMatch(setting -> setting.option().key().equals(option.key())))
            .map(option -> option.key().equals(Setting.TRAILING_BLOCK.option().key())
                    ? option.withAlias(MemberKind.TRAILING.option().flag())
                    : option)
            .toList();

    static final List<Option> MEMBER =
            Arrays.stream(MemberKind.values()).map(MemberKind::option).toList();
    static final List<Option> SOLVER = List.of(THREADS, NO_CHECK, NO_LIMITS);

    private SharedOptions() {}

    private static List<Option> settings(Predicate<Form> wanted) {
        return Arrays.stream(Setting.values())
                .filter(setting -> wanted.test(setting.form()))
                .map(Setting::option)
                .toList();
    }
}
