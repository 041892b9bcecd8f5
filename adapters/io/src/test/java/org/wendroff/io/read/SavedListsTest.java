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
import org.wendroff.value.Real;

/** A saved list is read right, or refused with its place and with advice that leads to the right values. */
class SavedListsTest {
    private static final Pattern ADVICE =
            Pattern.compile("; (?:'?(-:[^';]*?)'? )?(?:--decimal (\\w++) )?gives ([^;]*+)");

    private final List<String> faults = new ArrayList<>();
    private int refused;
    private int advised;
    private int countsInDoubt;

    @Test
    void everyReadingIsRightOrRefused(TestReporter reporter) {
        for (int seed = 0; seed < Reading.CASES; seed++) {
            check(new SavedList(seed));
        }
        reporter.publishEntry("of " + Reading.CASES + " files, " + refused + " refused, " + advised + " with advice, "
                + countsInDoubt + " with a count taken for a value, and a warning");

        assertThat(faults).isEmpty();
        assertThat(refused).as("refusals").isLessThan(Reading.CASES / 8);
        assertThat(advised).as("refusals with advice").isPositive();
    }

    private void check(SavedList saved) {
        try {
            Inputs inputs = inputs(saved, saved.statedMark());
            ValueList read = inputs.values("spectrum", "-");
            if (!isRight(saved, read, inputs.notes())) {
                faults.add(saved.text() + "is read as " + read.literals() + " with the warnings " + inputs.notes());
            }
        } catch (InvalidInputException e) {
            refused++;
            assertThat(e).as(saved.text()).hasMessageMatching("standard input, line \\d+.*: .+");
            follow(saved, String.valueOf(e.getMessage()));
        }
    }

    /** A count that nothing tells from a value may be read as one, with a warning. */
    private boolean isRight(SavedList saved, ValueList read, List<String> warnings) {
        List<Real> values = read.reals();
        boolean inDoubt = saved.isAlsoALongerList()
                && values.subList(1, values.size()).equals(saved.values())
                && warnings.stream().anyMatch(warning -> warning.contains("their count"));
        countsInDoubt += inDoubt ? 1 : 0;
        return inDoubt || values.equals(saved.values());
    }

    /** Every proposal must be right, unless they are the readings of one number. Then the author knows which is. */
    private void follow(SavedList saved, String refusal) {
        List<Boolean> right = ADVICE.matcher(refusal)
                .results()
                .map(proposal -> leadsRight(saved, proposal))
                .toList();
        advised += right.isEmpty() ? 0 : 1;
        boolean readings = right.size() > 1 && (refusal.contains("' may be ") || refusal.contains("--decimal"));
        if (readings ? !right.contains(true) : right.contains(false)) {
            faults.add(saved.text() + "is misled by " + refusal);
        }
    }

    private boolean leadsRight(SavedList saved, MatchResult proposal) {
        DecimalMark mark = proposal.group(2) == null ? saved.statedMark() : DecimalMark.parse(proposal.group(2), "");
        Inputs inputs = inputs(saved, mark);
        ValueList read = inputs.values("spectrum", Objects.requireNonNullElse(proposal.group(1), "-"));
        assertThat(Messages.firstOf(read.literals())).as(saved.text()).isEqualTo(proposal.group(3));
        return isRight(saved, read, inputs.notes());
    }

    private static Inputs inputs(SavedList saved, DecimalMark mark) {
        return Reading.of(saved.text().getBytes(StandardCharsets.UTF_8), mark);
    }
}
