package org.wendroff.io.plot;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A place in the figure, in pixels from its upper left corner. */
record Position(double x, double y) {
    Position plus(double right, double down) {
        return new Position(x + right, y + down);
    }

    /** The highest point, the lowest or both in each column of half a pixel. The points come from left to right. */
    static List<Position> extremes(Stream<Position> points, boolean highest, boolean lowest) {
        Comparator<Position> byDepth = Comparator.comparingDouble(Position::y);
        return points
                .collect(Collectors.groupingBy(at -> Math.round(2 * at.x), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(column -> {
                    Position top = Collections.min(column, byDepth);
                    Position bottom = Collections.max(column, byDepth);
                    return Stream.of(highest ? top : bottom, lowest ? bottom : top)
                            .distinct()
                            .sorted(Comparator.comparingDouble(Position::x));
                })
                .toList();
    }

    /** The coordinates as a path spells them. */
    @Override
    public String toString() {
        return Svg.number(x) + " " + Svg.number(y);
    }
}
