package ndprove.proof.tactic.split;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import ndprove.elab.context.Context;
import ndprove.elab.core.FunctionTypes;
import ndprove.kernel.Binder;
import ndprove.kernel.Conversion;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Substitution;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.kernel.Visibility;
import ndprove.proof.expression.Syntax;
import ndprove.proof.goal.Goal;
import ndprove.proof.goal.Hypothesis;
import ndprove.proof.tactic.support.Variables;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;

/** Writes the calls of the lemma at hand that serve as induction hypotheses. */
final class RecursiveCall {
  private final Goal whole;
  private final String subject;
  private final Set<String> quantified = new HashSet<>();
  private final Set<String> inferred = new HashSet<>();

  /** The goal's clause has a name for each argument of the lemma, and is not split yet. */
  RecursiveCall(Goal whole, String subject, List<Hypothesis> varying, Set<Variable> indices) {
    this.whole = whole;
    this.subject = subject;
    for (Hypothesis hypothesis : varying) {
      boolean isIndex = hypothesis.value() instanceof Variable index && indices.contains(index);
      (isIndex ? inferred : quantified).add(hypothesis.name());
    }
    quantified.remove(subject);
  }

  /** A call for each of a case's variables that is a part of the subject, or gives such parts. */
  Map<String, Expression> onParts(List<String> variables, Goal goal) {
    Global type = subjectTypeIn(goal.context());
    Map<String, Expression> calls = new LinkedHashMap<>();
    for (String variable : variables) {
      Value own = Objects.requireNonNull(goal.context().local(variable)).type();
      if (FunctionTypes.resultOf(own) instanceof Global part && haveSameParameters(part, type)) {
        calls.put(variable, on(variable, own, goal));
      }
    }
    return calls;
  }

  // The split may have solved a variable in the parameters of the type; its name tells by what.
  private Global subjectTypeIn(Context split) {
    Map<Variable, Value> refinement = new HashMap<>();
    for (Context.Local before : whole.context().locals()) {
      Context.Local after = split.local(before.name());
      if (after != null && before.value() instanceof Variable variable) {
        refinement.put(variable, after.value());
      }
    }
    Value type = Objects.requireNonNull(whole.context().local(subject)).type();
    return (Global) new Substitution(refinement).apply(Evaluator.whnf(type));
  }

  private static boolean haveSameParameters(Global part, Global type) {
    boolean same = part.constant() == type.constant();
    for (int index = 0; same && index < type.constant().asData().parameters(); index++) {
      same = Conversion.equal(part.arguments()[index], type.arguments()[index]);
    }
    return same;
  }

  private Expression on(String part, Value partType, Goal goal) {
    List<Binder> bound = new ArrayList<>();
    Predicate<String> taken =
        name ->
            goal.context().means(name) || bound.stream().anyMatch(one -> one.name().equals(name));
    Value rest = partType;
    while (Evaluator.whnf(rest) instanceof Value.Pi pi) {
      bound.add(pi.binder().named(Variables.primed(Variables.suggest(pi), taken)));
      rest = pi.instantiate(pi.fresh());
    }
    Expression smaller =
        Trees.apply(Trees.name(part), bound.stream().map(Syntax::variable).toList());
    List<Argument> arguments = new ArrayList<>();
    for (Binder parameter : Objects.requireNonNull(whole.clause()).variables()) {
      String name = parameter.name();
      if (quantified.contains(name)) {
        bound.add(parameter);
      }
      Expression argument =
          name.equals(subject) ? smaller : Syntax.variable(inferred.contains(name) ? "_" : name);
      arguments.add(Trees.argument(argument, parameter.visibility()));
    }
    // Arguments that are bound only to be passed on at the end need neither.
    while (!bound.isEmpty()
        && !bound.get(bound.size() - 1).hidden()
        && arguments
            .get(arguments.size() - 1)
            .equals(Syntax.variable(bound.get(bound.size() - 1)))) {
      bound.remove(bound.size() - 1);
      arguments.remove(arguments.size() - 1);
    }
    // A `with` would fill in implicit arguments at once if no explicit one came after them.
    boolean allHidden =
        bound.stream().allMatch(Binder::hidden)
            && !(Evaluator.whnf(goal.target()) instanceof Value.Pi);
    return Trees.lambda(
        bound.stream()
            .map(
                one ->
                    Trees.variable(one.name(), allHidden ? Visibility.EXPLICIT : one.visibility()))
            .toList(),
        Trees.apply(Trees.name(whole.owner().lemma().name()), arguments));
  }
}
