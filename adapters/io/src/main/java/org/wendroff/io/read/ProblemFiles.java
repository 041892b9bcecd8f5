package org.wendroff.io.read;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wendroff.io.MemberText;
import org.wendroff.io.ProblemText;
import org.wendroff.io.ResultKeys;

/** Reads the keys of a JSON or a CSV problem. */
final class ProblemFiles {
    private static final List<String> SETTINGS =
            List.of("geometry", "unit", "precision", "tolerance", "chain", "total_mass", "method");
    private static final List<String> OTHER_KEYS = List.of("version", "id", "spectrum", "leading", "member");
    private static final List<MemberText.Kind> LISTS =
            List.of(MemberText.Kind.PARAMETERS, MemberText.Kind.WEIGHTS, MemberText.Kind.TRAILING);
    private static final Pattern LEADING = Pattern.compile("leading(?:[ _.-]?(?:\\d++|spectrum))?");

    private static final Pattern STRICT_NUMBER = Pattern.compile("-?(0|[1-9]\\d*+)(\\.\\d++)?([eE][-+]?\\d++)?");

    private ProblemFiles() {}

    /** Fills in the keys. The id comes first, so that a caller can name a problem that is refused. */
    static void readJson(
            String name, String text, ProblemKeys keys, Function<String, Choice> nearest, Consumer<String> notes) {
        Json json = Json.parse(name, text, key -> !ResultKeys.contains(key));
        json.get("id").ifPresent(id -> keys.setId(id(id, name)));
        requireVersion(name, json);
        for (String key : json.fields().keySet()) {
            if (!SETTINGS.contains(key) && !OTHER_KEYS.contains(key) && !ResultKeys.contains(key)) {
                throw Messages.at(
                        name,
                        "the key " + Messages.quote(key) + " is unknown; a problem has " + String.join(", ", OTHER_KEYS)
                                + ", " + String.join(", ", SETTINGS));
            }
        }
        for (String key : SETTINGS) {
            json.get(key).ifPresent(value -> keys.set(key, value.scalar(place(name, key)), place(name, key)));
        }
        json.get("spectrum").ifPresent(value -> keys.setSpectrum(value.values(place(name, "spectrum"), false)));
        json.get("leading").ifPresent(value -> keys.setLeading(blocks(value, place(name, "leading"))));
        json.get("member")
                .flatMap(value -> member(value, place(name, "member"), nearest))
                .ifPresent(keys::setMember);
        for (MemberText.Kind kind : LISTS) {
            if (json.fields().containsKey(kind.key()) && !json.fields().containsKey("status")) {
                notes.accept(place(name, kind.key()) + ": this is a key of results, and is passed over; to choose a"
                        + " member, write \"member\": {\"" + kind.key() + "\": [...]}");
            }
        }
    }

    private static ProblemText.Id id(Json id, String name) {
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
        if (items.isEmpty() || !items.stream().allMatch(Json::isArray)) {
            return List.of(leading.values(place, false));
        }
        return IntStream.range(0, items.size())
                .mapToObj(i -> items.get(i).values(items.size() == 1 ? place : place + ", list " + (i + 1), false))
                .toList();
    }

    private static Optional<Choice> member(Json member, String place, Function<String, Choice> nearest) {
        if (member.text().equals("uniform")) {
            return Optional.of(Choice.uniform());
        }
        if (member.text().equals("default")
                || (member.text().equals("{...}") && member.fields().isEmpty())) {
            return Optional.empty();
        }
        String known = Arrays.stream(MemberText.Kind.values())
                .map(MemberText.Kind::key)
                .collect(Collectors.joining(", "));
        if (member.fields().size() != 1) {
            throw Messages.at(place, "an object with exactly one of these keys is expected: " + known);
        }
        Map.Entry<String, Json> only = member.fields().entrySet().iterator().next();
        MemberText.Kind kind = Arrays.stream(MemberText.Kind.values())
                .filter(candidate -> candidate.key().equals(only.getKey().replace('-', '_')))
                .findFirst()
                .orElseThrow(
                        () -> Messages.at(place, "the key " + Messages.quote(only.getKey()) + " is none of: " + known));
        Json value = only.getValue();
        String inner = place(place, kind.key());
        return switch (kind) {
            case NEAREST -> Optional.of(nearest.apply(value.scalar(inner)));
            case UNIFORM ->
                switch (value.text()) {
                    case "true" -> Optional.of(Choice.uniform());
                    case "false" -> Optional.empty();
                    default -> throw Messages.at(inner, "true or false is expected");
                };
            default -> Optional.of(Choice.of(kind, value.values(inner, Choice.takesSymbols(kind.key()))));
        };
    }

    static void readTable(Table table, ProblemKeys keys, Consumer<String> notes) {
        Sheet sheet = Sheet.named(table, "spectrum"::equals, notes)
                .orElseThrow(() -> Messages.at(
                        table.name(),
                        table.rows().isEmpty()
                                ? "the file is empty"
                                : "a problem file is a JSON object, or a table with the columns 'spectrum' and 'leading'; give"
                                        + " other files as --spectrum FILE or --spectrum FILE:COLUMN"));
        int spectrum = sheet.column("spectrum"::equals).orElseThrow();
        keys.setSpectrum(sheet.values(spectrum));
        List<Integer> leading = sheet.columns(LEADING.asMatchPredicate());
        keys.setLeading(leading.stream().map(sheet::values).toList());
        List<MemberText.Kind> members = LISTS.stream()
                .filter(kind -> sheet.column(names(kind)).isPresent())
                .toList();
        if (members.size() > 1) {
            throw Messages.at(
                    table.name(),
                    "the columns '" + members.get(0).key() + "' and '"
                            + members.get(1).key() + "' both choose the member; keep one");
        }
        for (MemberText.Kind kind : members) {
            keys.setMember(
                    Choice.of(kind, sheet.values(sheet.column(names(kind)).orElseThrow())));
        }
        if (leading.isEmpty()) {
            // Without a leading spectrum there is no condition, so a misspelt name would solve another problem.
            IntStream.range(0, sheet.names().size())
                    .filter(column -> column != spectrum && !Sheet.isIndex(sheet.data(), column))
                    .filter(column -> members.stream()
                            .noneMatch(kind -> sheet.columns(names(kind)).contains(column)))
                    .filter(column -> sheet.data().stream().anyMatch(row -> Numerals.isNumber(row.cell(column))))
                    .findFirst()
                    .ifPresent(column -> keys.requireLeading(table.name() + ": " + sheet.describe(column)
                            + " holds numbers, but no column is named 'leading'; rename it, add --leading FILE:COLUMN,"
                            + " or pass it over with --spectrum FILE"));
        }
    }

    /** A member's column has the name of its key, in the plural or the singular. */
    private static Predicate<String> names(MemberText.Kind kind) {
        return name -> kind.key().equals(name) || kind.key().equals(name + "s");
    }
}
