package org.wendroff.io.read;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.wendroff.io.Option;
import org.wendroff.io.ProblemText;
import org.wendroff.io.ResultKey;
import org.wendroff.io.Setting;
import org.wendroff.value.InvalidInputException;

/** One line of a batch: a command, with its options as keys. A problem's keys mean what they do in a problem file. */
public final class RequestLine {
    private final String file;
    private final String name;
    private final String text;
    private final Json json;

    /**
     * Parses a line of the named file.
     *
     * @throws InvalidInputException if it is no JSON object
     */
    public RequestLine(String file, JsonLines.Entry line) {
        this.file = file;
        this.name = "line " + line.number();
        this.text = line.text();
        this.json = Json.parse(name, text, ProblemFiles::needsValueOf);
    }

    /**
     * What a line asks of its command.
     *
     * @param arguments by the key of each option, as a command line would give them
     * @param problem enters the keys that belong to a problem file
     */
    public record Content(Map<String, List<String>> arguments, Consumer<ProblemKeys> problem) {}

    /** Returns the user's name for the line. */
    public Optional<ProblemText.Id> id() {
        return json.get("id").map(id -> ProblemFiles.id(id, name));
    }

    /** Returns the value of an option that is one word. */
    public Optional<String> word(String key) {
        return json.get(key).map(value -> value.scalar(place(key)));
    }

    /** Returns the command that the line names, or else the first. */
    public LineSyntax command(List<LineSyntax> commands) {
        return word(LineSyntax.COMMAND)
                .map(word -> Messages.oneOf(commands, word, place(LineSyntax.COMMAND)))
                .orElse(commands.get(0));
    }

    /** Sorts the keys into the command's arguments and its problem. What stands inline becomes a file of the inputs. */
    public Content read(LineSyntax syntax, Inputs inputs) {
        ProblemFiles.requireVersion(name, json);
        inputs.sources().belongTo(file);
        Map<String, List<String>> arguments = new HashMap<>();
        Map<String, Json> problem = new LinkedHashMap<>();
        Map<String, Json> members = new LinkedHashMap<>();
        // A result has keys such as weights, which are also options. So they choose only beside an explicit command.
        boolean isProblemFile = syntax.posesProblem()
                && (json.get(LineSyntax.COMMAND).isEmpty() || json.fields().containsKey(ResultKey.STATUS.toString()));
        (isProblemFile ? json : withOptionsOf(syntax)).fields().forEach((key, value) -> {
            Optional<Option> option = syntax.option(key).filter(any -> !isProblemFile || !ResultKey.isWritten(key));
            if (option.isEmpty()) {
                syntax.requireKnown(key, name);
                problem.put(key, value);
            } else if (!value.isNull()
                    && syntax.posesProblem()
                    && ProblemFiles.kindNamed(key).isPresent()) {
                members.put(key, value);
            } else if (!value.isNull()) {
                List<String> given = arguments(option.get(), key, value, inputs);
                if (!given.isEmpty()) {
                    arguments.put(option.get().key(), given);
                }
            }
        });
        problem.remove(LineSyntax.COMMAND);
        return new Content(arguments, keys -> inputs.readProblem(name, Json.object(problem), members, keys));
    }

    /** The first reading passed over the keys of results, which may be long. */
    private Json withOptionsOf(LineSyntax syntax) {
        boolean missed = json.fields().keySet().stream()
                .anyMatch(key -> ResultKey.isWritten(key) && syntax.option(key).isPresent());
        return missed
                ? Json.parse(
                        name,
                        text,
                        key -> !ResultKey.isWritten(key) || syntax.option(key).isPresent())
                : json;
    }

    /** A switch that is off has no arguments, and nor has an empty list. */
    private List<String> arguments(Option option, String key, Json value, Inputs inputs) {
        String place = place(key);
        if (option.arity() == Option.Arity.NONE) {
            return isOn(option, key, value) ? List.of(option.label()) : List.of();
        }
        if (option.flags().isEmpty() || !value.fields().isEmpty()) {
            return List.of(
                    value.isScalar()
                            ? inputs.sources().beside(file, value.scalar(place))
                            : inputs.sources().hold(place, value.asFile(place)));
        }
        List<String> items = (value.isArray() ? value : value.alone())
                .items().stream()
                        .map(item -> item.isArray() ? item.literal(place, false) : item.scalar(place))
                        .toList();
        return option.arity() == Option.Arity.ANY || items.isEmpty() ? items : List.of(String.join(", ", items));
    }

    /** The switch --circle stands for one of the words of its key. */
    private boolean isOn(Option option, String key, Json value) {
        String place = place(key);
        return key.equals(Setting.GEOMETRY.key())
                ? Messages.oneOf(Setting.GEOMETRY.choices(), value.scalar(place), place)
                        .equals(option.label())
                : ProblemFiles.isOn(value, place);
    }

    private String place(String key) {
        return ProblemFiles.place(name, key);
    }
}
