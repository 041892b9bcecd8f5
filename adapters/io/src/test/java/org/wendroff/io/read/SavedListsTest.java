package org.wendroff.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.wendroff.value.InvalidInputException;

/** A saved list is read right, or refused with its place and with advice that leads to the right values. */
class SavedListsTest {
    private static final Pattern ADVICE =
            Pattern.compile("; (?:'?(-:[^';]*?)'? )?(?:--decimal (\\w++) )?gives ([^;]*+)");

    private final List<String> faults = new ArrayList<>();
    private int refused;
    private int advised;
    private int twofold;

    @Test
    void everyReadingIsRightOrRefused(TestReporter reporter) {
        for (int seed = 0; seed < Reading.CASES; seed++) {
            check(new SavedList(seed));
        }
        reporter.publishEntry("of " + Reading.CASES + " files, " + refused + " refused, " + advised + " with advice, "
                + twofold + " of two meanings");

        assertThat(faults).isEmpty();
        assertThat(refused).as("refusals").isLessThan(Reading.CASES / 8);
        assertThat(advised).as("refusals with advice").isPositive();
    }

    private void check(SavedList saved) {
        try {
            Inputs inputs = inputs(saved, saved.statedMark());
            ValueList read = inputs.values("spectrum", "-");
            if (saved.isAlsoALongerList()) {
                twofold++;
                assertThat(inputs.notes()).as(saved.text()).anyMatch(note -> note.contains("count"));
            } else if (!read.reals().equals(saved.values())) {
                faults.add(saved.text() + "is read as " + read.literals());
            }
        } catch (InvalidInputException e) {
            refused++;
            assertThat(e).as(saved.text()).hasMessageMatching("standard input, line \\d+.*: .+");
            follow(saved, String.valueOf(e.getMessage()));
        }
    }

    /** Where both decimal marks are proposed, the author knows which is the file's. */
    private void follow(SavedList saved, String refusal) {
        List<MatchResult> proposals = ADVICE.matcher(refusal).results().toList();
        advised += proposals.isEmpty() ? 0 : 1;
        boolean bothMarks = refusal.contains("--decimal comma") && refusal.contains("--decimal point");
        for (MatchResult proposal : proposals) {
            DecimalMark mark =
                    proposal.group(2) == null ? saved.statedMark() : DecimalMark.parse(proposal.group(2), "");
            ValueList read = inputs(saved, mark).values("spectrum", Objects.requireNonNullElse(proposal.group(1), "-"));
            assertThat(Messages.firstOf(read.literals())).as(refusal).isEqualTo(proposal.group(3));
            if (!read.reals().equals(saved.values()) && (!bothMarks || mark == saved.mark())) {
                faults.add(saved.text() + "is misled by " + refusal);
            }
        }
    }

    private static Inputs inputs(SavedList saved, DecimalMark mark) {
        return Reading.of(saved.text().getBytes(StandardCharsets.UTF_8), mark);
    }
}
