package org.wendroff.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.wendroff.ExactBackend;
import org.wendroff.port.Backend;
import org.wendroff.port.LinearAlgebra;
import org.wendroff.port.OrderedField;
import org.wendroff.port.Progress;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.port.kernel.Points;
import org.wendroff.port.kernel.TunedBackend;
import org.wendroff.testkit.BrokenLoops.Fault;
import org.wendroff.value.Rational;

/** The suite can fail: each fault here is caught by the clause that it breaks. */
class BrokenBackendTest {
    static Stream<Arguments> faultsOfArithmetic() {
        return Stream.of(
                arguments("from rounds to within epsilon", new PlainDoubles() {
                    @Override
                    public Double from(Rational value) {
                        return (double) (float) value.doubleValue();
                    }
                }),
                arguments("multiply is accurate", new PlainDoubles() {
                    @Override
                    public Double multiply(Double a, Double b) {
                        return a * b * (1 + 4e-15);
                    }
                }),
                arguments("format loses no digit", new PlainDoubles() {
                    @Override
                    public String format(Double a) {
                        return String.format(Locale.ROOT, "%.14e", a);
                    }
                }),
                arguments("compare and max see the last digits", new PlainDoubles() {
                    @Override
                    public int compare(Double a, Double b) {
                        return Double.compare(a, b);
                    }
                }),
                arguments("precision is full up to maxExponent", new PlainDoubles() {
                    @Override
                    public int maxExponent() {
                        return Integer.MAX_VALUE;
                    }
                }),
                arguments("scale multiplies by a power of two", new PlainDoubles() {
                    @Override
                    public Double scale(Double a, long power) {
                        return a * Math.pow(2, power);
                    }
                }));
    }

    static Stream<Arguments> faultsOfFunctions() {
        return Stream.of(
                arguments("pi is accurate", new PlainDoubles() {
                    @Override
                    public Double pi() {
                        return 3.1415926535898 + 1e-14;
                    }
                }),
                arguments("sin is accurate", new PlainDoubles() {
                    @Override
                    public Double sin(Double a) {
                        return Math.cos(Math.PI / 2 - a);
                    }
                }),
                arguments("atan2 is accurate", new PlainDoubles() {
                    @Override
                    public Double atan2(Double y, Double x) {
                        return Math.atan(y / x);
                    }
                }),
                arguments("exp is accurate", new PlainDoubles() {
                    @Override
                    public Double exp(Double a) {
                        return Math.pow(2, a / Math.log(2));
                    }
                }),
                arguments("log is accurate", new PlainDoubles() {
                    @Override
                    public Double log(Double a) {
                        return Math.log(3 * a) - Math.log(3);
                    }
                }));
    }

    static Stream<Arguments> faultsOfTheWhole() {
        var coarse = new PlainDoubles() {
            @Override
            public Double divide(Double a, Double b) {
                return a / b * (1 + 1e-10);
            }
        };
        var perThread = new PlainDoubles() {
            private final Thread owner = Thread.currentThread();

            @Override
            public Double divide(Double a, Double b) {
                return Thread.currentThread() == owner ? a / b : a * (1 / b);
            }
        };
        var lazy = new PlainDoubles() {
            @Override
            public Optional<LinearAlgebra<Double>> linearAlgebra() {
                return Optional.of(new DiagonalOnly());
            }
        };
        return Stream.of(
                arguments("the paper's n = 60 example solves", coarse),
                arguments("the paper's n = 3 example solves by either method", coarse),
                arguments("eight threads that share a solver get the results of one", perThread),
                arguments("eigenvalues ascend and are accurate", lazy),
                arguments("eigenvectors are orthonormal and in that order", lazy),
                arguments("pivotedQr factors tall, wide and singular matrices", lazy));
    }

    /** Each kind of fault, in each loop. A count is whole, and shows only a gross fault. */
    static Stream<Arguments> faultsOfLoops() {
        return Stream.of("distanceProducts", "poleSums", "lineSweep", "sturmCounts", "circleSweep", "phaseCounts")
                .flatMap(loop -> {
                    PlainDoubles skewed = skewed(loop.endsWith("Counts") ? 0.3 : 1e-11);
                    List<Parallelism> seen = new ArrayList<>();
                    Fault threaded = BrokenLoops.in(threads -> {
                        seen.add(threads);
                        return threads.equals(seen.get(0)) ? new PlainDoubles() : skewed;
                    });
                    Fault deaf = (threads, given) -> generic(new Parallelism(1, Progress.NONE));
                    Fault overwriting = (threads, given) -> {
                        Collections.swap(
                                given[1] instanceof Points<?> points ? points.base() : (List<?>) given[1], 0, 1);
                        return generic(threads);
                    };
                    return Stream.of(
                            arguments(
                                    loop + " agrees with its generic body",
                                    new BrokenLoops(loop, BrokenLoops.in(threads -> skewed))),
                            arguments(
                                    loop + " gives the same on any number of threads", new BrokenLoops(loop, threaded)),
                            arguments(loop + " leaves its arguments unchanged", new BrokenLoops(loop, overwriting)),
                            arguments(loop + " can be cancelled", new BrokenLoops(loop, deaf)));
                });
    }

    /** Loops that are right on plain data alone. */
    static Stream<Arguments> faultsOfOrder() {
        Fault ascendingOnly = (threads, given) -> {
            given[0] = ((List<?>) given[0]).stream().sorted().toList();
            return generic(threads);
        };
        Fault withoutOffsets = (threads, given) -> {
            given[0] = Points.at(
                    new PlainDoubles(),
                    ((Points<?>) given[0]).map(Double.class::cast).base());
            return generic(threads);
        };
        return Stream.of(
                arguments("lineSweep agrees with its generic body", new BrokenLoops("lineSweep", ascendingOnly)),
                arguments(
                        "distanceProducts agrees with its generic body",
                        new BrokenLoops("distanceProducts", withoutOffsets)));
    }

    private static Kernels<Double> generic(Parallelism parallelism) {
        return Kernels.generic(new PlainDoubles(), parallelism);
    }

    private static PlainDoubles skewed(double error) {
        return new PlainDoubles() {
            @Override
            public Double multiply(Double a, Double b) {
                return a * b * (1 + error);
            }
        };
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"faultsOfArithmetic", "faultsOfFunctions", "faultsOfTheWhole", "faultsOfLoops", "faultsOfOrder"})
    void aFaultFailsItsClause(String promise, Backend<Double> broken) {
        DynamicTest clause = BackendContract.of(new PlainProvider(broken), broken).stream()
                .flatMap(DynamicContainer::getChildren)
                .map(DynamicTest.class::cast)
                .filter(test -> test.getDisplayName().equals(promise))
                .findFirst()
                .orElseThrow();
        assertThatThrownBy(clause.getExecutable()::execute)
                .isInstanceOf(AssertionError.class)
                .hasMessageStartingWith("not so: " + promise);
    }

    /** The clauses that the faults above fail are passed by sound loops, in rounded and in exact arithmetic. */
    @TestFactory
    Stream<DynamicContainer> soundLoopsPass() {
        return Stream.of(genericLoopsOf(new PlainDoubles()), genericLoopsOf(ExactBackend.create()));
    }

    private static <T> DynamicContainer genericLoopsOf(Backend<T> backend) {
        record Untuned<T>(String name, OrderedField<T> arithmetic) implements TunedBackend<T> {
            @Override
            public Kernels<T> kernels(Parallelism parallelism) {
                return Kernels.generic(arithmetic, parallelism);
            }
        }
        var field = (OrderedField<T>) backend.arithmetic();
        return new KernelClauses<>(new Untuned<>(backend.name(), field), field, List.of(1, 2, 9), 18).group();
    }

    /** Treats every matrix as diagonal. */
    private static final class DiagonalOnly implements LinearAlgebra<Double> {
        @Override
        public List<Double> eigenvalues(List<Double> diagonal, List<Double> offDiagonal) {
            return diagonal;
        }

        @Override
        public List<List<Double>> eigenvectors(List<Double> diagonal, List<Double> offDiagonal) {
            return identity(diagonal.size());
        }

        @Override
        public Qr<Double> pivotedQr(List<List<Double>> columns) {
            int height = columns.get(0).size();
            List<List<Double>> rows = IntStream.range(0, height)
                    .mapToObj(i -> columns.stream().map(column -> column.get(i)).toList())
                    .toList();
            return new Qr<>(
                    identity(height),
                    rows,
                    IntStream.range(0, columns.size()).boxed().toList());
        }

        private static List<List<Double>> identity(int n) {
            return IntStream.range(0, n)
                    .mapToObj(i -> IntStream.range(0, n)
                            .mapToObj(j -> i == j ? 1.0 : 0.0)
                            .toList())
                    .toList();
        }
    }
}
