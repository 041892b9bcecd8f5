package org.wendroff.service;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wendroff.io.Form;
import org.wendroff.io.MemberText;
import org.wendroff.io.ProblemText;
import org.wendroff.io.Setting;
import org.wendroff.io.read.Inputs;
import org.wendroff.port.Progress;
import org.wendroff.value.InvalidInputException;

/**
 * All that the page holds of a problem, which is also what its address holds.
 *
 * @param entries the arguments of each {@link FormField} by its key; a sample's {@code seed}; a {@link Placement}'s {@code free}
 *     and {@code shares}; and under {@code file:NAME} the content, in Base64, of each file that an argument may name
 */
public record Worksheet(Map<String, List<String>> entries) {
    static final String SEED = "seed";
    static final String FREE = "free";
    static final String SHARES = "shares";

    /** The keys that choose the member and are no options of {@code solve}. */
    static final Set<String> OWN_MEMBERS = Set.of(SEED, FREE, SHARES);

    private static final String FILE = "file:";
    private static final String MODEL = "model.json";
    private static final Pattern INLINE_MATRIX = Pattern.compile("(?s)\\{.*}|\\[.*]");

    /** Copies the map, and keeps its order. */
    public Worksheet {
        entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
    }

    /** Refuses what the command line would refuse before it reads a value, so that no entry is passed over. */
    void validate() {
        entries.forEach((key, values) -> {
            FormField.named(key).ifPresentOrElse(field -> validate(field, values), () -> {
                if (!OWN_MEMBERS.contains(key) && !key.startsWith(FILE)) {
                    throw new InvalidInputException("the address has the key '" + key + "', which is unknown");
                }
            });
        });
    }

    /** A problem's keys know nothing of the page's own ways to choose the member. */
    void requireOneMember() {
        if (entries.keySet().stream()
                        .filter(Worksheet::choosesMember)
                        .map(key -> key.equals(SHARES) ? FREE : key)
                        .distinct()
                        .count()
                > 1) {
            throw new InvalidInputException("the address chooses the member in more than one way; choose one");
        }
    }

    private static void validate(FormField field, List<String> values) {
        if (values.size() > 1 && field.kind() != FormField.Kind.LISTS && field.kind() != FormField.Kind.CHOICES) {
            throw new InvalidInputException(field.flag() + " is given more than once");
        }
        if (field.kind() == FormField.Kind.SWITCH && !values.equals(field.choices())) {
            throw new InvalidInputException(field.flag() + ": the address gives this switch the value '" + values.get(0)
                    + "', but it stands for '" + field.choices().get(0) + "'");
        }
    }

    private static boolean choosesMember(String key) {
        return OWN_MEMBERS.contains(key)
                || FormField.named(key).filter(FormField::member).isPresent();
    }

    boolean has(String key) {
        return entries.containsKey(key);
    }

    List<String> get(String key) {
        return entries.getOrDefault(key, List.of());
    }

    /** No values take the key away. */
    Worksheet with(String key, List<String> values) {
        Map<String, List<String>> changed = new LinkedHashMap<>(entries);
        changed.compute(key, (same, old) -> values.isEmpty() ? null : values);
        return new Worksheet(changed);
    }

    Worksheet with(String key, String value) {
        return with(key, List.of(value));
    }

    Worksheet without(Predicate<String> key) {
        Map<String, List<String>> kept = new LinkedHashMap<>(entries);
        kept.keySet().removeIf(key);
        return new Worksheet(kept);
    }

    Worksheet withoutMember() {
        return without(Worksheet::choosesMember);
    }

    Worksheet withMember(MemberText member) {
        String key = member.kind().key();
        String value = spell(member.literals());
        return member.kind().form() == Form.FILE && INLINE_MATRIX.matcher(value).matches()
                ? withoutMember().with(key, MODEL).withFile(MODEL, value.getBytes(StandardCharsets.UTF_8))
                : withoutMember().with(key, value);
    }

    Worksheet withFile(String name, byte[] content) {
        return with(FILE + name, Base64.getEncoder().encodeToString(content));
    }

    List<String> fileNames() {
        return entries.keySet().stream()
                .filter(key -> key.startsWith(FILE))
                .map(key -> key.substring(FILE.length()))
                .toList();
    }

    byte[] content(String file) {
        try {
            return Base64.getDecoder().decode(get(FILE + file).get(0));
        } catch (IllegalArgumentException damaged) {
            throw new InvalidInputException(file + ": its content in the address is damaged; drop it in again");
        }
    }

    /** The request of these arguments. It can read the worksheet's files, and no others. */
    Request request(Progress progress) {
        Map<String, byte[]> files = fileNames().stream().collect(Collectors.toMap(name -> name, this::content));
        return new Request(entries, mark -> Inputs.ofContents(files, mark), progress);
    }

    /** This worksheet with its settings and its member as they were read, so that no list needs a file or a decimal mark. */
    Worksheet spelledOut(ProblemText text) {
        Worksheet sheet = without(SharedOptions.DECIMAL.key()::equals);
        for (Setting setting : Setting.values()) {
            sheet = sheet.with(
                    setting.key(),
                    text.lists(setting).stream()
                            .map(Worksheet::spell)
                            .filter(value -> setting.option().spell(value).isPresent())
                            .toList());
        }
        Worksheet spelled = text.member().map(sheet::withMember).orElse(sheet);
        return spelled.without(
                key -> key.startsWith(FILE) && !spelled.namedFiles().contains(key.substring(FILE.length())));
    }

    /** This worksheet as it was typed, unless it needs a file or a decimal mark. */
    Worksheet selfContained(ProblemText text) {
        return fileNames().isEmpty() && !has(SharedOptions.DECIMAL.key()) ? this : spelledOut(text);
    }

    /** The arguments of the fields that take a file. */
    List<String> namedFiles() {
        return FormField.ALL.stream()
                .filter(field -> field.kind() == FormField.Kind.FILE)
                .flatMap(field -> get(field.key()).stream())
                .toList();
    }

    static String spell(List<String> literals) {
        return String.join(", ", literals);
    }
}
