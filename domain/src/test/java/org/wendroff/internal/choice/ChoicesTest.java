package org.wendroff.internal.choice;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.wendroff.problem.Member;

class ChoicesTest {

    @Test
    void everyKindOfMemberHasOneRow() {
        assertThat(Choices.kinds()).containsExactlyInAnyOrder(Member.class.getDeclaredClasses());
    }
}
