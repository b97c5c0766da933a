package ndprove.proof;

import java.util.ArrayList;
import java.util.List;
import ndprove.elab.context.Context;
import ndprove.elab.core.Equality;
import ndprove.kernel.Binder;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.DiagnosticException;
import org.jspecify.annotations.Nullable;

/** The steps that use a constructor of the goal's type. */
record ConstructorSteps(State state, StepText step) {
  /** {@code refl} and {@code ndrefl}. */
  State reflexivity() {
    Global type = dataType();
    List<Constant> constructors = type.constant().asData().constructors();
    boolean equation = step.word() == StepWord.REFL;
    Constant constructor =
        equation && Equality.hasShape(type.constant())
            ? constructors.get(0)
            : named(type, step.word().word());
    if (constructor == null) {
      throw unfit(equation ? "an equation" : "of the form x ∈ t");
    }
    try {
      return state.fill(write(constructor, List.of()), List.of());
    } catch (DiagnosticException different) {
      Value[] sides = type.arguments();
      if (sides.length < 2) {
        throw different;
      }
      throw equation
          ? unequal(sides[sides.length - 2], sides[sides.length - 1])
          : notLeaf(sides[sides.length - 2], sides[sides.length - 1]);
    }
  }

  private DiagnosticException unequal(Value left, Value right) {
    Context context = state.context();
    String one = context.show(Unfolding.normalise(left));
    String other = context.show(Unfolding.normalise(right));
    return step.failure(one + " is not " + other, Advice.onStuck(context, left, right));
  }

  private DiagnosticException notLeaf(Value wanted, Value tree) {
    if (!(Evaluator.whnf(tree) instanceof Global node) || !node.isConstructed()) {
      return step.failure(
          show(tree) + " is not known to be a single value", Advice.onStuck(state.context(), tree));
    }
    Value[] fields = node.fields();
    if (fields.length == 1) {
      return unequal(wanted, fields[0]);
    }
    String where =
        Advice.holdsLeaf(fields[0], wanted)
            ? "left"
            : Advice.holdsLeaf(fields[1], wanted) ? "right" : null;
    return step.failure(
        show(tree) + " is a choice, not a single value",
        where == null
            ? "Take a branch with `left` or `right`."
            : show(wanted) + " is on the " + where + ": try `" + where + "`.");
  }

  /** {@code left} and {@code right}. */
  State side(List<String> remarks) {
    Global type = dataType();
    List<Constant> constructors = type.constant().asData().constructors();
    int side = step.word() == StepWord.LEFT ? 0 : 1;
    Constant constructor = named(type, step.word().word());
    boolean isPath =
        constructor != null && type.arguments().length > type.constant().asData().parameters();
    if (constructor == null
        && constructors.size() == 2
        && type.arguments().length == type.constant().asData().parameters()) {
      constructor = constructors.get(side);
    }
    if (constructor == null) {
      throw unfit("of the form x ∈ (l ?? r) or A ⊎ B");
    }
    if (isPath) {
      inspectChoice(type.arguments(), side, remarks);
    }
    List<Binder> fields = explicitFields(constructor, type);
    List<String> arguments = new ArrayList<>();
    List<Pending> goals = new ArrayList<>();
    for (int index = 0; index < fields.size(); index++) {
      if (isPath && index < fields.size() - 1) {
        arguments.add("_");
      } else {
        goals.add(state.offspring(goals.size()));
        arguments.add(goals.get(goals.size() - 1).hole());
      }
    }
    return state.fill(write(constructor, arguments), goals);
  }

  private void inspectChoice(Value[] arguments, int side, List<String> remarks) {
    Value tree = arguments[arguments.length - 1];
    Value wanted = arguments[Math.max(0, arguments.length - 2)];
    if (!(Evaluator.whnf(tree) instanceof Global node) || !node.isConstructed()) {
      throw step.failure(
          show(tree) + " is not known to be a choice", Advice.onStuck(state.context(), tree));
    }
    Value[] branches = node.fields();
    if (branches.length != 2) {
      throw step.failure(show(tree) + " is a single value, not a choice", "Try `ndrefl`.");
    }
    if (!Advice.holdsLeaf(branches[side], wanted) && Advice.holdsLeaf(branches[1 - side], wanted)) {
      String other = side == 0 ? "right" : "left";
      remarks.add(show(wanted) + " is on the " + other + "; `undo`, then `" + other + "`");
    }
  }

  /** {@code split} and {@code exists}. */
  State pair() {
    Global type = dataType();
    List<Constant> constructors = type.constant().asData().constructors();
    boolean witness = step.word() == StepWord.EXISTS;
    if (constructors.size() != 1
        || Equality.hasShape(type.constant())
        || (witness && constructors.get(0).asConstructor().fields() == 0)) {
      throw unfit(witness ? "of the form Σ A P" : "a pair");
    }
    Constant constructor = constructors.get(0);
    List<String> arguments = new ArrayList<>();
    int open = explicitFields(constructor, type).size();
    String implicit = null;
    if (witness) {
      Value.Pi first = (Value.Pi) Evaluator.whnf(Types.ofConstructor(constructor, type));
      state.probe().check(Parser.expression(step.rest()), first.domain());
      if (first.binder().hidden()) {
        implicit = "{" + first.binder().name() + " = " + Texts.of(step.rest()) + "}";
      } else {
        arguments.add(Texts.atom(Texts.of(step.rest())));
        open--;
      }
    }
    List<Pending> goals = new ArrayList<>();
    for (int index = 0; index < open; index++) {
      goals.add(state.offspring(index));
      arguments.add(goals.get(index).hole());
    }
    if (implicit != null) {
      arguments.add(0, implicit);
    }
    return state.fill(Spellings.apply(constructor, type, arguments, state.context()), goals);
  }

  private Global dataType() {
    if (Evaluator.whnf(state.target()) instanceof Global type
        && type.constant().definition() instanceof Definition.Data) {
      return type;
    }
    List<String> advice = new ArrayList<>(Advice.onShape(state.target()));
    advice.addAll(Advice.onStuck(state.context(), state.target()));
    throw step.failure(
        "`" + step.word().word() + "` does not fit the goal " + show(state.target()), advice);
  }

  private DiagnosticException unfit(String wanted) {
    return step.failure(
        "`"
            + step.word().word()
            + "` needs a goal that is "
            + wanted
            + ", and this is "
            + show(state.target()),
        Advice.onShape(state.target()));
  }

  private static @Nullable Constant named(Global type, String name) {
    return type.constant().asData().constructors().stream()
        .filter(constructor -> constructor.name().equals(name))
        .findFirst()
        .orElse(null);
  }

  private static List<Binder> explicitFields(Constant constructor, Global type) {
    return Spellings.fieldsOf(constructor, type).stream()
        .map(Value.Pi::binder)
        .filter(binder -> !binder.hidden())
        .toList();
  }

  private String write(Constant constructor, List<String> arguments) {
    return Spellings.apply(constructor, dataType(), arguments, state.context());
  }

  private String show(Value value) {
    return state.context().show(Unfolding.tidy(value));
  }
}
