package org.wendroff.io.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wendroff.Solver;
import org.wendroff.doubles.DoubleBackend;
import org.wendroff.io.Example;
import org.wendroff.io.ProblemText;
import org.wendroff.port.Backend;
import org.wendroff.problem.Member;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.result.JacobiMatrix;
import org.wendroff.result.LineSolution;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** What is written reads back. */
class RoundTripTest {
    private static final JsonWriter JSON = new JsonWriter();
    private static final String SIX = "'spectrum': [6, 1, 2.5, 3, 4, 8], 'leading': [2, 5]";
    private static final Model.Jacobi MATRIX =
            Model.Jacobi.symmetric(new double[] {2, 2.25, 1.5, 2}, new double[] {1, 0.5, 1.25});

    private static void assertSolvesToItself(Example example) {
        String result = example.as(JSON, Section.WEIGHTS);
        JsonTree first = JsonTree.parse(result);
        JsonTree again = JsonTree.parse(Example.read(result).as(JSON));
        String key = example.problem() instanceof Problem.Circle ? "alpha" : "beta";
        assertThat(again.get(key)).isEqualTo(first.get(key));
        Stream.of("gamma", "masses")
                .filter(first.keys()::contains)
                .forEach(more -> assertThat(again.get(more)).isEqualTo(first.get(more)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                SIX,
                SIX + ", 'precision': 'exact', 'member': {'parameters': [1, '1/3', 2, 0.1, 5, 7]}",
                SIX + ", 'precision': '30', 'member': {'trailing': [2.75, 3.5, 7]}",
                SIX + ", 'member': {'circuit_coefficients': [1, 0, 2, 3, 0, 1]}",
                SIX + ", 'member': {'uniform': true}",
                SIX + ", 'chain': 'fixed-free', 'total_mass': 12, 'unit': 'hz', 'member': {'uniform': true}",
                "'spectrum': [1, 2, 3], 'member': {'weights': [1, '1e-400', 2]}",
                "'spectrum': [1, 2, 3, 4], 'leading': [2.001, 2.5], 'tolerance': '1%'",
                "'spectrum': [0, 2, 4, 6], 'leading': [[1, 3, 5], [3]], 'precision': 'exact'",
                Example.CIRCLE,
                "'unit': 'degrees', 'spectrum': [450, -120, 300], 'leading': [0, 180]",
                "'geometry': 'circle', 'spectrum': ['i', '-0.6-0.8i', '0.6-0.8j'], 'leading': [1, -1]"
            })
    void aResultIsAProblemFileForTheSameMatrix(String keys) {
        assertSolvesToItself(Example.of(keys));
    }

    @Property(seed = "2", tries = 12)
    void soIsASample(@ForAll long seed, @ForAll boolean circle) {
        assertSolvesToItself(Example.of(circle ? Example.CIRCLE : SIX).with(new Member.Sample(seed, 0)));
    }

    @Test
    void csvAndMatrixMarketReadBackAsTheSameMatrix() {
        Example example = Example.of(SIX);
        JacobiMatrix<?> matrix = ((LineSolution<?>) example.solve().orElseThrow()).matrix();
        for (ResultWriter writer : List.of(new CsvWriter(), new MatrixMarketWriter(), JSON)) {
            Model.Jacobi read = (Model.Jacobi)
                    Example.inputs(example.as(writer)).matrix("-").model();
            assertThat(read.beta().stream().mapToDouble(Rational::doubleValue).toArray())
                    .isEqualTo(matrix.beta().toDoubles());
            assertThat(read.gamma().stream().mapToDouble(Rational::doubleValue).toArray())
                    .containsExactly(matrix.gamma().toDoubles(), within(1e-14));
        }
    }

    @Test
    void theProblemFileOfAMatrixSolvesToIt() {
        Backend<?> backend = DoubleBackend.create();
        Report spectra = Report.ofSpectra(
                ProblemText.of(Solver.using(backend).spectra(MATRIX, 2).problem(), Real::toLiteral), backend);
        JsonTree solved =
                JsonTree.parse(Example.read(Example.written(JSON, spectra)).as(JSON));
        assertThat(solved.at("beta").doubles()).containsExactly(new double[] {2, 2.25, 1.5, 2}, within(1e-12));
        assertThat(solved.at("offdiagonal").doubles()).containsExactly(new double[] {1, 0.5, 1.25}, within(1e-12));

        CsvWriter csv = new CsvWriter();
        assertThat(Example.read(Example.written(csv, spectra)).problem().leading())
                .isEqualTo(
                        Example.read(Example.written(JSON, spectra)).problem().leading());
        assertThat(csv.losses(spectra)).anyMatch(loss -> loss.contains("no place for the member"));
        assertThat(Example.written(new TextWriter(), spectra))
                .contains("The spectra of", "Leading spectrum of order 2");
    }
}
