package org.wendroff.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wendroff.value.InvalidInputException;

class NpyTest {
    static byte[] npy(String type, boolean byColumns, String shape, Consumer<ByteBuffer> data) {
        String header = "{'descr': '" + type + "', 'fortran_order': " + (byColumns ? "True" : "False") + ", 'shape': "
                + shape + ", }\n";
        ByteBuffer file = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
        file.put("\u0093NUMPY\u0001\u0000".getBytes(StandardCharsets.ISO_8859_1))
                .putShort((short) header.length());
        file.put(header.getBytes(StandardCharsets.ISO_8859_1));
        data.accept(file.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN));
        return Arrays.copyOf(file.array(), file.position());
    }

    private static ValueList values(byte[] file, String argument) {
        return Reading.of(file, DecimalMark.UNKNOWN).values("spectrum", argument);
    }

    @Test
    void readsEachTypeAsNumPyPrintsIt() {
        assertThat(List.of(
                        npy("<f8", false, "(2,)", data -> data.putDouble(0.1).putDouble(-2)),
                        npy(">f8", false, "(2, 1)", data -> data.putDouble(0.1).putDouble(-2)),
                        npy("<f4", false, "(1, 2)", data -> data.putFloat(0.1f).putFloat(-2)),
                        npy(
                                "<c16",
                                false,
                                "(2,)",
                                data -> data.putDouble(0.1)
                                        .putDouble(0)
                                        .putDouble(-2)
                                        .putDouble(0))))
                .allSatisfy(file -> assertThat(values(file, "-").reals()).isEqualTo(Reading.reals("0.1 -2")));
        assertThat(values(npy("<i8", false, "(2,)", data -> data.putLong(-3).putLong(1L << 60)), "-")
                        .literals())
                .containsExactly("-3", "1152921504606846976");
        assertThat(values(npy("|u1", false, "(1,)", data -> data.put((byte) 200)), "-")
                        .literals())
                .containsExactly("200");
    }

    @Test
    void takesPointsWithinTheRoundingOfSinglePrecision() {
        double[] angles =
                DoubleStream.iterate(-3, angle -> angle + 0.25).limit(24).toArray();
        for (double angle : angles) {
            byte[] file = npy(
                    "<c8",
                    false,
                    "(1,)",
                    data -> data.putFloat((float) Math.cos(angle)).putFloat((float) Math.sin(angle)));

            assertThat(Math.IEEEremainder(values(file, "-").angles().get(0).doubleValue() - angle, 2 * Math.PI))
                    .isCloseTo(0, within(1e-7));
        }
    }

    @ParameterizedTest
    @CsvSource({"false,6 8", "true,7 8"})
    void followsTheOrderOfStorage(boolean byColumns, String second) {
        byte[] file = npy(
                "<i4",
                byColumns,
                "(2, 2)",
                data -> data.putInt(5).putInt(6).putInt(7).putInt(8));

        assertThat(values(file, "-:2").reals()).isEqualTo(Reading.reals(second));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "<f8;(3,);promises 24 bytes",
                "|O;(2,);must have",
                "<f8;(1, 1, 2);one or two dimensions",
                "<f8;(999999999,);limit",
                "<f8;(2,);value 2: 'NaN' is not a finite number"
            })
    void refuses(String type, String shape, String cause) {
        byte[] file = npy(type, false, shape, data -> data.putDouble(1).putDouble(Double.NaN));

        assertThatThrownBy(() -> values(file, "-").reals())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }
}
