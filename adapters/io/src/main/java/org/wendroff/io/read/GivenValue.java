package org.wendroff.io.read;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wendroff.io.Form;
import org.wendroff.io.MemberKind;
import org.wendroff.problem.Member;
import org.wendroff.problem.Model;
import org.wendroff.value.Real;
import org.wendroff.value.Scalar;

/**
 * The value of one key, from a file or an option. Its numbers are read once the problem's unit is known.
 *
 * @param literals what a result repeats; a word is one list of one
 * @param lists the same literals with their places, if the value is made of lists
 * @param model reads the file that the value names, which happens only if no later value replaces this one
 */
record GivenValue(
        List<List<String>> literals, List<ValueList> lists, Optional<Function<MatrixHints, MatrixFile>> model) {
    static GivenValue word(String text) {
        return new GivenValue(List.of(List.of(text)), List.of(), Optional.empty());
    }

    static GivenValue of(List<ValueList> lists) {
        return new GivenValue(lists.stream().map(ValueList::literals).toList(), lists, Optional.empty());
    }

    static GivenValue file(String name, Inputs inputs) {
        return file(name, name, inputs);
    }

    /** The matrix in the named file, for which a result repeats the text. */
    static GivenValue file(String text, String name, Inputs inputs) {
        return new GivenValue(List.of(List.of(text)), List.of(), Optional.of(hints -> inputs.matrix(name, hints)));
    }

    static boolean takesSymbols(String key) {
        return Arrays.stream(MemberKind.values())
                .anyMatch(kind -> kind.form() == Form.SCALARS && kind.key().equals(key));
    }

    /** Enters the lists in the ledger under this key, and returns this value. */
    GivenValue enteredIn(Ledger ledger, String key) {
        lists.forEach(list -> ledger.take(key, list));
        return this;
    }

    String word() {
        return literals.get(0).get(0);
    }

    /** The lists, if this form makes them spectra. */
    Stream<ValueList> spectra(Form form) {
        return form == Form.SPECTRUM || form == Form.SPECTRA ? lists.stream() : Stream.empty();
    }

    Member member(MemberKind kind, Function<ValueList, List<Real>> inUnit, Optional<MatrixFile> file) {
        return kind.read(new MemberKind.Given() {
            @Override
            public List<Scalar> scalars() {
                return lists.get(0).scalars();
            }

            @Override
            public List<Real> reals() {
                return kind.form() == Form.SPECTRUM
                        ? inUnit.apply(lists.get(0))
                        : lists.get(0).reals();
            }

            @Override
            public Model model() {
                return file.orElseThrow().model();
            }
        });
    }
}
