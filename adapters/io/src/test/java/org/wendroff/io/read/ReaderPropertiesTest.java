package org.wendroff.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Real;

class ReaderPropertiesTest {
    private static final List<String> SAMPLES = List.of(
            "spectrum,leading\n1,1.5\n2,3.5\n3,\n4,\n",
            "{\"spectrum\": [1, \"2/3\", [0.6, 0.8]], \"leading\": [[1.5]], \"member\": {\"weights\": [1]}}",
            "{\"alpha\": [[0, 0.6]], \"rho\": [0.8], \"b_n\": [0, 1], \"b_m\": [[1, 0]], \"leading\": [1]}",
            "ans =\n 1.0e-03 *\n Columns 1 through 2\n 1.5 + 2i  2.5\n",
            "array([[1., 2.],\n [2., 3.]])",
            "beta,gamma,offdiagonal\n1,4,2\n2,,\n",
            "alpha_re;alpha_im;rho\n0;0,6;0,8\n0;1;\n",
            "%%MatrixMarket matrix coordinate complex general\n2 2 2\n1 2 1 0\n2 1 0 1\n");

    @Provide
    Arbitrary<byte[]> files() {
        Arbitrary<String> token = Arbitraries.of(
                "1",
                "2",
                "0",
                "-",
                "+",
                ".",
                ",",
                ",",
                ";",
                " ",
                " ",
                "\n",
                "\n",
                "\t",
                "\"",
                "'",
                "[",
                "]",
                "{",
                "}",
                "(",
                ")",
                ":",
                "e",
                "i",
                "/",
                "pi",
                "#",
                "%",
                "*",
                "=",
                "spectrum",
                "leading",
                "beta",
                "mass",
                "alpha_re",
                "1.5",
                "1e9999999999",
                "`",
                "π",
                "\u202F",
                "|");
        Arbitrary<String> soup = token.list().ofMaxSize(14).map(tokens -> String.join("", tokens));
        Arbitrary<String> damaged = Arbitraries.of(SAMPLES)
                .flatMap(sample -> Arbitraries.integers()
                        .between(0, sample.length())
                        .flatMap(from -> Arbitraries.integers()
                                .between(from, sample.length())
                                .flatMap(to -> token.list()
                                        .ofMaxSize(2)
                                        .map(tokens -> sample.substring(0, from)
                                                + String.join("", tokens)
                                                + sample.substring(to)))));
        byte[] npy = NpyTest.npy("<f8", false, "(2,)", data -> data.putDouble(1).putDouble(2));
        Arbitrary<byte[]> flipped = Arbitraries.integers()
                .between(0, npy.length - 1)
                .flatMap(at -> Arbitraries.bytes().map(value -> {
                    byte[] copy = npy.clone();
                    copy[at] = value;
                    return copy;
                }));
        return Arbitraries.oneOf(
                soup.map(text -> text.getBytes(StandardCharsets.UTF_8)),
                damaged.map(text -> text.getBytes(StandardCharsets.UTF_8)),
                Arbitraries.bytes().array(byte[].class).ofMaxSize(20),
                flipped);
    }

    @Property(seed = "6", tries = 3000, edgeCases = EdgeCasesMode.NONE)
    void anyBytesGiveValuesOrALocatedError(@ForAll("files") byte[] file) {
        List<Function<Inputs, Integer>> readers = List.of(
                inputs -> inputs.values("spectrum", "-").reals().size(),
                inputs -> inputs.values("spectrum", "-:2").angles().size(),
                inputs -> inputs.values("parameters", "-").scalars().size(),
                inputs -> inputs.matrix("-").model().order());
        for (Function<Inputs, Integer> reader : readers) {
            try {
                assertThat(reader.apply(Reading.of(file, DecimalMark.UNKNOWN))).isPositive();
            } catch (InvalidInputException e) {
                assertThat(e).hasMessageStartingWith("standard input");
            }
        }
    }

    @Property(seed = "7", tries = 2000, edgeCases = EdgeCasesMode.NONE)
    void anyBytesGiveAProblemOrAnInputError(@ForAll("files") byte[] file) {
        List<Supplier<Integer>> readers = List.of(
                () -> Reading.problem(Reading.of(file, DecimalMark.UNKNOWN))
                        .problem()
                        .spectrum()
                        .size(),
                () -> Reading.of("")
                        .values("parameters", new String(file, StandardCharsets.UTF_8))
                        .scalars()
                        .size());
        for (Supplier<Integer> reader : readers) {
            try {
                assertThat(reader.get()).isPositive();
            } catch (InvalidInputException e) {
                assertThat(e.getMessage()).isNotBlank().doesNotContain("Exception");
            }
        }
    }

    @Provide
    Arbitrary<String> layouts() {
        return Arbitraries.of(
                "|\n|",
                "|, |",
                "|;|",
                "|\t|",
                "| |",
                "[| |]",
                "{|, |}",
                "array([|,\n |])",
                "ans =\n\n|\n|\n",
                "x\r\n|\r\n|");
    }

    @Property(seed = "8", tries = 300)
    void everyLayoutKeepsEveryDouble(
            @ForAll @Size(min = 1, max = 60) List<Long> bits, @ForAll("layouts") String layout) {
        String[] parts = layout.split("\\|", -1);
        List<Double> values = bits.stream()
                .map(seed -> new SplittableRandom(seed))
                .map(random ->
                        Math.scalb(random.nextDouble(-1, 1), random.nextBoolean() ? 4 : random.nextInt(-1000, 1000)))
                .toList();
        String text = values.stream().map(String::valueOf).collect(Collectors.joining(parts[1], parts[0], parts[2]));

        assertThat(Reading.list(text)).extracting(Real::doubleValue).isEqualTo(values);
    }
}
