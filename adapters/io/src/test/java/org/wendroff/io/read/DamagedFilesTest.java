package org.wendroff.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.wendroff.value.InvalidInputException;

/** Whatever happens to a file's bytes, each reader ends with values or with a refusal. */
class DamagedFilesTest {
    private static final List<String> SAMPLES = List.of(
            "spectrum,leading_1,leading_2,weights\n1,2.5,1.5,1\n2,NA,3.5,2\n3,,,3\n4,,,4\n",
            "# spectrum\n1\n2\n3\n\n# leading\n1.5\n",
            "spectrum: [1, 2, 3]\nleading: [1.5]\n",
            "spectrum,1/2,2,3\nleading,1.5\n",
            "# name: x\n# type: matrix\n 1\n 2\n\n# name: y\n 1.5\n",
            "{\"spectrum\": [1, \"2/3\", [0.6, 0.8]], \"leading\": [[1.5]], \"member\": {\"weights\": [1]}}",
            "{\"alpha\": [[0, 0.6]], \"rho\": [0.8], \"b_n\": [0, 1], \"b_m\": [[1, 0]], \"leading\": [1]}",
            "ans =\n 1.0e-03 *\n Columns 1 through 2\n 1.5 + 2i  2.5\n",
            "Mode no.  freq  damping\n-  Hz  %\n1  1.25  0.1\n2  2.5  0.2\n",
            " (0.764842212,0.644217670) (-0.801143587,0.598472118)\n",
            "array([[1., 2.],\n [2., 3.]])",
            "     [,1] [,2]\n[1,]    2  1.0\n[2,]    1  2.5\n",
            ",0,1,2\n0,2,1,\n1,1,2.5,.8\n2,,.8,1.5\n",
            "   3\n 1  2.0E+00  1.0E+00\n 2  2.5E+00  8.0E-01\n 3  1.5E+00  0.0E+00\n",
            "beta,gamma,offdiagonal\n1,4,2\n2,0,0\n",
            "i;mass;spring\n1;2;9.000\n2;1;700\nTotal;3;9.700\n",
            "alpha_re;alpha_im;rho\n0;0,6;0,8\n0;1;\n",
            "%%MatrixMarket matrix array real general\n2 1\n1.5\n2.5\n",
            "%%MatrixMarket matrix coordinate real symmetric\n2 2 4\n1 1 2\n2 1 1\n2 2 1\n2 2 1\n",
            "%%MatrixMarket matrix coordinate complex general\n2 2 2\n1 2 1 0\n2 1 0 1\n");

    private static final String SYNTAX = "0011239-+..,,;;  \n\n\t\"'[]{}():=ei/#%*|\\";

    private static final List<ToIntFunction<Inputs>> READERS = List.of(
            inputs -> inputs.values("spectrum", "-").reals().size(),
            inputs -> inputs.values("spectrum", "-:2").angles().size(),
            inputs -> inputs.values("leading", "-:rows").reals().size(),
            inputs -> inputs.values("leading", "-:freq").reals().size(),
            inputs -> inputs.values("parameters", "-").scalars().size(),
            inputs -> inputs.matrix("-").model().order(),
            inputs -> Reading.problem(inputs).problem().spectrum().size());

    @Test
    @Tag("slow")
    void noDamageBreaksAReader(TestReporter reporter) {
        int refusedByAll = 0;
        for (int seed = 0; seed < Reading.CASES; seed++) {
            var random = new Random(seed * 0x9E3779B97F4A7C15L);
            byte[] file = sample(random, seed);
            for (int times = random.nextInt(1, 5); times > 0; times--) {
                file = damaged(file, random);
            }
            DecimalMark mark = DecimalMark.values()[Math.min(random.nextInt(6), 2)];
            refusedByAll += readersThatAnswer(file, mark) == 0 ? 1 : 0;
        }
        reporter.publishEntry("of " + Reading.CASES + " files, " + refusedByAll + " refused by every reader");

        assertThat(refusedByAll).isBetween(1, Reading.CASES - 1);
    }

    private static int readersThatAnswer(byte[] file, DecimalMark mark) {
        String shown = new String(file, StandardCharsets.UTF_8);
        int answers = 0;
        for (ToIntFunction<Inputs> reader : READERS) {
            Inputs inputs = Reading.of(file, mark);
            try {
                assertThat(reader.applyAsInt(inputs)).as(shown).isPositive();
                assertThat(inputs.receipts()).as(shown).hasSize(1);
                answers++;
            } catch (InvalidInputException e) {
                assertThat(e.getMessage()).as(shown).isNotBlank().doesNotContain("Exception");
            } catch (RuntimeException e) {
                throw new AssertionError(shown, e);
            }
        }
        return answers;
    }

    private static byte[] sample(Random random, int seed) {
        if (random.nextInt(30) == 0) {
            return NpyTest.npy(
                    "<c8",
                    false,
                    "(2,)",
                    data -> data.putFloat(0.6f).putFloat(0.8f).putFloat(0).putFloat(1));
        }
        String text = random.nextInt(3) == 0 ? new SavedList(seed).text() : SAMPLES.get(random.nextInt(SAMPLES.size()));
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Puts a byte, a piece of syntax, a piece of the file or nothing in place of a few bytes. */
    private static byte[] damaged(byte[] file, Random random) {
        int from = random.nextInt(file.length + 1);
        int to = Math.min(from + random.nextInt(random.nextInt(8) == 0 ? 60 : 2), file.length);
        var bytes = new ByteArrayOutputStream();
        bytes.write(file, 0, from);
        int kind = random.nextInt(6);
        if (kind == 0) {
            bytes.write(random.nextInt(256));
        } else if (kind == 1) {
            int start = random.nextInt(file.length + 1);
            bytes.write(file, start, random.nextInt(file.length - start + 1));
        } else if (kind > 2) {
            bytes.write(SYNTAX.charAt(random.nextInt(SYNTAX.length())));
        }
        bytes.write(file, to, file.length - to);
        return bytes.toByteArray();
    }
}
