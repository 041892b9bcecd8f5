package org.wendroff.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wendroff.problem.Model;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;

class MatrixFilesTest {
    private static final Model JACOBI = new Model.Jacobi(Reading.rationals("1 2 3"), Reading.rationals("4 0.25"));
    private static final String BANNER = "%%MatrixMarket matrix ";

    private static Model model(String text) {
        return Reading.of(text).matrix("-").model();
    }

    @ParameterizedTest
    @ValueSource(strings = {"spring_max", "springs_max", "max_spring", "k_max"})
    void aBoundHasTheSameNamesAsAKeyAndAsAColumn(String name) {
        String json = "{\"masses\": [1], \"springs\": [5], \"" + name + "\": [6]}";

        assertThat(Reading.of(json).matrix("-").bounds())
                .hasSize(1)
                .isEqualTo(Reading.of("mass,spring," + name + "\n1,5,6\n")
                        .matrix("-")
                        .bounds());
    }

    private static Complex<Rational> point(String literal) {
        return Point.of(literal).value();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "beta,gamma,offdiagonal\n1,4,2\n2,0.25,0.5\n3,,\n",
                "beta,gamma\n1,4\n2,1/4\n3,\n",
                "k;Diagonal;Off-diagonal\n0;1;2\n1;2;0,5\n2;3;\n",
                "{\"status\": \"solved\", \"spectrum\": [9], \"beta\": [1, 2, 3], \"gamma\": [\"4\", \"1/4\"]}",
                "1 2 0\n2 2 0.5\n0 0.5 3\n",
                "array([[1. , 2. , 0. ],\n       [2. , 2. , 0.5],\n       [0. , 0.5, 3. ]])",
                "[1 2 0; 2 2 0.5; 0 0.5 3]",
                "diagonal,offdiagonal\n1,2\n2,0.5\n3,0\n",
                "beta,1,2,3\ngamma,4,1/4\n",
                "  3\n 1 1.0D0 2.0D0\n 2 2.0D0 5.0D-1\n 3 3.0D0 0.0D0\n",
                ",0,1,2\n0,1,2,0\n1,2,2,0.5\n2,0,0.5,3\n",
                "\"V1\" \"V2\" \"V3\"\n\"1\" 1 2 0\n\"2\" 2 2 0.5\n\"3\" 0 0.5 3\n",
                "     [,1] [,2] [,3]\n[1,] 1 2.0 0.0\n[2,] 2 2.0 0.5\n[3,] 0 0.5 3.0\n",
                "3×3 Tridiagonal{Float64}:\n 1.0  2.0   ⋅\n 2.0  2.0  0.5\n  ⋅   0.5  3.0\n",
                "1;2;\n2;2;0,5\n;0,5;3\n",
                "%%  MatrixMarket  matrix array real symmetric\n3 3\n1\n2\n0\n2\n0.5\n3\n",
                "{{1, 2, 0}, {2, 2, 1/2}, {0, 1/2, 3}}",
                BANNER + "coordinate real symmetric\n% note\n3 3 5\n1 1 1\n2 1 2\n2 2 2\n3 2 .5\n3 3 3\n",
                BANNER + "coordinate real general\n3 3 7\n1 1 1\n2 1 2\n1 2 2\n2 2 2\n3 2 .5\n2 3 .5\n3 3 3\n",
                BANNER + "array real symmetric\n3 3\n1\n2\n0\n2\n0.5\n3\n"
            })
    void readsAJacobiMatrix(String text) {
        Inputs inputs = Reading.of(text);

        assertThat(inputs.matrix("-").model()).isEqualTo(JACOBI);
        assertThat(inputs.notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "'beta,offdiagonal\n1,-2\n2,0.5\n3,\n',negative off-diagonal",
        "'{\"beta\": [1, 2, 3], \"gamma\": [4, 0.25], \"spread\": 0.1}','\"spread\": this key is passed over'",
        "'{\"status\": 0, \"beta\": [1, 2, 3], \"gamma\": [4, 0.25], \"k_max\": [1]}','\"k_max\": this key is passed'",
        "'{\"beta\": [1, 2, 3], \"gamma\": [4, 0.25], \"sprng_max\": [6]}','\"sprng_max\": this key is unknown'",
        "'{\"status\": 0, \"beta\": [1, 2, 3], \"gamma\": [4, 0.25], \"alfa\": 1}','\"alfa\": this key is unknown'",
        "'1 1 0\n4 2 1\n0 0.25 3\n',not symmetric",
        "'k,beta,gamma\n3,1,4\n2,2,0.25\n1,3,\n',not in that of column",
        "'" + BANNER + "coordinate real symmetric\n3 3 6\n1 1 1\n2 1 2\n2 2 2\n3 2 .5\n3 3 1\n3 3 2\n',are summed"
    })
    void warnsOfHowTheFileIsTaken(String text, String note) {
        Inputs inputs = Reading.of(text);

        assertThat(inputs.matrix("-").model()).isEqualTo(JACOBI);
        assertThat(inputs.notes()).singleElement().asString().contains(note);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Mass (kg),Spring (N/m)\n1,30\n2,40\n",
                "mass,spring\n1 kg,30 N/m\n2 kg,40 N/m\n",
                "floor,mass,spring\n1,1,30\nRoof,2,40\nTotal,3,70\n",
                "{\"beta\": [0], \"masses\": [1, 2], \"springs\": [30, 40]}"
            })
    void readsAChain(String text) {
        assertThat(model(text))
                .isEqualTo(new Model.MassesAndSprings(Reading.rationals("1 2"), Reading.rationals("30 40")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "alpha_re,alpha_im,rho\n0,0.6,0.8\n0.8,0,0.6\n0,1,\n",
                "alpha_re,alpha_im\n0,0.6\n0.8,0\n0,1\n",
                "{\"alpha\": [[0, 0.6], [0.8, 0]], \"rho\": [0.8, 0.6], \"b_n\": [0, 1]}",
                "-0.6i 0.64 0.48\n0.8 -0.48i -0.36i\n0 -0.6i 0.8i\n"
            })
    void readsACmvMatrix(String text) {
        assertThat(model(text)).isEqualTo(Model.Cmv.of(List.of(point("0.6i"), point("0.8")), point("i")));
    }

    @Test
    void givesEachOrderTheBoundaryThatAResultStates() {
        MatrixFile file = Reading.of("""
                {"leading": [[1, 2], [3]], "alpha": [[0, 0], [0, 0]], "b_n": [1, 0], "b_m": [[0, 1], [-1, 0]]}""").matrix("-");

        assertThat(List.of(file.boundary(1), file.boundary(2))).containsExactly(point("i"), point("-1"));
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                argumentSet("a negative square", "beta,gamma\n1,4\n2,-1\n3,\n", "gamma 2 is -1"),
                argumentSet(
                        "an edited column", "beta,gamma,offdiagonal\n1,4,2.5\n2,,\n", "line 2, column 3: the square"),
                argumentSet(
                        "an edited column of one decimal", "beta,gamma,offdiagonal\n1,1.0,1.1\n2,,\n", "the square"),
                argumentSet("a full last row", "beta,gamma\n1,4\n2,4\n", "order 2 needs 1 off-diagonal"),
                argumentSet("no off-diagonal", "beta\n1\n2\n", "neither 'gamma' nor 'offdiagonal'"),
                argumentSet("a full matrix", "1 1 1\n1 1 1\n1 1 1\n", "entry (1, 3) is not zero"),
                argumentSet("a forgotten mass", "mass,spring\n,5\n2,6\n3,7\n", "line 2: column 'mass' has no value"),
                argumentSet("a forgotten spring", "mass,spring\n1,5\n2,\n3,7\n", "line 3: column 'spring' has no"),
                argumentSet("an unstable predictor", "lpc\n1\n0.5\n1.25\n", "not stable"),
                argumentSet("a large reflection coefficient", "reflection\n0.5\n-1.5\n", "modulus above 1"),
                argumentSet("crossed bounds", "mass,spring,mass_min,mass_max\n1,5,2,1\n", "no positive value"),
                argumentSet("not square", "1 2 0\n2 1 2\n", "a square table"),
                argumentSet("not unitary", "1i 1 0\n1 1 1\n0 1 1\n", "as a Hessenberg matrix it is not unitary"),
                argumentSet("not CMV", "1i 1 1\n1 1 1\n1 1 1\n", "CMV matrix"),
                argumentSet(
                        "a root that is not its rho",
                        "alpha_re,alpha_im,rho\n0.5,0,sqrt(2)/9\n1,0,\n",
                        "rho_0^2 is 0.274"),
                argumentSet("a problem", "{\"spectrum\": [1, 2]}", "it holds no matrix"),
                argumentSet(
                        "cut short",
                        BANNER + "coordinate real symmetric\n2 2 3\n1 1 1\n",
                        "3 entries are announced, but 1 follow"),
                argumentSet(
                        "an entry twice", BANNER + "coordinate real symmetric\n2 2 2\n2 1 1\n1 2 3\n", "given twice"),
                argumentSet("a stray index", BANNER + "coordinate real general\n1 1 1\n0 1 1\n", "between 1 and 1"),
                argumentSet("a huge order", BANNER + "coordinate real general\n999999999 999999999 0\n", "limit"),
                argumentSet(
                        "a pattern", BANNER + "coordinate pattern general\n1 1 1\n1 1\n", "real, integer or complex"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void refuses(String text, String cause) {
        assertThatThrownBy(() -> model(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }
}
