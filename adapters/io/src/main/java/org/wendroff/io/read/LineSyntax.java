package org.wendroff.io.read;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wendroff.io.Option;
import org.wendroff.io.ResultKey;

/** The keys that one command takes in a line of a batch. It is safe to share among threads. */
public final class LineSyntax {
    static final String COMMAND = "command";

    private final String command;
    private final boolean posesProblem;
    private final Map<String, Option> options = new LinkedHashMap<>();
    private final Set<String> flagged = new HashSet<>();
    private final Set<String> others = new LinkedHashSet<>(List.of(COMMAND, "version", "id"));

    /**
     * Makes a key of each option.
     *
     * @param posesProblem whether the command takes a problem file, whose keys a line then has too
     */
    public LineSyntax(String command, List<Option> offered, boolean posesProblem) {
        this.command = command;
        this.posesProblem = posesProblem;
        for (Option option : offered) {
            options.put(option.key(), option);
            if (!option.flags().isEmpty()) {
                flagged.add(option.key());
            }
            if (option.arity() == Option.Arity.NONE) {
                // The switch --circle, of the key geometry, is also the key circle.
                options.put(option.flag().substring(2).replace('-', '_'), option);
            }
        }
        if (posesProblem) {
            others.addAll(ProblemFiles.KEYS);
            options.keySet().removeAll(others);
        }
    }

    /** Returns whether the command has a flag of this key. */
    public boolean hasFlag(String key) {
        return flagged.contains(key);
    }

    boolean posesProblem() {
        return posesProblem;
    }

    /** The option of a key that no problem file has. */
    Optional<Option> option(String key) {
        return Optional.ofNullable(options.get(key));
    }

    /** Refuses a key that is no option, unless a problem file or a result may have it. */
    void requireKnown(String key, String place) {
        if (!others.contains(key) && !(posesProblem && ResultKey.isWritten(key))) {
            throw Messages.at(
                    place,
                    "the key " + Messages.quote(key) + " is unknown; " + command + " takes " + String.join(", ", others)
                            + ", " + String.join(", ", options.keySet()));
        }
    }

    /** Returns the command's name. */
    @Override
    public String toString() {
        return command;
    }
}
