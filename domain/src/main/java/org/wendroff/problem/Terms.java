package org.wendroff.problem;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** All that a problem states. It refuses terms that contradict each other. */
record Terms(
        Spectrum spectrum,
        List<Spectrum> leading,
        List<Structure> structures,
        Optional<ChainLayout> chain,
        Member member,
        Tolerance tolerance) {
    Terms {
        Objects.requireNonNull(member);
        Objects.requireNonNull(tolerance);
    }

    static Terms of(Spectrum spectrum, List<? extends Spectrum> blocks) {
        List<Spectrum> leading = blocks.stream()
                .map(Spectrum.class::cast)
                .sorted(Comparator.comparingInt(Spectrum::size))
                .toList();
        int previous = 0;
        for (Spectrum block : leading) {
            requireBlock(spectrum, block, "leading");
            if (block.size() == previous) {
                throw new InvalidInputException(
                        "two leading spectra have the same size, " + previous + ", but a block has only one spectrum");
            }
            previous = block.size();
        }
        return new Terms(spectrum, leading, List.of(), Optional.empty(), new Member.Default(), Tolerance.NONE);
    }

    static Terms ofLowestModes(Spectrum spectrum, SortedMap<Integer, Spectrum> leading) {
        leading.forEach((order, block) -> {
            requireUnit(spectrum, block, "leading");
            if (block.size() > order) {
                throw new InvalidInputException("with mass %d held, the part before it has %d modes, not %d"
                        .formatted(order + 1, Math.max(0, order), block.size()));
            }
        });
        return new Terms(
                spectrum,
                List.copyOf(leading.values()),
                List.of(new Structure.LowestModes(List.copyOf(leading.keySet()))),
                Optional.empty(),
                new Member.Default(),
                Tolerance.NONE);
    }

    private static void requireBlock(Spectrum spectrum, Spectrum block, String kind) {
        requireUnit(spectrum, block, kind);
        if (block.size() >= spectrum.size()) {
            throw new InvalidInputException(
                    "a %s spectrum must have fewer values than the spectrum, but has %d against %d%s"
                            .formatted(
                                    kind,
                                    block.size(),
                                    spectrum.size(),
                                    block.size() > spectrum.size() ? "; the two look swapped" : ""));
        }
    }

    private static void requireUnit(Spectrum spectrum, Spectrum other, String kind) {
        if (other.unit() != spectrum.unit()) {
            throw new InvalidInputException(
                    "the spectrum is in " + spectrum.unit() + " but a " + kind + " spectrum is in " + other.unit());
        }
    }

    Terms with(Member other) {
        return new Terms(spectrum, leading, structures, chain, other, tolerance);
    }

    Terms with(Tolerance other) {
        return new Terms(spectrum, leading, structures, chain, member, other);
    }

    Terms with(ChainLayout layout) {
        Real least = spectrum.points().stream().findFirst().orElse(Rational.ONE);
        if (layout.ends() != Ends.FREE_FREE && least.signum() <= 0) {
            throw new InvalidInputException("the eigenvalue " + least.toLiteral() + " is not positive, but those of "
                    + "a chain fixed to a wall are its squared angular frequencies");
        }
        return new Terms(spectrum, leading, structures, Optional.of(layout), member, tolerance);
    }

    /** It replaces one of the same kind. */
    Terms with(Structure added) {
        if (added instanceof Structure.LowestModes
                || structure(Structure.LowestModes.class).isPresent()) {
            throw new InvalidInputException(
                    "a problem of the lowest modes is posed as such, and takes no other structure");
        }
        List<Structure> all = Stream.concat(
                        structures.stream().filter(own -> own.getClass() != added.getClass()), Stream.of(added))
                .sorted(Comparator.comparing(structure -> structure.getClass().getName()))
                .toList();
        var terms = new Terms(spectrum, leading, all, chain, member, tolerance);
        terms.requireOneSecondCondition();
        terms.structure(Structure.Modified.class).ifPresent(modified -> terms.requireModified(modified.spectrum()));
        terms.structure(Structure.TrailingBlock.class)
                .ifPresent(block -> requireBlock(spectrum, block.spectrum(), "trailing"));
        return terms;
    }

    <S extends Structure> Optional<S> structure(Class<S> kind) {
        for (Structure structure : structures) {
            if (kind.isInstance(structure)) {
                return Optional.of(kind.cast(structure));
            }
        }
        return Optional.empty();
    }

    private void requireOneSecondCondition() {
        List<String> given = Stream.of(
                        structure(Structure.Persymmetric.class).map(any -> "mirror symmetry"),
                        structure(Structure.Modified.class).map(any -> "a modified spectrum"),
                        structure(Structure.TrailingBlock.class).map(any -> "a trailing block"),
                        leading.stream().findAny().map(any -> "a leading spectrum"))
                .flatMap(Optional::stream)
                .toList();
        if (given.size() > 1) {
            throw new InvalidInputException(given.get(0) + " goes with the spectrum alone, not with " + given.get(1));
        }
    }

    private void requireModified(Spectrum modified) {
        requireUnit(spectrum, modified, "modified");
        if (modified.size() != spectrum.size()) {
            throw new InvalidInputException(
                    "the modified spectrum must have as many values as the spectrum, but has %d against %d"
                            .formatted(modified.size(), spectrum.size()));
        }
        if (!spectrum.unit().isAngle() && structure(Structure.Symmetric.class).isPresent()) {
            throw new InvalidInputException(
                    "a modified spectrum determines the diagonal, so that cannot be asked to be constant");
        }
    }
}
