package org.wendroff.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Remedy;

class WordingTest {

    @ParameterizedTest
    @MethodSource("kindsOfRemedy")
    void everyRemedyIsAnOption(Class<?> kind) throws ReflectiveOperationException {
        Object[] arguments = Arrays.stream(kind.getRecordComponents())
                .map(component -> component.getType() == int.class ? (Object) 40 : "auto")
                .toArray();
        assertThat(Wording.of((Remedy) kind.getConstructors()[0].newInstance(arguments)))
                .startsWith("--");
    }

    static Stream<Class<?>> kindsOfRemedy() {
        return Stream.of(Remedy.class.getPermittedSubclasses());
    }

    @Test
    void aFailureEndsInItsRemedies() {
        assertThat(Wording.of(new InvalidInputException(
                        "it is too large", new Remedy.DefaultMethod(), new Remedy.NoSizeLimits())))
                .isEqualTo("it is too large; try --method default, or --no-limits");
    }
}
