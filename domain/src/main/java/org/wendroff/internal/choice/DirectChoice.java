package org.wendroff.internal.choice;

import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.member.Conversions;
import org.wendroff.internal.member.MemberForms;
import org.wendroff.internal.route.Plans;
import org.wendroff.internal.route.Route;
import org.wendroff.problem.Method;

/** A choice whose values give the member by a formula, for at most one leading spectrum. */
interface DirectChoice extends Choice {

    /** The member at one working precision. */
    <T> MemberForms<T> forms(Route<T> route, Conversions<T> conversions);

    @Override
    default <T, M extends Recurrence<T>> Plans<T, M> choose(Task<T, M> task) {
        return Plans.only(task.plan(task.interlaced().posed().member(), this));
    }

    /** The member with its weights found as the route's method has it. */
    static <T> MemberForms<T> byMethod(Route<T> route, Conversions<T> conversions, MemberForms<T> forms) {
        return route.options.method() == Method.PAPER ? forms.summedOverCircuits(conversions) : forms;
    }
}
