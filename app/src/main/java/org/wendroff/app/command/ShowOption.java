package org.wendroff.app.command;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.wendroff.io.write.Section;
import picocli.CommandLine.Option;

/** The option that adds sections to a solution. */
final class ShowOption {
    @Option(
            names = "--show",
            split = ",",
            paramLabel = "SECTION",
            hideParamSyntax = true,
            description = "Adds any of weights, moments, polynomials, zeros, matrix, parameters, trailing and system,"
                    + " with commas between them.")
    List<String> names = new ArrayList<>();

    /** The sections, if none is too large at this order. */
    Set<Section> sections(int order) {
        Set<Section> sections = EnumSet.noneOf(Section.class);
        names.forEach(name -> sections.add(Section.parse(name)));
        sections.forEach(section -> section.requireOrder(order));
        return sections;
    }
}
