package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.wendroff.io.MemberKind;
import org.wendroff.io.Setting;

/** A problem in a table, whose columns are found by their names. */
final class ProblemTable {
    private static final Predicate<String> SPECTRUM = Set.of(Setting.SPECTRUM.key(), Setting.LSF.key())::contains;

    private final Sheet sheet;
    private final Ledger ledger;
    private final List<Integer> taken = new ArrayList<>();
    private final Setting first;
    private final ValueList spectrum;
    private final Map<Setting, ValueList> seconds = new EnumMap<>(Setting.class);
    private final List<ValueList> leading;
    private final List<ProblemKeys.Choice> members;

    private ProblemTable(Sheet sheet, int spectrumColumn) {
        this.sheet = sheet;
        this.ledger = sheet.table().ledger();
        first = Names.key(sheet.name(spectrumColumn)).equals(Setting.LSF.key()) ? Setting.LSF : Setting.SPECTRUM;
        spectrum = take(first.key(), spectrumColumn);
        for (Setting second : List.of(Setting.MODIFIED, Setting.TRAILING_BLOCK)) {
            sheet.column(second.key()::equals)
                    .filter(column -> sheet.columns(Role.VALUES).contains(column)
                            && sheet.columns(Names.LEADING).isEmpty())
                    .ifPresent(column -> seconds.put(second, take(second.key(), column)));
        }
        leading = sheet.columns(Names.LEADING).stream()
                .map(column -> take(Setting.LEADING.key(), column))
                .toList();
        members = ProblemFiles.LISTS.stream()
                .flatMap(kind -> sheet.column(names(kind)).stream()
                        .map(column -> new ProblemKeys.Choice(
                                sheet.describe(column), kind, GivenValue.of(List.of(take(kind.key(), column))))))
                .toList();
        sheet.passOverAllBut(taken);
    }

    /** Reads the file, unless it has no column named spectrum. */
    static Optional<ProblemTable> read(Source source, ReadOptions options, Ledger ledger) {
        Table table = Tables.read(source, options, SPECTRUM, ledger);
        if (table.rows().isEmpty()) {
            throw source.error("the file is empty");
        }
        Sheet sheet = Sheet.of(NamedLists.inRows(table, SPECTRUM, false), SPECTRUM);
        return sheet.column(SPECTRUM).map(column -> new ProblemTable(sheet, column));
    }

    /** A member's column has the name of its key, in the plural or the singular. */
    private static Predicate<String> names(MemberKind kind) {
        return name -> kind.key().equals(name) || kind.key().equals(name + "s");
    }

    private ValueList take(String name, int column) {
        taken.add(column);
        return ledger.take(name, sheet.values(column));
    }

    /**
     * Fills in the keys. Numbers under an unknown name may be a misspelt leading spectrum, without which another problem
     * would be solved: they bring a warning, or a refusal if there is no leading spectrum at all.
     *
     * @param advice tries to read the file as a list
     */
    void fill(ProblemKeys keys, ReadOptions given, Advice advice) {
        keys.set(first, GivenValue.of(List.of(spectrum)), ledger.file());
        seconds.forEach((second, values) -> keys.set(second, GivenValue.of(List.of(values)), ledger.file()));
        keys.set(Setting.LEADING, GivenValue.of(leading), ledger.file());
        keys.choose(members);
        spectrum.statedUnit()
                .ifPresent(
                        unit -> leading.forEach(block -> block.statedUnit().ifPresent(its -> its.compareWith(unit))));
        List<Integer> unknown = sheet.columns(Role.VALUES).stream()
                .filter(column -> !taken.contains(column) && !Order.counts(sheet.cells(column)))
                .toList();
        if (!leading.isEmpty() || !seconds.isEmpty() || first == Setting.LSF) {
            unknown.forEach(column ->
                    ledger.warn(ledger.file(), sheet.describe(column) + " holds numbers, but is no part of a problem"));
        } else if (!unknown.isEmpty()) {
            List<ReadOptions> stray = List.of(ReadOptions.selecting(Selectors.of(sheet, unknown.get(0))));
            keys.requireLeading(() -> ledger.file() + ": " + sheet.describe(unknown.get(0))
                    + " holds numbers, but no column is named 'leading'; rename it, or give an option"
                    + advice.on(given, stray, "--leading")
                    + advice.on(given, List.of(ReadOptions.selecting(Setting.SPECTRUM.key())), "--spectrum"));
        }
    }
}
