package org.wendroff.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;
import org.wendroff.port.AdjustableBackend;
import org.wendroff.port.Backend;
import org.wendroff.port.BackendProvider;
import org.wendroff.port.OrderedField;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.SymbolicField;
import org.wendroff.port.kernel.TunedBackend;

/**
 * The promises of the ports, as JUnit 5 tests. A backend inherits them with one class:
 *
 * <pre>{@code
 * class MyBackendTest extends BackendContract {
 *     MyBackendTest() {
 *         super(new MyProvider());
 *     }
 * }
 * }</pre>
 *
 * <p>The interfaces that the backend implements choose the tests. Tolerances are multiples of its own epsilon, and
 * expected values come from closed forms or from arithmetic that shares no code with the solver.
 */
public abstract class BackendContract {
    private final BackendProvider provider;
    private final Backend<?> backend;

    /** Tests the provider, and its backend at the usual precision. */
    protected BackendContract(BackendProvider provider) {
        this.provider = provider;
        this.backend = provider.create();
    }

    /** Tests the provider, and its adjustable backend at so many digits. */
    protected BackendContract(BackendProvider provider, int digits) {
        this.provider = provider;
        this.backend = provider.create(digits);
    }

    /** Returns the tests, in one group for each part of the contract that applies. */
    @TestFactory
    public final List<DynamicContainer> contract() {
        return of(provider, backend);
    }

    /**
     * Returns the tests of the tuned loops at lengths of your choice, such as either side of a block size that is no power
     * of two. The backend's arithmetic must be an {@link OrderedField}.
     */
    public static <T> DynamicContainer tunedLoops(TunedBackend<T> backend, List<Integer> lengths) {
        var field = (OrderedField<T>) backend.arithmetic();
        return new KernelClauses<>(backend, field, lengths, Math.max(2, Collections.max(lengths))).group();
    }

    static List<DynamicContainer> of(BackendProvider provider, Backend<?> backend) {
        return Stream.concat(Stream.of(new ProviderClauses(provider)), clauses(backend).stream())
                .map(Clauses::group)
                .toList();
    }

    static <T> List<Clauses> clauses(Backend<T> backend) {
        var gauge = new Gauge<>(backend);
        List<Clauses> clauses = new ArrayList<>(List.of(new FieldClauses<>(gauge)));
        if (backend.arithmetic() instanceof SymbolicField<T> symbolic) {
            clauses.add(new SymbolClauses<>(backend, symbolic));
        }
        if (backend.arithmetic() instanceof OrderedField<T> ordered) {
            clauses.add(new OrderClauses<>(gauge, ordered));
            if (backend instanceof TunedBackend<T> tuned) {
                clauses.add(KernelClauses.of(tuned, ordered));
            }
        }
        if (backend.arithmetic() instanceof RealArithmetic<T> real) {
            clauses.add(new RealClauses<>(gauge, real));
            clauses.add(new CircleClauses<>(gauge));
            clauses.add(new AlgorithmClauses<>(gauge));
        }
        if (backend instanceof AdjustableBackend<T> adjustable) {
            clauses.add(new DigitsClauses<>(adjustable));
        }
        backend.linearAlgebra().ifPresent(algebra -> clauses.add(new LinearAlgebraClauses<>(gauge, algebra)));
        clauses.add(new LineClauses<>(gauge));
        clauses.add(new ThreadClauses<>(backend));
        return clauses;
    }
}
