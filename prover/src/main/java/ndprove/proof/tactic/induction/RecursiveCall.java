package ndprove.proof.tactic.induction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import ndprove.elab.context.Context;
import ndprove.elab.core.FunctionTypes;
import ndprove.kernel.Binder;
import ndprove.kernel.Conversion;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Substitution;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.kernel.Visibility;
import ndprove.proof.expression.Syntax;
import ndprove.proof.goal.Goal;
import ndprove.proof.goal.Hypothesis;
import ndprove.proof.tactic.support.Constructors;
import ndprove.proof.tactic.support.Variables;
import ndprove.proof.tree.LocalLemma;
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
    Map<String, Expression> calls = new LinkedHashMap<>();
    for (String variable : variables) {
      Value own = Objects.requireNonNull(goal.context().local(variable)).type();
      if (covers(own, goal.context())) {
        calls.put(variable, on(variable, own, goal));
      }
    }
    return calls;
  }

  /** Whether the lemma can be called on what has this type, or on its results. */
  boolean covers(Value type, Context context) {
    return FunctionTypes.resultOf(type) instanceof Global part
        && haveSameParameters(part, subjectTypeIn(context));
  }

  /** What each variable of a context has become in a later one, as its name tells. */
  static Map<Variable, Value> refinement(Context earlier, Context later) {
    Map<Variable, Value> refinement = new HashMap<>();
    for (Context.Local before : earlier.locals()) {
      Context.Local after = later.local(before.name());
      if (after != null && before.value() instanceof Variable variable) {
        refinement.put(variable, after.value());
      }
    }
    return refinement;
  }

  // The split may have solved a variable in the parameters of the type.
  private Global subjectTypeIn(Context split) {
    Map<Variable, Value> refinement = refinement(whole.context(), split);

    Value type = Objects.requireNonNull(whole.context().local(subject)).type();
    return (Global) new Substitution(refinement).apply(Evaluator.whnf(type));
  }

  static boolean haveSameParameters(Global part, Global type) {
    boolean same =
        part.constant() == type.constant() && part.argumentCount() == type.argumentCount();
    for (int index = 0; same && index < type.constant().asData().parameters(); index++) {
      same =
          Conversion.equal(part.argument(index), type.argument(index))
              || !Constructors.isUniform(type.constant(), index);
    }
    return same;
  }

  Expression on(String part, Value partType, Goal goal) {
    List<Binder> bound = new ArrayList<>();
    Predicate<String> taken =
        name ->
            goal.context().means(name) || bound.stream().anyMatch(one -> one.name().equals(name));
    List<Variable> own = new ArrayList<>();
    Value result = FunctionTypes.open(partType, own);
    // In `Acc (size x)` the part takes any smaller size, and the hypothesis takes an x of that
    // size.
    boolean byMeasure = !own.isEmpty() && hasComputedIndex();
    List<Binder> parameters = Objects.requireNonNull(whole.clause()).variables();
    if (byMeasure) {
      parameters.stream().filter(one -> inferred.contains(one.name())).forEach(bound::add);
    }
    List<Argument> ownArguments = new ArrayList<>();
    Value rest = partType;
    for (Variable variable : own) {
      Value.Pi pi = (Value.Pi) Evaluator.whnf(rest);
      boolean isMeasure = byMeasure && Occurrences.mentions(result, variable);
      Binder binder =
          pi.binder().named(isMeasure ? "_" : Variables.primed(Variables.suggest(pi), taken));
      bound.addAll(isMeasure ? List.of() : List.of(binder));
      ownArguments.add(Syntax.variable(binder));
      rest = pi.instantiate(variable);
    }
    Expression smaller = Trees.apply(Trees.name(part), ownArguments);

    List<Argument> arguments = new ArrayList<>();
    for (Binder parameter : parameters) {
      String name = parameter.name();
      if (quantified.contains(name)) {
        bound.add(parameter);
      }
      Expression argument =
          name.equals(subject)
              ? smaller
              : Syntax.variable(inferred.contains(name) && !byMeasure ? "_" : name);
      arguments.add(Trees.argument(argument, parameter.visibility()));
    }
    return abstracted(bound, whole.owner().lemma(), arguments, goal);
  }

  private boolean hasComputedIndex() {
    Global type =
        (Global) Evaluator.whnf(Objects.requireNonNull(whole.context().local(subject)).type());
    return IntStream.range(0, type.argumentCount())
        .filter(position -> !Constructors.isUniform(type.constant(), position))
        .mapToObj(position -> Evaluator.whnf(type.argument(position)))
        .anyMatch(
            index ->
                !(index instanceof Variable
                    || (index instanceof Global call && call.isConstructed())));
  }

  /** {@code λ bound → lemma arguments}. Both lists may be changed. */
  static Expression abstracted(
      List<Binder> bound, LocalLemma lemma, List<Argument> arguments, Goal goal) {
    // Arguments that are bound only to be passed on at the end need neither.
    while (!bound.isEmpty()
        && !bound.get(bound.size() - 1).hidden()
        && arguments.get(arguments.size() - 1).equals(Syntax.variable(bound.get(bound.size() - 1)))
        && !Syntax.names(Trees.apply(Trees.UNDERSCORE, arguments.subList(0, arguments.size() - 1)))
            .contains(bound.get(bound.size() - 1).name())) {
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
        Trees.apply(Trees.name(lemma.name()), arguments));
  }
}
