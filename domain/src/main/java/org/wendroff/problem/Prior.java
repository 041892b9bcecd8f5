package org.wendroff.problem;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;

/** A model of a chain or of a Jacobi matrix before it meets the measurements, and how far its parts may change. It is immutable. */
public final class Prior {
    private final Model model;
    private final Rational spread;
    private final Optional<Part> fixed;
    private final List<Bound> bounds;

    /** The two kinds of a chain's parts. */
    public enum Part {
        /** M_1 … M_n. */
        MASS,
        /** The springs that exist, from end to end. */
        SPRING
    }

    /**
     * The limits of one part, in its own unit.
     *
     * @param part its kind
     * @param index its place in the model's list, from 0
     * @param least the smallest value that it may take
     * @param most the largest
     */
    public record Bound(Part part, int index, Optional<Rational> least, Optional<Rational> most) {
        private boolean admits(Rational value) {
            return least.filter(limit -> value.compareTo(limit) < 0).isEmpty()
                    && most.filter(limit -> value.compareTo(limit) > 0).isEmpty();
        }
    }

    private Prior(Model model, Rational spread, Optional<Part> fixed, List<Bound> bounds) {
        this.model = Objects.requireNonNull(model);
        this.spread = spread;
        this.fixed = fixed;
        this.bounds = bounds;
        for (Bound bound : bounds) {
            List<Rational> parts = parts(bound.part());
            String name = name(bound.part()) + " " + (bound.index() + 1);
            if (bound.index() < 0 || bound.index() >= parts.size()) {
                throw new InvalidInputException("the model has no " + name + " to bound");
            }
            if (bound.most()
                    .filter(most -> most.signum() <= 0 || !bound.admits(most))
                    .isPresent()) {
                throw new InvalidInputException("the bounds of " + name + " leave it no positive value");
            }
            if (fixed.equals(Optional.of(bound.part())) && !bound.admits(parts.get(bound.index()))) {
                throw new InvalidInputException(name + " is fixed at a value outside its bounds");
            }
        }
        if (bounds.stream()
                        .map(bound -> List.of(bound.part(), bound.index()))
                        .distinct()
                        .count()
                < bounds.size()) {
            throw new InvalidInputException("a part has two pairs of bounds");
        }
        fixed.ifPresent(this::parts);
    }

    private List<Rational> parts(Part part) {
        Model.ChainWithEnds chain = model.asChain()
                .orElseThrow(() -> new InvalidInputException(
                        "the model is a matrix, and has no " + name(part) + " to fix or to bound"));
        return part == Part.MASS ? chain.masses() : chain.springs();
    }

    private static String name(Part part) {
        return part.name().toLowerCase(Locale.ROOT);
    }

    /** Returns the prior in which every part is free, with a spread of 10%. */
    public static Prior of(Model model) {
        return new Prior(model, Rational.of(1, 10), Optional.empty(), List.of());
    }

    /**
     * Returns this prior with another standard deviation: of the logarithm of each part of a chain, or of each entry of a
     * matrix over its norm.
     *
     * @throws InvalidInputException if it is not positive
     */
    public Prior withSpread(Rational deviation) {
        if (deviation.signum() <= 0) {
            throw new InvalidInputException("the spread must be positive, not " + deviation.toLiteral());
        }
        return new Prior(model, deviation, fixed, bounds);
    }

    /** Returns this prior with all of a chain's masses, or all of its springs, kept at the model's values. */
    public Prior fixing(Part part) {
        return new Prior(model, spread, Optional.of(part), bounds);
    }

    /** Returns this prior with these bounds on a chain's parts, at most one for each. */
    public Prior withBounds(List<Bound> limits) {
        return new Prior(model, spread, fixed, List.copyOf(limits));
    }

    /** Returns this prior for another model with the same parts. */
    public Prior withModel(Model other) {
        return new Prior(other, spread, fixed, bounds);
    }

    /** Returns the model. */
    public Model model() {
        return model;
    }

    /** Returns the standard deviation of its parts. */
    public Rational spread() {
        return spread;
    }

    /** Returns the kind of part that is fixed, if one is. */
    public Optional<Part> fixed() {
        return fixed;
    }

    /** Returns the bounds. */
    public List<Bound> bounds() {
        return bounds;
    }

    @Override
    @SuppressWarnings("exports") // The annotation is not needed at run time.
    public boolean equals(@Nullable Object other) {
        return other instanceof Prior that && terms().equals(that.terms());
    }

    @Override
    public int hashCode() {
        return terms().hashCode();
    }

    @Override
    public String toString() {
        return terms().toString();
    }

    private List<Object> terms() {
        return List.of(model, spread, fixed, bounds);
    }
}
