package ndprove.search.auto.clause;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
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
import ndprove.search.auto.logic.Lemma;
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

  /** Names in whose place no pattern can stand, such as those after {@code with … in}. */
  private final Set<Local> unmatchable = new HashSet<>();

  /** Counts the terms that an abstraction has spoilt, so that a plain term can take its place. */
  private int misfits;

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
    Map<Form, Local> calls = new LinkedHashMap<>();
    Form proof =
        style == ClauseStyle.EXPLICIT || RecursiveCalls.shrinkOneParameter(all, theory)
            ? clause.proof()
            : new RecursiveCalls(clause, theory).named(calls);
    Idioms idioms = new Idioms(clause, style, theory, importable);
    ClauseGoal goal = ClauseGoal.of(clause, theory);
    for (Local call : calls.values()) {
      goal = goal.assuming(call, theory.normalise(call.type()));
      idioms.unmatchable.add(call);
    }
    return idioms.clauses(proof, goal).stream()
        .map(part -> RecursiveCalls.binding(calls, part))
        .toList();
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
            () -> byUnfolding(proof, goal),
            () -> isDone(proof, goal) ? clauses(proof.argument(2), goal) : null,
            () -> byInnerCases(proof, goal),
            () -> byMatchingEquation(proof, goal),
            () -> byRewriting(proof, goal));
    int before = misfits;
    List<WithClause> found = Alternatives.first(idioms, Supplier::get);
    if (found != null && misfits == before) {
      return found;
    }
    Form term = goal.shortenWhole(proof);
    if (goal.allows(term)) {
      misfits = before;
    } else if (found != null) {
      return found;
    } else {
      note(term, goal);
    }
    return List.of(WithClause.proving(term));
  }

  /** Gives the term back. */
  private Form note(Form term, ClauseGoal goal) {
    if (style == ClauseStyle.MATCHING && !goal.allows(term)) {
      misfits++;
    }
    return term;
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
        return unmatchable.contains(name)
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
          unmatchable.contains(name) || !replacesBy(proof, name)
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

  private static boolean replacesBy(Form proof, Local hypothesis) {
    return (Tidying.isReplacement(proof) && proof.argument(0).contains(hypothesis.form()))
        || proof.arguments().stream().anyMatch(part -> replacesBy(part, hypothesis));
  }

  private List<WithClause> given(Map<Local, Form> values, Form proof, ClauseGoal goal) {
    return clauses(
        new Tidying(theory).tidy(Forms.substitute(proof, values)), goal.substitute(values));
  }

  /** For an equation that gives a variable its value, where {@code rewrite} would not serve. */
  private @Nullable List<WithClause> byMatchingEquation(Form proof, ClauseGoal goal) {
    Form shortest = goal.shorten(proof);
    Form rewritten = canRewrite(proof) ? shortest.argument(0) : null;
    for (Form step : closedParts(shortest)) {
      Form equation = Tidying.isReplacement(step) ? step.argument(0) : null;
      if (equation == null
          || equation.equals(rewritten)
          || !Inference.is(equation, Inference.Kind.ANNOTATION)) {
        continue;
      }
      SolvedIndices match = solve(theory.normalise(equation.argument(0)));
      if (match != null && !match.values().isEmpty()) {
        return Nesting.behind(
            new WithClause.Step(match.pattern(), withoutSymmetry(note(equation, goal))),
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

  /** In the place of a lemma that only computes a call, rewrites by that lemma's premises. */
  private @Nullable List<WithClause> byUnfolding(Form proof, ClauseGoal goal) {
    Form sides = style == ClauseStyle.MATCHING ? rewritten(proof) : null;
    Form use = sides == null ? null : Inference.bare(proof.argument(0));
    Lemma lemma =
        use != null && use.head() instanceof Symbol name ? theory.lemmas().named(name) : null;
    if (use == null
        || lemma == null
        || !Inference.is(lemma.branches().get(0).proof(), Inference.Kind.COMPUTATION)) {
      return null;
    }
    return afterPremises(use, use.count() - lemma.statement().premises().size(), proof, goal);
  }

  private @Nullable List<WithClause> afterPremises(Form use, int at, Form proof, ClauseGoal goal) {
    // A call that is gone from the goal may have left a with-function that still waits.
    if (isDone(proof, goal) && (at == use.count() || !goal.goal().isUnnamed())) {
      return clauses(proof.argument(2), goal);
    }
    Form sides = at < use.count() ? theory.normaliser().parameterType(use, at) : null;
    if (sides == null) {
      return null;
    }
    Form equation = goal.shorten(new Fact(sides, use.argument(at)).annotated());
    ClauseGoal rest = goal.replace(Logic.left(sides), Logic.right(sides), equation);
    if (rest.goal().equals(goal.goal())) {
      return afterPremises(use, at + 1, proof, goal);
    }
    List<WithClause> found = afterPremises(use, at + 1, proof, rest);
    return found == null
        ? null
        : Nesting.behind(
            new WithClause.Step(null, note(equation, goal)), goal.changedIn(rest), found);
  }

  private @Nullable List<WithClause> byRewriting(Form proof, ClauseGoal goal) {
    if (!canRewrite(proof)) {
      return null;
    }
    Form sides = theory.normalise(proof.argument(0).argument(0));
    Form equation = note(goal.shorten(proof.argument(0)), goal);
    ClauseGoal rest = goal.replace(Logic.left(sides), Logic.right(sides), equation);
    return Nesting.behind(
        new WithClause.Step(null, equation),
        goal.changedIn(rest),
        clauses(proof.argument(2), rest));
  }

  /** Whether the proof starts by replacing what an abstraction has taken out of the goal. */
  private boolean isDone(Form proof, ClauseGoal goal) {
    Form sides = rewritten(proof);
    return sides != null && !goal.goal().contains(Logic.left(sides));
  }

  // Abstracting a constructor would reach into the patterns and the types as well.
  private boolean canRewrite(Form proof) {
    Form sides = rewritten(proof);
    if (sides == null) {
      return false;
    }
    Form left = Logic.left(sides);
    return !left.isConstructed() && (left.local() == null || isFresh(left, Logic.right(sides)));
  }

  /** The equation with which the proof starts to rewrite its goal, or null. */
  private @Nullable Form rewritten(Form proof) {
    return Inference.is(proof, Inference.Kind.REWRITE)
            && proof.count() == 3
            && Inference.is(proof.argument(0), Inference.Kind.ANNOTATION)
        ? theory.normalise(proof.argument(0).argument(0))
        : null;
  }

  // A variable that only stands for the element of a path, as the result of a computation does.
  private boolean isFresh(Form variable, Form value) {
    return value.local() == null
        && clause.patterns().stream()
            .noneMatch(pattern -> pattern.isConstructed() && pattern.contains(variable));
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
    ProofMatch match = ProofMatch.of(proof, theory, importable);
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
    ProofMatch match = ProofMatch.of(proof, theory, importable);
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
    unmatchable.add(equation);
    List<Nesting.Branch> branches = new ArrayList<>();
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
      branches.add(new Nesting.Branch(value, fields, rest));
    }
    List<WithClause.Arm> arms = Nesting.armsOf(branches, style);
    return refines
        ? Nesting.refining(Objects.requireNonNull(variable), arms)
        : List.of(Nesting.abstraction(cases.argument(0), equation, arms));
  }

  private List<WithClause> onPath(ProofMatch match, UnaryOperator<Form> context, ClauseGoal goal) {
    Form subject = note(goal.shorten(match.subject()), goal);
    Local variable = Inference.bare(subject).local();
    boolean refines =
        style == ClauseStyle.MATCHING
            && variable != null
            && goal.hypotheses().containsKey(variable);
    List<Nesting.Branch> branches = new ArrayList<>();
    for (ProofMatch.Branch branch : match.branches()) {
      ClauseGoal inner = goal.without(Inference.bare(subject));
      for (Local bound : branch.variables()) {
        if (theory.logic().isProposition(bound.type())) {
          inner = inner.assuming(bound, bound.type());
        }
      }
      List<WithClause> rest = clauses(context.apply(branch.proof()), inner);
      branches.add(new Nesting.Branch(branch.pattern(), branch.variables(), rest));
      refines &=
          rest.stream()
              .flatMap(WithClause::terms)
              .noneMatch(term -> term.contains(Inference.bare(subject)));
    }
    List<WithClause.Arm> arms = Nesting.armsOf(branches, style);
    return refines
        ? Nesting.refining(Objects.requireNonNull(variable), arms)
        : List.of(Nesting.abstraction(subject, null, arms));
  }
}
