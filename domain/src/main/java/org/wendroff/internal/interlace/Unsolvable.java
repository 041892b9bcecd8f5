package org.wendroff.internal.interlace;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.result.Certificate;
import org.wendroff.result.Outcome;
import org.wendroff.spectrum.Obstruction;
import org.wendroff.value.Diagnosis;

/** Carries the verdict "no solution" out of the step that reached it. It never leaves the solver. */
public final class Unsolvable extends RuntimeException {

    private final transient Diagnosis diagnosis;
    private final transient Optional<Obstruction> obstruction;
    private final transient Optional<Certificate> certificate;

    public Unsolvable(Diagnosis diagnosis, Obstruction obstruction) {
        this(diagnosis, Optional.of(obstruction), Optional.empty());
    }

    /** The verdict on an obstruction, which the problem's tolerance, if it has one, cannot mend. */
    public static Unsolvable of(Problem problem, Obstruction found) {
        return new Unsolvable(
                Diagnosis.of(found.reason()
                        + (problem.tolerance().kind() == Tolerance.Kind.NONE
                                ? ""
                                : ", and the tolerance is too small to mend that")),
                found);
    }

    public Unsolvable(Diagnosis diagnosis, Certificate certificate) {
        this(diagnosis, Optional.empty(), Optional.of(certificate));
    }

    private Unsolvable(Diagnosis diagnosis, Optional<Obstruction> obstruction, Optional<Certificate> certificate) {
        super(diagnosis.cause(), null, false, false);
        this.diagnosis = diagnosis;
        this.obstruction = obstruction;
        this.certificate = certificate;
    }

    /** The same verdict, with its cause in other words. */
    public Unsolvable reworded(UnaryOperator<String> words) {
        return new Unsolvable(
                new Diagnosis(words.apply(diagnosis.cause()), diagnosis.remedies()),
                obstruction.map(found -> new Obstruction(words.apply(found.reason()), found.nodes(), found.leading())),
                certificate);
    }

    /** The verdict, with its diagnosis in these words. */
    public <S> Outcome<S> outcome(Function<Diagnosis, String> wording) {
        return new Outcome.NoSolution<>(wording.apply(diagnosis), obstruction, certificate);
    }
}
