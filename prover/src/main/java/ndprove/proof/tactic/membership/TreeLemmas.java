package ndprove.proof.tactic.membership;

import java.util.List;
import java.util.function.Predicate;
import ndprove.elab.context.ContextNaming;
import ndprove.elab.core.FunctionTypes;
import ndprove.elab.scope.Entry;
import ndprove.kernel.Constant;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Value;
import ndprove.proof.goal.PartialEvaluation;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.proof.tactic.support.LibraryName;
import org.jspecify.annotations.Nullable;

/** The prelude's functions on trees of choices, and its lemmas about them. */
public final class TreeLemmas {
  public static final String MAP = "_$*_";
  public static final String BIND = "_*$*_";

  // Each type of trees has the same lemmas, in a module of its own.
  private static final List<String> MODULES =
      List.of("nondet-membership", "nondet-thms", "curry.nondet", "standard.nondet");

  private TreeLemmas() {}

  /** The call of one of these functions that the value computes to, or null. */
  public static @Nullable Global callOf(Value value, String... functions) {
    Predicate<Global> isWanted =
        call ->
            List.of(functions).contains(call.constant().name())
                && FunctionTypes.bindersOf(call.constant().type()).size() == call.argumentCount();
    return PartialEvaluation.unfoldUntil(value, isWanted) instanceof Global call
            && isWanted.test(call)
        ? call
        : null;
  }

  /** The same for {@code f $* t} and {@code f *$* t}, in the tree as it is shown if possible. */
  public static @Nullable Global mappingOf(Value tree) {
    Global shown = callOf(PartialEvaluation.tidy(tree), MAP, BIND);
    return shown == null ? callOf(tree, MAP, BIND) : shown;
  }

  /** An argument of a call, counted from the last, which is 0. */
  public static Value fromEnd(Global call, int distance) {
    return call.argument(call.argumentCount() - 1 - distance);
  }

  /** The lemma of this name that speaks of the function or relation. */
  public static LibraryName about(Constant subject, String name, ProofState state) {
    Predicate<Constant> fits =
        lemma ->
            Occurrences.any(
                lemma.type(), part -> part instanceof Global call && call.constant() == subject);
    for (Entry entry : state.context().scope().lookup(name)) {
      if (fits.test(entry.constant())
          && new ContextNaming(state.context()).canName(entry.constant())) {
        return new LibraryName(state, entry.constant());
      }
    }
    for (String module : MODULES) {
      LibraryName lemma = LibraryName.find(state, module, name);
      if (lemma != null && fits.test(lemma.constant())) {
        return lemma;
      }
    }
    throw StepFailure.of(
        "this step needs the lemma " + name + ", and there is none for this " + subject.name(),
        "Prove it as the module nondet-membership states it, or use the prelude's trees.");
  }
}
