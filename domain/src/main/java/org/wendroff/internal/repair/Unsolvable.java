package org.wendroff.internal.repair;

import java.util.Optional;
import org.wendroff.result.Certificate;
import org.wendroff.result.Outcome;
import org.wendroff.spectrum.Obstruction;

/** Carries the verdict "no solution" out of the step that reached it. It never leaves the solver. */
public final class Unsolvable extends RuntimeException {
    private final String reason;
    private final transient Optional<Obstruction> obstruction;
    private final transient Optional<Certificate> certificate;

    public Unsolvable(String reason, Optional<Obstruction> obstruction, Optional<Certificate> certificate) {
        super(reason, null, false, false);
        this.reason = reason;
        this.obstruction = obstruction;
        this.certificate = certificate;
    }

    public <S> Outcome<S> outcome() {
        return new Outcome.NoSolution<>(reason, obstruction, certificate);
    }
}
