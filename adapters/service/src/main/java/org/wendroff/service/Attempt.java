package org.wendroff.service;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wendroff.Solver;
import org.wendroff.io.MemberKind;
import org.wendroff.io.Option;
import org.wendroff.io.ProblemText;
import org.wendroff.io.Setting;
import org.wendroff.io.write.Report;
import org.wendroff.io.write.Section;
import org.wendroff.port.Progress;
import org.wendroff.port.RealArithmetic;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.result.Analysis;
import org.wendroff.result.Outcome;
import org.wendroff.result.Solution;
import org.wendroff.result.Values;
import org.wendroff.service.Placement.Coordinate;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** A worksheet read into a problem, with the member that it chooses and the solver that it asks for. */
final class Attempt {
    /** The page shows no larger problem, since every value travels with each answer. */
    private static final int LARGEST_ORDER = 20_000;

    private static final Option SEED = Option.of(Worksheet.SEED, "S", "");

    /** The digits of parameters that stand in for free points which exact arithmetic cannot hold. */
    private static final int STAND_IN_DIGITS = 4;

    private static final int SIMPLE_ANGLE_BITS = 6;

    final Worksheet sheet;
    final Request request;
    final Question question;
    final Solver<?> solver;

    /** The solver in doubles, which finds what is only drawn. */
    final Solver<?> sketcher;

    private final List<String> notes = new ArrayList<>();

    Attempt(Worksheet typed, LastQuestion questions, Solvers solvers, Progress progress) {
        typed.validate();
        this.request = typed.request(progress);
        this.question = questions.of(typed, request);
        this.sheet = withBlockApart(typed, question.text());
        sheet.requireOneMember();
        int order = question.problem().spectrum().size();
        if (order > LARGEST_ORDER) {
            throw new InvalidInputException("the spectrum has " + order + " values, but the page shows at most "
                    + LARGEST_ORDER + "; the command line takes more");
        }
        this.solver = solvers.of(request, question.text());
        this.sketcher = solvers.of(request, solvers.rounding());
    }

    /** A trailing spectrum that was taken for a block's is no member, and must stay when the member changes. */
    private static Worksheet withBlockApart(Worksheet sheet, ProblemText text) {
        String block = Setting.TRAILING_BLOCK.key();
        String member = MemberKind.TRAILING.key();
        return sheet.has(block) || text.lists(Setting.TRAILING_BLOCK).isEmpty()
                ? sheet
                : sheet.with(block, sheet.get(member)).without(member::equals);
    }

    LeadingPoints leadingPoints() {
        return new LeadingPoints(question.problem(), question.text());
    }

    Axis axis() {
        return new Axis(question.problem().spectrum().unit());
    }

    Optional<Analysis<?>> analysis() {
        return solved(solver.analyze(question.problem().withMember(new Member.Default())));
    }

    static <S> Optional<S> solved(Outcome<? extends S> outcome) {
        return outcome instanceof Outcome.Solved<?> ? Optional.of(outcome.orElseThrow()) : Optional.empty();
    }

    /** The middle of a family's box of free points and shares, if it has one. */
    Optional<Placement> centre(Analysis<?> family) {
        return Placement.centre(family, axis(), Mirror.of(question.problem()));
    }

    /** The member that the worksheet places by hand, if it does so and the family exists. */
    Optional<Placement> placement() {
        if (!sheet.has(Worksheet.FREE) && !sheet.has(Worksheet.SHARES)) {
            return Optional.empty();
        }
        return analysis().flatMap(family -> {
            Optional<Placement> centre = centre(family);
            if (centre.isEmpty()) {
                notes.add("this family has no free points to place by hand, so the member is the default");
            }
            return centre.map(box -> box.of(sheet));
        });
    }

    /**
     * A solved worksheet.
     *
     * @param command the command line that gives the same matrix
     */
    record Result(Problem problem, Outcome<? extends Solution<?>> outcome, Report report, String command) {}

    Result solve(Optional<Placement> placement) {
        Problem problem = question.problem();
        Worksheet arguments = sheet.selfContained(question.text());
        if (placement.isPresent()) {
            problem = problem.withMember(member(placement.get()));
            arguments = ProblemText.of(problem, Real::toLiteral)
                    .member()
                    .map(arguments::withMember)
                    .orElse(arguments);
        } else if (sheet.has(Worksheet.SEED)) {
            problem = problem.withMember(new Member.Sample(request.integer(SEED, Long.MIN_VALUE, 0), 0));
        }
        Set<Section> sections = request.sections(problem.spectrum().size());
        Outcome<? extends Solution<?>> outcome = solver.solve(problem);
        Report report = question.solution(outcome, sections, solver.backend()).withWarnings(notes);
        return new Result(problem, outcome, report, ShellCommand.of(arguments));
    }

    /** The trailing spectrum where that says everything, and else the parameters: t_j = σ / (1 − σ) for a share σ. */
    private Member member(Placement placement) {
        List<Real> free = placement.free().stream().map(Coordinate::value).toList();
        Member trailing = free.isEmpty() ? new Member.Default() : new Member.Trailing(free);
        boolean isExactCircle = axis().unit().isAngle() && !(solver.backend().arithmetic() instanceof RealArithmetic);
        // Among complex points, --trailing takes no angles.
        boolean isSpelled = free.isEmpty()
                || (!leadingPoints().isInPoints()
                        && (!isExactCircle || free.stream().allMatch(this::isSimpleAngle)));
        if (isSpelled && placement.hasEqualShares()) {
            return trailing;
        }
        Real[] t = new Real[question.problem().spectrum().size()];
        Arrays.fill(t, Rational.ONE);
        if (!free.isEmpty()) {
            Outcome<? extends Solution<?>> halves = (isExactCircle ? sketcher : solver)
                    .withoutCheck()
                    .solve(question.problem().withMember(trailing));
            if (!(halves instanceof Outcome.Solved<?>)) {
                return trailing;
            }
            Values<?> found = halves.orElseThrow().parameters();
            for (int j = 0; j < t.length; j++) {
                t[placement.cone().position(j)] = isExactCircle
                        ? Rational.of(found.exact(placement.leader(j)).toDecimal(STAND_IN_DIGITS))
                        : Real.parse(found.text(j));
            }
            if (isExactCircle) {
                notes.add("these free points are out of exact arithmetic's reach, so the member is one near them,"
                        + " with parameters of " + STAND_IN_DIGITS + " digits");
            }
        }
        for (Coordinate share : placement.shares()) {
            Rational sigma = share.value().approximate(Long.SIZE);
            t[placement.cone().position(share.node())] = sigma.divide(Rational.ONE.subtract(sigma));
        }
        return new Member.Parameters(List.of(t));
    }

    /** The degree of the number field grows with the denominator of a multiple of π. */
    private boolean isSimpleAngle(Real angle) {
        return axis().unit()
                .toEigenvalue(angle)
                .overPi()
                .filter(multiple -> multiple.denominator().bitLength() <= SIMPLE_ANGLE_BITS)
                .isPresent();
    }
}
