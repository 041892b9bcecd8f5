package org.wendroff.io.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import org.wendroff.value.InvalidInputException;

/** Tries options on a file before a refusal proposes them. */
final class Advice {
    private static final int MAX_PROPOSED = 4;
    private static final int MAX_TRIED = 12;

    private final String argument;
    private final BiFunction<ReadOptions, Ledger, ?> reader;

    /**
     * Prepares advice on one file.
     *
     * @param argument the file as the user would type it
     * @param reader reads the file under some options, and changes nothing but the ledger
     */
    Advice(String argument, BiFunction<ReadOptions, Ledger, ?> reader) {
        this.argument = argument;
        this.reader = reader;
    }

    /** Reads a file, and turns an ambiguity into a refusal with advice. */
    static <T> T reading(String argument, ReadOptions given, Ledger ledger, BiFunction<ReadOptions, Ledger, T> reader) {
        try {
            return reader.apply(given, ledger);
        } catch (Ambiguity ambiguity) {
            throw new InvalidInputException(
                    ambiguity.getMessage() + new Advice(argument, reader).on(given, ambiguity.candidates(), ""));
        }
    }

    /**
     * Returns the end of a refusal: each candidate that works, with the first values that it gives. A candidate that
     * meets an ambiguous number is tried with each decimal mark.
     *
     * @param flag the option that must stand before the file, if the user has not given it yet
     */
    String on(ReadOptions given, List<ReadOptions> candidates, String flag) {
        Deque<ReadOptions> waiting =
                new ArrayDeque<>(candidates.stream().map(given::with).toList());
        Set<ReadOptions> tried = new HashSet<>();
        List<String> proposals = new ArrayList<>();
        while (!waiting.isEmpty() && proposals.size() < MAX_PROPOSED && tried.size() < MAX_TRIED) {
            ReadOptions options = waiting.remove();
            var ledger = new Ledger(argument);
            try {
                if (tried.add(options) && works(options, ledger)) {
                    proposals.add(spelt(given, options, flag) + " gives " + ledger.preview());
                }
            } catch (Ambiguity further) {
                further.candidates().stream()
                        .filter(candidate -> candidate.selector().isEmpty())
                        .forEach(candidate -> waiting.add(options.with(candidate)));
            }
        }
        return proposals.isEmpty() ? "" : "; " + String.join("; ", proposals);
    }

    private boolean works(ReadOptions options, Ledger ledger) {
        try {
            return reader.apply(options, ledger) != null && ledger.holdsOnlyValues();
        } catch (InvalidInputException e) {
            return false;
        }
    }

    /** What the user must type, as far as it differs from what was typed. */
    private String spelt(ReadOptions given, ReadOptions options, String flag) {
        List<String> words = new ArrayList<>();
        if (!flag.isEmpty()) {
            words.add(flag);
        }
        if (!flag.isEmpty() || !options.selector().equals(given.selector())) {
            String file = argument + options.selector().map(":"::concat).orElse("");
            words.add(file.matches("[\\p{L}\\d_./:,+-]++") ? file : "'" + file.replace("'", "'\\''") + "'");
        }
        if (options.mark() != given.mark()) {
            words.add("--decimal " + options.mark().name().toLowerCase(Locale.ROOT));
        }
        return String.join(" ", words);
    }
}
