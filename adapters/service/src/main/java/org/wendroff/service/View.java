package org.wendroff.service;

import java.util.List;
import java.util.Optional;
import org.wendroff.io.write.Digest;

/**
 * What the page shows of a worksheet.
 *
 * @param sheet the worksheet after the move, if there was one
 * @param status the verdict, as JSON spells it
 * @param digest the report, unless there is a complaint in its place
 * @param omissions what the diagram leaves out, and why
 * @param byHand the worksheet that places the same member by hand, from which a move of a free point or a share starts
 * @param command the command line that gives the same matrix
 */
public record View(
        Worksheet sheet,
        String status,
        Optional<Complaint> complaint,
        Optional<Digest> digest,
        List<String> warnings,
        Optional<Diagram> diagram,
        List<String> omissions,
        Optional<Worksheet> byHand,
        Optional<String> command) {
    /**
     * Why a worksheet or a move cannot be taken.
     *
     * @param field the key of the field at fault, or {@code move}, if one can be told
     */
    public record Complaint(Optional<String> field, String message) {
        static Complaint of(String message, Worksheet sheet) {
            Optional<String> key = message.startsWith(Move.PLACE)
                    ? Optional.of(Move.PLACE.substring(2))
                    : message.startsWith("--" + Worksheet.SEED)
                            ? Optional.of(Worksheet.SEED)
                            : FormField.blamed(message, sheet).map(FormField::key);
            // Beside its field, a message need not start with the flag.
            return new Complaint(key, key.isPresent() ? message.replaceFirst("^--[\\w-]++[:,] ", "") : message);
        }
    }

    static View refusing(Worksheet sheet, Failure failure) {
        return new View(
                sheet,
                failure.kind() == Failure.Kind.UNDECIDED ? "undecided" : "error",
                Optional.of(Complaint.of(failure.message(), sheet)),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                Optional.empty());
    }
}
