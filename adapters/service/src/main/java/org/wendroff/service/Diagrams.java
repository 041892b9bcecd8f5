package org.wendroff.service;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.io.plot.Trace;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Structure;
import org.wendroff.result.Analysis;
import org.wendroff.result.Family;
import org.wendroff.result.Values;
import org.wendroff.service.Diagram.Fault;
import org.wendroff.service.Diagram.Handle;
import org.wendroff.service.Diagram.Kind;
import org.wendroff.service.Diagram.Stretch;
import org.wendroff.service.Placement.Coordinate;
import org.wendroff.spectrum.Cone;
import org.wendroff.spectrum.Obstruction;
import org.wendroff.spectrum.Spectrum;

/** Gathers the parts of a problem's {@link Diagram}, as far as they are known. It starts with the spectra as given. */
final class Diagrams {
    /** Beyond this order, handles would lie closer together than a pointer can tell. */
    static final int LARGEST_WITH_HANDLES = 400;

    private final LeadingPoints points;
    private final Problem problem;
    private final Axis axis;
    private final List<Handle> handles = new ArrayList<>();
    private List<Double> nodes;
    private List<List<Double>> leading;
    private List<Double> shared = List.of();
    private List<Stretch> bands = List.of();
    private Optional<Fault> fault = Optional.empty();
    private List<List<Double>> zeros = List.of();
    private List<Trace> coefficients = List.of();
    private Optional<Trace> weights = Optional.empty();

    Diagrams(LeadingPoints points) {
        this.points = points;
        this.problem = points.problem();
        this.axis = new Axis(problem.spectrum().unit());
        this.nodes = axis.places(problem.spectrum().points());
        this.leading = points.blocks().stream()
                .map(block -> axis.places(block.points()))
                .toList();
    }

    /** The spectra that were solved for take the place of those given. The bands are numbered as in the paper. */
    void addFamily(Analysis<?> analysis) {
        nodes = axis.places(analysis.spectrum());
        leading = Stream.concat(analysis.leading().stream(), analysis.secondSpectrum().stream())
                .map(axis::places)
                .toList();
        Optional<Cone> cone = analysis.family().map(Family::cone).filter(any -> leading.size() == 1);
        if (cone.isPresent()) {
            shared = cone.get().shared().stream().map(nodes::get).toList();
            addBands();
        }
    }

    private void addBands() {
        List<Double> cuts = leading.get(0);
        bands = IntStream.rangeClosed(axis.unit().isAngle() ? 1 : 0, cuts.size())
                .mapToObj(r -> band(r, cuts))
                .toList();
    }

    /** The stretch between the leading points r and r + 1, counted from 1. On the circle the last closes the turn. */
    private Stretch band(int r, List<Double> cuts) {
        Optional<Double> end = axis.unit().isAngle() ? Optional.of(cuts.get(0) + axis.turn()) : Optional.empty();
        return new Stretch(
                r,
                r == 0 ? Optional.empty() : Optional.of(cuts.get(r - 1)),
                r < cuts.size() ? Optional.of(cuts.get(r)) : end);
    }

    void addFault(Obstruction obstruction) {
        Optional<Stretch> empty = Optional.empty();
        for (Spectrum block : points.blocks()) {
            if (hasBands(block)
                    && Cone.obstruction(problem.spectrum(), block)
                            .filter(own -> own.leading().equals(obstruction.leading()))
                            .isPresent()) {
                empty = Cone.emptyBand(problem.spectrum(), block).stream()
                        .mapToObj(r -> band(axis.unit().isAngle() ? r + 1 : r, axis.places(block.points())))
                        .findFirst();
            }
        }
        if (empty.isPresent() && leading.size() == 1) {
            addBands();
        }
        fault = Optional.of(new Fault(axis.places(obstruction.nodes()), axis.places(obstruction.leading()), empty));
    }

    /** A list of the lowest modes need not reach every band. */
    private boolean hasBands(Spectrum block) {
        return block.size() < problem.spectrum().size()
                && problem.structure(Structure.LowestModes.class).isEmpty();
    }

    void addHandles(Placement placement) {
        for (int i = 0; i < placement.free().size(); i++) {
            Coordinate point = placement.free().get(i);
            addHandle(Kind.FREE, i, "Free point s_{" + (i + 1) + "}", point.at(), point);
        }
        for (int i = 0; i < placement.shares().size(); i++) {
            Coordinate share = placement.shares().get(i);
            addHandle(Kind.SHARE, i, "Share of x_{" + (share.node() + 1) + "}", nodes.get(share.node()), share);
        }
    }

    private void addHandle(Kind kind, int index, String name, double at, Coordinate value) {
        handles.add(new Handle(
                Move.id(kind, index), kind, name, 0, at, value.at(), value.text(), List.of(value.low(), value.high())));
    }

    /** A leading point keeps its id, which is its place as given, while it passes others. */
    void addLeadingHandles() {
        if (points.areFrequencies()) {
            addFrequencyHandles(points.movable().get(0));
            return;
        }
        String role =
                Character.toUpperCase(points.role().charAt(0)) + points.role().substring(1);
        for (int row = 0; row < points.blocks().size(); row++) {
            Spectrum block = points.blocks().get(row);
            List<String> literals = points.literals(block);
            List<Double> places = axis.places(block.points());
            String order = points.blocks().size() > 1 ? " of order " + block.size() : "";
            for (int k = 0; k < places.size(); k++) {
                int given = block.position(k);
                handles.add(new Handle(
                        Move.id(Kind.LEADING, row, given),
                        Kind.LEADING,
                        role + " point y_{" + (k + 1) + "}" + order,
                        row,
                        places.get(k),
                        places.get(k),
                        literals.get(given),
                        List.of()));
            }
        }
    }

    /** Line spectral frequencies lie in the spectrum and in the modified one by turns. */
    private void addFrequencyHandles(Spectrum frequencies) {
        List<String> literals = points.literals(frequencies);
        for (int i = 0; i < literals.size(); i++) {
            double at = frequencies.given().get(i).doubleValue();
            String name = "Frequency ω_{" + (i + 1) + "}";
            handles.add(new Handle(
                    Move.id(Kind.LEADING, 0, i), Kind.LEADING, name, i % 2 - 1, at, at, literals.get(i), List.of()));
        }
    }

    void addCoefficients(List<Trace> traces) {
        coefficients =
                traces.stream().filter(trace -> !trace.values().isEmpty()).toList();
    }

    void addWeights(Trace trace) {
        weights = Optional.of(trace);
    }

    void addZeros(List<? extends Values<?>> fromDegreeZero) {
        zeros = fromDegreeZero.stream().skip(1).map(axis::places).toList();
    }

    /** Nothing, if there are no points, or doubles cannot hold them or tell them apart. */
    Optional<Diagram> finish() {
        DoubleSummaryStatistics places = Stream.concat(
                        nodes.stream(), leading.stream().flatMap(List::stream))
                .collect(Collectors.summarizingDouble(place -> place));
        double size = Math.max(-places.getMin(), places.getMax());
        boolean drawable = !nodes.isEmpty()
                && size < 1e300
                && (nodes.size() == 1 || places.getMax() - places.getMin() > Math.max(1e-13 * size, 1e-300));
        return Optional.of(new Diagram(
                        axis.caption(),
                        axis.turn(),
                        nodes,
                        points.role(),
                        leading,
                        shared,
                        bands,
                        fault,
                        handles,
                        zeros,
                        coefficients,
                        weights))
                .filter(any -> drawable);
    }
}
