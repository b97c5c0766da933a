package ndprove.proof.tactic.support;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import ndprove.elab.context.Context;
import ndprove.elab.context.Notations;
import ndprove.elab.error.Suggestions;
import ndprove.kernel.Binder;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Value;
import ndprove.proof.goal.Goal;
import ndprove.proof.goal.Hypothesis;
import ndprove.proof.goal.TypeShape;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.token.Words;
import org.jspecify.annotations.Nullable;

/** Chooses and checks the names of new variables and lemmas. */
public final class Variables {
  private Variables() {}

  /** The binder's own name, or one that fits the type. */
  public static String suggest(Value.Pi argument) {
    String own = argument.binder().name();
    return !own.equals("_") && Words.isName(own)
        ? own
        : TypeShape.of(argument.domain()).usualName();
  }

  /** A name like this one that means nothing in the context, and is not {@code taken}. */
  public static String fresh(String wanted, Predicate<String> taken, Context context) {
    Predicate<String> isFree = name -> !taken.test(name) && !context.means(name);
    return isFree.test(wanted) ? wanted : SourcePrinter.numbered(wanted, isFree);
  }

  /** The name with as many primes as it needs not to be {@code taken}. */
  public static String primed(String name, Predicate<String> taken) {
    return taken.test(name) ? primed(name + "′", taken) : name;
  }

  /** A name that no other lemma of the proof has. */
  public static String forLemma(String wanted, ProofState state) {
    return fresh(wanted, state.tree()::hasLemma, state.context());
  }

  /** Refuses a name that a constructor, a hypothesis or another new variable has. */
  public static void requireNew(String name, Collection<String> others, Goal goal) {
    if (Notations.isConstructor(name, goal.context())) {
      throw StepFailure.of(name + " is a constructor, so it cannot name a variable");
    }
    if (!name.equals("_") && (others.contains(name) || hypothesis(name, goal) != null)) {
      throw StepFailure.of("the name " + name + " is already in use; choose another");
    }
  }

  /** The hypothesis that the user can refer to by this name. */
  public static @Nullable Hypothesis hypothesis(@Nullable String name, Goal goal) {
    return name == null || goal.context().local(name) == null
        ? null
        : goal.hypotheses().stream().filter(one -> one.name().equals(name)).findAny().orElse(null);
  }

  /** The same, or an error. */
  public static Hypothesis required(String name, Goal goal) {
    Hypothesis hypothesis = hypothesis(name, goal);
    if (hypothesis == null) {
      List<String> known = goal.hypotheses().stream().map(Hypothesis::name).toList();
      throw StepFailure.of("there is no hypothesis " + name, Suggestions.of(name, known));
    }
    return hypothesis;
  }

  public static List<Binder> explicit(List<String> names) {
    return names.stream().map(name -> new Binder(name, false)).toList();
  }

  /** The hypotheses with these values and, in their order, all whose types depend on them. */
  public static List<Hypothesis> withDependents(Goal goal, Collection<? extends Value> roots) {
    Set<Value> reached = Collections.newSetFromMap(new IdentityHashMap<>());
    reached.addAll(roots);
    List<Hypothesis> found = new ArrayList<>();
    for (Hypothesis hypothesis : goal.hypotheses()) {
      if (reached.contains(hypothesis.value())
          || Occurrences.any(hypothesis.type(), reached::contains)) {
        reached.add(hypothesis.value());
        found.add(hypothesis);
      }
    }
    return found;
  }
}
