package ndprove.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import ndprove.elab.context.Context;
import ndprove.elab.context.Hole;
import ndprove.elab.core.Typed;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.Span;
import ndprove.syntax.token.TokenKind;

/** {@code induction}: a split of an argument, and a recursive call on each smaller part of it. */
record Induction(StepText step) {
  State run(State before, List<String> remarks) {
    StepText.Cut general = step.cut(step.rest(), "generalizing");
    StepText.Cut patterned = step.cut(general.before(), "as");
    Span subject = patterned.before();
    State start = new Introduction(before, step).upTo(subject.text());
    CasePatterns patterns = new Cases(step).patterns(start, subject);
    String name = patterns.variable();
    if (name == null) {
      throw step.failure(
          "`induction` works on a variable", "For any other expression, use `cases`.");
    }
    List<CasePatterns.Case> cases = patterns.of(step.alternatives(patterned.after()));
    Set<Value> roots = new HashSet<>(indexVariables(patterns.subject().type()));
    Set<Value> indices = Set.copyOf(roots);
    roots.add(patterns.subject().value());
    for (String other : step.names(general.after())) {
      roots.add(generalisable(start, other, patterns.subject()));
    }
    List<Goal.Hypothesis> varying = Variables.withDependents(start.goal(), roots);
    // An earlier hypothesis has to be an argument, so that it can give its name up to the new one.
    for (Goal.Hypothesis earlier : start.goal().hypotheses()) {
      if (earlier.name().matches("ih[0-9]*")) {
        roots.add(earlier.value());
      }
    }
    State state =
        takesDirectly(start, Variables.withDependents(start.goal(), roots))
            ? start
            : Lifting.lift(start, roots, step);

    RecursiveCall call = new RecursiveCall(state, name, varying, indices);
    List<String> parameters = parametersOf(patterns.subject().type(), start.context());
    State split = new Cases(step).split(state, subject, cases, null);
    List<Hypothesis> hypotheses = new ArrayList<>();
    for (int index = 0; index < cases.size(); index++) {
      Hole goal = split.holeOf(split.pending.get(index));
      for (String part : cases.get(index).names()) {
        Value type = Objects.requireNonNull(goal.context().local(part)).type();
        if (isPart(resultOf(type), patterns.subject().type(), parameters, goal.context())) {
          hypotheses.add(new Hypothesis(index, part, call.on(part, type, goal)));
        }
      }
    }
    try {
      return assume(split, hypotheses);
    } catch (DiagnosticException someDoNotFit) {
      hypotheses.removeIf(hypothesis -> !fits(split, hypothesis, remarks));
      return assume(split, hypotheses);
    }
  }

  /** The call for one part of the subject, in the case with this number. */
  private record Hypothesis(int goal, String part, String call) {}

  // With an index such as `suc n`, the statement says nothing of a part that has another index.
  private static boolean fits(State split, Hypothesis hypothesis, List<String> remarks) {
    try {
      assume(split, List.of(hypothesis));
      return true;
    } catch (DiagnosticException otherIndex) {
      remarks.add(
          "there is no hypothesis for "
              + hypothesis.part()
              + ", as the statement does not cover its index; state it with a variable there");
      return false;
    }
  }

  private static State assume(State split, List<Hypothesis> hypotheses) {
    List<Pending> goals = new ArrayList<>(split.pending);
    Lemma root = split.root;
    for (int index = 0; index < goals.size(); index++) {
      int number = index;
      List<String> calls =
          hypotheses.stream().filter(one -> one.goal() == number).map(Hypothesis::call).toList();
      if (!calls.isEmpty()) {
        Pending goal = goals.get(index);
        Context context = split.holeOf(goal).context();
        List<String> names = hypothesisNames(calls.size());
        Pending inner = goal.binding(names);
        goals.set(index, inner);
        UnaryOperator<String> rename =
            text -> Texts.replace(text, old -> names.contains(old) ? primed(old, context) : null);
        String values = rename.apply(String.join(" | ", calls));
        root =
            root.edit(
                goal, clause -> List.of(Having.bind(clause.mapLeft(rename), values, names, inner)));
      }
    }
    return root == split.root ? split : split.restart(root, goals);
  }

  /** The variables in the indices of a type, other than those that its parameters fix. */
  static Set<Variable> indexVariables(Value type) {
    Set<Variable> inIndices = new HashSet<>();
    Set<Variable> inParameters = new HashSet<>();
    if (Evaluator.whnf(type) instanceof Global global
        && global.constant().definition() instanceof Definition.Data data) {
      for (int index = 0; index < global.arguments().length; index++) {
        Occurrences.collectVariables(
            global.arguments()[index], index < data.parameters() ? inParameters : inIndices);
      }
    }
    inIndices.removeAll(inParameters);
    return inIndices;
  }

  private Value generalisable(State state, String name, Typed subject) {
    Context.Local local = state.context().local(name);
    if (local == null || !(local.value() instanceof Variable variable)) {
      throw step.failure(
          "there is no variable "
              + name
              + " to generalise; what is not yet introduced is general anyway");
    }
    if (variable == subject.value()
        || (Occurrences.mentions(subject.type(), variable)
            && !indexVariables(subject.type()).contains(variable))) {
      throw step.failure(
          name + " cannot be generalised, since the variable of the induction depends on it");
    }
    return variable;
  }

  // The lemma at hand can call itself if the goal is all of it, and its patterns are just names.
  private static boolean takesDirectly(State state, List<Goal.Hypothesis> varying) {
    Lemma.Place place = state.place();
    ProofClause clause = place.clause();
    return state.ownsClause()
        && place.lemma().clauses().size() == 1
        && place.path().size() == 1
        && clause.rewrites().isEmpty()
        && Texts.tokens(clause.patterns()).stream()
            .noneMatch(
                token ->
                    token.kind() == TokenKind.OPEN_PARENTHESIS
                        || token.kind() == TokenKind.UNDERSCORE)
        && clause.words().stream().allMatch(word -> state.context().local(word) != null)
        && varying.stream().allMatch(hypothesis -> clause.words().contains(hypothesis.name()));
  }

  private static Value resultOf(Value type) {
    Value rest = Evaluator.whnf(type);
    while (rest instanceof Value.Pi pi) {
      rest = Evaluator.whnf(pi.instantiate(pi.fresh()));
    }
    return rest;
  }

  // The two types come from different runs of the elaborator, so they are compared as text.
  private static boolean isPart(
      Value candidate, Value whole, List<String> parameters, Context context) {
    return candidate instanceof Global part
        && part.constant() == ((Global) Evaluator.whnf(whole)).constant()
        && parametersOf(part, context).equals(parameters);
  }

  private static List<String> parametersOf(Value type, Context context) {
    Global global = (Global) Evaluator.whnf(type);
    return Arrays.stream(global.arguments(), 0, global.constant().asData().parameters())
        .map(value -> context.show(Unfolding.normalise(value)))
        .toList();
  }

  private static String primed(String name, Context context) {
    return context.local(name) == null ? name : primed(name + "′", context);
  }

  /** {@code ih}, or {@code ih1} and so on. */
  private static List<String> hypothesisNames(int count) {
    List<String> names = new ArrayList<>();
    for (int number = 1; number <= count; number++) {
      names.add(count == 1 ? "ih" : "ih" + number);
    }
    return names;
  }
}
