package org.wendroff.io.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wendroff.io.Example;
import org.wendroff.result.Certificate;
import org.wendroff.result.Outcome;

/** Fits, chains, repairs and several leading spectra, as people and programs read them. */
class VerdictsTest {
    private static final TextWriter TEXT = new TextWriter();

    private static JsonTree json(Example example) {
        return JsonTree.parse(example.as(new JsonWriter()));
    }

    @Test
    void aFitSaysThatItsOptimumIsLocalAndRecordsItsMember() {
        Example example = Example.of(Example.evenlySpaced(6, 2) + ", 'member': {'uniform': true}");
        assertThat(example.as(TEXT)).contains("at the start; converged. The optimum is local");
        assertThat(json(example).at("fit").keys()).containsExactly("start", "distance", "converged");
        assertThat(json(example).at("member").keys()).containsExactly("parameters");
    }

    @Test
    void aChainIsItsMassesAndSprings() {
        Example example = Example.of(
                "'spectrum': [1, 6], 'leading': [5], 'chain': 'fixed-free', 'total_mass': 2, 'precision': 'exact'");
        assertThat(example.as(new CsvWriter())).isEqualTo("mass,spring\n1,3\n1,2\n");
        assertThat(json(example).get("springs")).isEqualTo(List.of("3", "2"));
        assertThat(example.as(TEXT)).contains("Masses and springs\n  i  M_i  K_i\n  1  1    3\n");
        assertThat(new MatrixMarketWriter().losses(example.report())).anyMatch(loss -> loss.contains("not its masses"));
    }

    @Test
    void aRepairShowsWhatMoved() {
        Example example = Example.of("'spectrum': [1, 2, 3, 4], 'leading': [2.001, 2.5], 'tolerance': 0.01");
        assertThat((Double) json(example).get("moved")).isBetween(0.0005, 0.01);
        assertThat(example.as(TEXT)).containsPattern("moved +at most 0.0").contains("Leading spectrum of order 2");
    }

    @Test
    void severalBlocksSayHowFarEachIsMissed() {
        Example example = Example.of("'spectrum': [1, 2, 3, 4, 5, 6], 'leading': [[2.5, 4.5], [3.5]]");
        assertThat(json(example).at("check").at("missed").items()).hasSize(3);
        assertThat(json(example).keys()).contains("dimension").doesNotContain("bands", "circuits");
        assertThat(example.as(TEXT))
                .contains("leading blocks of orders 1, 2")
                .containsPattern("order 1 +misses the given eigenvalues by at most .*\n  order 2 .*\n  order 6 ");
    }

    @Test
    void theMissCountsWhatAToleranceMoved() {
        // The three spectra fix beta_0 twice, as 3 and as 3.004.
        JsonTree result =
                json(Example.of("'spectrum': [0, 2, 4, 6], 'leading': [[3.004], [1, 3, 5]], 'tolerance': 0.01"));
        double[] missed = result.at("check").at("missed").doubles();
        double first = Math.abs(result.at("beta").doubles()[0] - 3.004);
        // A bound is rounded up to two digits, which may add a tenth.
        assertThat(missed[0]).isBetween(first, 1.1 * first);
        assertThat(Arrays.stream(missed).max().orElseThrow())
                .isGreaterThanOrEqualTo((Double) result.get("moved"))
                .isCloseTo((Double) result.get("moved"), withinPercentage(10));
    }

    @Test
    void theMissOnTheCircleIgnoresWhereTheNodesStart() {
        JsonTree result = json(Example.of(
                "'geometry': 'circle', 'spectrum': [0.2, 1, 2, 3, 4, 5, 6], 'leading': [[1.5, 4.5], [2.5]]"));
        assertThat(result.at("used").at("spectrum").doubles()[0]).isGreaterThan(1);
        assertThat(Arrays.stream(result.at("check").at("missed").doubles()))
                .hasSize(3)
                .allMatch(miss -> miss < 1e-12);
    }

    @Test
    void aCertificateIsExactAtEveryPrecision() {
        Example example = Example.of("'spectrum': [0, 2, 4, 6], 'leading': [[1, 3, 5], ['5/2']]");
        Certificate proof =
                ((Outcome.NoSolution<?>) example.solve()).certificate().orElseThrow();
        assertThat(json(example).at("certificate").items().stream().map(JsonTree::rationals))
                .isEqualTo(proof.blocks());
        assertThat(example.as(TEXT)).startsWith("No solution: ").contains("Certificate", "r_1(x) = ", "r_2(x) = ");
    }
}
