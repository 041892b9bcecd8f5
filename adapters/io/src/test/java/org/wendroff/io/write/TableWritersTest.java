package org.wendroff.io.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.wendroff.io.Example;
import org.wendroff.io.ProblemText;
import org.wendroff.value.InvalidInputException;

/** CSV and Matrix Market. */
class TableWritersTest {
    private static final CsvWriter CSV = new CsvWriter();
    private static final MatrixMarketWriter MTX = new MatrixMarketWriter();

    @Test
    void eachRowHasTheGammaThatJoinsItToTheNext() {
        assertThat(Example.of(Example.EXACT_LINE).as(CSV, Section.WEIGHTS)).isEqualTo("""
                beta,gamma,node,weight
                5/2,1,1,3/16
                5/2,15/16,2,5/16
                5/2,9/16,3,5/16
                5/2,,4,3/16
                """);
    }

    @Test
    void theCirclesLastRowIsItsBoundary() {
        assertThat(Example.of(Example.CIRCLE + ", 'precision': '5'").as(CSV)).isEqualTo("""
                alpha_re,alpha_im,rho
                0,0,1
                -0.73205,0,0.68125
                0,1,
                """);
    }

    @Test
    void aSeriesHasOneHeader() {
        assertThat(Example.series(CSV, Example.of(Example.EXACT_LINE).circuits()))
                .isEqualTo("""
                circuit,weight_1,weight_2,weight_3,weight_4
                1,4/15,2/3,0,2/15
                2,2/15,0,2/3,4/15
                """);
    }

    @Test
    void aJacobiMatrixIsItsLowerHalf() {
        Report report = Example.of(Example.EXACT_LINE).report();
        assertThat(Example.written(MTX, report)).isEqualTo("""
                %%MatrixMarket matrix coordinate real symmetric
                4 4 7
                1 1 2.5
                2 1 1
                2 2 2.5
                3 2 0.96824583655185422129
                3 3 2.5
                4 3 0.75
                4 4 2.5
                """);
        assertThat(MTX.losses(report)).singleElement().asString().contains("rounded to 20 digits");
    }

    @Test
    void aCmvMatrixHasNoZeroEntries() {
        assertThat(Example.of(Example.CIRCLE + ", 'precision': '5'").as(MTX)).isEqualTo("""
                %%MatrixMarket matrix coordinate complex general
                3 3 5
                2 1 1 0
                1 2 -0.73205 0
                3 2 0 -0.68125
                1 3 0.68125 0
                3 3 0 -0.73205
                """);
    }

    @Test
    void warnsOfSectionsThatHaveNoPlace() {
        Report report = Example.of(Example.LINE).report(Section.WEIGHTS, Section.MOMENTS, Section.MATRIX);
        assertThat(CSV.losses(report)).singleElement().asString().contains("--show moments,matrix;");
        assertThat(MTX.losses(report)).singleElement().asString().contains("--show weights,moments;");
        assertThat(CSV.losses(Example.of(Example.LINE).report())).isEmpty();
    }

    @Test
    void refusesWhatIsNoTable() {
        Report failure = Report.ofFailure(Status.UNDECIDED, ProblemText.NONE, "why");
        assertThatThrownBy(() -> Example.written(CSV, failure))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("csv cannot hold a verdict");
        assertThatThrownBy(() -> MTX.require(Output.SAMPLES)).hasMessageContaining("mtx cannot hold several matrices");
    }
}
