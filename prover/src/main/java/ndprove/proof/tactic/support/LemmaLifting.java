package ndprove.proof.tactic.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import ndprove.elab.context.Context;
import ndprove.elab.context.Hole;
import ndprove.elab.match.Abstraction;
import ndprove.elab.match.Closing;
import ndprove.elab.print.Printer;
import ndprove.kernel.Binder;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.kernel.Visibility;
import ndprove.proof.expression.Syntax;
import ndprove.proof.goal.Goal;
import ndprove.proof.goal.Hypothesis;
import ndprove.proof.goal.OpenClause;
import ndprove.proof.goal.PartialEvaluation;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.proof.tree.GoalId;
import ndprove.proof.tree.LocalLemma;
import ndprove.proof.tree.ProofNode;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;

/** Gives a goal a clause that a step may change, if need be by moving it into a lemma. */
public final class LemmaLifting {
  private LemmaLifting() {}

  /**
   * A state whose first goal is a whole right-hand side, and whose clause has no {@code where}. The
   * facts that were there are variables now, as are the {@code affected} ones from further out.
   */
  public static ProofState toClause(ProofState state, Predicate<Hypothesis> affected) {
    return toClause(state, affected, List.of());
  }

  /** The same, and such that a {@code with} may abstract over the value. */
  public static ProofState toClause(ProofState state, Value scrutinee) {
    Value head = Evaluator.whnf(scrutinee);
    Abstraction abstraction = new Abstraction(head, new Variable("w", null));
    Predicate<Value> changes = type -> abstraction.apply(type) != type;
    boolean all = unsettlesFacts(state, variable -> changes.test(variable.type()));
    return toClause(
        state,
        fact -> all || changes.test(fact.type()),
        head instanceof Variable ? List.of(head) : List.of());
  }

  /**
   * Whether facts from further out would be of no use once these variables have other types. A
   * lemma in a {@code where} takes all the variables of its clause, whether it needs them or not.
   */
  public static boolean unsettlesFacts(ProofState state, Predicate<Variable> retyped) {
    Goal goal = state.goal();
    return !goal.names().facts().isEmpty()
        && goal.context().variables().stream()
            .filter(variable -> goal.clause() == null || goal.context().isModuleParameter(variable))
            .anyMatch(retyped);
  }

  /** {@code generalised} become parameters if the goal has to move into a lemma. */
  private static ProofState toClause(
      ProofState state, Predicate<Hypothesis> affected, List<Value> generalised) {
    List<Hypothesis> facts = facts(state, affected);
    if (state.goal().clause() != null
        && generalised.stream().noneMatch(state.context()::isModuleParameter)
        && facts.stream().allMatch(LemmaLifting::canBeScrutinee)) {
      return bind(state, facts);
    }
    List<Value> roots = new ArrayList<>(generalised);
    facts.stream()
        .filter(fact -> affected.test(fact) && !canBeScrutinee(fact))
        .forEach(fact -> roots.add(fact.value()));
    ProofState lifted = lift(state, roots);
    return bind(lifted, facts(lifted, affected));
  }

  /** A state whose first goal has no hypothesis that a lemma in a {@code where} could not see. */
  public static ProofState outOfTerm(ProofState state) {
    return state.context().localsInsideTerm().isEmpty() ? state : lift(state, List.of());
  }

  /**
   * A state in which these are no hypotheses. Unless {@code cleared}, a term may still use them.
   */
  public static ProofState hiding(ProofState state, List<String> names, boolean cleared) {
    OpenClause clause = state.goal().clause();
    // A fact must leave the `where` before a split does, and only a hypothesis is taken along.
    ProofState start =
        clause != null && clause.facts().exists(names::contains)
            ? toClause(state, fact -> false)
            : state;
    return names.isEmpty()
        ? state
        : start.assign(new ProofNode.Hiding(names, cleared, GoalId.fresh()));
  }

  /** If the subject names a fact, a state in which it names a variable. */
  public static ProofState toVariable(ProofState state, Expression subject) {
    Hypothesis fact = Variables.hypothesis(Syntax.nameOf(subject), state.goal());
    if (fact == null || !isFact(fact, state.goal())) {
      return state;
    }
    OpenClause clause = state.goal().clause();
    return clause != null && clause.facts().contains(fact.name())
        ? toClause(state, other -> other.name().equals(fact.name()))
        : lift(state, List.of(fact.value()));
  }

  /** Those in the {@code where} of the goal's clause, and the affected ones from further out. */
  private static List<Hypothesis> facts(ProofState state, Predicate<Hypothesis> affected) {
    Goal goal = state.goal();
    Set<String> own = goal.clause() == null ? Set.of() : goal.clause().facts().toJavaSet();
    return goal.hypotheses().stream()
        .filter(fact -> isFact(fact, goal) && (own.contains(fact.name()) || affected.test(fact)))
        .toList();
  }

  private static boolean isFact(Hypothesis hypothesis, Goal goal) {
    return !(hypothesis.value() instanceof Variable)
        && goal.names().facts().contains(hypothesis.name());
  }

  // A `with` refuses what computes to a variable around its `where`, and fills in implicit
  // arguments.
  private static boolean canBeScrutinee(Hypothesis fact) {
    return !(Evaluator.whnf(fact.value()) instanceof Variable)
        && !(Evaluator.whnf(fact.type()) instanceof Value.Pi pi && pi.binder().hidden());
  }

  private static ProofState bind(ProofState state, List<Hypothesis> facts) {
    List<String> names = facts.stream().map(Hypothesis::name).toList();
    return names.isEmpty()
        ? state
        : state.assign(ProofNode.WithSplit.naming(names, names.stream().map(Trees::name).toList()));
  }

  /** The lemma takes these hypotheses, those that depend on them, and all a `where` cannot see. */
  public static ProofState lift(ProofState state, Collection<? extends Value> generalised) {
    List<Value> roots = new ArrayList<>(generalised);
    state.context().localsInsideTerm().forEach(local -> roots.add(local.value()));
    List<Hypothesis> parameters = Variables.withDependents(state.goal(), roots);
    List<Binder> binders = bindersOf(parameters, state.context());
    Value statement =
        generalise(parameters, PartialEvaluation.tidyForSource(state.target(), state.context()));
    String name = Variables.forLemma("lemma", state);
    Supplier<ProofState> stated =
        () -> stating(state, statement, type -> use(state, LocalLemma.of(name, type, binders)));
    // In a hole of a file there is no place for a lemma to be defined after its use.
    boolean canInfer = !Occurrences.any(statement, Hole::isUnknown) && !state.isInHoleTerm();
    return canInfer ? state.best(List.of(stated, () -> liftInferred(state))) : stated.get();
  }

  /**
   * For a goal that cannot be written down, since it shows the inside of a {@code with} or of a
   * {@code where}. The lemma's type is all blanks, and it takes every hypothesis.
   */
  private static ProofState liftInferred(ProofState state) {
    List<Value> outer = Arrays.asList(state.context().argumentsOf(state.setting().top().section()));
    List<Hypothesis> parameters =
        state.goal().hypotheses().stream().filter(one -> !outer.contains(one.value())).toList();
    Set<Variable> mentioned = new HashSet<>();
    Occurrences.collectVariables(state.target(), mentioned);
    Expression type = Trees.UNDERSCORE;
    for (int index = parameters.size() - 1; index >= 0; index--) {
      Hypothesis parameter = parameters.get(index);
      type =
          parameter.value() instanceof Variable variable && mentioned.contains(variable)
              ? Trees.pi(parameter.name(), Visibility.EXPLICIT, null, type)
              : Trees.arrow(Trees.UNDERSCORE, type);
      Occurrences.collectVariables(parameter.type(), mentioned);
    }
    String theorem = state.setting().theorem().name();
    String name = Variables.forLemma(theorem.contains("_") ? "lemma" : theorem + "-lemma", state);
    List<Binder> binders = bindersOf(parameters, state.context());
    return use(state, new LocalLemma(name, type, binders, GoalId.fresh(), true));
  }

  public static List<Binder> bindersOf(List<Hypothesis> parameters, Context context) {
    if (parameters.stream().anyMatch(parameter -> context.local(parameter.name()) == null)) {
      throw StepFailure.of(
          "this needs a variable that has no name here; name it with `intro` or in a pattern");
    }
    return parameters.stream().map(parameter -> new Binder(parameter.name(), false)).toList();
  }

  /** The function type from the hypotheses to the target. */
  public static Value generalise(List<Hypothesis> parameters, Value target) {
    Value statement = target;
    for (int index = parameters.size() - 1; index >= 0; index--) {
      Hypothesis parameter = parameters.get(index);
      statement =
          parameter.value() instanceof Variable variable
                  && Occurrences.mentions(statement, variable)
              ? Closing.pi(new Binder(parameter.name(), false), variable, statement)
              : Closing.arrow(Binder.ANONYMOUS, parameter.type(), statement);
    }
    return statement;
  }

  private static ProofState use(ProofState state, LocalLemma lemma) {
    List<Argument> arguments = lemma.parameters().stream().map(Syntax::variable).toList();
    Expression call = Trees.apply(Trees.name(lemma.name()), arguments);
    return state.assign(new ProofNode.Where(lemma, new ProofNode.Filling(call, List.of())));
  }

  /** Tries the statement as a person would write it, and then with its implicit arguments. */
  public static ProofState stating(
      ProofState state, Value statement, Function<Expression, ProofState> use) {
    return stating(state, statement, List.of(), use);
  }

  /** The same, where the statement binds these local names again, and is to keep them. */
  public static ProofState stating(
      ProofState state,
      Value statement,
      List<String> rebound,
      Function<Expression, ProofState> use) {
    Context context = state.context();
    for (String name : rebound) {
      while (context.local(name) != null) {
        context = context.unbind(List.of(name));
      }
    }
    Value tidy =
        state.setting().refolding().apply(PartialEvaluation.tidyForSource(statement, context));
    if (!PartialEvaluation.isNameable(tidy, context)) {
      throw StepFailure.of(
          "this step has to state "
              + context.show(tidy)
              + " as a lemma, and that cannot be written down yet",
          Occurrences.any(tidy, Hole::isUnknown)
              ? "It depends on another goal: prove that one first (see :focus)."
              : "It shows the inside of a `with` or `where`: split on what is stuck first, or take this step earlier.");
    }
    Printer printer = context.sourcePrinter();
    return state.best(
        List.of(
            () -> use.apply(printer.expression(tidy)),
            () -> use.apply(printer.showingImplicits().expression(tidy))));
  }
}
