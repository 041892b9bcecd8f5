package org.wendroff.app;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Holds a JSON result to a recorded one, as closely as its precision promises. Keys may be added. */
final class ResultComparison {
    private static final Pattern DECIMAL = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

    /** A point of the unit circle, which is two doubles in one string. */
    private static final Pattern POINT = Pattern.compile("(?<re>-?[\\d.]+)(?<im>[-+][\\d.]+)i");

    private static final Pattern PRECISION_OPTION = Pattern.compile("--precision (\\S+)");

    /** The share of its scale by which a double may differ. */
    private static final BigDecimal ROUNDING = new BigDecimal("1e-12");

    /** A move is rounded up to so many digits. */
    private static final int MOVE_DIGITS = 6;

    /** The share by which a fit's distance may grow, since a search stops short of its optimum. */
    private static final double FIT_SLACK = 1e-6;

    /** Wording, and bounds that another check may put otherwise. They need only be there. */
    private static final Pattern FREE = Pattern.compile("/(reason|warnings|check/bound|check/missed)");

    /** What a fit promises. Its other keys describe the member that it picked, and keep only their shape. */
    private static final Pattern PROMISED_BY_A_FIT = Pattern.compile("/(version|id|line|geometry|unit|spectrum|leading"
            + "|precision|tolerance|chain|total_mass|method|status|used|moved|bands|shared|dimension|circuits|b_n|b_m"
            + "|check|fit)(/.*)?");

    /** Keys of positive values, each of which is its own scale. */
    private static final Set<String> POSITIVE =
            Set.of("gamma", "offdiagonal", "rho", "weights", "parameters", "member", "masses", "springs");

    /** Keys whose values may all cancel to 0, and so are measured against the spectrum too. */
    private static final Set<String> ON_THE_SPECTRUMS_SCALE =
            Set.of("beta", "alpha", "leading", "trailing", "leading_matrices");

    private final JsonNode recorded;
    private final String precision;

    ResultComparison(String command, JsonNode recorded) {
        Matcher option = PRECISION_OPTION.matcher(command);
        this.recorded = recorded;
        this.precision = recorded.path("precision").asText(option.find() ? option.group(1) : "double");
    }

    /** Returns one line for each JSON path at which the result breaks the promise. */
    List<String> differences(JsonNode result) {
        return differences("", recorded, result).toList();
    }

    private Stream<String> differences(String path, JsonNode then, JsonNode now) {
        if (then.getNodeType() != now.getNodeType()) {
            return Stream.of(describe(path, then, now));
        }
        if (FREE.matcher(path).matches()) {
            return Stream.empty();
        }
        if (then.isObject()) {
            return then.propertyStream()
                    .flatMap(entry ->
                            differences(path + "/" + entry.getKey(), entry.getValue(), now.path(entry.getKey())));
        }
        if (then.isArray() && then.size() == now.size()) {
            return IntStream.range(0, then.size())
                    .boxed()
                    .flatMap(i -> differences(path + "/" + i, then.get(i), now.get(i)));
        }
        return then.isValueNode() && agree(path, then, now) ? Stream.empty() : Stream.of(describe(path, then, now));
    }

    private boolean agree(String path, JsonNode then, JsonNode now) {
        if (then.equals(now)
                || (recorded.has("fit") && !PROMISED_BY_A_FIT.matcher(path).matches())) {
            return true;
        }
        if (path.equals("/fit/distance")) {
            return now.asDouble()
                    <= then.asDouble() + FIT_SLACK * recorded.at("/fit/start").asDouble();
        }
        Matcher was = POINT.matcher(then.asText());
        Matcher is = POINT.matcher(now.asText());
        if (precision.equals("double") && was.matches() && is.matches()) {
            return Stream.of("re", "im")
                    .allMatch(part -> new BigDecimal(was.group(part))
                                    .subtract(new BigDecimal(is.group(part)))
                                    .abs()
                                    .compareTo(ROUNDING)
                            <= 0);
        }
        if (!isDecimal(then) || !isDecimal(now) || isCount(path, then)) {
            return false;
        }
        BigDecimal value = new BigDecimal(then.asText());
        return value.subtract(new BigDecimal(now.asText())).abs().compareTo(allowance(path, value)) <= 0;
    }

    private static boolean isCount(String path, JsonNode value) {
        return path.equals("/circuits") || (value.isIntegralNumber() && !POSITIVE.contains(path.split("/")[1]));
    }

    private BigDecimal allowance(String path, BigDecimal value) {
        if (path.equals("/moved")) {
            return unitOfDigit(MOVE_DIGITS, value);
        }
        if (path.equals("/fit/start")) {
            return value.multiply(BigDecimal.valueOf(FIT_SLACK));
        }
        return switch (precision) {
            case "exact", "symbolic" -> BigDecimal.ZERO;
            case "double" -> ROUNDING.multiply(scale(path.split("/")[1], value));
            default -> unitOfDigit(Integer.parseInt(precision.replace("apfloat:", "")), value);
        };
    }

    private BigDecimal scale(String key, BigDecimal value) {
        if (POSITIVE.contains(key)) {
            return value.abs();
        }
        BigDecimal largest = largest(recorded.path(key));
        return ON_THE_SPECTRUMS_SCALE.contains(key) ? largest.max(largest(eigenvalues())) : largest;
    }

    private JsonNode eigenvalues() {
        return recorded.has("used") ? recorded.get("used") : recorded.path("spectrum");
    }

    private static BigDecimal unitOfDigit(int digit, BigDecimal value) {
        return value.signum() == 0
                ? BigDecimal.ZERO
                : BigDecimal.ONE.scaleByPowerOfTen(value.precision() - value.scale() - digit);
    }

    private static BigDecimal largest(JsonNode node) {
        return isDecimal(node)
                ? new BigDecimal(node.asText()).abs()
                : node.valueStream()
                        .map(ResultComparison::largest)
                        .max(Comparator.naturalOrder())
                        .orElse(BigDecimal.ZERO);
    }

    private static boolean isDecimal(JsonNode node) {
        return DECIMAL.matcher(node.asText()).matches();
    }

    private static String describe(String path, JsonNode then, JsonNode now) {
        return path + ": was " + then + ", is " + (now.isMissingNode() ? "missing" : now);
    }
}
