package ndprove.proof.tactic.term;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import ndprove.elab.context.Context;
import ndprove.elab.context.Hole;
import ndprove.elab.core.Origin;
import ndprove.kernel.Constant;
import ndprove.kernel.Conversion;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.proof.goal.Goal;
import ndprove.proof.goal.Hypothesis;
import ndprove.proof.goal.PartialEvaluation;
import ndprove.proof.state.ProofSetting;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.proof.step.StepWord;
import ndprove.proof.tactic.support.Advice;
import ndprove.proof.tactic.support.Constructors;
import ndprove.proof.tactic.support.EquationType;
import ndprove.proof.tactic.support.LibraryName;
import ndprove.proof.tactic.support.ValueWriter;
import ndprove.proof.tactic.support.Variables;
import ndprove.reduction.ConstructorType;
import ndprove.search.auto.LinearArithmetic;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.linear.BuiltinSolver;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;

/** {@code arith}: hands the goal and its hypotheses to the solver that {@code auto} uses. */
public final class ArithmeticStep {
  // With this equality the numbers are Agda's built-in ones, and not the prelude's.
  private static final String BUILTIN_EQUALITY = "Agda.Builtin.Equality";

  // The module of the prelude's ⊎.
  private static final String DISJUNCTION = "sum";

  /** About a second. */
  private static final long STEPS = 3_000_000;

  private ArithmeticStep() {}

  public static ProofState run(ProofState before) {
    // A negation, as much as an implication, is proved by assuming its premise.
    ProofState start =
        Evaluator.whnf(before.target()) instanceof Value.Pi
            ? new Introduction(before).matching(List.of())
            : before;
    if (Occurrences.any(start.target(), Hole::isUnknown)) {
      throw StepFailure.of(
          "`arith` cannot tell what this goal says while it depends on another",
          "Prove that one first (see :focus).");
    }
    EquationType equation = EquationType.of(start.target());
    if (equation != null && Conversion.equal(equation.left(), equation.right())) {
      return start.fill(equation.reflexivity(start.context()), List.of());
    }
    if (isPair(start.target())) {
      ProofState parts = new ConstructorSteps(start, StepWord.SPLIT).pair(null);
      for (Goal part : parts.goals().subList(0, 2)) {
        parts = parts.on(part.id(), ArithmeticStep::run);
      }
      return parts;
    }
    if (Origin.of(EquationType.inUse(start).type()).module().equals(BUILTIN_EQUALITY)) {
      return onBuiltins(start);
    }
    ProofSetting setting = start.setting();
    LinearArithmetic.Result result =
        LinearArithmetic.prove(
            start.searchContext(), start.target(), setting.topLevel(), setting.importer());
    if (result instanceof LinearArithmetic.Proved proved) {
      ProofState state = start;
      for (String module : proved.modules()) {
        state = state.importing(module);
      }
      return state.fill(proved.proof(), List.of());
    }
    if (result instanceof LinearArithmetic.Broken broken) {
      throw failure(broken.values(), start);
    }

    throw StepFailure.of(
        "`arith` cannot decide this: " + ((LinearArithmetic.Undecided) result).reason());
  }

  private static ProofState onBuiltins(ProofState start) {
    Context context = start.context();
    Set<String> bound = new HashSet<>();
    BuiltinSolver solver =
        new BuiltinSolver(
            new Budget(STEPS),
            wanted -> {
              String name = Variables.fresh(wanted, bound::contains, context);
              bound.add(name);
              return name;
            });
    for (Hypothesis hypothesis : start.goal().hypotheses()) {
      if (context.local(hypothesis.name()) != null) {
        solver.assume(Trees.name(hypothesis.name()), hypothesis.type());
      }
    }
    Expression proof;
    try {
      proof = solver.prove(start.target());
    } catch (Budget.Exhausted tooLarge) {
      throw StepFailure.of("`arith` cannot decide this: the goal has too many cases");
    }
    List<Value> atoms = solver.atoms();
    if (proof == null) {
      List<BigInteger> numbers = Objects.requireNonNullElse(solver.counterexample(), List.of());
      throw failure(
          IntStream.range(0, numbers.size())
              .mapToObj(index -> context.show(atoms.get(index)) + " = " + numbers.get(index))
              .toList(),
          start);
    }
    ProofState state = start;
    for (String module : solver.modules()) {
      state = state.importing(module);
    }
    for (Value atom : atoms) {
      state = LibraryName.reaching(state, PartialEvaluation.tidy(atom));
    }
    return ValueWriter.best(
        state, writer -> writer.state().fill(solver.withAtoms(proof, writer::require), List.of()));
  }

  /** Whether the type is like {@code A × B}, whose second part does not depend on the first. */
  private static boolean isPair(Value target) {
    if (!(Evaluator.whnf(target) instanceof Global type
        && type.constant().definition() instanceof Definition.Data data
        && data.constructors().size() == 1
        && data.parameters() == type.argumentCount())) {
      return false;
    }
    Constant constructor = data.constructors().get(0);
    List<Variable> fields = ConstructorType.of(constructor, type).fields();
    return fields.size() == 2
        && Constructors.explicitFields(constructor, type).size() == 2
        && fields.stream().noneMatch(field -> Conversion.equal(field.type(), type))
        && !Occurrences.mentions(fields.get(1).type(), fields.get(0));
  }

  private static DiagnosticException failure(List<String> values, ProofState state) {
    String shown = state.context().show(state.shown());
    boolean isKnown =
        Evaluator.whnf(state.target()) instanceof Global type
            && type.constant().definition() instanceof Definition.Data data
            && (data.constructors().isEmpty()
                || Origin.of(type.constant()).module().equals(DISJUNCTION));
    if (!isKnown
        && EquationType.of(state.target()) == null
        && !BuiltinSolver.isOrder(Evaluator.whnf(state.target()))) {
      return StepFailure.of(
          shown + " is no equation or comparison, and the hypotheses do not contradict each other",
          Advice.onShape(state.target()));
    }
    return StepFailure.of(
        shown
            + " does not follow by linear arithmetic"
            + (values.isEmpty() ? "" : ": it fails for " + String.join(", ", values)),
        "Other terms count as unknown numbers, and a hypothesis with ∀ is not used: `have` an instance of it.");
  }
}
