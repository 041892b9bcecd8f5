package org.wendroff.service;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wendroff.io.Form;
import org.wendroff.io.KeyRow;
import org.wendroff.io.MemberKind;
import org.wendroff.io.Option;
import org.wendroff.io.Setting;
import org.wendroff.io.write.Section;

/**
 * An option of {@code solve} as a field of the page's form. The fields follow the tables of a problem's keys.
 *
 * @param choices the only values that it takes, if they are few; for a switch, the one that it stands for
 * @param member whether it chooses the member, as only one field may
 */
public record FormField(String key, String flag, String help, Kind kind, List<String> choices, boolean member) {
    static final List<FormField> ALL = Explore.SOLVE.stream()
            .filter(option -> !option.flags().isEmpty())
            .map(FormField::of)
            .toList();

    /** How a value is entered. */
    public enum Kind {
        SWITCH,
        WORD,
        CHOICE,
        /** Any number of the choices. */
        CHOICES,
        FILE,
        LIST,
        LISTS
    }

    private static FormField of(Option option) {
        Optional<KeyRow> row = Stream.<KeyRow>concat(
                        Arrays.stream(Setting.values()), Arrays.stream(MemberKind.values()))
                .filter(candidate -> candidate.key().equals(option.key()))
                .findFirst();
        List<String> choices = choices(option, row);
        return new FormField(
                option.key(),
                option.flag(),
                option.help(),
                kind(option, row.map(KeyRow::form).orElse(Form.WORD), choices),
                choices,
                row.filter(MemberKind.class::isInstance).isPresent());
    }

    private static List<String> choices(Option option, Optional<KeyRow> row) {
        if (option.arity() == Option.Arity.NONE) {
            return List.of(option.label());
        }
        if (option.equals(SharedOptions.SHOW)) {
            return Arrays.stream(Section.values()).map(Section::toString).toList();
        }
        return row.orElse(null) instanceof Setting setting ? setting.choices() : List.of();
    }

    private static Kind kind(Option option, Form form, List<String> choices) {
        boolean repeats = option.arity() == Option.Arity.ANY;
        if (option.arity() == Option.Arity.NONE) {
            return Kind.SWITCH;
        }
        if (!choices.isEmpty()) {
            return repeats ? Kind.CHOICES : Kind.CHOICE;
        }
        if (form.isList()) {
            return repeats ? Kind.LISTS : Kind.LIST;
        }
        return form == Form.FILE ? Kind.FILE : Kind.WORD;
    }

    boolean readsFiles() {
        return kind == Kind.FILE || kind == Kind.LIST || kind == Kind.LISTS;
    }

    static Optional<FormField> named(String key) {
        return ALL.stream().filter(field -> field.key.equals(key)).findFirst();
    }

    /**
     * The field that a complaint is about: the one whose flag or file it starts with, or else the last in the form that it
     * names. The spectrum comes early in the form, and complaints about other fields often name it too.
     */
    static Optional<FormField> blamed(String complaint, Worksheet sheet) {
        return ALL.stream()
                .filter(field -> field.starts(complaint, sheet))
                .findFirst()
                .or(() -> ALL.stream()
                        .filter(field -> (sheet.has(field.key) || field.key.equals(Setting.SPECTRUM.key()))
                                && field.isNamedIn(complaint))
                        .max(Comparator.comparingInt(ALL::indexOf)));
    }

    private boolean starts(String complaint, Worksheet sheet) {
        return Pattern.compile(Pattern.quote(flag) + "(?![\\w-])")
                        .matcher(complaint)
                        .lookingAt()
                || Stream.concat(sheet.fileNames().stream(), sheet.namedFiles().stream())
                        .filter(complaint::startsWith)
                        .anyMatch(file -> sheet.get(key).stream().anyMatch(value -> value.startsWith(file)));
    }

    /** A key may be named in the singular, and with a blank or a hyphen between its words. */
    private boolean isNamedIn(String complaint) {
        return Pattern.compile("\\b" + key.replaceFirst("(?<!s)s$", "s?").replace("_", "[ _-]") + "\\b")
                .matcher(complaint)
                .find();
    }
}
