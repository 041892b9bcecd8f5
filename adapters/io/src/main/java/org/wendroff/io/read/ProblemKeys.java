package org.wendroff.io.read;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wendroff.io.Form;
import org.wendroff.io.KeyRow;
import org.wendroff.io.MemberKind;
import org.wendroff.io.ProblemText;
import org.wendroff.io.Setting;
import org.wendroff.value.InvalidInputException;

/** The keys of a problem, gathered from a file and from options. A later value replaces an earlier one. */
public final class ProblemKeys {
    private final Map<Setting, GivenValue> settings = new EnumMap<>(Setting.class);
    private Optional<ProblemText.Id> id = Optional.empty();

    /** The keys that choose the member, from the last source that has any. */
    private List<Choice> members = List.of();

    /** The last trailing spectrum, which outlasts a later member if it proves to be a block's. */
    private Optional<Choice> trailing = Optional.empty();

    private @Nullable Supplier<String> missingLeading;

    private boolean choosesMember = true;

    /** @param name what a complaint calls the key */
    record Choice(String name, MemberKind kind, GivenValue value) {}

    /** Starts with no key. */
    public ProblemKeys() {}

    /** Returns the problem's name, which is known even if the problem is refused. */
    public Optional<ProblemText.Id> id() {
        return id;
    }

    void setId(ProblemText.Id value) {
        id = Optional.of(value);
    }

    /** Takes the settings and the member from the arguments of options, by their keys. It passes over other keys. */
    public void override(Map<String, List<String>> arguments, Inputs inputs) {
        for (Setting setting : Setting.values()) {
            if (arguments.containsKey(setting.key())) {
                set(setting, read(setting, arguments, inputs), setting.option().flag());
            }
        }
        choose(Arrays.stream(MemberKind.values())
                .filter(kind -> arguments.containsKey(kind.key()))
                .map(kind -> new Choice(kind.option().flag(), kind, read(kind, arguments, inputs)))
                .toList());
    }

    private static GivenValue read(KeyRow row, Map<String, List<String>> arguments, Inputs inputs) {
        List<String> given = Objects.requireNonNull(arguments.get(row.key()));
        return switch (row.form()) {
            case SWITCH, WORD, NUMBER -> GivenValue.word(given.get(0));
            case FILE -> GivenValue.file(given.get(0), inputs);
            case REALS, SCALARS, SPECTRUM, SPECTRA ->
                GivenValue.of(given.stream()
                        .map(argument -> inputs.values(row.key(), argument))
                        .toList());
        };
    }

    /** The place is what a complaint about the value names. */
    void set(Setting setting, GivenValue value, String place) {
        if (setting.form() != Form.WORD && setting.form() != Form.NUMBER) {
            settings.put(setting, value);
            return;
        }
        String typed = Typography.plain(value.word()).strip();
        String plain = setting.form() == Form.NUMBER ? number(typed) : typed;
        String text = setting.choices().isEmpty() ? plain : Messages.oneOf(setting.choices(), plain, place);
        Messages.placing(place, () -> setting.read(text))
                .ifPresentOrElse(word -> settings.put(setting, GivenValue.word(word)), () -> settings.remove(setting));
    }

    /** A comma in a single value is a decimal one, unless it could group thousands. */
    private static String number(String text) {
        return Numerals.literal(text.matches("(0,\\d+|\\d+,(\\d\\d?|\\d{4,})) ?%?") ? text.replace(',', '.') : text);
    }

    /** Makes it an error, with this message, if no leading spectrum is set later. */
    void requireLeading(Supplier<String> complaint) {
        missingLeading = complaint;
    }

    /** Takes all the keys of one source that choose the member. */
    void choose(List<Choice> choices) {
        members = choices.isEmpty() ? members : choices;
        choices.stream()
                .filter(choice -> choice.kind() == MemberKind.TRAILING)
                .forEach(choice -> trailing = Optional.of(choice));
    }

    /** Returns to the default member, for commands that choose none or their own. */
    public void clearMember() {
        choosesMember = false;
    }

    /**
     * Returns the problem that the keys state.
     *
     * @throws InvalidInputException if a value is unreadable or the keys contradict each other
     */
    public Posed pose() {
        if (lists(Setting.SPECTRUM).isEmpty() && lists(Setting.LSF).isEmpty()) {
            throw new InvalidInputException("no spectrum is given; use --spectrum, or a problem file with that key");
        }
        if (missingLeading != null
                && Stream.of(Setting.LEADING, Setting.MODIFIED, Setting.TRAILING_BLOCK)
                        .allMatch(second -> lists(second).isEmpty())) {
            throw new InvalidInputException(missingLeading.get());
        }
        return new Posing(id, settings, members).pose(trailing, choosesMember);
    }

    private List<ValueList> lists(Setting setting) {
        return Optional.ofNullable(settings.get(setting)).map(GivenValue::lists).orElse(List.of());
    }
}
