package org.wendroff.io.write;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes apart an exact expression in + − * / ^, parentheses and functions of one argument. */
final class Infix {
    private static final Pattern CALL = Pattern.compile("\\b(sqrt|cos|sin|atan)\\(");

    private Infix() {}

    /** The terms of a sum, each but the first with its sign; one term for anything else. */
    static List<String> terms(String expression) {
        List<String> terms = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (int i = 0; i < expression.length(); i++) {
            char c = expression.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth == 0 && i > 0 && (c == '+' || c == '-')) {
                terms.add(expression.substring(start, i).strip());
                start = i;
            }
        }
        terms.add(expression.substring(start));
        return terms;
    }

    static boolean hasCall(String expression) {
        return CALL.matcher(expression).find();
    }

    /**
     * Spells the outermost calls one way, and the text between them another.
     *
     * @param call takes a function's name and its argument
     */
    static String spell(String expression, BinaryOperator<String> call, UnaryOperator<String> between) {
        var spelled = new StringBuilder();
        Matcher calls = CALL.matcher(expression);
        int done = 0;
        while (calls.find(done)) {
            int end = calls.end();
            for (int depth = 1; depth > 0; end++) {
                depth += expression.charAt(end) == '(' ? 1 : expression.charAt(end) == ')' ? -1 : 0;
            }
            spelled.append(between.apply(expression.substring(done, calls.start())))
                    .append(call.apply(calls.group(1), expression.substring(calls.end(), end - 1)));
            done = end;
        }
        return spelled.append(between.apply(expression.substring(done))).toString();
    }
}
