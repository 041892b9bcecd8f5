package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.io.Form;
import org.wendroff.io.MemberKind;
import org.wendroff.io.ProblemText;
import org.wendroff.io.ResultKey;
import org.wendroff.io.Setting;
import org.wendroff.io.read.ProblemKeys.Choice;

/** Reads the keys of a JSON problem. */
final class ProblemFiles {
    static final List<String> KEYS = Stream.concat(
                    Stream.of("version", "id", "member"),
                    Arrays.stream(Setting.values()).map(Setting::key))
            .toList();

    /** The lists that a result shows too. A table may choose its member by a column of such a name. */
    static final List<MemberKind> LISTS = Arrays.stream(MemberKind.values())
            .filter(kind -> kind.form().isList() && ResultKey.isWritten(kind.key()))
            .toList();

    private static final Pattern STRICT_NUMBER = Pattern.compile("-?(0|[1-9]\\d*+)(\\.\\d++)?([eE][-+]?\\d++)?");

    private ProblemFiles() {}

    /** Fills in the keys. The id comes first, so that a caller can name a problem that is refused. */
    static void readJson(String text, ProblemKeys keys, Function<String, GivenValue> files, Ledger ledger) {
        read(Json.parse(ledger.file(), text, ProblemFiles::needsValueOf), Map.of(), keys, files, ledger);
    }

    /** The values of a result's keys may be long, and are not kept. */
    static boolean needsValueOf(String key) {
        return !ResultKey.isWritten(key) || key.equals(MemberKind.TRAILING.key());
    }

    /** @param options those of a batch line that choose the member */
    static void read(
            Json json, Map<String, Json> options, ProblemKeys keys, Function<String, GivenValue> files, Ledger ledger) {
        String name = ledger.file();
        json.get("id").ifPresent(id -> keys.setId(id(id, name)));
        requireVersion(name, json);
        for (String key : json.fields().keySet()) {
            if (!KEYS.contains(key) && !ResultKey.isWritten(key)) {
                throw Messages.at(
                        name,
                        "the key " + Messages.quote(key) + " is unknown; a problem has " + String.join(", ", KEYS));
            }
        }
        for (Setting setting : Setting.values()) {
            String place = place(name, setting.key());
            json.get(setting.key())
                    .flatMap(value -> setting == Setting.HELD && value.isArray()
                            ? Optional.of(GivenValue.word(
                                    String.join(",", value.values(place, false).literals())))
                            : read(setting.form(), value, place, files))
                    .ifPresent(value -> keys.set(setting, value.enteredIn(ledger, setting.key()), place));
        }
        Map<String, Json> choosing = new LinkedHashMap<>(options);
        boolean isResult = json.fields().containsKey(ResultKey.STATUS.toString());
        for (MemberKind kind : isResult ? List.<MemberKind>of() : LISTS) {
            if (kind == MemberKind.TRAILING && isOnlyCondition(kind, json)) {
                choosing.put(kind.key(), json.get(kind.key()).orElseThrow());
            } else if (json.fields().containsKey(kind.key())) {
                ledger.warn(
                        place(name, kind.key()),
                        "this is a key of results, and is passed over; to choose a member, write \"member\": {\""
                                + kind.key() + "\": [...]}");
            }
        }
        List<Choice> choices = new ArrayList<>();
        choosing.forEach((key, value) -> choice(key, key, value, name, files).ifPresent(choices::add));
        json.get("member")
                .flatMap(member -> member(member, place(name, "member"), files))
                .ifPresent(choices::add);
        choices.forEach(choice -> choice.value().enteredIn(ledger, choice.kind().key()));
        keys.choose(choices);
        if (isResult) {
            // A result solves to itself, with nothing added.
            ledger.strikeOut(list -> true);
        }
    }

    /** A list that is a problem's only condition cannot be left over from a result. */
    private static boolean isOnlyCondition(MemberKind kind, Json json) {
        return json.get(kind.key()).isPresent()
                && Stream.of("member", Setting.LEADING.key(), Setting.TRAILING_BLOCK.key())
                        .noneMatch(json.fields()::containsKey);
    }

    static ProblemText.Id id(Json id, String name) {
        String text = id.scalar(place(name, "id"));
        return new ProblemText.Id(
                text, id.token().isNumeric() && STRICT_NUMBER.matcher(text).matches());
    }

    static void requireVersion(String name, Json json) {
        String version = json.get("version")
                .map(value -> value.scalar(place(name, "version")))
                .orElse("1");
        if (!version.equals(Integer.toString(ProblemText.VERSION)) && !version.equals(ProblemText.VERSION + ".0")) {
            throw Messages.at(
                    name,
                    "it is of format version " + Messages.quote(version) + ", but this release of"
                            + " Wendroff reads only version " + ProblemText.VERSION);
        }
    }

    static String place(String name, String key) {
        return name + ", \"" + key + "\"";
    }

    private static List<ValueList> blocks(Json leading, String place) {
        List<Json> items = leading.items();
        if (leading.isArray() && items.isEmpty()) {

            throw Messages.at(place, "there are no values; leave the key out to set no condition");
        }
        if (items.isEmpty() || !items.stream().allMatch(Json::isList)) {
            return List.of(leading.values(place, false));
        }
        return IntStream.range(0, items.size())
                .mapToObj(i -> items.get(i).values(items.size() == 1 ? place : place + ", list " + (i + 1), false))
                .toList();
    }

    /** A switch that is off has no value. */
    private static Optional<GivenValue> read(Form form, Json value, String place, Function<String, GivenValue> files) {
        return switch (form) {
            case SWITCH -> isOn(value, place) ? Optional.of(GivenValue.word("true")) : Optional.empty();
            case WORD, NUMBER -> Optional.of(GivenValue.word(value.scalar(place)));
            case FILE -> Optional.of(files.apply(value.isScalar() ? value.scalar(place) : value.asFile(place)));
            case REALS, SCALARS, SPECTRUM ->
                Optional.of(GivenValue.of(List.of(value.values(place, form == Form.SCALARS))));
            case SPECTRA -> Optional.of(GivenValue.of(blocks(value, place)));
        };
    }

    static boolean isOn(Json value, String place) {
        if (!value.text().equals("true") && !value.text().equals("false")) {
            throw Messages.at(place, "true or false is expected");
        }
        return value.text().equals("true");
    }

    /** A member is an object with one key. The key of a switch may also stand alone, as a string. */
    private static Optional<Choice> member(Json member, String place, Function<String, GivenValue> files) {
        if (member.text().equals("default")
                || (member.text().equals("{...}") && member.fields().isEmpty())) {
            return Optional.empty();
        }
        Optional<MemberKind> alone = kindNamed(member.text()).filter(kind -> kind.form() == Form.SWITCH);
        if (alone.isPresent()) {
            return Optional.of(new Choice("'member'", alone.get(), GivenValue.word("true")));
        }
        if (member.fields().size() != 1) {
            throw Messages.at(place, "an object with exactly one of these keys is expected: " + memberKeys());
        }
        Map.Entry<String, Json> only = member.fields().entrySet().iterator().next();
        return choice("member", only.getKey(), only.getValue(), place, files);
    }

    private static Optional<Choice> choice(
            String name, String key, Json json, String place, Function<String, GivenValue> files) {
        MemberKind kind = kindNamed(key)
                .orElseThrow(
                        () -> Messages.at(place, "the key " + Messages.quote(key) + " is none of: " + memberKeys()));
        return read(kind.form(), json, place(place, kind.key()), files)
                .map(value -> new Choice(Messages.quote(name), kind, value));
    }

    private static String memberKeys() {
        return Arrays.stream(MemberKind.values()).map(MemberKind::key).collect(Collectors.joining(", "));
    }

    static Optional<MemberKind> kindNamed(String key) {
        return Arrays.stream(MemberKind.values())
                .filter(kind -> kind.key().equals(key.replace('-', '_')))
                .findFirst();
    }
}
