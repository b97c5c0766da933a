package ndprove.proof.tactic.induction;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import ndprove.elab.context.Context;
import ndprove.elab.core.Origin;
import ndprove.elab.match.Closing;
import ndprove.kernel.Binder;
import ndprove.kernel.Constant;
import ndprove.kernel.Conversion;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Substitution;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.proof.expression.Syntax;
import ndprove.proof.goal.Goal;
import ndprove.proof.goal.Hypothesis;
import ndprove.proof.goal.TypeShape;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.proof.tactic.support.CompleteTerm;
import ndprove.proof.tactic.support.Constructors;
import ndprove.proof.tactic.support.EquationType;
import ndprove.proof.tactic.support.LemmaLifting;
import ndprove.proof.tactic.support.LibraryName;
import ndprove.proof.tactic.support.Variables;
import ndprove.proof.tree.GoalId;
import ndprove.proof.tree.LocalLemma;
import ndprove.proof.tree.ProofNode;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;

/**
 * {@code induction on e}. The goal becomes a lemma {@code step} that takes {@code ih}, and a lemma
 * {@code descend} supplies that by recursion on a proof that e is accessible.
 */
public final class MeasureInduction {
  // For the module that defines the numbers: where to find that each of them is accessible.
  private static final Map<String, List<List<String>>> ACCESSIBILITY =
      Map.of(
          "nat", List.of(List.of("well-founded", "<-accessible"), List.of("well-founded", "↓->")),
          "Agda.Builtin.Nat", List.of(List.of("Data.Nat.Induction", "<-wellFounded")));

  private final ProofState state;
  private final CompleteTerm measure;
  private final LibraryName accessibility;

  // The variables of the measure, and the other hypotheses that `ih` is quantified over.
  private final List<Hypothesis> leading;
  private final List<Hypothesis> trailing;

  private MeasureInduction(
      LibraryName accessibility,
      CompleteTerm measure,
      List<Hypothesis> leading,
      List<Hypothesis> trailing) {
    this.accessibility = accessibility;
    this.state = LibraryName.reaching(accessibility.state(), accessibleAt(measure.typed().value()));
    this.measure = measure;
    this.leading = leading;
    this.trailing = trailing;
  }

  public static ProofState run(ProofState before, Expression written, List<String> generalised) {
    ProofState state = LemmaLifting.outOfTerm(before);
    Goal goal = state.goal();
    CompleteTerm measure = CompleteTerm.of(state, written, null);
    LibraryName accessibility = accessibilityOf(measure.typed().type(), state);
    Set<Value> own = new HashSet<>();
    for (String name : Syntax.names(written)) {
      Context.Local local = state.context().local(name);
      if (local != null
          && local.value() instanceof Variable
          && TypeShape.of(local.type()) != TypeShape.SORT) {
        own.add(local.value());
      }
    }
    if (own.isEmpty()) {
      throw StepFailure.of(
          SourcePrinter.print(written) + " mentions no variable, so it cannot get smaller");
    }
    List<Value> roots = new ArrayList<>(own);
    generalised.forEach(name -> roots.add(Induction.generalisable(name, goal).value()));
    List<Hypothesis> trailing = new ArrayList<>(Variables.withDependents(goal, roots));
    List<Hypothesis> leading = new ArrayList<>();
    Set<Variable> needed = new HashSet<>();
    Occurrences.collectVariables(measure.typed().value(), needed);
    for (int index = trailing.size() - 1; index >= 0; index--) {
      Value value = trailing.get(index).value();
      if (own.contains(value)
          || (value instanceof Variable variable && needed.contains(variable))) {
        Occurrences.collectVariables(trailing.get(index).type(), needed);
        leading.add(0, trailing.remove(index));
      }
    }
    return new MeasureInduction(accessibility, measure, leading, trailing).write();
  }

  private static LibraryName accessibilityOf(Value type, ProofState state) {
    if (TypeShape.of(type) != TypeShape.NUMBER) {
      throw StepFailure.of(
          "`induction on` needs a natural number, and this has type " + state.context().show(type),
          "Give a measure, as in `induction on length xs`.");
    }
    String home = Origin.of(((Global) Evaluator.whnf(type)).constant()).module();
    for (List<String> place : ACCESSIBILITY.getOrDefault(home, List.of())) {
      LibraryName found = LibraryName.find(state, place.get(0), place.get(1));
      if (found != null
          && Evaluator.whnf(found.constant().type()) instanceof Value.Pi pi
          && Conversion.equal(pi.domain(), type)) {
        return found;
      }
    }
    throw StepFailure.of(
        "no library here shows that the order of "
            + state.context().show(type)
            + " is well-founded",
        "Prove `Acc` of the measure, and use `induction` on that proof.");
  }

  private Global accessibleAt(Value number) {
    Value.Pi ofEach = (Value.Pi) Evaluator.whnf(accessibility.constant().type());
    return (Global) Evaluator.whnf(ofEach.instantiate(number));
  }

  private static Constant constructorOf(Global accessible) {
    return accessible.constant().asData().constructors().get(0);
  }

  /** The type {@code (y : ℕ) → y < bound → Acc y}. */
  private Value.Pi below(Value bound) {
    Global accessible = accessibleAt(bound);
    List<Value.Pi> fields = Constructors.fieldsOf(constructorOf(accessible), accessible);
    return (Value.Pi) Evaluator.whnf(fields.get(fields.size() - 1).domain());
  }

  private Value hypothesisType(Value statement) {
    Value size = measure.typed().value();
    Variable bound = new Variable("bound", measure.typed().type());
    Value less = ((Value.Pi) Evaluator.whnf(below(bound).instantiate(size))).domain();
    Value plain = EquationType.of(less) == null ? less : Evaluator.whnf(less);
    Value general =
        LemmaLifting.generalise(leading, Closing.arrow(Binder.ANONYMOUS, plain, statement));
    return Substitution.of(bound, size).apply(general);
  }

  private ProofState write() {
    Value statement = LemmaLifting.generalise(trailing, state.target());
    Value stepType = Closing.arrow(Binder.ANONYMOUS, hypothesisType(statement), statement);
    List<String> parameters = new ArrayList<>(namesOf(leading));
    parameters.add(Induction.HYPOTHESIS);
    String primed =
        Variables.primed(Induction.HYPOTHESIS, name -> state.context().local(name) != null);
    namesOf(trailing)
        .forEach(name -> parameters.add(name.equals(Induction.HYPOTHESIS) ? primed : name));
    // An earlier `ih` that does not vary is passed along, so that it can have another name.
    Hypothesis earlier =
        parameters.contains(primed)
            ? null
            : Variables.hypothesis(Induction.HYPOTHESIS, state.goal());
    List<Hypothesis> passed = Stream.concat(Stream.ofNullable(earlier), leading.stream()).toList();
    parameters.addAll(0, earlier == null ? List.of() : List.of(primed));
    String step = Variables.forLemma("step", state);
    GoalId rest = GoalId.fresh();
    Value whole = LemmaLifting.generalise(passed, stepType);
    ProofState start = LibraryName.reaching(state, whole);
    ProofState stated =
        LemmaLifting.stating(
            start,
            whole,
            type ->
                start.assign(
                    new ProofNode.Where(
                        LocalLemma.of(step, type, Variables.explicit(parameters)),
                        new ProofNode.Filling(rest.hole(), List.of(rest)))));
    return stated.on(
        rest,
        inRest -> descend(Trees.call(Trees.name(step), variablesOf(passed)), statement, inRest));
  }

  /** {@code descend x (acc smaller) = step x (λ x less → descend x (smaller _ less))}. */
  private ProofState descend(Expression step, Value statement, ProofState at) {
    Value size = measure.typed().value();
    Global accessible = accessibleAt(size);
    Context context = at.context();
    String name = Variables.forLemma("descend", at);
    List<String> own =
        Stream.of("accessible", "smaller", "less")
            .map(one -> Variables.fresh(one, taken -> false, context))
            .toList();
    Expression again = Trees.call(Trees.name(name), variablesOf(leading));
    Expression smaller =
        Trees.apply(
            Trees.name(own.get(1)),
            List.of(
                Syntax.variable(below(size).binder().named("_")),
                Argument.explicit(Trees.name(own.get(2)))));
    List<Binding> bound =
        Stream.concat(namesOf(leading).stream(), Stream.of(own.get(2)))
            .map(one -> Trees.variable(one, false))
            .toList();
    Expression body = Trees.call(step, Trees.lambda(bound, Trees.call(again, smaller)));
    ProofNode.Alternative only =
        ProofNode.Alternative.of(
            Constructors.pattern(
                constructorOf(accessible), accessible, List.of(Trees.name(own.get(1))), context),
            List.of(own.get(1)));
    Expression proof =
        Trees.call(new LibraryName(at, accessibility.constant()).syntax(), measure.syntax());
    ProofNode use =
        new ProofNode.Filling(
            Trees.call(Trees.call(again, proof), variablesOf(trailing)), List.of());
    List<Binder> parameters =
        Variables.explicit(
            Stream.concat(namesOf(leading).stream(), Stream.of(own.get(0))).toList());
    return LemmaLifting.stating(
        at,
        LemmaLifting.generalise(leading, Closing.arrow(Binder.ANONYMOUS, accessible, statement)),
        type -> {
          LocalLemma lemma = LocalLemma.of(name, type, parameters);
          return at.with(lemma.body(), new ProofNode.PatternSplit(own.get(0), List.of(only)))
              .with(Objects.requireNonNull(only.goal()), new ProofNode.Filling(body, List.of()))
              .assign(new ProofNode.Where(lemma, use));
        });
  }

  private List<String> namesOf(List<Hypothesis> hypotheses) {
    return LemmaLifting.bindersOf(hypotheses, state.context()).stream().map(Binder::name).toList();
  }

  private List<Expression> variablesOf(List<Hypothesis> hypotheses) {
    return namesOf(hypotheses).stream().map(Syntax::variable).toList();
  }
}
