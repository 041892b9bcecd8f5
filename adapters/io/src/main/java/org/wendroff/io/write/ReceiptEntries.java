package org.wendroff.io.write;

import java.util.List;
import java.util.stream.Collectors;
import org.wendroff.io.Receipt;
import org.wendroff.io.ResultKey;
import org.wendroff.io.write.Node.Group;
import org.wendroff.io.write.Node.Items;
import org.wendroff.io.write.Node.Words;

/** What was read from each file, as entries of a report and as lines for people. */
final class ReceiptEntries {
    private ReceiptEntries() {}

    static Node of(Receipt receipt) {
        return Group.of("file", new Words(receipt.file()))
                .and("lists", Items.of(receipt.lists(), ReceiptEntries::taken))
                .and("passed_over", Items.of(receipt.passedOver(), ReceiptEntries::passedOver));
    }

    private static Node taken(Receipt.Taken list) {
        return Group.of("name", new Words(list.name()))
                .and("from", new Words(list.from()))
                .and("count", Numeral.of(list.count()))
                .and("first", new Words(list.first()))
                .and("last", new Words(list.last()));
    }

    private static Node passedOver(Receipt.PassedOver part) {
        return Group.of("role", new Words(part.role())).and("where", new Words(part.where()));
    }

    /** One line for each file that the report was read from. */
    static List<String> lines(Report report) {
        return report.list(ResultKey.READ).stream()
                .flatMap(Items::stream)
                .map(file -> line((Group) file))
                .toList();
    }

    private static String line(Group file) {
        String lists =
                groups(file, "lists").stream().map(ReceiptEntries::phrase).collect(Collectors.joining("; "));
        String others = groups(file, "passed_over").stream()
                .map(part -> text(part, "role") + " (" + text(part, "where") + ")")
                .collect(Collectors.joining(", "));
        return text(file, "file") + ": " + lists + (others.isEmpty() ? "" : "; passed over: " + others);
    }

    private static String phrase(Group list) {
        String count = text(list, "count");
        String values = count.equals("1")
                ? "1 value, " + text(list, "first")
                : count + " values, " + text(list, "first") + " to " + text(list, "last");
        return text(list, "name") + " from " + text(list, "from") + ", " + values;
    }

    private static List<Group> groups(Group parent, String name) {
        return ((Items) parent.get(name)).stream().map(Group.class::cast).toList();
    }

    private static String text(Group parent, String name) {
        return Plain.of(parent.get(name));
    }
}
