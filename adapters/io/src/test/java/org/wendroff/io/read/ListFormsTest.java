package org.wendroff.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Symbol;

/** Each way to save or type a list gives the values of the clean one. */
class ListFormsTest {
    private static final List<Real> CLEAN = Reading.reals("-1.5 0.25 3 1200");

    static Stream<Arguments> layouts() {
        return Stream.of(
                argumentSet("one a line", "-1.5\n0.25\n3\n1200\n"),
                argumentSet("no last line end", "-1.5\n0.25\n3\n1200"),
                argumentSet("CRLF", "-1.5\r\n0.25\r\n3\r\n1200\r\n"),
                argumentSet("CR", "-1.5\r0.25\r3\r1200\r"),
                argumentSet("commas", "-1.5,0.25,3,1200\n"),
                argumentSet("commas and spaces", "-1.5, 0.25, 3, 1200,\n"),
                argumentSet("semicolons", "-1.5;0.25;3;1200\n"),
                argumentSet("tabs", "-1.5\t0.25\t3\t1200\n"),
                argumentSet("spaces", "  -1.5   0.25 3  1200 \n"),
                argumentSet("a row broken after commas", "-1.5, 0.25,\n3, 1200\n"),
                argumentSet("a comma after each line", "-1.5,\n0.25,\n3,\n1200\n"),
                argumentSet("decimal commas in a row", "-1,5;0,25;3;1200\n"),
                argumentSet("decimal commas between tabs", "-1,5\t0,25\t3\t1200\n"),
                argumentSet("decimal commas under a header", "Eigenwert\n-1,5\n0,25\n3\n1200\n"),
                argumentSet("decimal commas that no pair could be", "-1,50\n0,25\n3,00\n1200,00\n"),
                argumentSet("quoted decimal commas", "\"-1,5\"\n\"0,25\"\n3\n1200\n"),
                argumentSet("grouped thousands", "x\n-1.5\n0.25\n3\n\"1,200.0\"\n"),
                argumentSet("grouped thousands and decimal commas", "k;x\n1;-1,5\n2;0,25\n3;3\n4;1.200,0\n"),
                argumentSet("thousands parted by a thin space", "-1.5\n0.25\n3\n1\u202F200\n"),
                argumentSet("header", "Eigenvalue\n-1.5\n0.25\n3\n1200\n"),
                argumentSet("header with a unit", "Frequency (Hz)\n-1.5\n0.25\n3\n1200\n"),
                argumentSet("the role's column in capitals", "SPECTRUM,Leading\n-1.5,0\n0.25,1\n3,\n1200,\n"),
                argumentSet("the role's column second", "leading,spectrum\n0,-1.5\n1,0.25\n,3\n,1200\n"),
                argumentSet("the role's column with one short block", "spectrum,leading\n-1.5,0\n0.25\n3\n1200\n"),
                argumentSet("title rows", "Modal test, rig B\nExported 2024-03-01\n\nvalue\n-1.5\n0.25\n3\n1200\n"),
                argumentSet("comments", "# run 7\n-1.5\n% two\n0.25 # third\n// four\n3\n1200\n"),
                argumentSet("empty rows", "\n\n-1.5\n\n0.25\n   \n3\n1200\n\n"),
                argumentSet("rows of empty cells", "k,x\n1,-1.5\n2,0.25\n,\n3,3\n4,1200\n,\n"),
                argumentSet("quotes", "\"x\"\n\"-1.5\"\n\"0.25\"\n\"3\"\n\"1200\"\n"),
                argumentSet("an index from 1", "1 -1.5\n2 0.25\n3 3\n4 1200\n"),
                argumentSet("an index from 0", "0,-1.5\n1,0.25\n2,3\n3,1200\n"),
                argumentSet("a named index", "Mode;Frequency [Hz]\n1;-1,5\n2;0,25\n3;3\n4;1200\n"),
                argumentSet("labels", "a,-1.5\nb,0.25\nc,3\nd,1200\n"),
                argumentSet("Excel's sep line", "sep=;\nn;x\n1;-1.5\n2;0.25\n3;3\n4;1200\n"),
                argumentSet(
                        "a Markdown table",
                        "| k | x |\n|---|---|\n| 1 | -1.5 |\n| 2 | 0.25 |\n| 3 | 3 |\n| 4 | 1200 |\n"),
                argumentSet("the Unicode minus", "−1.5\n0.25\n+3\n1200\n"));
    }

    static Stream<Arguments> printouts() {
        return Stream.of(
                argumentSet("brackets", "[-1.5 0.25 3 1200]"),
                argumentSet("JSON", "[\n  -1.5,\n  \"1/4\",\n  3,\n  1200\n]\n"),
                argumentSet("a JSON object", "{\"spectrum\": [-1.5, 0.25, 3, 1200], \"leading\": [0]}"),
                argumentSet("a tuple", "(-1.5, 0.25, 3, 1200)"),
                argumentSet("MATLAB's source", "x = [-1.5; 0.25; 3; 1200];\n"),
                argumentSet(
                        "MATLAB's column", ">> eig(A)\n\nans =\n\n   -1.5000\n    0.2500\n    3.0000\n 1200.0000\n\n"),
                argumentSet(
                        "MATLAB's factor",
                        "ans =\n\n   1.0e+03 *\n\n   -0.00150\n    0.00025\n    0.00300\n    1.20000\n"),
                argumentSet("MATLAB's small factor", "x =\n  1.0e-03 *\n  -1500  250  3000  1200000\n"),
                argumentSet(
                        "MATLAB's wide row",
                        "x =\n\n  Columns 1 through 3\n\n   -1.5  0.25  3\n\n  Column 4\n\n  1200\n"),
                argumentSet(
                        "MATLAB's real values as complex",
                        "  -1.5000 + 0.0000i\n   0.25 + 0i\n 3.0 - 0.0i\n 1200 + 0i\n"),
                argumentSet("NumPy's repr", "array([-1.5e+00,  2.5e-01,\n        3.0e+00,  1.2e+03])"),
                argumentSet("NumPy's str", "[-1.5  0.25 3.\n 1200. ]"),
                argumentSet(
                        "NumPy's column",
                        "array([[-1.5],\n       [0.25],\n       [3.],\n       [1200.]], dtype=float32)"),
                argumentSet("NumPy's scalars", "[np.float64(-1.5), np.float64(0.25), np.int64(3), np.float64(1200.0)]"),
                argumentSet(
                        "NumPy's savetxt",
                        "# x\n-1.500000000000000000e+00\n2.500000000000000000e-01\n3.0e+00\n1.2e+03\n"),
                argumentSet("Python's fractions", "[Fraction(-3, 2), Fraction(1, 4), Fraction(3, 1), mpf('1200.0')]"),
                argumentSet("pandas' CSV", ",0\n0,-1.5\n1,0.25\n2,3.0\n3,1200.0\n"),
                argumentSet(
                        "pandas' series", "0      -1.50\n1       0.25\n2       3.00\n3    1200.00\ndtype: float64\n"),
                argumentSet("Mathematica", "{-3/2, 2.5*^-1, 3.`20, 1.2`15.95*^3}"),
                argumentSet("Mathematica's session", "Out[3]= {-(3/2), 1/4, 3.`, 12\\\n00}"),
                argumentSet("Fortran", " -1.5D+00\n  0.25d0\n  3.0Q0\n  1.2D3\n"),
                argumentSet("Fortran's long exponent", "-1.5\n0.25\n3\n0.12000E+004\n"),
                argumentSet("Julia", "4-element Vector{Float64}:\n   -1.5\n    0.25\n    3.0\n 1200.0\n"),
                argumentSet("R", "[1]   -1.50    0.25\n[3]    3.00 1200.00\n"),
                argumentSet("R's CSV", "\"\",\"x\"\n\"1\",-1.5\n\"2\",0.25\n\"3\",3\n\"4\",1200\n"));
    }

    @ParameterizedTest
    @MethodSource({"layouts", "printouts"})
    void readsTheCleanValuesWithoutRemark(String text) {
        Inputs inputs = Reading.of(text);

        assertThat(inputs.values("spectrum", "-").reals()).isEqualTo(CLEAN);
        assertThat(inputs.notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void readsEachEncoding(String charset, boolean mark) {
        byte[] bytes = ((mark ? "\uFEFF" : "") + "Fréquence\r\n–1.5\r\n0.25\r\n3\r\n1200\r\n")
                .getBytes(Charset.forName(charset));

        assertThat(Reading.of(bytes, DecimalMark.UNKNOWN)
                        .values("spectrum", "-:fréquence")
                        .reals())
                .isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,5|1 5",
                "-1,-2|-1 -2",
                "1 2  3|1 2 3",
                "1;2|1 2",
                "[1 2 3]|1 2 3",
                "{1, 3/2}|1 3/2",
                "1e-30|1e-30",
                "7|7",
                "pi|pi",
                "-pi/2,4pi/3|-pi/2 4pi/3",
                "π/2,−2π/3|pi/2 -2pi/3",
                "{Pi/2, (4*Pi)/3, (5 Pi)/3}|pi/2 4pi/3 5pi/3",
                "np.pi/2,2*np.pi/3|pi/2 2pi/3",
                "1.5×10^3,2|1500 2",
                "1.2345-120|1.2345e-120",
                "1,5;2,5|1.5 2.5",
                "1//3|1/3"
            })
    void readsInlineLists(String argument, String expected) {
        assertThat(Reading.inline(argument)).isEqualTo(Reading.reals(expected));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.6+0.8i\n-1\n-i\n",
                "array([ 0.6+0.8j, -1. +0.j , -0. -1.j ])",
                "[ 0.6+0.8j -1. +0.j  -0. -1.j ]",
                " (6.0e-01+8.0e-01j)\n (-1.0e+00+0.0e+00j)\n (0.0e+00-1.0e+00j)\n",
                "[(0.6+0.8j), (-1+0j), -1j]",
                "[np.complex128(0.6+0.8j), np.complex128(-1+0j), np.complex128(-1j)]",
                "ans =\n\n   0.6000 + 0.8000i\n  -1.0000 + 0.0000i\n   0.0000 - 1.0000i\n",
                "   0.6000 + 0.8000i  -1.0000 + 0.0000i   0.0000 - 1.0000i\n",
                "{3/5 + (4*I)/5, -1, -I}",
                "{0.6 + 0.8 I, -1., 0. - 1. I}",
                "0.6 + 0.8im\n-1.0 + 0.0im\n0.0 - 1.0im\n",
                "(0.6,0.8)\n(-1.0,0.0)\n(0.0,-1.0)\n",
                "0.6 0.8\n-1 0\n0 -1\n",
                "re,im\n0.6,0.8\n-1,0\n0,-1\n",
                "k;Real part;Imag part\n1;0,6;0,8\n2;-1;0\n3;0;-1\n",
                "[[0.6, 0.8], [-1, 0], [0, -1]]"
            })
    void readsComplexPoints(String text) {
        Real first = Real.angleOf(new Complex<>(Rational.of(3), Rational.of(4)));

        assertThat(Reading.of(text).values("spectrum", "-").angles())
                .containsExactly(first, Real.parse("pi"), Real.parse("-pi/2"));
    }

    @ParameterizedTest
    @CsvSource({"-:all,1 2 3", "-:HELD,1.5 2.5", "-:1,1 2 3", "-:2,1.5 2.5", "-:rows,1 1.5 2 2.5 3"})
    void picksColumns(String argument, String expected) {
        Inputs inputs = Reading.of("All (Hz),Held (Hz)\n1,1.5\n2,2.5\n3,\n");

        assertThat(inputs.values("spectrum", argument).reals()).isEqualTo(Reading.reals(expected));
    }

    @Test
    void takesTwoColumnsFromOnePipe() {
        Inputs inputs = Reading.of("a,b\n1,2\n3,\n");

        assertThat(inputs.values("spectrum", "-:a").literals()).containsExactly("1", "3");
        assertThat(inputs.values("leading", "-:b").literals()).containsExactly("2");
    }

    @ParameterizedTest
    @CsvSource({"POINT,1 5", "COMMA,1.5"})
    void aStatedMarkSettlesTheComma(DecimalMark mark, String expected) {
        Inputs inputs = Reading.of("1,5\n".getBytes(StandardCharsets.UTF_8), mark);

        assertThat(inputs.values("spectrum", "-").reals()).isEqualTo(Reading.reals(expected));
    }

    @Test
    void keepsSymbolsWhereTheyAreAllowed() {
        assertThat(Reading.of("").values("parameters", "1,t,i,3/2").scalars())
                .containsExactly(Rational.ONE, new Symbol("t"), new Symbol("i"), Rational.of(3, 2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'Run 7\n1.5\n2.5\n'|line 1: 'Run 7' is taken for a title",
                "'spectrum,note\n1.5,a\n,b\n2.5,c\n'|line 3: column 'spectrum' has no value here",
                "'x\n\"\"\n1.5\n2.5\n'|line 2: an empty cell is passed over",
                "'x\n-\n1.5\n2.5\n'|line 2: '-' is taken for a title",
                "'k,spectrum\n-,Hz\n1,1.5\n2,2.5\n'|line 2: '-,Hz' is taken for a row of units",
                "'1.5 kHz\n2.5 kHz\n'|'''kHz'' after each value is passed over'"
            })
    void saysWhatItPassesOver(String text, String note) {
        Inputs inputs = Reading.of(text);

        assertThat(inputs.values("spectrum", "-").reals()).isEqualTo(Reading.reals("1.5 2.5"));
        assertThat(inputs.notes()).singleElement().asString().contains(note);
    }
}
