package ndprove.proof.tactic.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import ndprove.elab.context.Context;
import ndprove.elab.core.Equality;
import ndprove.elab.core.Typed;
import ndprove.kernel.Binder;
import ndprove.kernel.Constant;
import ndprove.kernel.Conversion;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.proof.goal.PartialEvaluation;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.proof.step.StepWord;
import ndprove.proof.tactic.support.Advice;
import ndprove.proof.tactic.support.Constructors;
import ndprove.proof.tactic.support.Instance;
import ndprove.proof.tactic.support.LibraryName;
import ndprove.proof.tree.GoalId;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** The steps that use a constructor of the goal's type. */
public record ConstructorSteps(ProofState state, StepWord word) {
  /** {@code refl} and {@code ndrefl}. */
  public ProofState reflexivity() {
    Global type = dataType();
    List<Constant> constructors = type.constant().asData().constructors();
    boolean equation = word == StepWord.REFL;
    Constant constructor =
        equation && Equality.hasShape(type.constant())
            ? constructors.get(0)
            : named(type, word.word());
    if (constructor == null) {
      throw unfit(equation ? "an equation" : "of the form x ∈ t");
    }
    try {
      return fill(state, constructor, List.of(), 0);
    } catch (DiagnosticException different) {
      Value[] sides = type.arguments();
      // An error that does not come of the two sides speaks for itself.
      if (sides.length < 2
          || (equation && Conversion.equal(sides[sides.length - 2], sides[sides.length - 1]))) {
        throw different;
      }
      throw equation
          ? unequal(sides[sides.length - 2], sides[sides.length - 1])
          : notLeaf(sides[sides.length - 2], sides[sides.length - 1]);
    }
  }

  private DiagnosticException unequal(Value left, Value right) {
    Context context = state.context();
    String one = context.show(PartialEvaluation.normalise(left));
    String other = context.show(PartialEvaluation.normalise(right));
    return StepFailure.of(one + " is not " + other, Advice.onStuck(context, left, right));
  }

  private DiagnosticException notLeaf(Value wanted, Value tree) {
    if (!(Evaluator.whnf(tree) instanceof Global node) || !node.isConstructed()) {
      return StepFailure.of(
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
    return StepFailure.of(
        show(tree) + " is a choice, not a single value",
        where == null
            ? "Take a branch with `left` or `right`."
            : show(wanted) + " is on the " + where + ": try `" + where + "`.");
  }

  /** {@code left} and {@code right}. */
  public ProofState side() {
    Global type = dataType();
    List<Constant> constructors = type.constant().asData().constructors();
    int side = word == StepWord.LEFT ? 0 : 1;
    Constant constructor = named(type, word.word());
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
    int fields = Constructors.explicitFields(constructor, type).size();
    if (!isPath) {
      return fill(state, constructor, List.of(), fields);
    }
    // All but the last argument are the branches, which the goal determines.
    int blanks = Math.max(0, fields - 1);
    List<Argument> branches = Collections.nCopies(blanks, Argument.explicit(Trees.UNDERSCORE));
    return fill(inspectChoice(type.arguments(), side), constructor, branches, fields - blanks);
  }

  private ProofState inspectChoice(Value[] arguments, int side) {
    Value tree = arguments[arguments.length - 1];
    Value wanted = arguments[Math.max(0, arguments.length - 2)];
    if (!(Evaluator.whnf(tree) instanceof Global node) || !node.isConstructed()) {
      throw StepFailure.of(
          show(tree) + " is not known to be a choice", Advice.onStuck(state.context(), tree));
    }
    Value[] branches = node.fields();
    if (branches.length != 2) {
      throw StepFailure.of(show(tree) + " is a single value, not a choice", "Try `ndrefl`.");
    }
    if (!Advice.holdsLeaf(branches[side], wanted) && Advice.holdsLeaf(branches[1 - side], wanted)) {
      String other = side == 0 ? "right" : "left";
      return state.noting(show(wanted) + " is on the " + other + "; `undo`, then `" + other + "`");
    }
    return state;
  }

  /** {@code split}, and with a witness {@code exists}. */
  public ProofState pair(@Nullable Expression witness) {
    Global type = dataType();
    List<Constant> constructors = type.constant().asData().constructors();
    if (constructors.size() != 1
        || Equality.hasShape(type.constant())
        || (witness != null && constructors.get(0).asConstructor().fields() == 0)) {
      throw unfit(witness != null ? "of the form Σ A P" : "a pair");
    }
    Constant constructor = constructors.get(0);
    int fields = Constructors.explicitFields(constructor, type).size();
    if (witness == null) {
      return fill(state, constructor, List.of(), fields);
    }
    Binder first = Constructors.fieldsOf(constructor, type).get(0).binder();
    return first.hidden()
        ? fill(state, constructor, List.of(Trees.hidden(first.name(), witness)), fields)
        : fill(state, constructor, List.of(Argument.explicit(witness)), fields - 1);
  }

  /** {@code constructor}. */
  public ProofState firstFitting() {
    Global type = dataType();
    List<Constant> constructors = type.constant().asData().constructors();
    if (Equality.hasShape(type.constant())) {
      return new ConstructorSteps(state, StepWord.REFL).reflexivity();
    }
    if (constructors.size() == 1 && type.argumentCount() == type.constant().asData().parameters()) {
      return pair(null);
    }
    for (Constant constructor : constructors) {
      ProofState next = applied(constructor, type);
      if (next != null) {
        return next;
      }
    }
    List<String> advice = new ArrayList<>(Advice.onShape(type));
    advice.addAll(Advice.onStuck(state.context(), type.arguments()));
    throw StepFailure.of("no constructor gives the goal " + show(type), advice);
  }

  // Its name may be that of other constructors too, which only a known type tells apart.
  private @Nullable ProofState applied(Constant constructor, Global type) {
    ProofState start = LibraryName.reaching(state, constructor.value());
    Value[] parameters = Arrays.copyOf(type.arguments(), type.constant().asData().parameters());
    Typed typed =
        new Typed(
            Evaluator.apply(constructor.value(), parameters),
            Types.ofConstructor(constructor, type));
    Expression name = Constructors.apply(constructor, type, List.of(), start.context());
    return new Applying(start, name)
        .attempt(explicit -> new Instance(start, name, probe -> typed, explicit));
  }

  /** Uses the constructor with these arguments, and a goal for each of {@code open} more. */
  private ProofState fill(ProofState start, Constant constructor, List<Argument> given, int open) {
    List<String> fields =
        Constructors.explicitFields(constructor, dataType()).stream().map(Binder::name).toList();
    List<GoalId> goals = start.goalsFor(fields.subList(fields.size() - open, fields.size()));
    List<Argument> arguments = new ArrayList<>(given);
    goals.forEach(goal -> arguments.add(Argument.explicit(goal.hole())));
    return start.fill(
        Constructors.apply(constructor, dataType(), arguments, state.context()), goals);
  }

  private Global dataType() {
    if (Evaluator.whnf(state.target()) instanceof Global type
        && type.constant().definition() instanceof Definition.Data) {
      return type;
    }
    List<String> advice = new ArrayList<>(Advice.onShape(state.target()));
    advice.addAll(Advice.onStuck(state.context(), state.target()));
    throw StepFailure.of(
        "`" + word.word() + "` does not fit the goal " + show(state.target()), advice);
  }

  private DiagnosticException unfit(String wanted) {
    return StepFailure.of(
        "`"
            + word.word()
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

  private String show(Value value) {
    return Advice.show(value, state.context());
  }
}
