package ndprove.proof.tactic.induction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import ndprove.elab.context.Context;
import ndprove.elab.context.ContextNaming;
import ndprove.elab.core.Typed;
import ndprove.elab.match.Abstraction;
import ndprove.kernel.Binder;
import ndprove.kernel.Constant;
import ndprove.kernel.Conversion;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Reduction;
import ndprove.kernel.Substitution;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.proof.expression.Syntax;
import ndprove.proof.goal.Goal;
import ndprove.proof.goal.PartialEvaluation;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.proof.tactic.split.CaseAnalysis;
import ndprove.proof.tactic.split.CasePatterns;
import ndprove.proof.tactic.support.Advice;
import ndprove.proof.tactic.support.CompleteTerm;
import ndprove.proof.tactic.support.ValueWriter;
import ndprove.proof.tactic.support.Variables;
import ndprove.proof.tactic.term.Applying;
import ndprove.proof.tree.ProofNode;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;

/**
 * {@code induction f x y}: the splits that f makes, and a call of the lemma where f calls itself.
 */
public final class FunctionInduction {
  // The goal before any split. Its clause has a name for each parameter of the lemma.
  private final Goal whole;
  private final List<Binder> parameters;
  private final Global call;
  private final List<String> generalised;

  /**
   * One case, in the variables of its goal.
   *
   * @param values what the lemma's parameters are in it
   * @param assumed the calls that have a hypothesis
   */
  private record Progress(Unrolling unrolling, List<Value> values, List<Value> assumed) {
    Progress with(Unrolling other) {
      return new Progress(other, values, assumed);
    }

    Progress refined(Map<Variable, Value> replacements) {
      Substitution refinement = new Substitution(replacements);
      return new Progress(
          unrolling.refined(refinement),
          values.stream().map(refinement::apply).toList(),
          assumed.stream().map(refinement::apply).toList());
    }
  }

  private FunctionInduction(Goal whole, Global call, List<String> generalised) {
    this.whole = whole;
    this.parameters = Objects.requireNonNull(whole.clause()).variables();
    this.call = call;
    this.generalised = generalised;
  }

  public static ProofState run(ProofState before, Expression written, List<String> generalised) {
    List<Value> roots = new ArrayList<>();
    for (Value argument : callOf(written, before).arguments()) {
      if (Evaluator.force(argument) instanceof Variable variable
          && !Applying.isTypeLevel(variable.type())) {
        roots.add(variable);
      }
    }
    generalised.forEach(name -> roots.add(Induction.generalisable(name, before.goal()).value()));
    ProofState state = Induction.asLemmaOver(roots, before);
    FunctionInduction induction =
        new FunctionInduction(state.goal(), callOf(written, state), generalised);
    List<Value> values =
        induction.parameters.stream().map(one -> induction.localOf(one).value()).toList();

    return induction.follow(state, new Progress(Unrolling.of(induction.call), values, List.of()));
  }

  private static Global callOf(Expression written, ProofState state) {
    Typed typed = CompleteTerm.of(state, written, null).typed();
    if (!(Evaluator.force(typed.value()) instanceof Global call
        && call.constant().definition() instanceof Definition.Function)) {
      throw StepFailure.of(
          "`induction` works on a variable, or on a call of a defined function",
          "For any other expression, use `cases`, or `induction on` for a number.");
    }
    if (Reduction.awaitsArgument(call)) {
      throw StepFailure.of(
          SourcePrinter.print(written) + " lacks an argument",
          "It has type " + state.context().show(typed.type()) + ".");
    }
    return call;
  }

  private Context.Local localOf(Binder parameter) {
    return Objects.requireNonNull(whole.context().local(parameter.name()));
  }

  private ProofState follow(ProofState state, Progress earlier) {
    Progress progress = earlier.with(earlier.unrolling().advanced());
    Unrolling unrolling = progress.unrolling();
    boolean isDone = unrolling.waiting().isEmpty();
    Value obstacle = isDone ? null : unrolling.obstacle();
    if (!isDone && (obstacle == null || !boundIn(obstacle, state.context()).isEmpty())) {
      return follow(state, progress.with(unrolling.skipping()));
    }
    if (obstacle != null && Evaluator.whnf(obstacle) instanceof Variable variable) {
      return split(state, progress, variable);
    }
    if (obstacle != null && unrolling.isAtRoot()) {
      String shown = Advice.show(obstacle, state.context());
      throw StepFailure.of(
          call.constant().name() + " looks at " + shown + ", which is no variable",
          "Make it one with `generalize " + shown + " as …`.");
    }
    // A `with` may be on the result of a call, and then has to change its hypothesis too.
    if (!unrolling.recursive().isEmpty()) {
      return assume(state, progress);
    }
    return obstacle == null
        ? showingThrough(unrolling.partners(), state)
        : split(state, progress, obstacle);
  }

  /** A helper in a {@code where} has been followed, so the goal shows what it gives. */
  private static ProofState showingThrough(Set<Constant> partners, ProofState state) {
    ContextNaming naming = new ContextNaming(state.context());
    Set<Constant> helpers =
        partners.stream().filter(one -> !naming.canName(one)).collect(Collectors.toSet());
    return state.viewing(
        target ->
            state.readable(PartialEvaluation.unfold(PartialEvaluation.tidy(target), helpers)));
  }

  private ProofState split(ProofState state, Progress progress, Value subject) {
    Context before = state.context();
    boolean isVariable = subject instanceof Variable;
    String equation = isVariable ? null : Variables.fresh("eq", taken -> false, before);
    CasePatterns patterns;
    List<ProofNode.Alternative> cases;
    ProofState next;
    try {
      patterns = patternsOn(subject, state);
      cases = patterns.of(List.of());
      next = CaseAnalysis.split(patterns, cases, equation);

    } catch (DiagnosticException cannotBeSplit) {
      if (progress.unrolling().isAtRoot()) {
        throw cannotBeSplit;
      }
      String note =
          "the cases of "
              + before.show(subject)
              + " are not followed: "
              + cannotBeSplit.diagnostic().message();
      return follow(state.noting(note), progress.with(progress.unrolling().skipping()));
    }
    Value type = Evaluator.whnf(patterns.type());
    Variable placeholder = subject instanceof Variable own ? own : new Variable("w", type);
    Progress general =
        isVariable
            ? progress
            : progress.with(progress.unrolling().inWaiting(new Abstraction(subject, placeholder)));
    for (ProofNode.Alternative branch : cases) {
      next =
          next.on(
              Objects.requireNonNull(branch.goal()),
              inCase -> {
                Map<Variable, Value> refinement =
                    RecursiveCall.refinement(before, inCase.context());
                refinement.remove(placeholder);
                Global refined = (Global) new Substitution(refinement).apply(type);
                refinement.put(placeholder, patterns.valueIn(branch, inCase.context(), refined));

                return follow(inCase, general.refined(refinement));
              });
    }
    return next;
  }

  private static CasePatterns patternsOn(Value subject, ProofState state) {
    try {
      return CasePatterns.on(
          state, new ValueWriter(state, state.context(), false).require(subject));
    } catch (DiagnosticException needsImplicits) {
      return CasePatterns.on(state, new ValueWriter(state, state.context(), true).require(subject));
    }
  }

  private ProofState assume(ProofState state, Progress progress) {
    List<Value> assumed = new ArrayList<>(progress.assumed());
    List<Expression> proofs = new ArrayList<>();
    ProofState noted = state;
    for (Global recursive : progress.unrolling().recursive()) {
      if (assumed.stream().noneMatch(earlier -> Conversion.equal(earlier, recursive))) {
        try {
          proofs.add(hypothesisFor(recursive, progress, state));
          assumed.add(recursive);
        } catch (DiagnosticException unfit) {
          noted =
              noted.noting(
                  "there is no hypothesis for "
                      + state.context().show(recursive)
                      + ": "
                      + unfit.diagnostic().message());
        }
      }
    }
    ProofState next = Induction.assumeAll(noted, proofs, progress.assumed().size());
    Map<Variable, Value> renaming = RecursiveCall.refinement(state.context(), next.context());
    Progress rest =
        new Progress(progress.unrolling().withoutRecursive(), progress.values(), assumed);
    return follow(next, rest.refined(renaming));
  }

  /** The lemma at the arguments of a recursive call, for all that those leave open. */
  private Expression hypothesisFor(Global recursive, Progress progress, ProofState state) {
    List<Value> arguments = new ArrayList<>(List.of(recursive.arguments()));
    Value rest =
        Objects.requireNonNull(Types.applied(recursive.constant().type(), recursive.arguments()));
    while (arguments.size() < call.argumentCount() && Evaluator.whnf(rest) instanceof Value.Pi pi) {
      arguments.add(new Variable(Variables.suggest(pi), pi.domain()));
      rest = pi.instantiate(arguments.get(arguments.size() - 1));
    }
    Map<Value, Value> changed =
        changes(arguments, List.of(progress.unrolling().root().arguments()), state.context());
    Context context = state.context();
    List<Binder> bound = new ArrayList<>();
    for (Variable variable :
        arguments.stream()
            .flatMap(one -> boundIn(one, state.context()).stream())
            .distinct()
            .toList()) {
      Binder binder =
          new Binder(
              Variables.fresh(
                  variable.name().equals("_") ? "x" : variable.name(), taken -> false, context),
              false);
      bound.add(binder);
      context = context.bind(binder.name(), binder, variable);
    }
    Set<Value> varying = new HashSet<>(changed.keySet());
    for (Binder parameter : parameters) {
      Context.Local local = localOf(parameter);
      if (!changed.containsKey(local.value())
          && !List.of(call.arguments()).contains(local.value())
          && (generalised.contains(parameter.name())
              || Occurrences.any(local.type(), varying::contains))) {
        varying.add(local.value());
        bound.add(parameter);
      }
    }
    DiagnosticException failure = null;
    for (boolean showsImplicits : List.of(false, true)) {
      ValueWriter writer = new ValueWriter(state, context, showsImplicits);
      List<Argument> written = new ArrayList<>();
      for (int index = 0; index < parameters.size(); index++) {
        Binder parameter = parameters.get(index);
        Value value =
            changed.getOrDefault(localOf(parameter).value(), progress.values().get(index));
        written.add(
            bound.contains(parameter)
                ? Syntax.variable(parameter)
                : Trees.argument(writer.write(value), parameter.visibility()));
      }
      Expression proof =
          RecursiveCall.abstracted(
              new ArrayList<>(bound), whole.owner().lemma(), written, state.goal());
      try {
        return CompleteTerm.of(state, proof, null).syntax();
      } catch (DiagnosticException error) {
        failure = error;
      }
    }
    throw Objects.requireNonNull(failure);
  }

  /** For each parameter of the lemma that the recursive call changes, its new value. */
  private Map<Value, Value> changes(List<Value> arguments, List<Value> current, Context context) {
    List<Value> own = parameters.stream().map(parameter -> localOf(parameter).value()).toList();
    List<Value> original = Arrays.stream(call.arguments()).map(Evaluator::force).toList();
    Map<Value, Value> changed = new HashMap<>();
    for (int index = 0; index < original.size(); index++) {
      Value variable = original.get(index);
      if (!Conversion.equal(arguments.get(index), current.get(index))) {
        if (!own.contains(variable)
            || original.indexOf(variable) != original.lastIndexOf(variable)) {
          throw StepFailure.of(
              "it changes the argument "
                  + context.show(current.get(index))
                  + ", which would have to be a variable of its own");
        }
        changed.put(variable, arguments.get(index));
      }
    }
    return changed;
  }

  /** The variables of the value that a λ around it has bound. */
  private static List<Variable> boundIn(Value value, Context context) {
    Set<Variable> free = new LinkedHashSet<>();
    Set<Variable> again = new HashSet<>();
    // Each walk makes new variables for the value's own binders, so two agree on just the free
    // ones.
    Occurrences.collectVariables(value, free);
    Occurrences.collectVariables(value, again);
    return free.stream()
        .filter(one -> again.contains(one) && !context.variables().contains(one))
        .toList();
  }
}
