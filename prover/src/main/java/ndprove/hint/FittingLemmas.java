package ndprove.hint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import ndprove.check.Judgement;
import ndprove.elab.context.Context;
import ndprove.elab.core.Equality;
import ndprove.elab.core.Origin;
import ndprove.elab.scope.Entry;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Interrupted;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.proof.Proof;
import ndprove.proof.goal.Goal;

/** The lemmas in scope that {@code apply} or {@code rewrite} can use on the first goal. */
public final class FittingLemmas {
  /** A lemma, its type, and the step that uses it. Lower ranks are better. */
  public record Fit(String lemma, Hint hint, Value type, int rank) {}

  private final Proof proof;
  private final Goal goal;
  private final List<Fit> fits = new ArrayList<>();

  private FittingLemmas(Proof proof) {
    this.proof = proof;
    this.goal = proof.goals().get(0);
  }

  /** The best first: those that leave the fewest goals. */
  public static List<Fit> of(Proof proof, String theorem) {
    FittingLemmas search = new FittingLemmas(proof);
    Context context = search.goal.context();
    for (String name : context.scope().names()) {
      Interrupted.poll();
      for (Entry entry : name.equals(theorem) ? List.<Entry>of() : context.scope().lookup(name)) {
        if (!isUnproved(entry)) {
          search.fit(name, typeOf(entry, context));
        }
      }
    }
    search.fits.sort(Comparator.comparingInt(Fit::rank).thenComparing(fit -> fit.hint().step()));
    return search.fits;
  }

  /** A statement that has a hole for a proof is no lemma. */
  public static boolean isUnproved(Entry entry) {
    return Judgement.of(entry.constant()).restsOnHole();
  }

  private void fit(String name, Value type) {
    if (!(conclusionOf(type) instanceof Global conclusion)) {
      return;
    }
    List<Value> views = List.of(proof.shown(goal), goal.target());
    boolean equation = Equality.hasShape(conclusion.constant());
    // A lemma such as `sym`, which speaks of no function, would fit every equation.
    boolean specific = !equation || Occurrences.any(conclusion, FittingLemmas::isCall);
    if (specific
        && conclusionOf(goal.target()) instanceof Global wanted
        && wanted.constant() == conclusion.constant()
        && callsOccurIn(conclusion, views)) {
      Hint.attempt(proof, "apply " + name)
          .ifPresent(hint -> fits.add(new Fit(name, hint, type, 2 * hint.goals().size())));
    }
    Value[] sides = conclusion.arguments();
    if (equation
        && isCall(sides[sides.length - 2])
        && callsOccurIn(sides[sides.length - 2], views)) {
      Hint.attempt(proof, "rewrite " + name)
          .ifPresent(hint -> fits.add(new Fit(name, hint, type, 2 * hint.goals().size() - 1)));
    }
  }

  static boolean isCall(Value value) {
    return value instanceof Global call
        && call.constant().definition() instanceof Definition.Function
        && Origin.of(call.constant()).role() != Origin.Role.PRIMITIVE;
  }

  private static boolean callsOccurIn(Value value, List<Value> views) {
    return !Occurrences.any(
        value,
        part ->
            part instanceof Global call
                && isCall(call)
                && views.stream().noneMatch(view -> mentions(view, call.constant())));
  }

  static Value conclusionOf(Value type) {
    Value rest = Evaluator.whnf(type);
    while (rest instanceof Value.Pi pi) {
      rest = Evaluator.whnf(pi.instantiate(pi.fresh()));
    }
    return rest;
  }

  public static boolean mentions(Value type, Constant constant) {
    return Occurrences.any(
        type, part -> part instanceof Global global && global.constant() == constant);
  }

  /** The type of a name where it is used, past the parameters of the modules around that place. */
  public static Value typeOf(Entry entry, Context context) {
    Value type = entry.constant().type();
    return Objects.requireNonNullElse(
        Types.applied(type, context.argumentsOf(entry.section())), type);
  }
}
