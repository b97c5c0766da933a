package ndprove.search.auto.nondet;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.Subgoals;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;
import org.jspecify.annotations.Nullable;

/** Goals that are conjunctions, or that ask for a value or for enough fuel. */
record Pairs(Theory theory) {

  /** A fixed amount of fuel for all values of the variables works at once, if it works at all. */
  private static final int STEPS_FOR_FIXED_FUEL = 30_000;

  static boolean isPair(Form goal) {
    return Logic.isPlainData(goal)
        && ((Symbol) goal.head()).constructors().size() == 1
        && ((Symbol) goal.head()).constructors().get(0).fields() == 2;
  }

  Telescope fieldsOf(Form pair) {
    Symbol constructor = ((Symbol) pair.head()).constructors().get(0);
    return theory.fields(constructor, pair);
  }

  boolean isConjunction(Form goal) {
    List<Local> fields = isPair(goal) ? fieldsOf(goal).variables() : List.of();
    return !fields.isEmpty() && !fields.get(1).type().contains(fields.get(0).form());
  }

  @Nullable Form both(Sequent sequent, Subgoals subgoals) {
    Form goal = sequent.goal();
    Form first = subgoals.prove(sequent.withGoal(fieldsOf(goal).variables().get(0).type()));
    return first == null ? null : pair(sequent, first, subgoals);
  }

  /** Proves the goal, a pair, with this as its first part. */
  @Nullable Form pair(Sequent sequent, Form first, Subgoals subgoals) {
    Form goal = sequent.goal();
    List<Local> fields = fieldsOf(goal).variables();
    Sequent rest = sequent.withGoal(Forms.substitute(fields.get(1).type(), fields.get(0), first));
    Form second = subgoals.tester().isFalse(rest) ? null : subgoals.prove(rest);
    Symbol constructor = ((Symbol) goal.head()).constructors().get(0);
    return second == null ? null : Form.of(constructor, goal.arguments()).apply(first, second);
  }

  /** A proof that takes only the known members of trees, for its witnesses too; or null. */
  @Nullable Form evident(Form goal, Members members) {
    if (members.trees().isClaim(goal)) {
      return members.pathTo(goal.fromEnd(1), goal.fromEnd(0));
    } else if (!isPair(goal)) {
      return null;
    }
    List<Local> fields = fieldsOf(goal).variables();
    Collection<Form> firsts =
        isConjunction(goal)
            ? Stream.ofNullable(evident(fields.get(0).type(), members)).toList()
            : knownWitnesses(fields, members);
    Symbol constructor = ((Symbol) goal.head()).constructors().get(0);
    return Alternatives.first(
        firsts,
        first -> {
          Form rest = Forms.substitute(fields.get(1).type(), fields.get(0), first);
          Form second = evident(theory.normalise(rest), members);
          return second == null
              ? null
              : Form.of(constructor, goal.arguments()).apply(first, second);
        });
  }

  private List<Form> treesIn(Form claim, Membership trees) {
    return Forms.parts(claim).stream()
        .filter(
            part -> {
              Form type = theory.typeOf(part);
              return type != null && type.head() == trees.leaf().dataType();
            })
        .toList();
  }

  private Set<Form> knownWitnesses(List<Local> fields, Members members) {
    Set<Form> found = new LinkedHashSet<>();
    for (Form tree : treesIn(fields.get(1).type(), members.trees())) {
      if (!tree.contains(fields.get(0).form())
          && members.trees().treeOf(fields.get(0).type()).equals(theory.typeOf(tree))) {
        found.addAll(members.some(tree, Members.MOST_CANDIDATES).keySet());
      }
    }
    return found;
  }

  /** The witness is a member of a tree that the goal mentions, or an amount of fuel. */
  @Nullable Form exists(Sequent sequent, Membership trees, Members members, Subgoals subgoals) {
    List<Local> fields = fieldsOf(sequent.goal()).variables();
    Form type = fields.get(0).type();
    Set<Form> candidates = knownWitnesses(fields, members);
    boolean isFuel =
        treesIn(fields.get(1).type(), trees).stream()
            .anyMatch(tree -> tree.contains(fields.get(0).form()));
    Form proof = Alternatives.first(candidates, value -> pair(sequent, value, subgoals));
    if (proof != null || !isFuel) {
      return proof;
    }
    Supplier<@Nullable Form> byAmount =
        () ->
            Alternatives.first(
                Witnesses.amounts(type, sequent.goal()), value -> pair(sequent, value, subgoals));
    return sequent.goal().hasLocals()
        ? theory.budget().within(STEPS_FOR_FIXED_FUEL, byAmount)
        : byAmount.get();
  }
}
