package org.wendroff.service;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Spells the command line of a worksheet, for a POSIX shell. */
final class ShellCommand {
    private static final String END = "END";
    private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\w,./+%:-]++");
    private static final Pattern UNFIT_FOR_A_SHELL = Pattern.compile("(?m)[\\p{Cc}\\uFFFD&&[^\t\n]]|^" + END + "$");

    private ShellCommand() {}

    /** A model that is text comes along on standard input, so that the command runs in any folder. */
    static String of(Worksheet sheet) {
        Optional<String> model = Optional.of(sheet.namedFiles())
                .filter(names -> names.size() == 1 && sheet.fileNames().containsAll(names))
                .map(names -> new String(sheet.content(names.get(0)), StandardCharsets.UTF_8).replace("\r\n", "\n"))
                .filter(text -> !UNFIT_FOR_A_SHELL.matcher(text).find());
        List<String> words = new ArrayList<>(List.of("wendroff", sheet.has(Worksheet.SEED) ? "sample" : "solve"));
        for (FormField field : FormField.ALL) {
            for (String value : sheet.get(field.key())) {
                words.add(field.flag());
                if (field.kind() != FormField.Kind.SWITCH) {
                    words.add(field.kind() == FormField.Kind.FILE && model.isPresent() ? "-" : quote(value));
                }
            }
        }
        sheet.get(Worksheet.SEED).forEach(seed -> words.add("--" + Worksheet.SEED + " " + quote(seed)));
        model.ifPresent(text -> words.add("<<'" + END + "'\n" + text.stripTrailing() + "\n" + END));
        return String.join(" ", words);
    }

    private static String quote(String value) {
        return NEEDS_NO_QUOTES.matcher(value).matches() ? value : "'" + value.replace("'", "'\\''") + "'";
    }
}
