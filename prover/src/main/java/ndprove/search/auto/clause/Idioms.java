package ndprove.search.auto.clause;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.library.ImportableNames;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/** Turns the steps of a proof into patterns, {@code with} and {@code rewrite}. */
public final class Idioms {
  private final Theory theory;
  private final ImportableNames importable;
  private final LemmaClause clause;
  private final ClauseStyle style;
  private final Set<Local> rigid;

  /** The names after {@code with … in}, where no pattern can stand. */
  private final Set<Local> equationNames = new HashSet<>();

  private Idioms(LemmaClause clause, ClauseStyle style, Theory theory, ImportableNames importable) {
    this.theory = theory;
    this.importable = importable;
    this.clause = clause;
    this.style = style;
    this.rigid = new RecursiveCalls(clause, theory).descending();
    rigid.addAll(theory.lemmas().fixed());
  }

  /** What one of a lemma's clauses becomes. */
  public static List<WithClause> of(
      LemmaClause clause,
      List<LemmaClause> all,
      ClauseStyle style,
      Theory theory,
      ImportableNames importable) {
    List<WithClause> parts =
        new Idioms(clause, style, theory, importable)
            .clauses(clause.proof(), ClauseGoal.of(clause, theory));
    return RecursiveCalls.shrinkOneParameter(all, theory)
        ? parts
        : parts.stream().map(new RecursiveCalls(clause, theory)::namedEarly).toList();
  }

  private List<WithClause> clauses(Form annotated, ClauseGoal goal) {
    WithClause immediate = immediate(goal);
    if (immediate != null) {
      return List.of(immediate);
    }
    Form proof = Inference.bare(annotated);
    if (Inference.is(proof, Inference.Kind.COMPUTATION)) {
      List<WithClause.Step> steps =
          proof.arguments().stream().map(each -> new WithClause.Step(null, each)).toList();
      return List.of(
          new WithClause(Map.of(), steps, new WithClause.RightSide(Inference.REFLEXIVITY)));
    }
    if (style == ClauseStyle.EXPLICIT) {
      return List.of(WithClause.proving(annotated));
    }
    List<Supplier<@Nullable List<WithClause>>> idioms =
        List.of(
            () -> byMatchingHypothesis(proof, goal),
            () -> byCases(proof, UnaryOperator.identity(), goal),
            () -> byInnerCases(proof, goal),
            () -> byMatchingEquation(proof, goal),
            () -> byRewriting(proof, goal));
    List<WithClause> found = Alternatives.first(idioms, Supplier::get);
    return found == null ? List.of(WithClause.proving(goal.shorten(proof))) : found;
  }

  private @Nullable WithClause immediate(ClauseGoal goal) {
    Form evident = goal.evidentProof();
    if (evident != null) {
      return WithClause.proving(evident);
    }
    for (Map.Entry<Local, Form> hypothesis : goal.hypotheses().entrySet()) {
      SolvedIndices match = solve(hypothesis.getValue());
      if (match != null && match.isAbsurd()) {
        Local name = hypothesis.getKey();
        return equationNames.contains(name)
            ? WithClause.proving(Inference.absurd(name.form()))
            : WithClause.refuting(name);
      }
    }
    return null;
  }

  private @Nullable SolvedIndices solve(Form proposition) {
    if (style != ClauseStyle.MATCHING && !theory.logic().isAbsurd(proposition)) {
      return null;
    }
    return SolvedIndices.of(proposition, theory, rigid::contains);
  }

  private @Nullable List<WithClause> byMatchingHypothesis(Form proof, ClauseGoal goal) {
    for (Map.Entry<Local, Form> hypothesis : goal.hypotheses().entrySet()) {
      Local name = hypothesis.getKey();
      SolvedIndices match =
          equationNames.contains(name) || !proof.contains(name.form())
              ? null
              : solve(hypothesis.getValue());
      if (match != null && !match.values().isEmpty()) {
        Map<Local, Form> values = new HashMap<>(match.values());
        values.put(name, match.proof());
        return given(values, proof, goal).stream()
            .map(each -> each.refining(name, match.pattern()))
            .toList();
      }
    }
    return null;
  }

  private List<WithClause> given(Map<Local, Form> values, Form proof, ClauseGoal goal) {
    return clauses(
        new Tidying(theory).tidy(Forms.substitute(proof, values)), goal.substitute(values));
  }

  /** For an equation that gives a variable its value, where {@code rewrite} would not serve. */
  private @Nullable List<WithClause> byMatchingEquation(Form proof, ClauseGoal goal) {
    Form rewritten = canRewrite(proof, goal) ? proof.argument(0) : null;
    for (Form step : closedParts(proof)) {
      boolean replaces =
          Inference.is(step, Inference.Kind.TRANSPORT)
              || Inference.is(step, Inference.Kind.REWRITE);
      Form equation = replaces ? step.argument(0) : null;
      if (equation == null
          || equation.equals(rewritten)
          || !Inference.is(equation, Inference.Kind.ANNOTATION)) {
        continue;
      }
      SolvedIndices match = solve(theory.normalise(equation.argument(0)));
      if (match != null && !match.values().isEmpty()) {
        return behind(
            new WithClause.Step(match.pattern(), withoutSymmetry(goal.shorten(equation))),
            goal.changedIn(goal.substitute(match.values())),
            given(match.values(), proof, goal));
      }
    }
    return null;
  }

  // A match reads an equation both ways.
  private static Form withoutSymmetry(Form equation) {
    Form proof = Inference.bare(equation);
    if (!Inference.is(proof, Inference.Kind.SYMMETRY)) {
      return equation;
    }
    Form reversed = new Fact(equation.argument(0), proof).reversed().proposition();
    return new Fact(reversed, proof.argument(0)).annotated();
  }

  /** The parts of a proof that no variable bound within it occurs in, outer ones first. */
  private static Set<Form> closedParts(Form proof) {
    Set<Form> parts = new LinkedHashSet<>();
    addClosedParts(proof, parts);
    return parts;
  }

  private static void addClosedParts(Form form, Set<Form> parts) {
    if (form.count() > 0 && (!form.isClosed() || parts.add(form))) {
      form.arguments().forEach(argument -> addClosedParts(argument, parts));
    }
  }

  private @Nullable List<WithClause> byRewriting(Form proof, ClauseGoal goal) {
    if (!canRewrite(proof, goal)) {
      return null;
    }
    Form sides = theory.normalise(proof.argument(0).argument(0));
    if (!goal.goal().contains(Logic.left(sides))) {
      return clauses(proof.argument(2), goal);
    }
    Form equation = goal.shorten(proof.argument(0));
    ClauseGoal rest = goal.replace(Logic.left(sides), Logic.right(sides), equation);
    return behind(
        new WithClause.Step(null, equation),
        goal.changedIn(rest),
        clauses(proof.argument(2), rest));
  }

  // Abstracting a constructor would reach into the patterns and the types as well.
  private boolean canRewrite(Form proof, ClauseGoal goal) {
    if (!Inference.is(proof, Inference.Kind.REWRITE)
        || proof.count() != 3
        || !Inference.is(proof.argument(0), Inference.Kind.ANNOTATION)) {
      return false;
    }
    Form sides = theory.normalise(proof.argument(0).argument(0));
    Form left = Logic.left(sides);
    return !goal.goal().contains(left)
        || (!left.isConstructed() && (left.local() == null || isFresh(left, Logic.right(sides))));
  }

  // A variable that only stands for the element of a path, as the result of a computation does.
  private boolean isFresh(Form variable, Form value) {
    return value.local() == null
        && clause.patterns().stream()
            .noneMatch(pattern -> pattern.isConstructed() && pattern.contains(variable));
  }

  /**
   * Puts a step in front of clauses. They cannot match on the left side a variable that the step
   * uses or whose type it has {@code changed}, and do so under a {@code with} instead.
   */
  private static List<WithClause> behind(
      WithClause.Step step, Set<Local> changed, List<WithClause> rest) {
    Set<Local> touched = new LinkedHashSet<>(changed);
    Forms.addLocals(step.value(), touched);
    for (Local variable : touched) {
      if (rest.stream().anyMatch(each -> each.refinement().containsKey(variable))) {
        return List.of(matchingLate(variable, rest).after(step));
      }
    }
    return rest.stream().map(each -> each.after(step)).toList();
  }

  private static WithClause matchingLate(Local variable, List<WithClause> clauses) {
    WithClause first = clauses.get(0);
    if (clauses.size() == 1
        && first.refinement().equals(Map.of(variable, WithClause.ABSURD_PATTERN))) {
      return WithClause.proving(Inference.absurd(variable.form()));
    }
    return abstraction(
        variable.form(),
        null,
        clauses.stream().map(each -> each.under(variable.form(), List.of(variable))).toList());
  }

  /** A binding where one pattern is all there is, and nothing below takes it further apart. */
  private static WithClause abstraction(
      Form subject, @Nullable Local equation, List<WithClause.Arm> arms) {
    WithClause.Arm first = arms.get(0);
    if (arms.size() == 1
        && first.clause().refinement().isEmpty()
        && !first.clause().isAbsurd()
        && Forms.locals(first.pattern()).stream().noneMatch(first.clause()::refines)) {
      return first.clause().after(new WithClause.Step(first.pattern(), subject, equation));
    }
    // An ellipsis stands for the last clause with a subject, so those go last.
    List<WithClause.Arm> ordered = new ArrayList<>(arms);
    ordered.sort(Comparator.comparing(arm -> arm.clause().end() instanceof WithClause.Abstraction));
    return WithClause.of(new WithClause.Abstraction(subject, equation, ordered));
  }

  /** For a case analysis within the proof, of which only one branch is possible. */
  private @Nullable List<WithClause> byInnerCases(Form proof, ClauseGoal goal) {
    return Alternatives.first(
        style == ClauseStyle.MATCHING ? closedParts(proof) : Set.<Form>of(),
        inner ->
            hasOneWay(inner)
                ? byCases(inner, branch -> replaced(proof, inner, branch), goal)
                : null);
  }

  private boolean hasOneWay(Form proof) {
    if (Inference.is(proof, Inference.Kind.CASES)) {
      return proof.arguments().stream().skip(1).filter(branch -> !isDeadEnd(branch)).count() <= 1;
    }
    PathMatch match = PathMatch.of(proof, theory, importable);
    return match != null && match.branches().size() == 1;
  }

  private static boolean isDeadEnd(Form branch) {
    return branch.isLambda() ? isDeadEnd(branch.argument(0)) : Tidying.isAbsurdity(branch);
  }

  private static Form replaced(Form proof, Form part, Form replacement) {
    if (Tidying.isAbsurdity(replacement) || proof.equals(part)) {
      return replacement;
    }
    return Forms.map(proof, inner -> replaced(inner, part, replacement));
  }

  /** {@code context} makes a proof of the goal from that of a branch. */
  private @Nullable List<WithClause> byCases(
      Form proof, UnaryOperator<Form> context, ClauseGoal goal) {
    Form type = Inference.is(proof, Inference.Kind.CASES) ? theory.typeOf(proof.argument(0)) : null;
    if (type != null) {
      return onValue(proof, type, context, goal);
    }
    PathMatch match = PathMatch.of(proof, theory, importable);
    return match == null ? null : onPath(match, context, goal);
  }

  private List<WithClause> onValue(
      Form cases, Form type, UnaryOperator<Form> context, ClauseGoal goal) {
    Form subject = theory.normalise(cases.argument(0));
    Local variable = subject.local();
    boolean refines =
        style == ClauseStyle.MATCHING && variable != null && !rigid.contains(variable);
    Local equation =
        new Local("eq", Objects.requireNonNull(theory.logic().equation(subject, subject)));
    equationNames.add(equation);
    List<WithClause.Arm> arms = new ArrayList<>();
    for (Symbol constructor : ((Inference) cases.head()).requiredSubject().constructors()) {
      List<Local> fields = LemmaClause.fieldsOf(cases, constructor, type, theory);
      Form value = Form.of(constructor, type.arguments()).apply(Local.forms(fields));
      Form branch =
          context.apply(
              cases
                  .argument(1 + constructor.index())
                  .apply(Local.forms(fields))
                  .apply(refines ? Inference.REFLEXIVITY : equation.form()));
      List<WithClause> rest =
          refines
              ? given(Map.of(Objects.requireNonNull(variable), value), branch, goal)
              : clauses(
                  branch,
                  goal.replace(subject, value, subject)
                      .assuming(equation, Logic.withSides(equation.type(), subject, value)));
      rest.forEach(each -> arms.add(each.under(value, fields)));
    }
    return refines
        ? refining(Objects.requireNonNull(variable), arms)
        : List.of(abstraction(cases.argument(0), equation, arms));
  }

  private List<WithClause> onPath(PathMatch match, UnaryOperator<Form> context, ClauseGoal goal) {
    Form subject = goal.shorten(match.subject());
    Local variable = Inference.bare(subject).local();
    boolean refines =
        style == ClauseStyle.MATCHING
            && variable != null
            && goal.hypotheses().containsKey(variable);
    List<WithClause.Arm> arms = new ArrayList<>();
    for (PathMatch.Branch branch : match.branches()) {
      ClauseGoal inner = goal.without(Inference.bare(subject));
      for (Local bound : branch.variables()) {
        if (theory.logic().isProposition(bound.type())) {
          inner = inner.assuming(bound, bound.type());
        }
      }
      for (WithClause each : clauses(context.apply(branch.proof()), inner)) {
        arms.add(each.under(branch.pattern(), branch.variables()));
        refines &= each.terms().noneMatch(term -> term.contains(Inference.bare(subject)));
      }
    }
    return refines
        ? refining(Objects.requireNonNull(variable), arms)
        : List.of(abstraction(subject, null, arms));
  }

  private static List<WithClause> refining(Local variable, List<WithClause.Arm> arms) {
    return arms.stream().map(arm -> arm.clause().refining(variable, arm.pattern())).toList();
  }
}
