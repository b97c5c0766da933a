package ndprove.elab.clause;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ndprove.elab.context.Context;
import ndprove.elab.core.Equality;
import ndprove.elab.core.Typed;
import ndprove.elab.match.Abstraction;
import ndprove.elab.match.Closing;
import ndprove.kernel.Binder;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Matching;
import ndprove.kernel.Substitution;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The type of the function behind a {@code with} or {@code rewrite}. Its arguments are the
 * variables that the scrutinees need, then the scrutinees, then the other variables, in whose
 * types, as in the goal, each scrutinee has been replaced by its new variable.
 */
final class WithAbstraction {
  /** How the scrutinee is abstracted. */
  enum Form {
    PLAIN,
    /** Followed by a proof that the scrutinee equals its variable. */
    REMEMBERED,
    /** The scrutinee proves an equation, whose left side is abstracted just before it. */
    EQUATION
  }

  record Scrutinee(Typed typed, Form form) {}

  private final List<Variable> needed = new ArrayList<>();
  private final List<Variable> others = new ArrayList<>();
  private final List<Binder> neededBinders = new ArrayList<>();
  private final List<Binder> otherBinders = new ArrayList<>();
  private final Deque<Value> given = new ArrayDeque<>();
  private Value type;
  private boolean changed;

  WithAbstraction(
      Context context, Value goal, List<Scrutinee> scrutinees, @Nullable Equality equality) {
    divide(context, scrutinees);
    type = Closing.pi(otherBinders, others, goal);
    for (int index = scrutinees.size() - 1; index >= 0; index--) {
      Typed typed = scrutinees.get(index).typed();
      switch (scrutinees.get(index).form()) {
        case PLAIN -> abstractOver(typed, null);
        case REMEMBERED -> abstractOver(typed, Objects.requireNonNull(equality));
        case EQUATION -> abstractEquation(typed);
      }
    }
  }

  private void divide(Context context, List<Scrutinee> scrutinees) {
    List<Value> parts = new ArrayList<>();
    for (Scrutinee scrutinee : scrutinees) {
      Value value = scrutinee.typed().value();
      parts.add(scrutinee.form() == Form.PLAIN ? Evaluator.whnf(value) : value);
      parts.add(scrutinee.typed().type());
    }
    Set<Variable> mentioned =
        new HashSet<>(context.neededBy(parts.toArray(Value.NONE)).variables());
    List<Variable> variables = context.variables();
    for (int index = 0; index < variables.size(); index++) {
      boolean isNeeded = mentioned.contains(variables.get(index));
      (isNeeded ? needed : others).add(variables.get(index));
      (isNeeded ? neededBinders : otherBinders).add(context.binders().get(index));
    }
  }

  private void abstractOver(Typed scrutinee, @Nullable Equality remembered) {
    Variable variable = new Variable("w", scrutinee.type());
    Value rest = replace(scrutinee.value(), variable, type);
    if (remembered != null) {
      rest = Closing.arrow(new Binder("eq", false), remembered.between(scrutinee, variable), rest);
      given.addFirst(remembered.reflexivity(scrutinee));
    }
    type = Closing.pi(new Binder("w", false), variable, rest);
    given.addFirst(scrutinee.value());
  }

  private void abstractEquation(Typed proof) {
    Global equation = (Global) Evaluator.whnf(proof.type());
    Value[] arguments = equation.arguments().clone();
    int leftSide = arguments.length - 2;
    Value left = arguments[leftSide];
    Variable variable = new Variable("w", arguments[leftSide - 1]);
    arguments[leftSide] = variable;
    Variable evidence = new Variable("eq", new Global(equation.constant(), arguments));
    Value rest =
        Evaluator.whnf(proof.value()) instanceof Global known && known.isConstructed()
            ? type
            : replace(proof.value(), evidence, type);
    rest = replace(left, variable, rest);
    type =
        Closing.pi(
            List.of(new Binder("w", false), new Binder("eq", false)),
            List.of(variable, evidence),
            rest);
    given.addFirst(proof.value());
    given.addFirst(left);
  }

  private Value replace(Value sought, Variable variable, Value within) {
    Value replaced = new Abstraction(sought, variable).apply(within);
    changed |= replaced != within;
    return replaced;
  }

  /** Whether any scrutinee was found in the goal or in the type of a variable. */
  boolean changesAnything() {
    return changed;
  }

  /** The context of the variables that the scrutinees need, in which {@link #type} makes sense. */
  Context around(Context context) {
    return context.refine(needed, neededBinders, Substitution.IDENTITY);
  }

  Value type() {
    return type;
  }

  /** The arguments with which the clause calls the function. */
  Value[] arguments() {
    List<Value> arguments = new ArrayList<>(needed);
    arguments.addAll(given);
    arguments.addAll(others);
    return arguments.toArray(Value.NONE);
  }

  /** The function with all its arguments introduced. */
  Opened open() {
    Matching matching = Matching.start(needed, type);
    List<Binder> binders = new ArrayList<>(neededBinders);
    List<Typed> scrutinees = new ArrayList<>();
    for (int count = 0; count < given.size(); count++) {
      matching = matching.introduce();
      Variable variable = matching.variables().get(binders.size());
      scrutinees.add(Typed.of(variable));
      binders.add(new Binder(variable.name(), false));
    }
    Map<Variable, Value> renaming = new HashMap<>();
    for (Variable other : others) {
      matching = matching.introduce();
      renaming.put(other, matching.variables().get(matching.variables().size() - 1));
    }
    binders.addAll(otherBinders);
    return new Opened(matching, binders, scrutinees, new Substitution(renaming), needed.size());
  }

  /** {@code renaming} leads from the clause's variables to the function's. */
  record Opened(
      Matching matching,
      List<Binder> binders,
      List<Typed> scrutinees,
      Substitution renaming,
      int firstScrutinee) {
    Context carry(Context context) {
      Context carried = context.refine(matching.variables(), binders, renaming);
      // The types have been computed in search of the scrutinee, through abstract definitions too.
      return context.scope().builtins().anyAbstract() ? carried.seeingAbstract() : carried;
    }
  }
}
