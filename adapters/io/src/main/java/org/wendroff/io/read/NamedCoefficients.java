package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.wendroff.problem.Model;

/** Reads a matrix or a chain from the columns of a table. */
final class NamedCoefficients {
    private static final Predicate<String> BETA = Set.of("beta", "diagonal", "diag")::contains;
    private static final Predicate<String> GAMMA = "gamma"::equals;
    private static final Predicate<String> OFFDIAGONAL = Names.matching("(off|sub|super)[ _.-]?diag(onal)?");
    static final Predicate<String> SPRING = Set.of("spring", "springs", "stiffness")::contains;
    static final Predicate<String> MASS = Set.of("mass", "masses")::contains;
    private static final Predicate<String> ALPHA = "alpha_re"::equals;

    /** The names of the first column of each form. */
    static final Predicate<String> NAMES =
            BETA.or(MASS).or(ALPHA).or(PredictorFiles.REFLECTION).or(PredictorFiles.POLYNOMIAL);

    private NamedCoefficients() {}

    /** The model in a table that names its columns. */
    static Optional<MatrixFile> fromSheet(Sheet sheet, MatrixHints hints) {
        ChainFiles.requireNoGap(sheet);
        Ledger ledger = sheet.table().ledger();
        List<Integer> taken = new ArrayList<>();
        Function<Predicate<String>, Optional<ValueList>> list = wanted -> sheet.column(wanted)
                .filter(column -> sheet.data().size() != 1
                        || !sheet.data().get(0).cell(column).isEmpty())
                .map(column -> {
                    taken.add(column);
                    return sheet.values(column);
                });
        Supplier<Optional<String>> ends = () -> sheet.column("chain"::equals).map(column -> {
            taken.add(column);
            return sheet.data().get(0).cell(column).text();
        });
        Supplier<Optional<Model>> matrix = () -> list.apply(BETA)
                .map(beta -> CoefficientLists.jacobi(beta, list.apply(GAMMA), list.apply(OFFDIAGONAL), ledger))
                .or(() -> sheet.column(ALPHA).map(re -> {
                    int im = sheet.column("alpha_im"::equals)
                            .orElseThrow(() -> Messages.at(ledger.file(), "the column 'alpha_im' is missing"));
                    taken.addAll(List.of(re, im));
                    ValueList alpha = ledger.take("alpha", sheet.points(re, im));
                    return CoefficientLists.cmv(
                            CoefficientLists.points(alpha, hints.digits()), list.apply("rho"::equals), ledger);
                }))
                .or(() -> CoefficientLists.predictor(
                        list.apply(PredictorFiles.REFLECTION),
                        () -> list.apply(PredictorFiles.POLYNOMIAL),
                        hints,
                        ledger));
        Optional<MatrixFile> model = list.apply(MASS)
                .map(masses -> ChainFiles.read(
                        masses, list.apply(SPRING), ends.get(), ChainFiles.limits(sheet, taken), hints, ledger))
                .or(() -> matrix.get().map(MatrixFile::of));
        if (model.isPresent()) {
            sheet.passOverAllBut(taken);
            warnOfRowOrder(sheet);
        }
        return model;
    }

    /** A building is often listed from its roof down. */
    private static void warnOfRowOrder(Sheet sheet) {
        List<Cell> numbers = sheet.cells(0);
        if (Names.INDEX.test(Names.key(sheet.name(0)))
                && numbers.size() > 1
                && numbers.stream().allMatch(Cell::isCount)
                && Order.direction(numbers) != 1) {
            sheet.table()
                    .ledger()
                    .warn(
                            sheet.table().name(),
                            "the rows are taken in the file's order, not in that of " + sheet.describe(0));
        }
    }

    /** The matrix in rows of index, diagonal entry and off-diagonal entry. LAPACK does not use the last of those. */
    static Model fromIndexedRows(Sheet sheet) {
        Ledger ledger = sheet.table().ledger();
        int order = sheet.data().size();
        ValueList beta = sheet.values(1);
        ValueList offDiagonal = sheet.values(2);
        if (offDiagonal.literals().size() == order
                && order > 1
                && CoefficientLists.isZero(offDiagonal, 0)
                && !CoefficientLists.isZero(offDiagonal, order - 1)) {
            throw offDiagonal.error(
                    0, "it is unclear whether the first or the last off-diagonal entry is spare; end with the 0");
        }
        if (offDiagonal.literals().size() == order && !CoefficientLists.isZero(offDiagonal, order - 1)) {
            ledger.warn(ledger.file(), "the last off-diagonal entry lies outside the matrix, and is passed over");
        }
        sheet.passOverRowNames(1, Role.INDEX);
        return CoefficientLists.jacobi(beta, Optional.empty(), offDiagonal.part(0, order - 1), ledger);
    }
}
