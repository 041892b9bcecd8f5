package org.wendroff.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Unit;

class ConeTest {
    @Test
    void thePapersSevenAnglesFormThreeBands() {
        Cone cone = Cone.of(
                Spectrum.circle("pi/6", "pi/3", "pi/2", "2pi/3", "5pi/6", "7pi/6", "3pi/2"),
                Spectrum.circle("pi/12", "7pi/12", "5pi/4"));
        assertThat(cone.bands()).containsExactly(new Band(0, 3), new Band(3, 6), new Band(6, 7));
        assertThat(cone.dimension()).isEqualTo(4);
    }

    @Test
    void theLastBandVariesFastestAndSharedPointsComeLast() {
        Cone cone = Cone.of(Spectrum.line(5, 1, 4, 2, 3), Spectrum.line(3));
        assertThat(cone.circuits())
                .containsExactly(Circuit.of(0, 3), Circuit.of(0, 4), Circuit.of(1, 3), Circuit.of(1, 4), Circuit.of(2));
        assertThat(IntStream.range(0, 5).map(cone::position)).containsExactly(1, 3, 4, 2, 0);
        assertThatThrownBy(() -> cone.circuit(BigInteger.valueOf(5))).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void nodesOnTheCircleStartFromTheFirstLeadingPoint() {
        Cone cone = Cone.of(Spectrum.circle("0", "pi/2", "-pi/2"), Spectrum.circle("pi/4"));
        assertThat(cone.nodes()).map(Real::toLiteral).containsExactly("pi/2", "3pi/2", "2pi");
    }

    @Test
    void findsAnyOfAVastNumberOfCircuits() {
        Cone cone = Cone.of(
                Spectrum.line(IntStream.range(0, 2000).asDoubleStream().toArray()),
                Spectrum.line(
                        IntStream.range(1, 1000).mapToDouble(k -> 2 * k - 0.5).toArray()));
        assertThat(cone.circuitCount()).isEqualTo(BigInteger.ONE.shiftLeft(1000));
        assertThat(cone.circuit(BigInteger.ONE.shiftLeft(999)).support())
                .startsWith(1, 2, 4)
                .endsWith(1998);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 2 3 4 | 3.4 3.6 | 3.4 and 3.6 both lie between 3 and 4",
                "1 2 3 | 1 | 1",
                "1 2 3 | 3.5 | 3.5",
                "1 2 3 4 | 2 2.5 | 2.5",
                "1 2 2 4 | 3 | 2",
                "1 2 3 4 | 2.5 5/2 | 2.5"
            })
    void namesTheObstructionOnTheLine(String spectrum, String leading, String reason) {
        Spectrum nodes = Spectrum.line(spectrum.split(" "));
        Spectrum points = Spectrum.line(leading.split(" "));
        assertThat(Cone.obstruction(nodes, points).orElseThrow().reason()).contains(reason);
        assertThatThrownBy(() -> Cone.of(nodes, points)).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void namesAnEmptyArcAcrossTheAngleZeroAndAPointGivenTwice() {
        assertThat(Cone.obstruction(Spectrum.circle(1, 2, 3), Spectrum.circle(0.5, -0.5))
                        .orElseThrow()
                        .reason())
                .contains("-0.5", " 0.5");
        assertThat(Cone.obstruction(Spectrum.circle("-pi", "1", "pi"))
                        .orElseThrow()
                        .reason())
                .contains("-pi", " pi");
    }

    @Property(seed = "5")
    void existsExactlyWhenNoBandIsEmpty(@ForAll long seed, @ForAll boolean circle) {
        var random = new Random(seed);
        int[] x = random.ints(0, 12)
                .distinct()
                .limit(random.nextInt(4, 9))
                .sorted()
                .toArray();
        int[] y = random.ints(0, 12)
                .distinct()
                .limit(random.nextInt(1, 4))
                .sorted()
                .toArray();
        int[] ends = (circle
                        ? IntStream.concat(Arrays.stream(y), IntStream.of(y[0] + 12))
                        : IntStream.concat(IntStream.of(-1, 12), Arrays.stream(y)))
                .sorted()
                .toArray();
        boolean expected = IntStream.range(1, ends.length)
                .allMatch(k ->
                        IntStream.range(ends[k - 1] + 1, ends[k]).anyMatch(at -> Arrays.binarySearch(x, at % 12) >= 0));
        Function<int[], Spectrum> twelfths = values -> Spectrum.of(
                circle ? Unit.TURNS : Unit.EIGENVALUES,
                Arrays.stream(values).mapToObj(v -> Rational.of(v, 12)).toList());
        assertThat(Cone.obstruction(twelfths.apply(x), twelfths.apply(y)).isEmpty())
                .isEqualTo(expected);
    }
}
