package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.wendroff.io.Receipt;
import org.wendroff.value.InvalidInputException;

/** The account of one reading of one file: what was taken, what was passed over in which role, and what is in doubt. */
final class Ledger {
    private static final int SHOWN = 3;

    private final String file;
    private final List<Entry> taken = new ArrayList<>();
    private final Map<Role, Set<String>> passedOver = new EnumMap<>(Role.class);
    private final Set<String> warnings = new LinkedHashSet<>();
    private boolean decimalCommas;

    private record Entry(String name, String from, List<String> literals) {}

    Ledger(String file) {
        this.file = file;
    }

    /** The name by which messages call the file. */
    String file() {
        return file;
    }

    String place(Line line) {
        return line.number() == 0 ? file : Messages.line(file, line.number());
    }

    InvalidInputException error(Line line, String cause) {
        return Messages.at(place(line), cause);
    }

    /** Enters a list under the name that it is read as, and returns it. */
    ValueList take(String name, ValueList list) {
        take(name, list.origin(), list.literals());
        return list;
    }

    void take(String name, String from, List<String> literals) {
        if (!literals.isEmpty()) {
            taken.add(new Entry(name, from, literals));
        }
    }

    /** Leaves the lists of such names off the receipt, as when an option has replaced them. */
    void strikeOut(Predicate<String> names) {
        taken.removeIf(entry -> names.test(entry.name()));
    }

    void passOver(Role role, String where) {
        passedOver.computeIfAbsent(role, unused -> new LinkedHashSet<>()).add(where);
    }

    void passOver(Role role, Line line) {
        if (line.number() > 0) {
            passOver(role, "line " + line.number());
        }
    }

    /** Passes over a line that could also have been meant as values. */
    void passOverWithWarning(Role role, Line line, String takenFor) {
        passOver(role, line);
        warn(place(line), Messages.quote(line.text().strip()) + " is taken for " + takenFor + ", not for values");
    }

    void warn(String place, String doubt) {
        warnings.add(place + ": " + doubt);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    void sawDecimalCommas() {
        decimalCommas = true;
    }

    boolean hasDecimalCommas() {
        return decimalCommas;
    }

    /** Whether something was taken, and all of it is values. */
    boolean holdsOnlyValues() {
        return !taken.isEmpty()
                && taken.stream().flatMap(entry -> entry.literals().stream()).allMatch(Numerals::isLiteral);
    }

    /** The first values of each list, as advice shows them. */
    String preview() {
        return taken.stream()
                .map(entry -> (taken.size() > 1 ? entry.name() + " " : "") + Messages.firstOf(entry.literals()))
                .collect(Collectors.joining(" and "));
    }

    /** The receipt for several readings of one file. A column that one of them took was not passed over. */
    static Receipt receipt(List<Ledger> readings) {
        var all = new Ledger(readings.get(0).file);
        readings.forEach(reading -> all.taken.addAll(reading.taken));
        Set<String> origins = all.taken.stream().map(Entry::from).collect(Collectors.toSet());
        for (Ledger reading : readings) {
            reading.passedOver.forEach((role, places) -> places.stream()
                    .filter(place -> !(role == Role.VALUES || role == Role.INDEX) || !origins.contains(place))
                    .forEach(place -> all.passOver(role, place)));
        }
        return all.toReceipt();
    }

    private Receipt toReceipt() {
        List<Receipt.Taken> lists = taken.stream()
                .map(entry -> new Receipt.Taken(
                        entry.name(),
                        entry.from(),
                        entry.literals().size(),
                        Messages.shorten(entry.literals().get(0)),
                        Messages.shorten(entry.literals().get(entry.literals().size() - 1))))
                .toList();
        List<Receipt.PassedOver> others = passedOver.entrySet().stream()
                .map(entry -> new Receipt.PassedOver(entry.getKey().toString(), some(entry.getValue())))
                .toList();
        return new Receipt(file, lists, others);
    }

    private static String some(Set<String> places) {
        String shown = places.stream().limit(SHOWN).collect(Collectors.joining(", "));
        return places.size() > SHOWN ? shown + " and " + (places.size() - SHOWN) + " more" : shown;
    }
}
