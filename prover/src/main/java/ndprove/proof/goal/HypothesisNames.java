package ndprove.proof.goal;

import io.vavr.collection.TreeSet;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import ndprove.elab.context.Context;
import ndprove.elab.context.ContextNaming;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;

/**
 * Tells which local names of a context are hypotheses.
 *
 * @param facts names for lemmas in a {@code where}; they count like variables
 * @param retired names that are still in scope, but stand for what a split has replaced
 * @param cleared those of the retired names that no step may use
 */
public record HypothesisNames(
    TreeSet<String> facts, TreeSet<String> retired, TreeSet<String> cleared) {
  public static final HypothesisNames NONE =
      new HypothesisNames(TreeSet.empty(), TreeSet.empty(), TreeSet.empty());

  public HypothesisNames binding(Collection<String> names) {
    return new HypothesisNames(
        without(facts, names), without(retired, names), without(cleared, names));
  }

  private static TreeSet<String> without(TreeSet<String> all, Collection<String> names) {
    return Vector.ofAll(names).foldLeft(all, TreeSet::remove);
  }

  public HypothesisNames withFact(String name) {
    return new HypothesisNames(facts.add(name), retired.remove(name), cleared.remove(name));
  }

  public HypothesisNames retiring(String name) {
    return new HypothesisNames(facts, retired.add(name), cleared);
  }

  public HypothesisNames hiding(List<String> names, boolean forGood) {
    return new HypothesisNames(
        without(facts, names), retired.addAll(names), forGood ? cleared.addAll(names) : cleared);
  }

  /** In the order in which they were named, each after the variables that its type mentions. */
  List<Hypothesis> of(Context context, Value target) {
    ContextNaming naming = new ContextNaming(context);
    Set<Variable> unlisted = new HashSet<>(context.variables());
    List<Hypothesis> listed = new ArrayList<>();
    Set<Context.Local> inside = Collections.newSetFromMap(new IdentityHashMap<>());
    inside.addAll(context.localsInsideTerm());
    for (Context.Local local : context.locals()) {
      String name = local.name();
      if (local.value() instanceof Variable variable && naming.nameOf(variable).equals(name)) {
        if (!retired.contains(name)) {
          listVariables(variable, naming, unlisted, listed);
        }
      } else if (facts.contains(name) || (inside.contains(local) && !retired.contains(name))) {
        listVariables(local.type(), naming, unlisted, listed);
        listed.add(new Hypothesis(name, local.value(), local.type()));
      }
    }
    listVariables(target, naming, unlisted, listed);
    return listed;
  }

  private static void listVariables(
      Value value, ContextNaming naming, Set<Variable> unlisted, List<Hypothesis> listed) {
    if (unlisted.isEmpty()) {
      return;
    }
    Set<Variable> mentioned = new LinkedHashSet<>();
    Occurrences.collectVariables(value, mentioned);
    for (Variable variable : mentioned) {
      if (unlisted.remove(variable)) {
        listVariables(variable.type(), naming, unlisted, listed);
        listed.add(new Hypothesis(naming.nameOf(variable), variable, variable.type()));
      }
    }
  }
}
